import type { LegendGroup } from 'liveglobe';
import type { RendererField } from './renderer.js';
import type { Band, Rows } from './scheme.js';

/** Work that pauses now and then, after a few milliseconds at most. */
export type Sliced<Result> = Generator<void, Result, void>;

/** What one fitting of a renderer leaves for the next: by field, the place of each value's colour. */
export type Memory = Map<unknown, Map<string, number>>;

export interface Fitting<Item> {
  readonly rows: Rows<Item>;
  readonly memory: Memory;
}

/** What one kind of renderer makes of the data, at any distance. */
export interface Fit extends Omit<Band, 'minDistance' | 'maxDistance'> {
  /** The same array until a class is added. */
  readonly legend: () => readonly LegendGroup[];
  readonly fitted: boolean;
}

const ROWS_PER_SLICE = 4096;

export function* eachRow<Item>(rows: Rows<Item>, visit: (row: number) => void): Sliced<void> {
  for (let row = 0; row < rows.count; row++) {
    if (rows.has(row)) visit(row);
    if (row % ROWS_PER_SLICE === ROWS_PER_SLICE - 1) yield;
  }
}

export function fieldReader<Item>(rows: Rows<Item>, field: RendererField<Item>): (row: number) => unknown {
  const { fieldNames } = rows;
  if (typeof field === 'string' && fieldNames && rows.count > 0 && !fieldNames.includes(field)) {
    const alike = fieldNames.find((name) => name.toLowerCase() === field.toLowerCase());
    const listed = fieldNames.slice(0, 30).join(', ') + (fieldNames.length > 30 ? ' and more' : '');
    throw new RangeError(`There is no field "${field}". ${alike ? `Is it "${alike}"?` : `The fields are ${listed}.`}`);
  }
  return rows.reader(field);
}

/** Gives a finite number or NaN. A number that is written as text counts. */
export function numberReader<Item>(rows: Rows<Item>, field: RendererField<Item>): (row: number) => number {
  const read = fieldReader(rows, field);
  return (row) => {
    const value = read(row);
    const number = typeof value === 'number' ? value : typeof value === 'string' && value.trim() ? Number(value) : NaN;
    return Number.isFinite(number) ? number : NaN;
  };
}

/** 0 where no value is above that. */
export function* greatest<Item>(rows: Rows<Item>, valueOf: (row: number) => number): Sliced<number> {
  let most = 0;
  yield* eachRow(rows, (row) => void (most = Math.max(most, valueOf(row) || 0)));
  return most;
}

export function nameOf<Item>(field: RendererField<Item>): string | undefined {
  return typeof field === 'string' ? field : undefined;
}
