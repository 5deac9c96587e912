/** Rows that are fetched together. All of them have to stay in the nearest caches. */
export const FETCHED = 64;

/** The numbers of the rows that are wanted. One more word takes what was read, or the compiler would not read it. */
export const WANTED = /* @__PURE__ */ new Int32Array(FETCHED + 1);

/**
 * Brings the wanted rows of a table into the processor's cache. A report needs a dozen rows that lie far apart, and
 * would wait for each in turn. JavaScript has no instruction for this, but in a loop that does nothing else, many reads
 * wait at once. Both ends of a row are read, because it may lie across two cache lines. The table is of
 * integers, because making one of a float takes a branch, and the reads would then wait for each other after all.
 */
export function fetchRows(table: Int32Array | Uint32Array | Uint8Array, stride: number): void {
  if (table.length === 0) return;
  let sum = 0;
  for (let at = 0; at < FETCHED; at++) {
    const first = stride * WANTED[at];
    if (first < table.length) sum ^= table[first] ^ table[first + stride - 1];
  }
  WANTED[FETCHED] = sum;
}
