import type { Sliced } from '../renderers/fitting.js';
import { Errand, STRIDE, type ErrandHost } from './errand.js';
import { FILTERED_OUT, RAISED, SELECTED } from './feature-part.js';

type Test = (feature: number) => boolean;

/** Which features are filtered out, selected and raised. Questions are answered at once, and the picture follows. */
export class FeatureStates {
  readonly errand: Errand;
  readonly #bits: Uint8Array;
  readonly #publish: (states: Uint8Array) => void;
  #filter: Test | undefined;
  /** The filter has been asked about all features below this one. */
  #filtered: number;

  constructor(size: number, host: ErrandHost, publish: (states: Uint8Array) => void) {
    this.errand = new Errand(host);
    this.#bits = new Uint8Array(size);
    this.#filtered = size;
    this.#publish = publish;
  }

  passesFilter(feature: number): boolean {
    return feature < this.#filtered ? !(this.#bits[feature] & FILTERED_OUT) : (this.#filter?.(feature) ?? true);
  }

  setFilter(filter: Test | undefined): void {
    this.#filter = filter;
    this.#filtered = 0;
    this.errand.start(this.#update());
  }

  setSelected(feature: number, selected: boolean): void {
    this.#set(feature, SELECTED, selected);
    if (!this.errand.busy) this.errand.start(this.#update());
  }

  *setRaised(raised: Uint8Array): Sliced<void> {
    for (let feature = 0; feature < raised.length; feature++) {
      if (feature % (64 * STRIDE) === 0) yield;
      if (raised[feature]) this.#set(feature, RAISED, true);
    }
    this.errand.start(this.#update());
  }

  #set(feature: number, bit: number, isOn: boolean): void {
    this.#bits[feature] = isOn ? this.#bits[feature] | bit : this.#bits[feature] & ~bit;
  }

  *#update(): Sliced<void> {
    while (this.#filtered < this.#bits.length) {
      this.#set(this.#filtered, FILTERED_OUT, this.#filter?.(this.#filtered) === false);
      if (++this.#filtered % STRIDE === 0) yield;
    }
    this.#publish(this.#bits.slice());
  }
}
