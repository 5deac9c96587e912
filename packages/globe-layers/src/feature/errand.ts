import { pacer } from '../from-feeds.js';
import type { Sliced } from '../renderers/fitting.js';

/** Rows that a loop may go through between two pauses. */
export const STRIDE = 512;

export interface ErrandHost {
  readonly invalidate: () => void;
  readonly reportError: (error: unknown) => void;
}

/** One piece of work at a time, done in slices. Starting another ends the one under way. */
export class Errand {
  readonly #host: ErrandHost;
  #work: Iterator<Promise<unknown> | void> | undefined;
  #last: Promise<void> = Promise.resolve();

  constructor(host: ErrandHost) {
    this.#host = host;
  }

  get busy(): boolean {
    return this.#work !== undefined;
  }

  /** Where the work yields a promise, it goes on once that has resolved. */
  start(work: Iterator<Promise<unknown> | void>): void {
    this.#work = work;
    this.#last = this.#run(work);
  }

  stop(): void {
    this.#work = undefined;
  }

  async whenDone(): Promise<void> {
    while (this.busy) await this.#last;
  }

  async #run(work: Iterator<Promise<unknown> | void>): Promise<void> {
    const pause = pacer();
    try {
      await pause();
      while (this.#work === work) {
        const step = work.next();
        if (step.done) break;
        await (step.value ?? pause());
      }
    } catch (error) {
      this.#host.reportError(error);
    }
    if (this.#work !== work) return;
    this.#work = undefined;
    this.#host.invalidate();
  }
}

export function atOnce<Result>(work: Sliced<Result>): Result {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

export async function inSlices<Result>(work: Sliced<Result>): Promise<Result> {
  const pause = pacer();
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    await pause();
  }
}
