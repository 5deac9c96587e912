import type { MessageContext } from '../decoders/message.js';
import type { MessageData } from '../decoders/text.js';
import type { ReportBatch } from '../report.js';

/** What a transport tells its feed. Once `signal` is aborted it must let go of everything, and calls do nothing. */
export interface Link {
  readonly signal: AbortSignal;
  /** True where messages pile up before the decoder. */
  readonly isBehind: boolean;
  /** True where the decoder is far behind, and its format cannot do without a message. */
  readonly isOverrun: boolean;
  /** The source answers. It also clears the last error where `sound` says that its data is still good. */
  opened(sound?: boolean): void;
  /** What follows comes from a new connection, and builds on nothing that came before. */
  restart(): void;
  /**
   * Decodes and emits a message, which may have several parts. An ArrayBuffer is taken over, and a view is copied.
   * Resolves when that is done: false where no message of its group was usable, which the status then reports.
   */
  receive(parts: readonly MessageData[], context?: MessageContext): Promise<boolean>;
  /** The stream has come to its proper end: decodes what was waiting for more. */
  flush(): Promise<unknown>;
  /** Resolves once all that has been received is emitted. */
  drained(): Promise<void>;
  /** Something went wrong that leaves the connection as it is. */
  warn(failure: unknown): void;
  retrying(failure?: unknown): void;
  ended(failure?: unknown): void;
}

export interface Transport {
  connect(link: Link): void;
  /** False where the nature of a format is no proof that a message lists every object. */
  readonly impliedSnapshots?: boolean;
  /** False where the messages are not of the present, and so have no time of arrival. */
  readonly live?: boolean;
  /** True where connecting is free and waiting would lose messages. */
  readonly immediate?: boolean;
  /** Has the last word on a batch of `size` reports, which may not be in it yet. */
  readonly adjust?: (batch: ReportBatch, size: number) => ReportBatch;
  /** Names the source in a failure, and takes its secrets out. */
  readonly explain?: (failure: unknown) => string;
}
