import { NumberReader } from '../../../../globe-feeds/src/decoders/table/numbers.js';
import type { FeatureInput, TableBuilder } from '../table-builder.js';

/** A value whose file gives it no type. */
export class Untyped {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export interface PendingFeature extends Omit<FeatureInput, 'properties'> {
  readonly properties: ReadonlyMap<string, unknown>;
}

/** Adds the features. A field of `Untyped` values has numbers only if all are numbers, and none is a code like 007. */
export function addFeatures(builder: TableBuilder, features: readonly PendingFeature[]): void {
  const numbers = new NumberReader('.');
  const quantity = ({ text }: Untyped): number | string => (text.includes(',') ? text : numbers.quantity(text));
  const textual = new Set<string>();
  for (const { properties } of features) {
    for (const [name, value] of properties) {
      if (!textual.has(name) && typeof (value instanceof Untyped ? quantity(value) : value) === 'string')
        textual.add(name);
    }
  }
  for (const { properties, ...feature } of features) {
    for (const [name, value] of properties) {
      if (value === undefined) continue;
      const typed = value instanceof Untyped ? (textual.has(name) ? value.text : quantity(value)) : value;
      builder.column(name).set(builder.size, typed);
    }
    builder.add(feature);
  }
}

/** Keeps both values where a name is taken. */
export function setProperty(properties: Map<string, unknown>, name: string, value: unknown): void {
  const textOf = (each: unknown): unknown => (each instanceof Untyped ? each.text : each);
  if (value === undefined || textOf(properties.get(name)) === textOf(value)) return;
  let free = name;
  // By the size, so that a name that comes a million times is not tried a million times each.
  for (let count = 2; properties.has(free); count = Math.max(count + 1, properties.size)) free = `${name} ${count}`;
  properties.set(free, value);
}
