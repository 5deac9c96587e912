import type { Observable } from 'rxjs';
import type { ReportBatch, TrackReport } from './report.js';

/** A batch as a layer gets it. Making all the reports of a large one at once would cost a long garbage collection. */
export interface Delivery {
  /** It lacks its reports where there is `slices`. */
  readonly batch: ReportBatch;
  /** The number of reports. */
  readonly size: number;
  /** Makes the reports, a few hundred at a time. */
  readonly slices?: () => Iterable<readonly TrackReport[]>;
  /** Whoever needs time for it adds a promise at once. The feed merges what comes until all have resolved. */
  readonly taking: Promise<void>[];
}

/** The deliveries behind a feed's batches. What is piped from a feed has none, so no operator is bypassed. */
export const deliveriesOf = /* @__PURE__ */ new WeakMap<object, Observable<Delivery>>();
