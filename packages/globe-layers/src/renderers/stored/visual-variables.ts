import type { LegendGroup } from 'liveglobe';
import { hexColor } from '../colors.js';
import { numberReader, type Fit } from '../fitting.js';
import { legendClass, mergeSymbols } from '../legend-classes.js';
import { numberLabels } from '../number-labels.js';
import type { RendererSymbol } from '../renderer.js';
import { HIDDEN, type Rows } from '../scheme.js';
import { SymbolPalette } from '../symbol-palette.js';
import { toPixels } from './esri-symbol.js';

interface VisualVariable {
  readonly type?: string;
  readonly field?: string;
  readonly stops?: readonly { readonly value: number; readonly color?: number[]; readonly size?: number }[];
  readonly minDataValue?: number;
  readonly maxDataValue?: number;
  readonly minSize?: number;
  readonly maxSize?: number;
}

/** A smooth scale is drawn in so many steps from its first stop to its last. */
const STEPS = 32;

/** Lays a drawingInfo's smooth scales of colour and size, by a field, over its classes. */
export function withVisualVariables<Item>(fit: Fit, drawingInfo: unknown, rows: Rows<Item>): Fit {
  const given = (drawingInfo as { renderer: { visualVariables?: unknown } }).renderer.visualVariables;
  const scales = (Array.isArray(given) ? (given as VisualVariable[]) : []).flatMap((each) => scaleOf(each, rows) ?? []);
  if (scales.length === 0) return fit;
  const palette = new SymbolPalette(undefined, (error) => rows.report(error));
  const common = fit.symbols.at(-1);
  const groups = scales.map(({ field, values, symbolAt }): LegendGroup => {
    const labels = numberLabels(values);
    const toClass = (value: number, index: number): LegendGroup['classes'][number] =>
      legendClass(rows, { label: labels[index], symbol: mergeSymbols(common, symbolAt(value)) });
    return { heading: field, classes: values.map(toClass) };
  });
  const legend = [...fit.legend().filter(({ classes }) => classes.length > 1), ...groups];
  return {
    ...fit,
    symbols: palette.symbols,
    classOf(row, kind) {
      const index = fit.classOf(row, kind);
      if (index === HIDDEN) return HIDDEN;
      const varied = scales.map(({ read, symbolAt }) => (Number.isNaN(read(row)) ? undefined : symbolAt(read(row))));
      return palette.indexOf(mergeSymbols(fit.symbols[index], ...varied));
    },
    legend: () => legend,
  };
}

interface Scale {
  readonly field: string;
  readonly values: readonly number[];
  readonly read: (row: number) => number;
  readonly symbolAt: (value: number) => RendererSymbol;
}

function scaleOf<Item>(variable: VisualVariable | null, rows: Rows<Item>): Scale | undefined {
  const { type, field, minDataValue = NaN, maxDataValue = NaN, minSize, maxSize } = variable ?? {};
  const ends = [
    { value: minDataValue, size: minSize },
    { value: maxDataValue, size: maxSize },
  ];
  const stops: NonNullable<VisualVariable['stops']> = Array.isArray(variable?.stops) ? variable.stops : ends;
  const values = stops.map((stop) => stop?.value);
  const parts = stops.map((stop) => (type === 'colorInfo' ? stop?.color : [stop?.size]) as number[]);
  const isRising = values.length > 1 && values.every((value, index) => value > (values[index - 1] ?? -Infinity));
  const areNumbers = parts.every((part) => Array.isArray(part) && part.every(Number.isFinite));
  if (typeof field !== 'string' || !isRising || !areNumbers || !/^(color|size)Info$/.test(type ?? '')) return undefined;

  const name = rows.fieldNames?.find((each) => each.toLowerCase() === field.toLowerCase()) ?? field;
  const perStop = Math.ceil(STEPS / (values.length - 1));
  const symbolAt = (value: number): RendererSymbol => {
    const below = Math.max(
      0,
      Math.min(
        values.length - 2,
        values.findLastIndex((each) => each <= value),
      ),
    );
    const exact = Math.min(1, Math.max(0, (value - values[below]) / (values[below + 1] - values[below])));
    const share = Math.round(exact * perStop) / perStop;
    const mixed = parts[below].map((part, index) => part + share * ((parts[below + 1][index] ?? part) - part));
    return type === 'colorInfo' ? { color: hexColor(mixed) } : { size: toPixels(mixed[0]), width: toPixels(mixed[0]) };
  };
  return { field: name, values, read: numberReader(rows, name), symbolAt };
}
