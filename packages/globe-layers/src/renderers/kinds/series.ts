import type { Color } from 'liveglobe';
import { CATEGORY_COLORS } from '../colors.js';
import { nameOf, numberReader } from '../fitting.js';
import type { Series } from '../renderer.js';
import type { Rows } from '../scheme.js';

export interface ReadSeries {
  readonly color: Color;
  readonly label: string;
  /** 0 where the value is missing or negative. */
  readonly amountOf: (row: number) => number;
}

export function readSeries<Item>(rows: Rows<Item>, fields: readonly (string | Series<Item>)[]): ReadSeries[] {
  return fields.map((given, index) => {
    const { field, color, label }: Series<Item> = typeof given === 'string' ? { field: given } : given;
    const read = numberReader(rows, field);
    return {
      color: color ?? CATEGORY_COLORS[index],
      label: label ?? nameOf(field) ?? `Series ${index + 1}`,
      amountOf: (row) => Math.max(0, read(row) || 0),
    };
  });
}

export function sumOf(series: readonly ReadSeries[], row: number): number {
  return series.reduce((sum, { amountOf }) => sum + amountOf(row), 0);
}
