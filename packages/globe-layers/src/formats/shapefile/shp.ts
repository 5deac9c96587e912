import { GrowingArray } from '../growing-array.js';

export interface ShapeRecords {
  /** Of those that are whole. */
  readonly count: number;
  /** Whether the file ends too early. */
  readonly cut: boolean;
  /** A record's content, from its shape type on. */
  readonly at: (index: number) => DataView;
}

const FILE_CODE = 9994;
const HEADER_BYTES = 100;
/** A record's number and length in the .shp, and its offset and length in the .shx. All count 16-bit words. */
const ENTRY_BYTES = 8;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Finds the records. Editors leave gaps and move records to the end, so the index counts where there is a sound one. */
export function shapeRecords(
  shp: Uint8Array,
  shx: Uint8Array | undefined,
  warn: (sentence: string) => void,
): ShapeRecords {
  const view = viewOf(shp);
  if (shp.length < 4 || view.getInt32(0) !== FILE_CODE)
    throw new Error('The .shp file does not start as a shapefile does.');
  if (shp.length < HEADER_BYTES) throw new Error('The .shp file is cut short inside its header.');
  const stated = 2 * view.getUint32(24);
  const indexed = shx && indexedStarts(view, viewOf(shx));
  const starts = indexed ?? walkedStarts(view, stated);
  const endOf = (start: number): number => start + ENTRY_BYTES + 2 * view.getUint32(start + 4);
  const cut = !indexed && (starts.length > 0 ? endOf(starts[starts.length - 1]) : HEADER_BYTES) < stated;
  if (cut) warn(`The .shp file is cut short or damaged after ${starts.length} whole records. The rest is missing.`);
  return {
    count: starts.length,
    cut,
    at: (index) =>
      new DataView(
        shp.buffer,
        shp.byteOffset + starts[index] + ENTRY_BYTES,
        endOf(starts[index]) - starts[index] - ENTRY_BYTES,
      ),
  };
}

/** Undefined unless the index is whole and agrees with the .shp. */
function indexedStarts(shp: DataView, shx: DataView): Uint32Array | undefined {
  if (shx.byteLength < HEADER_BYTES || shx.getInt32(0) !== FILE_CODE) return undefined;
  const end = 2 * shx.getUint32(24);
  if (end <= HEADER_BYTES || end > shx.byteLength) return undefined;
  const starts = new Uint32Array(Math.floor((end - HEADER_BYTES) / ENTRY_BYTES));
  // Entries that share a record would make a small file take long.
  let unclaimed = shp.byteLength - HEADER_BYTES;
  for (let index = 0; index < starts.length; index++) {
    const entry = HEADER_BYTES + ENTRY_BYTES * index;
    const [start, words] = [2 * shx.getUint32(entry), shx.getUint32(entry + 4)];
    const size = ENTRY_BYTES + 2 * words;
    if (start < HEADER_BYTES || start + size > shp.byteLength || (unclaimed -= size) < 0) return undefined;
    if (shp.getUint32(start + 4) !== words) return undefined;
    starts[index] = start;
  }
  return starts;
}

function walkedStarts(shp: DataView, stated: number): Uint32Array {
  const starts = new GrowingArray(Uint32Array);
  // A writer that was never closed leaves the length of the header alone.
  const end = stated > HEADER_BYTES ? Math.min(stated, shp.byteLength) : shp.byteLength;
  for (let start = HEADER_BYTES; start + ENTRY_BYTES <= end;) {
    const size = 2 * shp.getUint32(start + 4);
    if (size < 4 || start + ENTRY_BYTES + size > shp.byteLength) break;
    starts.push(start);
    start += ENTRY_BYTES + size;
  }
  return starts.finish();
}
