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
  const classes = new Map<string, LegendClass>();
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
    if (label && kind === rows.kind && !classes.has(label) && classes.size <= MOST_LISTED) {
      classes.set(label, legendClass(rows, { label, symbol: palette.symbols[index] }));
      legend = undefined;
    }
    return index;
  };
  let first: number | undefined;
  yield* eachRow(rows, (row) => {
    const index = classOf(row, rows.kind);
    first ||= index;
  });

  const listed = (): LegendClass[] =>
    classes.size > 0 && classes.size <= MOST_LISTED
      ? [...classes.values()]
      : [legendClass(rows, { symbol: palette.symbols[first ?? 0] })];
  return {
    symbols: palette.symbols,
    classOf,
    legend: () => (legend ??= [{ heading, classes: listed() }]),
    fitted: false,
  };
}
