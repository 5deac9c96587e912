import type { LegendGroup } from 'liveglobe';
import { classAmong, findBreaks } from '../breaks.js';
import { rampColor } from '../colors.js';
import { eachRow, nameOf, numberReader, type Fit, type Fitting, type Sliced } from '../fitting.js';
import { FAINT_POLYGON, legendClass, mergeSymbols, otherClass } from '../legend-classes.js';
import { numberLabels, withUnit } from '../number-labels.js';
import type { ClassBreaksRenderer, RendererSymbol } from '../renderer.js';
import { HIDDEN, type Rows } from '../scheme.js';
import { sortedValues } from '../sorted-values.js';

type Options<Item> = Omit<ClassBreaksRenderer<Item>, 'type'>;

/** Symbol 0 is that of the rest, and the classes follow from the lowest up. */
export function* fitClassBreaks<Item>(renderer: Options<Item>, { rows }: Fitting<Item>): Sliced<Fit> {
  const { method = renderer.breaks ? 'manual' : 'natural-breaks', classCount = 5, by = 'color' } = renderer;
  const valueOf = valueReader(renderer, rows);
  let { breaks = [], min, max } = renderer;
  if (method !== 'manual') {
    const sorted = yield* sortedValues(rows, valueOf);
    [min, max] = [min ?? sorted.at(0), max ?? sorted.at(-1)];
    // Equal intervals divide the range that was asked for, however much of it the data fills.
    const isRange = method === 'equal-interval' && min !== undefined && max !== undefined;
    breaks = findBreaks(method, isRange ? Float64Array.of(min ?? 0, max ?? 0) : sorted, classCount);
    // The first numbers that a page writes take long too.
    yield;
  }

  const classes = rangeLabels(breaks, min, max, method === 'manual').map((label, index) => {
    const own = renderer.classes?.[index];
    const varied = variation(renderer, rows, breaks.length === 0 ? 0.5 : index / breaks.length);
    return {
      label: withUnit(label, renderer.unit),
      ...own,
      symbol: mergeSymbols(renderer.symbol, varied, own?.symbol),
    };
  });
  const isBounded = renderer.min !== undefined || renderer.max !== undefined;
  const smallest = by === 'size' ? variation(renderer, rows, 0) : undefined;
  const other = otherClass(renderer, isBounded ? 'Other' : 'No value', smallest);
  let otherSeen = renderer.other !== undefined;
  let legend: readonly LegendGroup[] | undefined;
  const classOf = (row: number): number => {
    const value = valueOf(row);
    if (!Number.isNaN(value)) return 1 + classAmong(breaks, value);
    if (!otherSeen) legend = undefined;
    otherSeen = true;
    return other ? 0 : HIDDEN;
  };
  yield* eachRow(rows, classOf);

  const names = [renderer.field, renderer.divideBy ?? []].flat().flatMap((field) => nameOf(field) ?? []);
  const heading = renderer.heading ?? (names.join(' / ') || undefined);
  const kind = by === 'size' && rows.kind === 'polygon' ? 'point' : rows.kind;
  const listed = (): LegendGroup['classes'] =>
    (other && otherSeen ? [...classes, other] : classes).map((each) => legendClass(rows, each, kind));
  return {
    symbols: [other?.symbol ?? {}, ...classes.map(({ symbol }) => symbol)],
    classOf,
    ...(by === 'size' && { background: FAINT_POLYGON }),
    legend: () => (legend ??= [{ heading, classes: listed() }]),
    fitted: method !== 'manual',
  };
}

function valueReader<Item>(renderer: Options<Item>, rows: Rows<Item>): (row: number) => number {
  const { field, divideBy, min = -Number.MAX_VALUE, max = Number.MAX_VALUE } = renderer;
  const read = numberReader(rows, field);
  const readDivisor = divideBy === undefined ? undefined : numberReader(rows, divideBy);
  return (row) => {
    const value = readDivisor ? read(row) / readDivisor(row) : read(row);
    return value >= min && value <= max ? value : NaN;
  };
}

/** What sets a class apart, by its share of the way from the lowest to the highest. */
function variation<Item>(renderer: Options<Item>, { kind }: Rows<Item>, share: number): RendererSymbol {
  const { by, method, ramp = method === 'standard-deviation' ? 'blue-red' : 'viridis' } = renderer;
  if (by !== 'size') return { color: rampColor(ramp, share) };
  const [least, most] = renderer.sizes ?? (kind === 'line' ? [1, 8] : [8, 32]);
  const size = least + share * (most - least);
  return kind === 'line' ? { width: size } : { size };
}

/** Breaks that the user gave are written in full. */
function rangeLabels(
  breaks: readonly number[],
  min: number | undefined,
  max: number | undefined,
  exact: boolean,
): string[] {
  const labels = numberLabels([min ?? breaks[0] ?? 0, ...breaks, max ?? breaks[0] ?? 0], exact ? 12 : 3);
  return labels.slice(1).map((high, index) => {
    const low = labels[index];
    const [openBelow, openAbove] = [index === 0 && min === undefined, index === breaks.length && max === undefined];
    if (openBelow) return openAbove ? 'Any value' : `Up to ${high}`;
    return openAbove ? `${index === 0 ? 'From' : 'Over'} ${low}` : low === high ? low : `${low} – ${high}`;
  });
}
