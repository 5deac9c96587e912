import type { LegendClass, LegendGroup } from 'liveglobe';
import { OTHER_COLOR } from '../colors.js';
import { greatest, type Fit, type Fitting, type Sliced } from '../fitting.js';
import { FAINT_POLYGON, mergeSymbols } from '../legend-classes.js';
import { numberLabels, roundDown } from '../number-labels.js';
import type { ChartRenderer } from '../renderer.js';
import { readSeries, sumOf } from './series.js';

/** A smaller pie could not be seen at all. */
const SMALLEST_PIE = 5;

export function* fitChart<Item>(renderer: ChartRenderer<Item>, { rows }: Fitting<Item>): Sliced<Fit> {
  const { chart: type = 'pie', size = 44 } = renderer;
  const series = readSeries(rows, renderer.fields);
  const sameSize = type !== 'bar' && Boolean(renderer.sameSize);
  const valueOf = (row: number): number =>
    type === 'bar' ? Math.max(...series.map(({ amountOf }) => amountOf(row))) : sumOf(series, row);
  const fitted = renderer.maxValue === undefined && !sameSize;
  const maxValue = renderer.maxValue ?? ((fitted && (yield* greatest(rows, valueOf))) || 1);
  const sizeFor = (value: number): number => {
    const share = sameSize ? 1 : Math.min(1, value / maxValue);
    return type === 'pie' ? Math.max(Math.min(size, SMALLEST_PIE), size * Math.sqrt(share)) : size * share;
  };

  const classes = series.map(({ color, label }): LegendClass => ({ patch: { type: 'fill', color }, label }));
  const example = roundDown(maxValue);
  const half = 3 / sizeFor(example);
  const glyph = { shape: type === 'pie' ? ('circle' as const) : [-half, -1, half, -1, half, 1, -half, 1] };
  const scale: LegendClass = {
    patch: { type: 'marker', glyph, color: OTHER_COLOR, size: sizeFor(example) },
    label: numberLabels([example])[0],
  };
  const legend: LegendGroup[] = [{ heading: renderer.heading, classes }, ...(sameSize ? [] : [{ classes: [scale] }])];
  return {
    symbols: [mergeSymbols(rows.kind === 'polygon' ? FAINT_POLYGON : undefined, renderer.symbol)],
    classOf: () => 0,
    chart: {
      type,
      colors: series.map(({ color }) => color),
      maxSize: size,
      sharesOf(row, shares) {
        const whole = type === 'bar' ? maxValue : sumOf(series, row) || 1;
        series.forEach(({ amountOf }, index) => (shares[index] = Math.min(1, amountOf(row) / whole)));
      },
      sizeOf(row) {
        const value = valueOf(row);
        return value === 0 ? 0 : type === 'bar' ? size : sizeFor(value);
      },
    },
    legend: () => legend,
    fitted,
  };
}
