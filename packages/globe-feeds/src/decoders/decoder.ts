import type { ReportBatch } from '../report.js';
import { BatchBuilder } from './batch-builder.js';
import { customFormat } from './custom.js';
import type { Format, Reader } from './format.js';
import { checkFormat, type FormatChoice } from './format-choice.js';
import type { FeedFormat } from './formats.js';
import { fits, guessFormat, loadFormat, mismatch } from './guess.js';
import { isGzip, unpacked } from './gzip.js';
import type { Message } from './message.js';
import type { FormatOptions } from './format-options.js';
import { checkEncoding } from './text.js';

interface Opened {
  readonly name: FeedFormat | undefined;
  readonly format: Format;
  readonly reader: Reader;
}

/** Decodes the whole messages of one source, in order. Each call must have settled before the next is made. */
export class Decoder {
  readonly #choice: FormatChoice;
  readonly #options: FormatOptions;
  readonly #impliedSnapshots: boolean;
  readonly #opened = new Map<FeedFormat | undefined, Opened>();
  #current: Opened | undefined;

  /** Without `impliedSnapshots`, a batch is a snapshot only where the message says so in words. */
  constructor(choice: FormatChoice, options: FormatOptions = {}, impliedSnapshots = true) {
    checkFormat(choice);
    checkEncoding(options.encoding);
    this.#choice = choice;
    this.#options = options;
    this.#impliedSnapshots = impliedSnapshots;
  }

  /** Whether a message has been recognised yet. */
  get started(): boolean {
    return this.#current !== undefined;
  }

  /** Whether `tick` has anything to do. */
  get ticks(): boolean {
    return this.#current?.reader.tick !== undefined;
  }

  /** Rejects where the message is unusable as a whole. `continues` skips the guess for a later part of a stream. */
  async read(message: Message, continues = false): Promise<ReportBatch> {
    if (!continues && isGzip(message)) message = await unpacked(message);
    message.codePage ??= this.#options.encoding;
    const current = this.#current;
    const same = current && (continues || this.#recognises(current, message));
    const opened = (this.#current = same ? current : await this.#choose(message));
    return this.#build(opened, (batch) => opened.reader.read(message, batch), this.#impliedSnapshots);
  }

  /** What has changed with time alone, if anything. */
  tick(now: number): ReportBatch | undefined {
    return this.#unasked((reader, batch) => reader.tick?.(now, batch));
  }

  /** What was waiting for more messages, if anything. */
  end(): ReportBatch | undefined {
    return this.#unasked((reader, batch) => reader.end?.(batch));
  }

  #recognises({ name, format }: Pick<Opened, 'name' | 'format'>, message: Message): boolean {
    return !name || (fits(name, message) && format.recognises(message, this.#options, name === this.#choice));
  }

  async #choose(message: Message): Promise<Opened> {
    const choice = this.#choice;
    if (typeof choice === 'function') return this.#open(undefined, customFormat(choice));
    const name = choice === 'auto' ? await guessFormat(message, this.#options) : choice;
    const format = name && (await loadFormat(name));
    if (format && (choice === 'auto' || this.#recognises({ name, format }, message))) return this.#open(name, format);
    // A later message need not show its format: it may be a heartbeat, a comment, or a row without its header.
    const current = this.#current;
    if (current?.name && fits(current.name, message)) {
      if (message.syntax === 'lines' || current.format.recognises(message, this.#options, true)) return current;
    }
    throw await mismatch(choice, message, this.#options);
  }

  #open(name: FeedFormat | undefined, format: Format): Opened {
    const opened = this.#opened.get(name) ?? { name, format, reader: format.open(this.#options) };
    this.#opened.set(name, opened);
    return opened;
  }

  #unasked(fill: (reader: Reader, batch: BatchBuilder) => void): ReportBatch | undefined {
    const opened = this.#current;
    const batch = opened && this.#build(opened, (builder) => fill(opened.reader, builder), false);
    return batch?.reports.length || batch?.removed || batch?.rejected?.length || batch?.skipped ? batch : undefined;
  }

  #build({ name, format }: Opened, fill: (batch: BatchBuilder) => void, impliedSnapshot: boolean): ReportBatch {
    const batch = new BatchBuilder();
    fill(batch);
    batch.defaults ??= format.defaults;
    return batch.build(name, impliedSnapshot && format.snapshot);
  }
}
