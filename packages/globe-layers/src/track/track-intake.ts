import type { View } from 'liveglobe';
import { FETCHED, WANTED } from '../gpu/prefetch.js';
import type { BatchSlice } from './batch-slicer.js';
import { ClockOffset } from './clock-offset.js';
import { MAX_TRACKS, type TrackStore } from './track-store.js';

/** Puts batches into a store: on the feed's own clock, as snapshots or as changes, and counting what is refused. */
export class TrackIntake {
  readonly #store: TrackStore;
  #offset = new ClockOffset();
  rejected = 0;

  constructor(store: TrackStore) {
    this.#store = store;
  }

  /** A time on our clock, as the reports' own clock has it. */
  feedTime(clockTime: number): number {
    return clockTime - this.#offset.ms;
  }

  /** The time that objects are shown at, at a time on our clock. */
  shownTime(clockTime: number): number {
    return this.feedTime(clockTime) - this.#store.motions.delayMs;
  }

  /** Returns one error for all that was refused. `heardAt` is NaN while there is no clock. */
  take(batch: BatchSlice, heardAt: number, view?: View): Error | undefined {
    const { reports, time, snapshot, reset, removed = [], rejected = [] } = batch;
    const store = this.#store;
    if (reset) {
      store.clear();
      this.#offset = new ClockOffset();
    }
    for (const id of removed) store.remove(String(id));
    if (time !== undefined) this.#offset.note(time, heardAt);
    const now = this.feedTime(heardAt);
    store.advance(now);
    let [refused, reason] = [rejected.length, rejected.at(0)];
    // After a seek the reports are a history. Each counts as heard when the newest so far was made.
    let newest = reset ? (reports.find((report) => report?.time != null)?.time ?? now) : now;
    const listed = batch.listed ?? (snapshot ? new Array<boolean>(reports.length) : undefined);
    if (listed) store.reserve(Math.min(listed.length, MAX_TRACKS));
    store.motions.correction.view = view;
    for (let at = 0; at < reports.length; at++) {
      if (at % FETCHED === 0) store.prefetch(reports, at);
      const report = reports[at];
      if (reset) newest = Math.max(newest, report?.time || -Infinity);
      const problem = store.upsert(
        report,
        now,
        newest < now ? heardAt - (now - newest) : heardAt,
        WANTED[at % FETCHED],
      );
      const slot = listed && store.slotOf(String(report?.id));
      if (listed && slot !== undefined) listed[slot] = true;
      if (problem === undefined) continue;
      refused++;
      reason ??= problem;
    }
    if (snapshot) store.keepOnly(listed);
    // No frame is drawn in a hidden tab, so this is what keeps the lost objects from piling up there.
    store.expire(heardAt);
    this.rejected += refused;
    if (refused === 0) return undefined;
    return new Error(
      refused === 1 ? `A record was refused: ${reason}` : `${refused} records were refused. The first: ${reason}`,
    );
  }
}
