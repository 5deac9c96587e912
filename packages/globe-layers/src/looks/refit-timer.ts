import type { TrackStore } from '../track/track-store.js';

/** Milliseconds from one fitting to the next while reports come. */
const PAUSE_MS = 3000;

/** The pause is also so many times as long as the last fitting, which bounds its share of the thread. */
const PAUSE_PER_WORK = 10;

/** The data has surged when the number of objects has changed by more than this share. */
const SURGE = 0.25;

/** Says when classes that were drawn from the data are to be drawn again. While nothing changes, it has no timer. */
export class RefitTimer {
  readonly #store: TrackStore;
  readonly #refit: () => void;
  #state: 'off' | 'fitting' | 'resting' = 'off';
  #stirred = false;
  #fittedSize = 0;
  #startedAt = 0;
  #pause = PAUSE_MS;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: TrackStore, refit: () => void) {
    this.#store = store;
    this.#refit = refit;
  }

  /** An object has come, changed or gone. */
  stir(): void {
    this.#stirred = true;
    if (this.#state !== 'resting') return;
    if (Math.abs(this.#store.size - this.#fittedSize) > SURGE * this.#fittedSize) this.#refit();
    else this.#timer ??= setTimeout(this.#refit, this.#pause);
  }

  /** A fitting begins to look at the data. */
  begin(): void {
    this.stop();
    this.#state = 'fitting';
    this.#stirred = false;
    this.#fittedSize = this.#store.size;
    this.#startedAt = performance.now();
  }

  /** The fitting is shown, and there is to be another when the data has changed. */
  rest(): void {
    this.#state = 'resting';
    this.#pause = Math.max(PAUSE_MS, PAUSE_PER_WORK * (performance.now() - this.#startedAt));
    if (this.#stirred) this.stir();
  }

  stop(): void {
    this.#state = 'off';
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
