import type { LegendGroup } from 'liveglobe';
import { eachRow, greatest, nameOf, numberReader, type Fit, type Fitting, type Sliced } from '../fitting.js';
import { FAINT_POLYGON, legendClass, mergeSymbols, otherClass } from '../legend-classes.js';
import { numberLabels, roundDown, withUnit } from '../number-labels.js';
import type { ProportionalRenderer } from '../renderer.js';
import { HIDDEN, type ShapeKind } from '../scheme.js';

/** The least and the greatest size: across a symbol, and of a line's width. */
const SYMBOL_SIZES = [3, 44] as const;
const LINE_WIDTHS = [0.5, 12] as const;

export function* fitProportional<Item>(renderer: ProportionalRenderer<Item>, { rows }: Fitting<Item>): Sliced<Fit> {
  const valueOf = numberReader(rows, renderer.field);
  const maxValue = renderer.maxValue ?? ((yield* greatest(rows, valueOf)) || 1);
  const given = ([least, most]: readonly number[]): number[] => [renderer.minSize ?? least, renderer.maxSize ?? most];
  const [widths, sizes] =
    rows.kind === 'line' ? [given(LINE_WIDTHS), SYMBOL_SIZES] : [LINE_WIDTHS, given(SYMBOL_SIZES)];
  const sizeFor = (value: number, kind: ShapeKind): number => {
    const share = Math.min(1, Math.max(0, value / maxValue)) || 0;
    return kind === 'line' ? Math.max(widths[0], widths[1] * share) : Math.max(sizes[0], sizes[1] * Math.sqrt(share));
  };

  const kind = rows.kind === 'line' ? 'line' : 'point';
  const sized = (value: number): object => ({ [kind === 'line' ? 'width' : 'size']: sizeFor(value, kind) });
  const other = otherClass(renderer, 'No value', sized(0));
  const examples = [1, 0.3, 0.05].map((share) => roundDown(share * maxValue));
  const classes = numberLabels(examples).map((label, index) => ({
    label: withUnit(label, renderer.unit),
    symbol: mergeSymbols(renderer.symbol, sized(examples[index])),
  }));
  let otherSeen = renderer.other !== undefined;
  let legend: readonly LegendGroup[] | undefined;
  const classOf = (row: number): number => {
    if (valueOf(row) >= 0) return 1;
    if (!otherSeen) legend = undefined;
    otherSeen = true;
    return other ? 0 : HIDDEN;
  };
  yield* eachRow(rows, classOf);

  const listed = (): LegendGroup['classes'] =>
    (other && otherSeen ? [...classes, other] : classes).map((each) => legendClass(rows, each, kind));
  return {
    symbols: [other?.symbol ?? {}, renderer.symbol ?? {}],
    classOf,
    sizeOf: (row, kind) => sizeFor(valueOf(row), kind),
    maxSize: Math.max(...sizes),
    background: FAINT_POLYGON,
    legend: () => (legend ??= [{ heading: renderer.heading ?? nameOf(renderer.field), classes: listed() }]),
    fitted: renderer.maxValue === undefined,
  };
}
