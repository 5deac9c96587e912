import type { LegendClass } from 'liveglobe';
import { eachRow, type Fit, type Fitting, type Sliced } from '../fitting.js';
import { FAINT_POLYGON, mergeSymbols } from '../legend-classes.js';
import { numberLabels, roundDown } from '../number-labels.js';
import type { DotDensityRenderer } from '../renderer.js';
import { readSeries, sumOf } from './series.js';

/** Rounding the dot's value down makes it up to two and a half times as many. */
const DEFAULT_DOTS = 5000;
const MAX_DOTS = 2_000_000;

export function* fitDotDensity<Item>(renderer: DotDensityRenderer<Item>, { rows }: Fitting<Item>): Sliced<Fit> {
  const { dotSize = 2.5, seed = 0 } = renderer;
  if (rows.kind !== 'polygon') throw new TypeError('A dot-density renderer needs polygons to put its dots in.');
  const series = readSeries(rows, renderer.fields);
  let total = 0;
  yield* eachRow(rows, (row) => void (total += sumOf(series, row)));
  const dotValue = renderer.dotValue ?? roundDown(total / Math.max(DEFAULT_DOTS, 2 * rows.count) || 1);
  if (total / dotValue > Math.max(MAX_DOTS, 5 * rows.count)) {
    const [dots, least] = numberLabels([Math.round(total / dotValue), 2.5 * roundDown(total / MAX_DOTS)]);
    throw new RangeError(`A dotValue of ${dotValue} gives ${dots} dots, which is too many. Try ${least} or more.`);
  }

  const classes = series.map(({ color, label }): LegendClass => ({
    patch: { type: 'marker', color, size: Math.max(dotSize, 6) },
    label,
  }));
  const worth = `1 dot = ${numberLabels([dotValue], 12)[0]}`;
  const legend = [{ heading: renderer.heading ? `${renderer.heading} (${worth})` : worth, classes }];
  return {
    symbols: [mergeSymbols(FAINT_POLYGON, renderer.symbol)],
    classOf: () => 0,
    dots: {
      colors: series.map(({ color }) => color),
      size: dotSize,
      seed,
      countOf(row, index) {
        // Rounding to the nearest would give no dot at all to a region of many small polygons. This keeps the sum true.
        const threshold = (0.5 + row * 0.618_033_988_75 + index * 0.414_213_562_37) % 1;
        return Math.floor(series[index].amountOf(row) / dotValue + threshold);
      },
    },
    legend: () => legend,
    fitted: renderer.dotValue === undefined,
  };
}
