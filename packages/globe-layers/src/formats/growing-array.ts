type Numbers = Float64Array | Float32Array | Uint32Array | Int32Array | Uint8Array;

/** A typed array that doubles as it fills. */
export class GrowingArray<Values extends Numbers> {
  length = 0;
  /** Longer than `length`, and replaced when it grows. */
  values: Values;
  readonly #Type: new (length: number) => Values;

  constructor(Type: new (length: number) => Values) {
    this.#Type = Type;
    this.values = new Type(16);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.reserve(1);
    this.values[this.length++] = value;
  }

  /** Adds a value until there are so many. */
  padTo(length: number, value: number): void {
    while (this.length < length) this.push(value);
  }

  /** Makes room for so many more. */
  reserve(more: number): void {
    if (this.length + more <= this.values.length) return;
    const grown = new this.#Type(Math.max(this.length + more, 2 * this.values.length));
    grown.set(this.values);
    this.values = grown;
  }

  /** A copy of just the right length. */
  finish(): Values {
    return this.values.slice(0, this.length) as Values;
  }
}
