import { relayKit, type Feed, type FeedDefaults, type FeedStatus, type ReportBatch } from 'liveglobe/feeds';
import { Subscription } from 'rxjs';
import type { Source } from '../config/source.js';
import type { Log } from '../log.js';
import { EXPIRE_SECONDS, Picture } from '../picture/picture.js';
import type { Secrets } from '../secrets.js';
import { trustAdvice } from '../system-errors.js';

const MESSAGE_CHARACTERS = 500;

/** Leads one source into its picture, and tells viewers and the log how it is doing. */
export class Intake {
  readonly picture: Picture;
  readonly #source: Source;
  readonly #log: Log;
  readonly #secrets: Secrets;
  readonly #subscription = new Subscription();
  #status: FeedStatus | undefined;
  /** Reports that the feed has passed on, and the picture has refused. */
  #refused = 0;
  #lastRejection: string | undefined;

  constructor(source: Source, log: Log, secrets: Secrets) {
    this.picture = new Picture({ maxObjects: source.maxObjects });
    this.#source = source;
    this.#log = log;
    this.#secrets = secrets;
  }

  start(feed: Feed): void {
    this.picture.clock.follow(feed.clock);
    this.#subscription.add(feed.status$.subscribe((status) => this.#note(status)));
    const complete = (): void => this.picture.freeze();
    this.#subscription.add(feed.subscribe({ next: (batch) => this.#take(batch), complete }));
  }

  /** Once a tick, because a status may change with every message. */
  report(): void {
    if (!this.#status) return;
    const { name } = this.#source;
    const before = this.picture.health;
    const state = this.#status.state === 'idle' ? 'connecting' : this.#status.state;
    const rejected = this.#status.rejected + this.#refused;
    const error = this.#status.error && this.#safe(this.#status.error.message);
    const lastRejection = rejected === before.rejected ? before.lastRejection : this.#safe(this.#lastRejection ?? '');
    this.picture.health = { state, rejected, error, lastRejection };

    if (state !== before.state || (state === 'retrying' && error !== before.error)) {
      const words = { connecting: 'connecting', open: 'open', retrying: 'trying again', closed: 'ended' }[state];
      this.#log.say(`${name}: ${words}.${error && state !== 'open' ? ` ${error}${trustAdvice(error)}` : ''}`);
    }
    if (rejected > before.rejected && state !== 'retrying') {
      this.#log.seldom(`rejected ${name}`, `${name}: ${rejected} rejected so far. The last: ${lastRejection}`);
    }
  }

  stop(): void {
    this.#subscription.unsubscribe();
  }

  #note(status: FeedStatus): void {
    if (status.rejected !== this.#status?.rejected) this.#lastRejection = status.lastRejection;
    this.#status = status;
  }

  #take(batch: ReportBatch): void {
    this.picture.defaults = this.#defaults(batch.defaults ?? this.picture.defaults);
    const refusals = this.picture.take(batch);
    this.#refused += refusals.length;
    this.#lastRejection = refusals.at(-1) ?? this.#lastRejection;
  }

  #defaults(given: FeedDefaults = {}): FeedDefaults {
    return { ...given, expireSeconds: this.#source.expireSeconds ?? given.expireSeconds ?? EXPIRE_SECONDS };
  }

  /** Without the source's address, which is no business of a viewer, and without keys. */
  #safe(message: string): string {
    const bare = message.replace(/^[a-z+]+:\/\/\S*: /i, '').replace(/^The function for headers failed: /, '');
    return relayKit.shorten(this.#secrets.hide(bare), MESSAGE_CHARACTERS);
  }
}
