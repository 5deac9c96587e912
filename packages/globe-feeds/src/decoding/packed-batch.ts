import { isObject } from '../check-report.js';
import type { ReportBatch, TrackReport } from '../report.js';
import { pacer } from '../tasks/pacer.js';
import { ShortStrings } from './short-strings.js';

/** Reports in a slice: well under a millisecond to unpack. */
const SLICE = 512;
/** A batch of fewer reports is cloned faster than it is packed. */
const MIN_PACKED = 32;

const NUMBERS = ['lon', 'lat', 'alt', 'time', 'speed', 'course', 'heading', 'verticalRate', 'turnRate', 'acceleration'];
const BITS = new Map(NUMBERS.map((field, index) => [field, 1 << index]));
const HAS_PROPERTIES = 1 << 10;
const CLONED = 1 << 11;

/** Reports in three buffers, which move between threads without a copy. */
interface Columns {
  /** For each report, a bit for each field that it has. */
  readonly masks: Uint16Array<ArrayBuffer>;
  /** The numbers that the masks announce, in order. */
  readonly numbers: Float64Array<ArrayBuffer>;
  /** For each slice, a JSON array of its ids and properties, and last its `ShortStrings`. */
  readonly text: Uint8Array<ArrayBuffer>;
  readonly sliceEnds: readonly number[];
}

/** A batch on its way between threads. `rest.reports` has those that the columns cannot hold exactly. */
export interface PackedBatch {
  readonly rest: ReportBatch;
  readonly columns?: Columns;
}

type Unpacked = { -readonly [Field in keyof TrackReport]: TrackReport[Field] };

/** Packs a batch, and adds its buffers to `transfer`. */
export function packBatch(batch: ReportBatch, transfer: Transferable[]): PackedBatch {
  const { reports } = batch;
  if (reports.length < MIN_PACKED) return { rest: batch };
  const masks = new Uint16Array(reports.length);
  const numbers = new Float64Array(reports.length * NUMBERS.length);
  const cloned: TrackReport[] = [];
  const slices: Uint8Array[] = [];
  const encoder = new TextEncoder();
  let used = 0;
  for (let start = 0; start < reports.length; start += SLICE) {
    const values: unknown[] = [];
    const strings = new ShortStrings();
    for (let index = start; index < Math.min(start + SLICE, reports.length); index++) {
      const report = reports[index];
      const mask = (masks[index] = maskOf(report));
      if (mask === CLONED) cloned.push(report);
      else {
        values.push(strings.lift(report.id));
        if (mask & HAS_PROPERTIES) values.push(strings.liftFrom(report.properties));
        for (let field = 0; field < NUMBERS.length; field++) {
          if (mask & (1 << field)) numbers[used++] = report[NUMBERS[field] as keyof TrackReport] as number;
        }
      }
    }
    values.push(strings.joined);
    slices.push(encoder.encode(JSON.stringify(values)));
  }
  let size = 0;
  const sliceEnds = slices.map(({ length }) => (size += length));
  const text = new Uint8Array(size);
  slices.forEach((slice, index) => text.set(slice, sliceEnds[index] - slice.length));
  transfer.push(masks.buffer, numbers.buffer, text.buffer);
  return { rest: { ...batch, reports: cloned }, columns: { masks, numbers, text, sliceEnds } };
}

function maskOf(report: TrackReport): number {
  let mask = 0;
  for (const key in report) {
    const value = report[key as keyof TrackReport];
    const bit = BITS.get(key);
    if (bit && typeof value === 'number') mask |= bit;
    else if (key === 'properties' && isObject(value) && survivesJson(value, 0)) mask |= HAS_PROPERTIES;
    else if (key !== 'id') return CLONED;
  }
  return mask;
}

function survivesJson(value: unknown, depth: number): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object' || depth > 16) return false;
  if (Array.isArray(value)) return value.findIndex((item) => !survivesJson(item, depth + 1)) < 0;
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const key in value) if (!survivesJson((value as Record<string, unknown>)[key], depth + 1)) return false;
  return true;
}

export const sizeOf = ({ rest, columns }: PackedBatch): number => (columns?.masks ?? rest.reports).length;

/** Makes the whole batch again, and lets the thread do other work between slices. */
export async function unpackBatch({ rest, columns }: PackedBatch, pause = pacer()): Promise<ReportBatch> {
  if (!columns) return rest;
  const reports: TrackReport[] = [];
  for (const slice of unpackSlices(columns, rest.reports)) {
    reports.push(...slice);
    await pause();
  }
  return { ...rest, reports };
}

/** Makes plain objects again, each slice only when it is asked for. */
export function* unpackSlices(columns: Columns, others: readonly TrackReport[]): Generator<TrackReport[]> {
  const { masks, numbers, text, sliceEnds } = columns;
  const decoder = new TextDecoder();
  let used = 0;
  let cloned = 0;

  function unpackSlice(values: readonly unknown[], start: number): TrackReport[] {
    const reports: TrackReport[] = [];
    const strings = (values.at(-1) as string).split(',');
    let at = 0;
    let lifted = 0;
    for (let index = start; index < Math.min(start + SLICE, masks.length); index++) {
      const mask = masks[index];
      if (mask === CLONED) {
        reports.push(others[cloned++]);
        continue;
      }
      // Spelled out, in the order of NUMBERS, because a store by a computed name is several times slower.
      const report: Unpacked = { id: values[at++] as string };
      if (report.id === '') report.id = strings[lifted++];
      if (mask & 1) report.lon = numbers[used++];
      if (mask & 2) report.lat = numbers[used++];
      if (mask & 4) report.alt = numbers[used++];
      if (mask & 8) report.time = numbers[used++];
      if (mask & 16) report.speed = numbers[used++];
      if (mask & 32) report.course = numbers[used++];
      if (mask & 64) report.heading = numbers[used++];
      if (mask & 128) report.verticalRate = numbers[used++];
      if (mask & 256) report.turnRate = numbers[used++];
      if (mask & 512) report.acceleration = numbers[used++];
      if (mask & HAS_PROPERTIES) {
        const properties = (report.properties = values[at++] as Record<string, unknown>);
        for (const key in properties) if (properties[key] === '') properties[key] = strings[lifted++];
      }
      reports.push(report);
    }
    return reports;
  }

  for (const [slice, end] of sliceEnds.entries()) {
    const json = decoder.decode(text.subarray(sliceEnds[slice - 1] ?? 0, end));
    yield unpackSlice(JSON.parse(json) as unknown[], slice * SLICE);
  }
}
