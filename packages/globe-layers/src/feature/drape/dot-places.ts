import type { Outlines } from '../../outlines/outlines.js';
import { placeSampler } from './place-sampler.js';

/**
 * Where the dots of a dot-density map lie. A dot's place follows from the seed, its feature, its series and its number
 * alone, so more dots leave the first ones where they were. A feature's dots are placed when they are first asked for.
 */
export class DotPlaces {
  /** For each dot: longitude, latitude, and its series plus a random height from 0 to 1. */
  readonly values: Float64Array;
  readonly #outlines: Outlines;
  readonly #counts: Uint32Array;
  readonly #series: number;
  readonly #seed: number;
  readonly #starts: Uint32Array;
  readonly #placed: Uint8Array;

  /** `counts` has as many entries for each feature as there are series. */
  constructor(outlines: Outlines, counts: Uint32Array, seed: number) {
    const size = outlines.featureStarts.length - 1;
    this.#outlines = outlines;
    this.#counts = counts;
    this.#series = counts.length / size;
    this.#seed = new Int32Array(Float64Array.of(seed).buffer).reduce(mix, 0);
    this.#starts = new Uint32Array(size + 1);
    this.#placed = new Uint8Array(size);
    let total = 0;
    counts.forEach((count, at) => (this.#starts[Math.floor(at / this.#series) + 1] = total += count));
    this.values = new Float64Array(3 * total);
  }

  /** Where a feature's dots start and end in `values`. */
  rangeOf(feature: number): readonly [number, number] {
    const range = [3 * this.#starts[feature], 3 * this.#starts[feature + 1]] as const;
    if (!this.#placed[feature] && range[0] < range[1]) this.#place(feature, range[0]);
    return range;
  }

  #place(feature: number, at: number): void {
    const sample = placeSampler(this.#outlines, feature);
    let key = 0;
    let draws = 0;
    const random = (): number => (mix(key, draws++) >>> 0) / 2 ** 32;
    for (let series = 0; series < this.#series; series++) {
      const seriesKey = mix(mix(this.#seed, feature), series);
      for (let dot = 0; dot < this.#counts[feature * this.#series + series]; dot++, at += 3) {
        key = mix(seriesKey, dot);
        draws = 0;
        this.values[at + 2] = series + random();
        sample(random, this.values, at);
      }
    }
    this.#placed[feature] = 1;
  }
}

/** A hash of two 32-bit numbers, with the multipliers of MurmurHash3's last step. */
function mix(key: number, value: number): number {
  let hash = key ^ Math.imul(value + 1, 0x9e3779b9);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
