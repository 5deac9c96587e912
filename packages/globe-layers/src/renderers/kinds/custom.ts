import type { Fit, Fitting } from '../fitting.js';
import { legendClass } from '../legend-classes.js';
import type { CustomRenderer, RendererSymbol } from '../renderer.js';
import { HIDDEN } from '../scheme.js';
import { SymbolPalette } from '../symbol-palette.js';

export function fitCustom<Item>({ symbolOf, classes, heading }: CustomRenderer<Item>, { rows }: Fitting<Item>): Fit {
  const palette = new SymbolPalette(undefined, (error) => rows.report(error));
  // A reader gives undefined where the function throws, and that must not hide the object.
  const read = rows.reader((item) => symbolOf(item) ?? null);
  const legend = classes?.length ? [{ heading, classes: classes.map((given) => legendClass(rows, given)) }] : [];
  return {
    symbols: palette.symbols,
    classOf(row) {
      const symbol = read(row) as RendererSymbol | null | undefined;
      return symbol === null ? HIDDEN : symbol === undefined ? 0 : palette.indexOf(symbol);
    },
    legend: () => legend,
    fitted: false,
  };
}
