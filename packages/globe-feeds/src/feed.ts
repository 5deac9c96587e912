import type { Observable } from 'rxjs';
import type { FormatChoice } from './decoders/format-choice.js';
import type { FormatOptions } from './decoders/format-options.js';
import type { FeedDefaults, ReportBatch } from './report.js';

/** The health of a feed. The counts are totals over its whole life. */
export interface FeedStatus {
  /** `idle` until the first subscriber comes; `closed` once the last has gone or the source has ended. */
  readonly state: 'idle' | 'connecting' | 'open' | 'retrying' | 'closed';
  /** Reports that were passed on. */
  readonly reports: number;
  /** Reports per second, over the last few seconds. */
  readonly rate: number;
  /** Bad records, and messages that were unusable as a whole. */
  readonly rejected: number;
  /** Sound records of kinds that are not read. */
  readonly skipped: number;
  /** Reports in a backlog that a newer report, a removal or a snapshot made needless. */
  readonly superseded: number;
  /** Messages that were lost unread, because the source outran the decoder by more than 128 MiB. */
  readonly dropped: number;
  /** True while the feed decodes in a worker. */
  readonly worker?: boolean;
  /** The last failure. The next good message clears it. */
  readonly error?: Error;
  /** Why the last record or message was rejected. */
  readonly lastRejection?: string;
}

/** A box in degrees. Across the antimeridian, `west` is greater than `east`. */
export interface FeedView {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

/** The same as the globe's `Clock`. */
export interface FeedClock {
  now(): number;
  readonly rate: number;
  readonly change$: Observable<void>;
}

/** Batches of reports. A feed is connected while it has subscribers, and never errors: failures go to `status$`. */
export interface Feed extends Observable<ReportBatch> {
  /** Gives the latest status at once, then each change. Watching it does not connect the feed. */
  readonly status$: Observable<FeedStatus>;
  /** Present where the feed asks its source only for what is in view. A layer calls it as the camera moves. */
  setView?(view: FeedView): void;
  /** Present where the feed runs on a time of its own, as a replay does. A layer shows its objects at that time. */
  readonly clock?: FeedClock;
}

/** Options that every feed takes. */
export interface FeedOptions extends FormatOptions {
  /** The default, 'auto', guesses from the content of each message. */
  readonly format?: FormatChoice;
  /** Whether each message lists every object, so that those it leaves out are gone. Overrules format and message. */
  readonly snapshot?: boolean;
  /** True where the messages are chunks of a stream of bytes, which may be cut anywhere. */
  readonly stream?: boolean;
  /** Whether to decode in a worker. Default: in a page yes, in Node no. A decoder of your own never does. */
  readonly worker?: boolean;
  /** How the objects are best shown. What is given here overrules the format. */
  readonly defaults?: FeedDefaults;
  /** Gives the time of arrival, and the time that satellites are worked out for. Default: the system's. */
  readonly clock?: Pick<FeedClock, 'now'>;
}
