/** V8's `JSON.parse` interns strings of up to so many characters. */
const LONGEST = 10;

/**
 * Takes short strings out of what is to become JSON, and leaves '' in their places. Each interned string lengthens the
 * pause of every full garbage collection, by about 10 ms for the ids and callsigns of 100,000 aircraft. A string that
 * repeats stays in, because interning is what lets its users share one copy.
 */
export class ShortStrings {
  readonly #lifted: string[] = [];
  readonly #seen = new Set<string>();

  /** Those taken out, in order, with commas between. */
  get joined(): string {
    return this.#lifted.join();
  }

  lift(value: unknown): unknown {
    if (typeof value !== 'string' || value.length > LONGEST || value.includes(',')) return value;
    if (value !== '' && this.#seen.has(value)) return value;
    this.#seen.add(value);
    this.#lifted.push(value);
    return '';
  }

  /** A copy, because a decoder may keep the properties that it has given out. */
  liftFrom(properties: object | undefined): object {
    const copy: Record<string, unknown> = { ...properties };
    for (const key in copy) copy[key] = this.lift(copy[key]);
    return copy;
  }
}
