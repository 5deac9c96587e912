import { fetchRows } from './prefetch.js';

/** Records in one row of the texture. With up to 4 texels each, a row fits the 4,096 texels that GPUs allow. */
export const ROW_SHIFT = 10;
export const RECORDS_PER_ROW = 1 << ROW_SHIFT;

/** A record is as on the GPU, or listed as changed, or has a change that is put off. */
const SENT = 0;
const CHANGED = 1;
const PUT_OFF = 2;

/** Records of 32-bit words, four to a texel, that remember which of them have changed. The truth behind a texture. */
export class RecordTable {
  readonly texelsPerRecord: number;
  /** There is always room for one record, for `copy`. */
  words: Uint32Array<ArrayBuffer>;
  /** The same memory as `words`. */
  floats: Float32Array<ArrayBuffer>;
  /** One more than the highest record that was ever written. */
  used = 0;
  /** Whether `changes` still lists every record that was ever written. */
  allChanged = true;
  #changed: number[] = [];
  #states = new Uint8Array(0);

  constructor(texelsPerRecord: number) {
    this.texelsPerRecord = texelsPerRecord;
    this.words = new Uint32Array(4 * texelsPerRecord);
    this.floats = new Float32Array(this.words.buffer);
  }

  get capacity(): number {
    return this.#states.length;
  }

  /** Marks a record as changed and returns the index of its first word. Read `words` after this: it may have grown. */
  edit(record: number): number {
    if (record >= this.used) {
      this.used = record + 1;
      this.reserve(record + 1);
    }
    if (this.#states[record] !== CHANGED) {
      this.#states[record] = CHANGED;
      this.#changed.push(record);
    }
    return 4 * this.texelsPerRecord * record;
  }

  /** Copies a record over the first one of another table, which does not count as a change. */
  copy(record: number, { words: to }: RecordTable): void {
    const { words } = this;
    const length = 4 * this.texelsPerRecord;
    for (let word = 0, from = length * record; word < length; word += 4, from += 4) {
      to[word] = words[from];
      to[word + 1] = words[from + 1];
      to[word + 2] = words[from + 2];
      to[word + 3] = words[from + 3];
    }
  }

  prefetch(): void {
    if (this.used === 0) return;
    fetchRows(this.words, 4 * this.texelsPerRecord);
    fetchRows(this.#states, 1);
  }

  /** The records that `takeChanges` would give. */
  get changes(): readonly number[] {
    return this.#changed;
  }

  /** The records that changed since the last call, each once. */
  takeChanges(): readonly number[] {
    const changed = this.#changed;
    for (let at = 0; at < changed.length; at++) this.#states[changed[at]] = SENT;
    this.#changed = [];
    this.allChanged = false;
    return changed;
  }

  /** Takes records out of `changes`, until they are edited again or resumed. */
  putOff(canWait: (record: number) => boolean): void {
    this.#changed = this.#changed.filter((record) => {
      if (!canWait(record)) return true;
      this.#states[record] = PUT_OFF;
      return false;
    });
  }

  resume(record: number): void {
    if (this.#states[record] === PUT_OFF) this.edit(record);
  }

  /** Makes room for so many records. */
  reserve(count: number): void {
    if (count <= this.capacity) return;
    const capacity = capacityFor(count);
    this.words = grown(this.words, 4 * this.texelsPerRecord * capacity);
    this.floats = new Float32Array(this.words.buffer);
    this.#states = grown(this.#states, capacity);
  }
}

/** Tables double, so that growing costs constant time for each record. */
export function capacityFor(count: number): number {
  return Math.max(RECORDS_PER_ROW, 2 ** Math.ceil(Math.log2(count)));
}

/** A longer copy of a typed array. */
export function grown<Values extends Uint8Array | Int32Array | Uint32Array | Float32Array | Float64Array>(
  values: Values,
  length: number,
): Values {
  const longer = new (values.constructor as new (length: number) => Values)(length);
  longer.set(values);
  return longer;
}
