import { LINE, type Shapes } from '../../formats/feature-table.js';
import { GrowingArray } from '../../formats/growing-array.js';
import type { Sliced } from '../../renderers/fitting.js';
import { STRIDE } from '../errand.js';

/** Epoch milliseconds. */
export interface TimeSpan {
  readonly start: number;
  readonly end: number;
}

/** The lines that have two times or more. */
export interface TimedLines {
  readonly span: TimeSpan;
  /** The feature of each line. */
  readonly features: Uint32Array;
  /** Where each line starts among the fixes, and where the last one ends. */
  readonly starts: Uint32Array;
  /** For each fix, its vertex in the table and its time. A vertex with no time, or one that is not later, is no fix. */
  readonly vertices: Uint32Array;
  readonly times: Float64Array;
}

export function* findTimedLines(shapes: Shapes): Sliced<TimedLines | undefined> {
  const { times: given, partStarts, partKinds, featureStarts } = shapes;
  if (!given) return undefined;
  const [features, starts] = [new GrowingArray(Uint32Array), new GrowingArray(Uint32Array)];
  const [vertices, times] = [new Uint32Array(given.length), new Float64Array(given.length)];
  let [start, end, count] = [Infinity, -Infinity, 0];
  for (let feature = 0; feature < featureStarts.length - 1; feature++) {
    for (let part = featureStarts[feature]; part < featureStarts[feature + 1]; part++) {
      const first = count;
      for (let vertex = partStarts[part]; vertex < partStarts[part + 1]; vertex++) {
        if (vertex % (64 * STRIDE) === 0) yield;
        if (partKinds[part] !== LINE || !(given[vertex] > (count > first ? times[count - 1] : -Infinity))) continue;
        vertices[count] = vertex;
        times[count++] = given[vertex];
      }
      if (count - first < 2) count = first;
      if (count === first) continue;
      features.push(feature);
      starts.push(first);
      [start, end] = [Math.min(start, times[first]), Math.max(end, times[count - 1])];
    }
  }
  if (count === 0) return undefined;
  starts.push(count);
  return { span: { start, end }, features: features.finish(), starts: starts.finish(), vertices, times };
}
