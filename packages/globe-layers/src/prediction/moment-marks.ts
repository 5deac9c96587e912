import { capacityFor, grown } from '../gpu/record-table.js';

/** The slots that were marked at the latest moment at which any was, as one bit each. */
export class MomentMarks {
  /** Its low bits. 0 while there is no clock. */
  moment = 0;
  #bits = new Int32Array(0);

  add(slot: number, now: number): void {
    if (this.moment !== (now | 0)) this.#bits.fill(0);
    this.moment = now | 0;
    if (slot >> 5 >= this.#bits.length) this.#bits = grown(this.#bits, capacityFor(slot + 1) / 32);
    this.#bits[slot >> 5] |= 1 << slot;
  }

  has(slot: number, now: number): boolean {
    return this.moment === (now | 0) && (this.#bits[slot >> 5] & (1 << slot)) !== 0;
  }
}
