import type { LegendGroup } from 'liveglobe';
import { eachRow, type Fit, type Fitting, type Sliced } from '../fitting.js';
import { FAINT_POLYGON, mergeSymbols } from '../legend-classes.js';
import type { BiUniqueRenderer, RendererSymbol } from '../renderer.js';
import { HIDDEN, type Rows, type ShapeKind } from '../scheme.js';
import { SymbolPalette } from '../symbol-palette.js';
import { fitClassBreaks } from './class-breaks.js';
import { fitUniqueValue } from './unique-value.js';

/** Of the patches that show only a size or a shape. */
const NEUTRAL = '#c9d1dc';

/** Where the breaks take the colour, the values get these, unless their classes have icons of their own. */
const SHAPES = ['circle', 'square', 'triangle', 'diamond', 'star', 'cross'] as const;

export function* fitBiUnique<Item>(renderer: BiUniqueRenderer<Item>, fitting: Fitting<Item>): Sliced<Fit> {
  const { by = 'size' } = renderer.breaks;
  const { rows, memory } = fitting;
  const { other } = renderer;
  const markers = asMarkers(rows, mergeSymbols(renderer.symbol, { color: NEUTRAL }));
  const shapes = by === 'color' ? SHAPES.map((shape) => ({ icon: { shape }, upright: true })) : undefined;
  const values = yield* fitUniqueValue({ other, ...renderer.values }, { rows: markers, memory }, shapes);
  const breaks = yield* fitClassBreaks({ other, ...renderer.breaks, by }, { rows: markers, memory });

  const palette = new SymbolPalette(renderer.symbol, (error) => rows.report(error));
  const crossed = new Map<number, number>();
  const classOf = (row: number, kind: ShapeKind): number => {
    const [value, range] = [values.classOf(row, kind), breaks.classOf(row, kind)];
    if (value === HIDDEN || range === HIDDEN) return HIDDEN;
    const key = value * breaks.symbols.length + range;
    if (!crossed.has(key)) crossed.set(key, palette.indexOf(cross(values.symbols[value], breaks.symbols[range], by)));
    return crossed.get(key) ?? 0;
  };
  yield* eachRow(rows, (row) => classOf(row, markers.kind));

  let parts: (readonly LegendGroup[])[] = [];
  let legend: readonly LegendGroup[] = [];
  return {
    symbols: palette.symbols,
    classOf,
    background: FAINT_POLYGON,
    legend() {
      if (values.legend() !== parts[0] || breaks.legend() !== parts[1]) {
        parts = [values.legend(), breaks.legend()];
        legend = [...(renderer.heading ? [{ heading: renderer.heading, classes: [] }] : []), ...parts.flat()];
      }
      return legend;
    },
    fitted: values.fitted || breaks.fitted,
  };
}

function cross(value: RendererSymbol, range: RendererSymbol, by: 'color' | 'size'): RendererSymbol {
  return mergeSymbols(value, range, by === 'size' ? { color: value.color } : undefined);
}

/** The same rows, as the markers that stand for them where they are polygons. */
function asMarkers<Item>(rows: Rows<Item>, symbol: RendererSymbol): Rows<Item> {
  return {
    count: rows.count,
    kind: rows.kind === 'polygon' ? 'point' : rows.kind,
    fieldNames: rows.fieldNames,
    has: (row) => rows.has(row),
    reader: (field) => rows.reader(field),
    base: (kind) => mergeSymbols(rows.base(kind), symbol),
    report: (error) => rows.report(error),
  };
}
