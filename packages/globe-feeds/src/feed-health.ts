import { BehaviorSubject, distinctUntilChanged, map, type Observable } from 'rxjs';
import type { FeedStatus } from './feed.js';
import { messageOf } from './quote.js';
import type { ReportBatch } from './report.js';

/** Keeps a feed's status, over all its connections. */
export class FeedHealth {
  readonly status$: Observable<FeedStatus>;
  readonly #status = new BehaviorSubject<FeedStatus>({
    state: 'idle',
    reports: 0,
    rate: 0,
    rejected: 0,
    skipped: 0,
    superseded: 0,
    dropped: 0,
  });
  readonly #explain: ((failure: unknown) => string) | undefined;

  constructor(explain?: (failure: unknown) => string) {
    this.#explain = explain;
    // Reading the value afresh keeps later watchers from ending on a stale status when an earlier one changes it.
    this.status$ = this.#status.pipe(
      map(() => this.status),
      distinctUntilChanged(),
    );
  }

  get status(): FeedStatus {
    return this.#status.value;
  }

  /** Tells the watchers only of a true change. */
  update(change: Partial<FeedStatus>): void {
    const { status } = this;
    const keys = Object.keys(change) as (keyof FeedStatus)[];
    if (keys.some((key) => change[key] !== status[key])) this.#status.next({ ...status, ...change });
  }

  enter(state: FeedStatus['state'], failure?: unknown): void {
    this.update(failure === undefined ? { state } : { state, error: this.#toError(failure) });
  }

  /** So many messages were unusable as a whole, the last of them for this reason. */
  refuse(failure: unknown, count: number): void {
    const error = this.#toError(failure);
    this.update({ error, rejected: this.status.rejected + count, lastRejection: error.message });
  }

  /** Counts a batch of `size` reports, in one change with whatever else it brings about. */
  count(batch: ReportBatch, size: number, merged: number, change: Partial<FeedStatus>): void {
    const { reports, rejected, skipped, superseded, lastRejection } = this.status;
    this.update({
      reports: reports + size,
      rejected: rejected + (batch.rejected?.length ?? 0),
      skipped: skipped + (batch.skipped ?? 0),
      superseded: superseded + merged,
      lastRejection: batch.rejected?.at(-1) ?? lastRejection,
      ...change,
    });
  }

  #toError(failure: unknown): Error {
    // A new error, because the stack and the cause of the old one may hold the whole URL.
    if (this.#explain) return new Error(this.#explain(failure));
    return failure instanceof Error ? failure : new Error(messageOf(failure));
  }
}
