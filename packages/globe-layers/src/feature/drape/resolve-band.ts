import { toRgba } from 'liveglobe';
import { LINE } from '../../formats/feature-table.js';
import type { Outlines } from '../../outlines/outlines.js';
import type { Sliced } from '../../renderers/fitting.js';
import { mergeSymbols } from '../../renderers/legend-classes.js';
import type { RendererSymbol } from '../../renderers/renderer.js';
import { HIDDEN, type Band } from '../../renderers/scheme.js';
import { DEFAULT_COLOR } from '../../symbols/symbol.js';
import type { Look } from '../feature-part.js';
import type { Fill, GroundStyle, Pen } from './ground-style.js';
import { packColor } from './raster/packed-color.js';

/** Few, because a class may come from the user's own function. */
const STEPS_PER_SLICE = 128;

/** Asks a band how each line and polygon looks. */
export function* resolveBand(outlines: Outlines, band: Band, base: Look['base']): Sliced<GroundStyle> {
  const { featureStarts, partKinds, counts } = outlines;
  const { background, dots, sizeOf } = band;
  const size = featureStarts.length - 1;
  const polygonClasses = new Int16Array(size).fill(HIDDEN);
  const lineClasses = new Int16Array(size).fill(HIDDEN);
  const lineWidths = sizeOf && counts.line > 0 ? new Float32Array(size) : undefined;
  const series = dots?.colors.length ?? 0;
  const dotCounts = dots && new Uint32Array(size * series);
  let widest = dots?.size ?? 0;

  for (let row = 0; row < size; row++) {
    if (row % STEPS_PER_SLICE === 0) yield;
    const [first, end] = [featureStarts[row], featureStarts[row + 1]];
    if (first === end) continue;
    // A feature's lines come before its polygons.
    if (partKinds[first] === LINE) lineClasses[row] = band.classOf(row, 'line');
    if (lineWidths && lineClasses[row] !== HIDDEN) {
      widest = Math.max(widest, (lineWidths[row] = sizeOf?.(row, 'line') || 0));
    }
    const polygonClass = partKinds[end - 1] === LINE ? HIDDEN : band.classOf(row, 'polygon');
    if (polygonClass === HIDDEN) continue;
    polygonClasses[row] = background ? 0 : polygonClass;
    for (let index = 0; dotCounts && index < series; index++)
      dotCounts[row * series + index] = dots.countOf(row, index);
  }

  const fills = yield* eachMerged(background ? [background] : band.symbols, base.polygon, toFill);
  const pens = yield* eachMerged(counts.line > 0 ? band.symbols : [], base.line, toPen);
  for (const pen of [...pens, ...fills.map(({ outline }) => outline)]) widest = Math.max(widest, pen?.width ?? 0);
  return {
    fills,
    pens,
    polygonClasses,
    lineClasses,
    lineWidths,
    dots: dots && { colors: dots.colors.map((color) => packColor(toRgba(color))), size: dots.size, seed: dots.seed },
    dotCounts,
    reach: widest / 2,
  };
}

function* eachMerged<Result>(
  symbols: readonly RendererSymbol[],
  base: RendererSymbol,
  convert: (symbol: RendererSymbol) => Result,
): Sliced<Result[]> {
  const results: Result[] = [];
  for (const symbol of symbols) {
    if (results.push(convert(mergeSymbols(base, symbol))) % STEPS_PER_SLICE === 0) yield;
  }
  return results;
}

function toPen({ color = DEFAULT_COLOR, width = 2, dash }: RendererSymbol): Pen {
  return { color: packColor(toRgba(color)), width, dash };
}

function toFill({ color = DEFAULT_COLOR, outline }: RendererSymbol): Fill {
  const pen = outline ? toPen({ color: outline.color ?? color, width: outline.width ?? 1 }) : undefined;
  return { color: packColor(toRgba(color)), outline: pen && pen.width > 0 ? pen : undefined };
}
