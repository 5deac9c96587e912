import type { Extent } from 'liveglobe';

/** Finds the narrowest box round many, in one pass: it leaves out the widest stretch of longitudes that has none. */
export class ExtentBuilder {
  /** Of the boxes that start within each degree of longitude: where the first starts, and how far they reach. */
  readonly #wests = new Float64Array(360).fill(Infinity);
  readonly #easts = new Float64Array(360).fill(-Infinity);
  #south = Infinity;
  #north = -Infinity;

  /** `east` is not less than `west`, and both may lie on any turn. */
  add(west: number, south: number, east: number, north: number): void {
    const shift = 360 * Math.floor((west + 180) / 360);
    const degree = Math.min(359, Math.floor(west - shift + 180));
    this.#wests[degree] = Math.min(this.#wests[degree], west - shift);
    this.#easts[degree] = Math.max(this.#easts[degree], east - shift);
    this.#south = Math.min(this.#south, south);
    this.#north = Math.max(this.#north, north);
  }

  finish(): Extent | undefined {
    if (this.#south === Infinity) return undefined;
    const furthest = Math.max(...this.#easts);
    let reach = { at: furthest - 360, east: furthest > 180 ? furthest - 360 : furthest };
    let widest = { gap: 0, west: -180, east: 180 };
    this.#wests.forEach((west, degree) => {
      if (west === Infinity) return;
      if (west - reach.at > widest.gap) widest = { gap: west - reach.at, west, east: reach.east };
      if (this.#easts[degree] > reach.at) reach = { at: this.#easts[degree], east: this.#easts[degree] };
    });
    return { west: widest.west, south: this.#south, east: widest.east, north: this.#north };
  }
}
