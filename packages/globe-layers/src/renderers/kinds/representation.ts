import type { LegendClass, LegendGroup } from 'liveglobe';
import { eachRow, type Fit, type Fitting, type Sliced } from '../fitting.js';
import { legendClass } from '../legend-classes.js';
import type { Renderer, RendererSymbol, RepresentationRenderer } from '../renderer.js';
import type { ShapeKind } from '../scheme.js';
import { fromDrawingInfo } from '../stored/drawing-info.js';
import { simplestyleReader } from '../stored/simplestyle.js';
import { withVisualVariables } from '../stored/visual-variables.js';
import { SymbolPalette } from '../symbol-palette.js';

/** Data may give each feature a style of its own, and a legend of those would explain nothing. */
const MOST_LISTED = 24;

const KINDS = ['point', 'line', 'polygon'] as const;

export function* fitRepresentation<Item>(
  renderer: RepresentationRenderer,
  fitting: Fitting<Item>,
  fit: (renderer: Renderer<Item>, fitting: Fitting<Item>) => Sliced<Fit>,
): Sliced<Fit> {
  const { rows } = fitting;
  const { heading, drawingInfo = rows.drawingInfo } = renderer;
  if (drawingInfo) {
    const classes = yield* fit(fromDrawingInfo(drawingInfo, renderer, rows.fieldNames), fitting);
    return withVisualVariables(classes, drawingInfo, rows);
  }

  const palette = new SymbolPalette(renderer.symbol, (error) => rows.report(error));
  const simplestyleOf = simplestyleReader(rows);
  const indices = new Map<RendererSymbol, number>();
  const classes: Record<ShapeKind, Map<string, LegendClass>> = {
    point: new Map(),
    line: new Map(),
    polygon: new Map(),
  };
  const { kindOf = (): ShapeKind => rows.kind } = rows;
  let legend: readonly LegendGroup[] | undefined;

  const classOf = (row: number, kind: ShapeKind): number => {
    const style = rows.storedStyle?.(row);
    const stored = style?.[kind];
    if (!stored) {
      const symbol = simplestyleOf(row, kind);
      return symbol ? palette.indexOf(symbol) : 0;
    }
    const index = indices.get(stored) ?? palette.indexOf(stored);
    indices.set(stored, index);
    const { label } = style;
    if (label && !classes[kind].has(label) && classes[kind].size <= MOST_LISTED && kind === kindOf(row)) {
      classes[kind].set(label, legendClass(rows, { label, symbol: palette.symbols[index] }, kind));
      legend = undefined;
    }
    return index;
  };
  let first: number | undefined;
  yield* eachRow(rows, (row) => {
    const kind = kindOf(row);
    const index = classOf(row, kind);
    if (kind === rows.kind) first ||= index;
  });

  const listed = (): LegendClass[] => {
    const named = (kind: ShapeKind): LegendClass[] =>
      classes[kind].size <= MOST_LISTED ? [...classes[kind].values()] : [];
    const unnamed = [legendClass(rows, { symbol: palette.symbols[first ?? 0] })];
    return KINDS.flatMap((kind) => (kind === rows.kind && named(kind).length === 0 ? unnamed : named(kind)));
  };
  return {
    symbols: palette.symbols,
    classOf,
    legend: () => (legend ??= [{ heading, classes: listed() }]),
    fitted: false,
  };
}
