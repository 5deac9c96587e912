import type { Feed, ReportBatch, TrackReport } from 'liveglobe/feeds';
import { Subscription, type Observable } from 'rxjs';
import { deliveriesOf, type Delivery } from '../from-feeds.js';
import { BatchSlicer, type BatchSlice } from './batch-slicer.js';

/** A feed from 'liveglobe/feeds', or any Observable of reports. */
export type TrackFeed = Observable<TrackReport | readonly TrackReport[] | ReportBatch>;

export interface FeedListener {
  batch(batch: BatchSlice): void;
  error(error: unknown): void;
  /** Whether the feed has yet to answer for the first time, or a part of its answer has yet to be passed on. */
  pending(pending: boolean): void;
}

/** Subscribes to a feed, and to its status if it has one. A failure that repeats is passed on once. */
export function linkFeed(feed: TrackFeed, listener: FeedListener): Subscription {
  const { status$, clock } = feed as Partial<Feed>;
  let connecting = false;
  const tell = (): void => listener.pending(connecting || slicer.busy);
  const slicer = new BatchSlicer((slice) => (listener.batch(slice), tell()));
  const deliver = (delivery: Delivery): void => (slicer.add(delivery), tell());
  const subscription =
    (clock ? undefined : deliveriesOf.get(feed))?.subscribe(deliver) ??
    feed.subscribe({
      next(message) {
        const batch = isBatch(message) ? message : { reports: toArray(message) };
        // Whoever drives a plain Observable or a clock counts on its reports being in place at once.
        if (!status$ || clock) listener.batch(batch);
        else deliver({ batch, size: batch.reports.length, taking: [] });
      },
      error: (error) => listener.error(error),
    });
  let lastError: Error | undefined;
  const watching = status$?.subscribe(({ state, error }) => {
    connecting = state === 'idle' || state === 'connecting';
    tell();
    if (error && error.message !== lastError?.message) listener.error(error);
    lastError = error;
  });
  // Its own subscription, which outlasts a feed that ends while slices wait.
  const link = new Subscription(() => {
    slicer.stop();
    listener.pending(false);
  });
  link.add(subscription);
  link.add(watching);
  return link;
}

function isBatch(message: unknown): message is ReportBatch {
  return Array.isArray((message as Partial<ReportBatch> | null)?.reports);
}

export function toArray<Item>(items: Iterable<Item> | Item): readonly Item[] {
  if (Array.isArray(items)) return items as Item[];
  return typeof items === 'object' && items !== null && Symbol.iterator in items ? [...items] : [items];
}
