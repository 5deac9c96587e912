import type { FormatChoice } from '../decoders/format-choice.js';
import type { MessageContext } from '../decoders/message.js';
import type { FormatOptions } from '../decoders/format-options.js';
import type { PackedBatch } from './packed-batch.js';

/** How one source is decoded. */
export interface Setup {
  readonly format: FormatChoice;
  readonly options: FormatOptions;
  readonly stream: boolean;
  /** False where the messages are not of the present, so that none of them is ever outdated. */
  readonly live: boolean;
  readonly snapshot: boolean | undefined;
  readonly impliedSnapshots: boolean;
}

/** Data that is the feed's own, so that it may be kept, or moved to a worker. */
export type OwnData = string | ArrayBuffer;

export interface MessageStep extends MessageContext {
  readonly kind: 'message';
  /** Several parts are one message together, as the answers for the two sides of the antimeridian are. */
  readonly parts: readonly OwnData[];
}

/** What a source's decoder is asked to do. */
export type Step =
  | MessageStep
  | { readonly kind: 'tick'; readonly now: number }
  /** What follows comes from a new connection. */
  | { readonly kind: 'restart' }
  /** `broken` says that the source stopped short, perhaps in the middle of a record. */
  | { readonly kind: 'end'; readonly broken: boolean };

export type Outcome<Batch = PackedBatch> =
  /** `fromMessage` is false for what time alone brought, which is no sign of a healthy source. */
  | { readonly batch: Batch; readonly fromMessage: boolean; readonly superseded?: number }
  | { readonly failure: unknown; readonly count: number };

export interface Result {
  readonly outcomes: readonly Outcome[];
  /** Whether the decoder now wants ticks. */
  readonly ticks: boolean;
}

/** A source's decoder, on this thread or another. */
export interface Runner {
  readonly inWorker: boolean;
  /**
   * With `hold` it gives no outcomes, and merges them into those of the next call. Each call must have settled before
   * the next is made. Rejects only where the runner is lost.
   */
  run(steps: readonly Step[], hold: boolean): Promise<Result>;
  close(): void;
}
