import { eachRow, type Sliced } from './fitting.js';
import type { Rows } from './scheme.js';

/** So many values are sorted, or merged, between two pauses. */
const RUN = 32_768;

/** All values that are not NaN, rising. One call of `sort` would hold the thread for 0.1 s on a million. */
export function* sortedValues<Item>(rows: Rows<Item>, valueOf: (row: number) => number): Sliced<Float64Array> {
  let values = new Float64Array(rows.count);
  let count = 0;
  yield* eachRow(rows, (row) => {
    const value = valueOf(row);
    if (!Number.isNaN(value) && count < values.length) values[count++] = value;
  });
  values = values.subarray(0, count);
  for (let start = 0; start < count; start += RUN) {
    values.subarray(start, start + RUN).sort();
    if (count > RUN) yield;
  }
  let merged = new Float64Array(count > RUN ? count : 0);
  for (let width = RUN; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const [middle, end] = [Math.min(start + width, count), Math.min(start + 2 * width, count)];
      for (let to = start, left = start, right = middle; to < end; to++) {
        merged[to] =
          right === end || (left < middle && values[left] <= values[right]) ? values[left++] : values[right++];
        if (to % (4 * RUN) === 0) yield;
      }
    }
    [values, merged] = [merged, values];
  }
  return values;
}
