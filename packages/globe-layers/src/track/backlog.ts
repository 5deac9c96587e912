import { PAGE, type Runs } from './cell-tree.js';
import type { TrackStore } from './track-store.js';

/**
 * Puts off the uploads for objects that are out of sight, until their leaf of the cell tree comes into it. The record
 * that the GPU still has lies in that same leaf, so it is out of sight as well, whoever draws it.
 */
export class Backlog {
  readonly #store: TrackStore;
  /** The first entries of the slot list's pages that were in sight last time. Undefined stands for all. */
  #pages: ReadonlySet<number> | undefined;

  constructor(store: TrackStore) {
    this.#store = store;
  }

  /** Leaves the tables' changes as they are to be uploaded. With no runs, all objects are in sight. */
  sort(inSight: Runs | undefined): void {
    const { cells, motions } = this.#store;
    const { motion, bends } = motions.records;
    const before = this.#pages;
    const pages = (this.#pages = inSight && new Set(inSight.starts));
    const resume = (first: number, length: number): void => {
      for (let at = first; at < first + length; at++) motion.resume(cells.list.words[at]);
    };
    if (pages) {
      motion.putOff((slot) => {
        const place = cells.placeOf(slot);
        return place >= 0 && !pages.has(place & -PAGE);
      });
      bends.putOff(() => true);
      // These have entered a leaf, and the GPU has them in another.
      for (const texel of cells.list.changes) resume(4 * texel, 4);
      inSight.starts.forEach((start, run) => before && !before.has(start) && resume(start, inSight.lengths[run]));
    } else if (before) {
      for (let slot = 0; slot < motion.used; slot++) motion.resume(slot);
    }
    if (pages || before) for (const slot of motion.changes) bends.resume(slot);
  }
}
