import type { Subscriber } from 'rxjs';
import type { MessageContext } from './decoders/message.js';
import type { MessageData } from './decoders/text.js';
import { sizeOf, unpackBatch, unpackSlices } from './decoding/packed-batch.js';
import { own, Pipeline } from './decoding/pipeline.js';
import type { Outcome, Setup } from './decoding/steps.js';
import type { Delivery } from './delivery.js';
import type { FeedHealth } from './feed-health.js';
import type { FeedOptions } from './feed.js';
import { RateMeter } from './rate-meter.js';
import { pacer } from './tasks/pacer.js';
import type { Link, Transport } from './transports/transport.js';

/** Milliseconds between ticks, and between readings of the rate. */
const PULSE = 1000;
/** Up to so many reports are always unpacked at once. */
const SMALL = 8192;

export interface LinkSettings extends Pick<FeedOptions, 'defaults' | 'clock'>, Pick<Transport, 'adjust'> {
  readonly setup: Setup;
  readonly worker: boolean;
}

/** One run of a feed, from its first subscriber to its last: it joins the transport to the decoder and the status. */
export class FeedLink implements Link {
  readonly signal: AbortSignal;
  readonly #settings: LinkSettings;
  readonly #subscriber: Subscriber<Delivery>;
  /** Whether any subscriber needs all the reports of a batch in one array. */
  readonly #wantsWhole: () => boolean;
  readonly #health: FeedHealth;
  readonly #pipeline: Pipeline;
  readonly #meter = new RateMeter(performance.now());
  /** In Node it is an object, which need not keep the process running. */
  readonly #pulse: number | { ref(): void; unref(): void };
  #hasReceived = false;

  constructor(settings: LinkSettings, subscriber: Subscriber<Delivery>, health: FeedHealth, wantsWhole: () => boolean) {
    const lifetime = new AbortController();
    this.signal = lifetime.signal;
    this.#settings = settings;
    this.#subscriber = subscriber;
    this.#health = health;
    this.#wantsWhole = wantsWhole;
    const { setup, clock } = settings;
    this.#pipeline = new Pipeline(
      // A message with no time of arrival is read as of the clock's time, too.
      clock ? { ...setup, options: { time: clock.now(), ...setup.options } } : setup,
      settings.worker,
      {
        outcomes: (outcomes) => this.#take(outcomes),
        dropped: (count) => health.update({ dropped: health.status.dropped + count }),
        started: (worker) => subscriber.closed || health.update({ worker: worker || undefined }),
      },
      this.signal,
    );
    const pulse = (this.#pulse = setInterval(() => this.#beat(), PULSE));
    this.#keepAlive(false);
    subscriber.add(() => {
      clearInterval(pulse);
      lifetime.abort();
    });
  }

  get isBehind(): boolean {
    return this.#pipeline.isBehind;
  }

  get isOverrun(): boolean {
    return this.#pipeline.isOverrun;
  }

  prepare(): void {
    void this.#pipeline.prepare();
  }

  opened(sound = false): void {
    if (!this.#subscriber.closed) this.#health.update(sound ? { state: 'open', error: undefined } : { state: 'open' });
  }

  restart(): void {
    if (this.#hasReceived) void this.#pipeline.add({ kind: 'restart' });
    this.#hasReceived = false;
  }

  receive(parts: readonly MessageData[], context?: MessageContext): Promise<boolean> {
    this.#hasReceived = true;
    const arrival = context?.arrival ?? (this.#settings.setup.live ? this.#now() : undefined);
    try {
      return this.#pipeline.add({ kind: 'message', parts: parts.map(own), arrival, topic: context?.topic });
    } catch (failure) {
      void this.#take([{ failure, count: 1 }]);
      return Promise.resolve(false);
    }
  }

  flush(broken = false): Promise<unknown> {
    return this.#hasReceived ? this.#pipeline.add({ kind: 'end', broken }) : this.drained();
  }

  drained(): Promise<void> {
    return this.#pipeline.drained();
  }

  warn(failure: unknown): void {
    if (!this.#subscriber.closed) this.#health.enter(this.#health.status.state, failure);
  }

  retrying(failure?: unknown): void {
    if (!this.#subscriber.closed) this.#health.enter('retrying', failure);
  }

  ended(failure?: unknown): void {
    void this.flush(failure !== undefined).then(() => {
      if (this.#subscriber.closed) return;
      // Satellites move on after their file has been read.
      const { ticks } = this.#pipeline;
      this.#keepAlive(ticks);
      this.#health.enter(ticks ? 'open' : 'closed', failure);
      if (!ticks) this.#subscriber.complete();
    });
  }

  #now(): number {
    return this.#settings.clock?.now() ?? Date.now();
  }

  #keepAlive(keep: boolean): void {
    if (typeof this.#pulse === 'object') this.#pulse[keep ? 'ref' : 'unref']();
  }

  #beat(): void {
    if (this.#pipeline.ticks) this.#pipeline.tick(this.#now());
    this.#health.update({ rate: this.#meter.rate(performance.now()) });
  }

  async #take(outcomes: readonly Outcome[]): Promise<void> {
    const subscriber = this.#subscriber;
    const { defaults, adjust } = this.#settings;
    const pause = pacer();
    const taking: Promise<void>[] = [];
    for (const outcome of outcomes) {
      if (subscriber.closed) return;
      if ('failure' in outcome) {
        this.#health.refuse(outcome.failure, outcome.count);
        continue;
      }
      const { rest, columns } = outcome.batch;
      const size = sizeOf(outcome.batch);
      const isSliced = columns && size > SMALL && !rest.reset && !this.#wantsWhole();
      const slices = isSliced ? () => unpackSlices(columns, rest.reports) : undefined;
      let batch = columns && !isSliced ? await unpackBatch(outcome.batch, pause) : rest;
      if (subscriber.closed) return;
      if (defaults) batch = { ...batch, defaults: { ...batch.defaults, ...defaults } };
      this.#meter.add(size, performance.now());
      // The batch goes first, so that whoever waits for 'open' finds the reports in place.
      subscriber.next({ batch: adjust?.(batch, size) ?? batch, size, slices, taking });
      const healthy = outcome.fromMessage && !subscriber.closed;
      this.#health.count(batch, size, outcome.superseded ?? 0, healthy ? { state: 'open', error: undefined } : {});
    }
    await Promise.all(taking);
  }
}
