import type { Feed, FeedStatus, ReportBatch } from 'liveglobe/feeds';
import type { TrackLayer } from 'liveglobe/layers';
import type { Subscription } from 'rxjs';

/** A feed's status, together with what goes wrong in its layer. */
export class SourceHealth {
  readonly #layer: TrackLayer;
  #status: FeedStatus = { state: 'idle', reports: 0, rate: 0, rejected: 0, skipped: 0, superseded: 0, dropped: 0 };
  #layerError: Error | undefined;
  #lastRejection: string | undefined;
  /** The layer's count of rejections takes in those of the batches, which the feed counts too. */
  #inBatches = 0;
  #byLayer = 0;

  constructor(layer: TrackLayer, feed: Feed, subscriptions: Subscription) {
    this.#layer = layer;
    subscriptions.add(layer.error$.subscribe((error) => (this.#layerError = error)));
    subscriptions.add(
      feed.status$.subscribe((status) => {
        if (status.rejected > this.#status.rejected) this.#lastRejection = status.lastRejection;
        this.#status = status;
      }),
    );
  }

  get status(): FeedStatus {
    return {
      ...this.#status,
      rejected: this.#status.rejected + this.#byLayer,
      lastRejection: this.#lastRejection,
      error: this.#layer.valid ? this.#status.error : this.#layerError,
    };
  }

  /** To be called once the layer has had the batch. */
  noteBatch({ rejected = [] }: ReportBatch): void {
    this.#inBatches += rejected.length;
    const byLayer = this.#layer.rejected - this.#inBatches;
    if (byLayer <= this.#byLayer) return;
    this.#byLayer = byLayer;
    this.#lastRejection = this.#layerError?.message;
  }
}
