import type { ReportBatch } from 'liveglobe/feeds';
import { pacer, type Delivery } from '../from-feeds.js';

/** A part of a batch. Of a snapshot's parts, only the last is called one. */
export interface BatchSlice extends ReportBatch {
  /** The parts of a snapshot share this, and mark in it the slots that they name. It has room for all their reports. */
  readonly listed?: boolean[];
}

/** Up to so many reports are taken at once. */
const SMALL = 8192;
/** Slices start small and grow, because code that is not yet compiled takes many times as long for each report. */
const FIRST_SLICE = 8;
const SLICE = 256;

/** Milliseconds of work between pauses. It leaves room for a garbage collection, or a table's growth, in the same task. */
const STRETCH = 2;

/** With more reports waiting, they are taken without a pause. That holds up a feed that does not wait for them. */
const MOST_WAITING = 2 ** 20;

/** Passes large batches on in slices, with pauses in which the page draws and answers input. Order is kept. */
export class BatchSlicer {
  readonly #take: (slice: BatchSlice) => void;
  readonly #queue: Iterator<BatchSlice>[] = [];
  #waiting = 0;
  /** Resolves when nothing waits any more. */
  #working: Promise<void> | undefined;

  constructor(take: (slice: BatchSlice) => void) {
    this.#take = take;
  }

  get busy(): boolean {
    return this.#queue.length > 0;
  }

  add(delivery: Delivery): void {
    const { batch, size, slices, taking } = delivery;
    if (batch.reset) this.stop();
    if (!slices && (batch.reset || (!this.busy && size <= SMALL))) return this.#take(batch);
    this.#queue.push(slicesOf(delivery));
    this.#waiting += size;
    while (this.#queue.length > 1 && this.#waiting > MOST_WAITING) this.#step();
    taking.push((this.#working ??= this.#work()));
  }

  /** Forgets what waits. */
  stop(): void {
    this.#queue.length = this.#waiting = 0;
  }

  async #work(): Promise<void> {
    const pause = pacer(STRETCH);
    for (await pause(); this.busy; await pause()) {
      try {
        this.#step();
      } catch (error) {
        // Such as from the user's filter. It costs one slice, and must not stall the feed.
        reportError(error);
      }
    }
    this.#working = undefined;
  }

  #step(): void {
    const next = this.#queue[0].next();
    if (next.done) this.#queue.shift();
    // The empty slice at the end lets the taker see that nothing waits any more.
    const slice: BatchSlice = next.done ? { reports: [] } : next.value;
    this.#waiting -= slice.reports.length;
    this.#take(slice);
  }
}

function* slicesOf({ batch: { reports, snapshot, ...head }, size, slices }: Delivery): Generator<BatchSlice> {
  const listed = snapshot ? new Array<boolean>(size) : undefined;
  yield { ...head, reports: [], listed };
  let length = 0;
  for (const part of slices?.() ?? [reports]) {
    for (let start = 0; start < part.length; start += length) {
      length = Math.min(length + FIRST_SLICE, SLICE);
      yield { reports: part.slice(start, start + length), defaults: head.defaults, listed };
    }
  }
  if (snapshot) yield { reports: [], snapshot, listed };
}
