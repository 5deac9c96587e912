import { Decoder } from '../decoders/decoder.js';
import { Message } from '../decoders/message.js';
import type { StreamReader } from '../decoders/stream/stream-reader.js';
import { joinBatches } from '../join-batches.js';
import type { ReportBatch } from '../report.js';
import { Backlog } from './backlog.js';
import type { PackedBatch } from './packed-batch.js';
import type { MessageStep, Result, Runner, Setup, Step } from './steps.js';

export interface StreamModule {
  readonly StreamReader: typeof StreamReader;
}

/** Decodes one source on the thread that it is made on. */
export class SourceDecoder implements Runner {
  readonly inWorker = false;
  readonly #setup: Setup;
  readonly #streams: StreamModule | undefined;
  #backlog: Backlog;
  #decoder: Decoder;
  #stream: StreamReader | undefined;

  /** `streams` is given where the source is a stream. */
  constructor(setup: Setup, streams: StreamModule | undefined) {
    this.#setup = setup;
    this.#streams = streams;
    this.#backlog = new Backlog(setup.live);
    [this.#decoder, this.#stream] = this.#fresh();
  }

  async run(
    steps: readonly Step[],
    hold: boolean,
    pack = (rest: ReportBatch): PackedBatch => ({ rest }),
  ): Promise<Result> {
    const backlog = this.#backlog;
    for (const step of steps) {
      const fromMessage = step.kind === 'message';
      if (fromMessage) backlog.messages++;
      try {
        for (const batch of await this.#take(step)) if (batch) backlog.add({ batch, fromMessage });
      } catch (failure) {
        backlog.add({ failure, count: 1 });
      }
    }
    if (hold) backlog.compact();
    else this.#backlog = new Backlog(this.#setup.live);
    const outcomes = hold ? [] : backlog.gather();
    return {
      outcomes: outcomes.map((each) => ('batch' in each ? { ...each, batch: pack(each.batch) } : each)),
      ticks: this.#decoder.ticks,
    };
  }

  close(): void {}

  #fresh(kept?: Decoder): [Decoder, StreamReader | undefined] {
    const { format, options, stream, impliedSnapshots } = this.#setup;
    const decoder = kept ?? new Decoder(format, options, stream || impliedSnapshots);
    return [decoder, this.#streams && new this.#streams.StreamReader(format, decoder)];
  }

  #take(step: Step): Promise<ReportBatch[]> | (ReportBatch | undefined)[] {
    const [decoder, stream] = [this.#decoder, this.#stream];
    if (step.kind === 'message') return this.#read(step);
    if (step.kind === 'tick') return [decoder.tick(step.now)];
    // Orbits and stale times outlast the connection that brought them, so a decoder that has some stays.
    if (step.kind === 'restart') [this.#decoder, this.#stream] = this.#fresh(decoder.ticks ? decoder : undefined);
    if (!stream) return [decoder.end()];
    // The last record of a broken stream may be cut inside a number, and would read as a wrong one.
    return step.kind === 'end' && !step.broken ? stream.end() : [];
  }

  async #read(step: MessageStep): Promise<ReportBatch[]> {
    const [decoder, stream] = [this.#decoder, this.#stream];
    const batches: ReportBatch[] = [];
    for (const part of step.parts) {
      const read = stream ? await stream.write(part, step) : [await decoder.read(new Message(part, step))];
      for (const batch of read) batches.push(withSnapshot(batch, this.#setup.snapshot));
    }
    if (step.parts.length === 1) return batches;
    const whole = joinBatches(batches.map(({ snapshot, ...rest }) => rest));
    return [batches.every(({ snapshot }) => snapshot) ? { ...whole, snapshot: true } : whole];
  }
}

function withSnapshot(batch: ReportBatch, snapshot = batch.snapshot): ReportBatch {
  // A message whose every record is bad says nothing about which objects are gone.
  if (snapshot && batch.reports.length === 0 && batch.rejected?.length) return { ...batch, snapshot: false };
  return snapshot === batch.snapshot ? batch : { ...batch, snapshot };
}
