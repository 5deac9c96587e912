import type { TrackReport } from 'liveglobe/feeds';
import { FETCHED, fetchRows, WANTED } from '../gpu/prefetch.js';

/** An entry is a slot in the low bits, and above them the top of its id's hash, which is never 0. */
const SLOT_BITS = 2 ** 22 - 1;

/** Unknown to any feed, so that none can choose ids that all collide. */
const SEED = (Math.random() * 2 ** 32) | 0;

const HASHES = /* @__PURE__ */ new Int32Array(FETCHED);

function hashOf(id: string): number {
  let hash = SEED;
  for (let at = 0; at < id.length; at++) {
    hash = Math.imul(hash ^ id.charCodeAt(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash | (1 << 31);
}

/**
 * The slot of each id, and the id in each slot. A `Map` waits for memory four or five times in a row to find a string.
 * Here the hash alone leads to the likely slot, so all else that a report needs can be fetched side by side.
 */
export class IdTable {
  size = 0;
  /** By slot. */
  readonly ids: (string | undefined)[] = [];
  /** Open addressing, at most half full. */
  #entries = new Int32Array(1024);
  /** When each slot was filled, as a count. Until one is used again, their own order tells that. */
  readonly #ranks: number[] = [];
  #added = 0;

  /** `likely` is a slot to look at first. */
  slotOf(id: string, likely?: number): number | undefined {
    if (likely !== undefined && this.ids[likely] === id) return likely;
    const entry = this.#entries[this.#find(hashOf(id), id)];
    return entry === 0 ? undefined : entry & SLOT_BITS;
  }

  /** Sets `WANTED` to the slots that the next reports most likely have. Those reports have not been checked yet. */
  prefetch(reports: readonly TrackReport[], start: number): void {
    const entries = this.#entries;
    const count = Math.min(FETCHED, reports.length - start);
    for (let row = 0; row < count; row++) {
      const id = reports[start + row]?.id;
      HASHES[row] = hashOf(typeof id === 'string' ? id : typeof id === 'number' ? String(id) : '');
      WANTED[row] = HASHES[row] & (entries.length - 1);
    }
    fetchRows(entries, 1);
    for (let row = 0; row < count; row++) WANTED[row] = entries[this.#find(HASHES[row])] & SLOT_BITS;
    let sum = 0;
    for (let row = 0; row < count; row++) sum += this.ids[WANTED[row]]?.length ?? 0;
    WANTED[FETCHED] = sum;
  }

  /** Makes room for so many ids. Growing hashes all ids again, so a snapshot asks before its first. */
  reserve(count: number): void {
    if (2 * count <= this.#entries.length) return;
    this.#entries = new Int32Array(2 ** Math.ceil(Math.log2(2 * count)));
    for (let slot = 0; slot < this.ids.length; slot++) if (this.ids[slot] !== undefined) this.#enter(slot);
  }

  /** The slot is a free one, or the next after all that were ever used. */
  add(id: string, slot: number): void {
    this.reserve(++this.size);
    if (slot !== this.#added++) this.#ranks[slot] = this.#added;
    this.ids[slot] = id;
    this.#enter(slot);
  }

  /** The id must be there. */
  remove(id: string): void {
    const entries = this.#entries;
    const mask = entries.length - 1;
    let gap = this.#find(hashOf(id), id);
    this.ids[entries[gap] & SLOT_BITS] = undefined;
    this.size--;
    // The entries that had to step over this one move up, so that no search ends too soon.
    for (let at = (gap + 1) & mask; entries[at] !== 0; at = (at + 1) & mask) {
      if (((at - hashOf(this.ids[entries[at] & SLOT_BITS] ?? '')) & mask) < ((at - gap) & mask)) continue;
      entries[gap] = entries[at];
      gap = at;
    }
    entries[gap] = 0;
  }

  *slots(): Generator<number> {
    for (let slot = 0; slot < this.ids.length; slot++) if (this.ids[slot] !== undefined) yield slot;
  }

  /** In the order in which they were added. */
  *inOrder(): Generator<string> {
    const rank = (slot: number): number => this.#ranks[slot] || slot;
    for (const slot of [...this.slots()].sort((a, b) => rank(a) - rank(b))) {
      const id = this.ids[slot];
      if (id !== undefined) yield id;
    }
  }

  /** The place of an id's entry, or else the empty one where it belongs. With no id, the hash alone decides. */
  #find(hash: number, id?: string): number {
    const entries = this.#entries;
    for (let at = hash & (entries.length - 1); ; at = (at + 1) & (entries.length - 1)) {
      const entry = entries[at];
      if (
        entry === 0 ||
        (((entry ^ hash) & ~SLOT_BITS) === 0 && (id === undefined || this.ids[entry & SLOT_BITS] === id))
      )
        return at;
    }
  }

  #enter(slot: number): void {
    const id = this.ids[slot] ?? '';
    const hash = hashOf(id);
    this.#entries[this.#find(hash, id)] = (hash & ~SLOT_BITS) | slot;
  }
}
