import type { LegendGroup } from 'liveglobe';
import type { FeedDefaults } from 'liveglobe/feeds';
import type { Restyler } from '../looks/restyler.js';
import { checkStyle } from './check-style.js';
import { FeedStyle } from './feed-style.js';
import { fieldReader, whereTest } from './fields.js';
import { readTiming, type TrackTiming } from './timing.js';
import type { TrackStyle } from './track-options.js';
import type { TrackPicture } from './track-picture.js';
import type { TrackScene } from './track-scene.js';

const DELAY_SECONDS = 10;

/** Hands the user's style, and the feed's defaults where that leaves room, to the picture and the store. */
export class TrackStyling {
  /** As the user gave it. */
  style: TrackStyle = {};
  readonly #scene: TrackScene;
  readonly #picture: TrackPicture;
  readonly #feedStyle = new FeedStyle();
  readonly #givenTiming: Partial<TrackTiming>;
  #restyler: Restyler | undefined;
  #loaded: Promise<Restyler> | undefined;
  #waits = 0;

  constructor(scene: TrackScene, picture: TrackPicture, givenTiming: Partial<TrackTiming>) {
    this.#scene = scene;
    this.#picture = picture;
    this.#givenTiming = { ...givenTiming };
  }

  get loading(): boolean {
    return this.#waits > 0 || Boolean(this.#restyler?.loading);
  }

  get legend(): readonly LegendGroup[] {
    return this.#restyler?.legend ?? this.#picture.symbols.legend;
  }

  /** Hands work to the code for renderers, in order. Unless it is `needed`, the code is not fetched for it. */
  withRestyler(needed: unknown, use: (restyler: Restyler) => void): void {
    if (needed === undefined && !this.#loaded) return;
    const { host } = this.#scene;
    this.#waits++;
    void (this.#loaded ??= import('../looks/restyler.js').then(
      (code) => (this.#restyler = new code.Restyler(this.#scene, this.#picture, this)),
    ))
      .then(use)
      .catch((error: unknown) => host.reportError(error))
      .then(() => {
        this.#waits--;
        host.invalidate();
      });
  }

  /** `now` is on the reports' own clock, or NaN while there is none. */
  change(changes: TrackStyle, now: number): void {
    checkStyle(changes);
    const { symbol, levels, filter, renderer } = changes;
    const test = filter === undefined ? undefined : whereTest(filter, (field) => fieldReader(this.#scene, field));
    this.#picture.restyle(this.#feedStyle.fill(changes));
    this.style = { ...this.style, ...(('symbol' in changes || 'levels' in changes) && { symbol, levels }), ...changes };
    this.#setMotion(now);
    if ('filter' in changes) this.#scene.store.setFilter(test);
    if ('renderer' in changes) this.withRestyler(renderer, (restyler) => restyler.setRenderer(renderer));
    this.#restyler?.rebase();
    this.#picture.refresh();
  }

  adopt(defaults: FeedDefaults | undefined, now: number): void {
    if (!this.#feedStyle.adopt(defaults)) return;
    try {
      const style = this.#feedStyle.openIn(this.style);
      checkStyle(style);
      this.#scene.store.retime(readTiming(this.#givenTiming, defaults));
      this.#picture.restyle(style);
      this.#restyler?.rebase();
      this.#setMotion(now);
    } catch (cause) {
      const problem = `The feed's defaults cannot be used: ${(cause as Error).message}`;
      this.#scene.host.reportError(new Error(problem, { cause }));
    }
  }

  #setMotion(now: number): void {
    const { motion = this.#feedStyle.motion, delaySeconds = DELAY_SECONDS } = this.style;
    this.#scene.store.setMotion(motion, delaySeconds, now);
  }
}
