import type { JobWorker } from './job-worker.js';
import type { Job } from './job.js';

type Numbers = Float64Array | Float32Array | Uint32Array | Int16Array | Uint8Array;

/** A step in copying an object to a worker, which keeps it under a name. */
export type Parcel =
  | {
      readonly type: 'piece';
      readonly field: string;
      readonly length: number;
      readonly at: number;
      readonly values: Numbers;
    }
  | { readonly type: 'rest'; readonly name: string; readonly rest: object };

/** Copying this much takes the main thread about a millisecond. */
const PIECE_BYTES = 2 ** 21;

const UNFINISHED = 'parcels';

/** Cuts an object up: the typed arrays among its fields in pieces, each copied only when it is asked for, and then the rest. */
export function* parcelsOf(name: string, object: object): Generator<Parcel, void> {
  const rest: Record<string, unknown> = {};
  for (const [field, value] of Object.entries(object)) {
    if (!ArrayBuffer.isView(value) || value.byteLength === 0) {
      rest[field] = value;
      continue;
    }
    const array = value as Numbers;
    const step = PIECE_BYTES / array.BYTES_PER_ELEMENT;
    for (let at = 0; at < array.length; at += step) {
      yield { type: 'piece', field, length: array.length, at, values: array.slice(at, at + step) };
    }
  }
  yield { type: 'rest', name, rest };
}

/** Copies an object to a job that passes its parcels to `receive`. One large message would hold up the page. */
export async function send(worker: JobWorker, job: Job<Parcel, unknown>, name: string, object: object): Promise<void> {
  for (const parcel of parcelsOf(name, object)) {
    await worker.run(job, parcel, { transfer: parcel.type === 'piece' ? [parcel.values.buffer] : [] });
  }
}

/** In the worker: puts the object together again. */
export function receive(parcel: Parcel, kept: Map<string, unknown>): void {
  const arrays = (kept.get(UNFINISHED) ?? {}) as Record<string, Numbers>;
  if (parcel.type === 'rest') {
    kept.set(parcel.name, { ...parcel.rest, ...arrays });
    kept.delete(UNFINISHED);
    return;
  }
  const { field, length, at, values } = parcel;
  arrays[field] ??= new (values.constructor as new (length: number) => Numbers)(length);
  arrays[field].set(values, at);
  kept.set(UNFINISHED, arrays);
}
