import { millisecondsOf } from './delay.js';

/** Checks the option `silenceSeconds`, and returns it in milliseconds. */
export function silenceOf(seconds: unknown): number {
  return seconds === Infinity ? Infinity : millisecondsOf('silenceSeconds', seconds);
}

/** Calls back after a silence. Hearing something only notes the time, so it costs nothing at any rate of messages. */
export class Watchdog {
  /** While the source is made to wait, its silence does not count. */
  paused = false;
  #heard = performance.now();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(milliseconds: number, bark: (reason: string) => void) {
    const check = (): void => {
      if (this.paused) this.hear();
      const left = this.#heard + milliseconds - performance.now();
      if (left > 0) this.#timer = setTimeout(check, left);
      else bark(`The server was silent for ${milliseconds / 1000} s.`);
    };
    if (milliseconds < Infinity) this.#timer = setTimeout(check, milliseconds);
  }

  hear(): void {
    this.#heard = performance.now();
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
