import type { MessageStep, OwnData, Step } from './steps.js';

/** Bytes. With more waiting the decoder is behind, and a source that can pause is asked to. */
const BEHIND = 2 * 2 ** 20;
/** What is decoded in one go: about half a second of work. */
const GROUP = 16 * 2 ** 20;
/** What may wait at all. */
const MOST = 128 * 2 ** 20;
/** A step counts as at least so many bytes, for the objects that hold it. */
const LEAST = 256;

const NEWLINE = 10;

const sizeOfData = (data: OwnData): number => (typeof data === 'string' ? data.length : data.byteLength);
const sizeOf = (step: Step): number =>
  step.kind === 'message' ? step.parts.reduce((sum, part) => sum + sizeOfData(part), 0) : 0;
const weightOf = (step: Step): number => Math.max(LEAST, sizeOf(step));

/** The steps that wait for a decoder. */
export class Inbox {
  readonly #stream: boolean;
  #steps: Step[] = [];
  #bytes = 0;

  constructor(stream: boolean) {
    this.#stream = stream;
  }

  get isBehind(): boolean {
    return this.#bytes > BEHIND;
  }

  /** So many calls of `take` are enough for all that waits now. */
  get groups(): number {
    return Math.ceil(this.#bytes / GROUP);
  }

  add(step: Step): void {
    this.#steps.push(step);
    this.#bytes += weightOf(step);
  }

  /** The oldest group of steps. */
  take(): Step[] {
    const left = Math.max(0, this.#bytes - GROUP);
    let count = 0;
    while (this.#bytes > left) this.#bytes -= weightOf(this.#steps[count++]);
    return this.#steps.splice(0, count);
  }

  /**
   * Past the limit it drops the oldest messages, never the newest, and returns how many. It goes down to three quarters
   * of the limit, so that it is not needed again for the very next one.
   */
  shed(): number {
    if (this.#bytes <= MOST) return 0;
    const steps = this.#steps;
    const kept: Step[] = [];
    let index = 0;
    let dropped = 0;
    let inGap = false;
    for (; index < steps.length - 1; index++) {
      if (this.#bytes <= MOST * 0.75) break;
      const step = steps[index];
      if (step.kind !== 'message') {
        kept.push(step);
        inGap = false;
        continue;
      }
      // The decoder holds the start of a line, so a gap in a stream opens only after a line's end.
      const head = this.#stream && !inGap ? this.#cut(step, 'before') : undefined;
      if (head) kept.push(head);
      else this.#bytes -= weightOf(step);
      if (!head || sizeOf(head) < sizeOf(step)) dropped++;
      inGap = true;
    }
    const next = steps[index];
    if (this.#stream && inGap && next.kind === 'message') steps[index] = this.#cut(next, 'after') ?? next;
    this.#steps = kept.concat(steps.slice(index));
    return dropped;
  }

  /** What lies on one side of a chunk's first line end, if it has one. */
  #cut(step: MessageStep, side: 'before' | 'after'): MessageStep | undefined {
    const [data] = step.parts;
    const end = 1 + (typeof data === 'string' ? data.indexOf('\n') : new Uint8Array(data).indexOf(NEWLINE));
    if (end === 0) return undefined;
    const cut = { ...step, parts: [side === 'before' ? data.slice(0, end) : data.slice(end)] };
    this.#bytes += weightOf(cut) - weightOf(step);
    return cut;
  }
}
