import type { Column } from './feature-table.js';
import { GrowingArray } from './growing-array.js';

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** Undefined where the feature has no value. */
export function valueAt(column: Column, index: number): unknown {
  if (column.type === 'number') return Number.isNaN(column.values[index]) ? undefined : column.values[index];
  if (!column.present[index]) return undefined;
  const text = decoder.decode(column.bytes.subarray(column.starts[index], column.starts[index + 1]));
  return column.type === 'text' ? text : JSON.parse(text);
}

/** Gathers one field's values, feature by feature. The column takes the narrowest type that holds them all. */
export class ColumnBuilder {
  readonly #name: string;
  #type: Column['type'] | undefined;
  #numbers = new GrowingArray(Float64Array);
  #bytes = new GrowingArray(Uint8Array);
  #starts = new GrowingArray(Uint32Array);
  #present = new GrowingArray(Uint8Array);

  constructor(name: string) {
    this.#name = name;
  }

  /** Indices must rise. Null, undefined and numbers that are not finite are no value. */
  set(index: number, value: unknown): void {
    if (value === undefined || value === null || (typeof value === 'number' && !Number.isFinite(value))) return;
    const type = typeof value === 'number' ? 'number' : typeof value === 'string' ? 'text' : 'json';
    if ((this.#type ??= type) !== type && this.#type !== 'json') this.#widen(index);
    if (this.#type === 'number') {
      this.#numbers.padTo(index, NaN);
      this.#numbers.push(value as number);
    } else {
      this.#write(index, this.#type === 'text' ? (value as string) : (JSON.stringify(value) ?? 'null'));
    }
  }

  finish(size: number): Column {
    const [name, type = 'text'] = [this.#name, this.#type];
    if (type === 'number') {
      this.#numbers.padTo(size, NaN);
      return { name, type, values: this.#numbers.finish() };
    }
    this.#starts.padTo(size + 1, this.#bytes.length);
    this.#present.padTo(size, 0);
    return { name, type, bytes: this.#bytes.finish(), starts: this.#starts.finish(), present: this.#present.finish() };
  }

  #write(index: number, text: string): void {
    const bytes = this.#bytes;
    this.#starts.padTo(index + 1, bytes.length);
    this.#present.padTo(index, 0);
    this.#present.push(1);
    bytes.reserve(3 * text.length);
    let at = 0;
    // Most values are short and ASCII, and for those a call of the encoder costs more than the copy.
    for (; at < text.length && text.charCodeAt(at) < 128; at++) bytes.values[bytes.length++] = text.charCodeAt(at);
    if (at < text.length)
      bytes.length += encoder.encodeInto(text.slice(at), bytes.values.subarray(bytes.length)).written;
  }

  #widen(size: number): void {
    const before = this.finish(size);
    this.#type = 'json';
    this.#numbers = new GrowingArray(Float64Array);
    this.#bytes = new GrowingArray(Uint8Array);
    this.#starts = new GrowingArray(Uint32Array);
    this.#present = new GrowingArray(Uint8Array);
    for (let index = 0; index < size; index++) this.set(index, valueAt(before, index));
  }
}
