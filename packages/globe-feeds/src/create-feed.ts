import { map, Observable } from 'rxjs';
import { isObject } from './check-report.js';
import { checkFormat } from './decoders/format-choice.js';
import { deliveriesOf, type Delivery } from './delivery.js';
import { FeedHealth } from './feed-health.js';
import { FeedLink, type LinkSettings } from './feed-link.js';
import type { Feed, FeedOptions } from './feed.js';
import { quote } from './quote.js';
import type { ReportBatch } from './report.js';
import { shared } from './shared.js';
import { pageOrigin } from './tasks/platform.js';
import type { Transport } from './transports/transport.js';

/** Returns the options once it has seen that they are an object. */
export function checkOptions<Options>(options: Options): Options {
  if (!isObject(options)) throw new Error(`A feed's options must be an object, not ${quote(options)}.`);
  return options;
}

export function checkFlag(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'boolean') {
    throw new Error(`${name} must be true or false, not ${quote(value)}.`);
  }
}

/**
 * Gives a transport the decoding, status and lifetime that all feeds share. The transport takes its own options out
 * first, because all that is not known here goes to the decoder.
 */
export function createFeed(transport: Transport, options: FeedOptions): Feed {
  const settings = settingsOf(transport, options);
  const health = new FeedHealth(transport.explain);

  /** Two overlap for a moment where the end of one makes a subscriber, such as `repeat()`, start the next. */
  let links = 0;
  /** Subscribers to ordinary batches. */
  let readers = 0;
  const source = new Observable<Delivery>((subscriber) => {
    const link = new FeedLink(settings, subscriber, health, () => readers > 0);
    links++;
    subscriber.add(() => {
      if (--links === 0) health.update({ state: 'closed', rate: 0, worker: undefined });
    });
    health.enter('connecting');
    if (transport.immediate && !subscriber.closed) transport.connect(link);
    // The wait lets a subscriber that leaves within the tick, as under React's StrictMode, cost no connection.
    queueMicrotask(() => {
      if (subscriber.closed) return;
      link.prepare();
      if (!transport.immediate) transport.connect(link);
    });
  });
  const deliveries = shared(source);
  const batches = new Observable<ReportBatch>((subscriber) => {
    readers++;
    subscriber.add(() => readers--);
    deliveries.pipe(map(({ batch }) => batch)).subscribe(subscriber);
  });
  deliveriesOf.set(batches, deliveries);
  return Object.assign(batches, { status$: health.status$ });
}

function settingsOf({ impliedSnapshots = true, live = true, adjust }: Transport, given: FeedOptions): LinkSettings {
  const { format = 'auto', snapshot, stream = false, worker, defaults, clock, ...options } = given;
  checkFormat(format);
  for (const [name, value] of Object.entries({ snapshot, stream, worker })) checkFlag(name, value);
  if (snapshot && stream) throw new Error('snapshot: true needs whole messages, and stream: true has none.');
  if (defaults !== undefined && !isObject(defaults)) {
    throw new Error(`defaults must be an object such as { kind: 'ship' }, not ${quote(defaults)}.`);
  }
  if (clock !== undefined && typeof clock?.now !== 'function') {
    throw new Error(`clock must have a method now(), as the globe's clock does. It is ${quote(clock)}.`);
  }
  return {
    setup: { format, options, stream, live, snapshot, impliedSnapshots },
    worker: worker ?? pageOrigin() !== undefined,
    defaults: defaults && Object.fromEntries(Object.entries(defaults).filter(([, value]) => value !== undefined)),
    clock,
    adjust,
  };
}
