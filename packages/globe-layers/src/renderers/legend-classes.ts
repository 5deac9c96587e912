import type { LegendClass, LegendPatch } from 'liveglobe';
import { hasOwnColors, iconSource } from '../symbols/icons.js';
import { DEFAULT_COLOR } from '../symbols/symbol.js';
import { OTHER_COLOR } from './colors.js';
import type { RendererClass, RendererSymbol } from './renderer.js';
import { LEAST_ICON_SIZE, type Rows, type ShapeKind } from './scheme.js';

/** Later symbols win, in their outlines too. What is undefined does not count. */
export function mergeSymbols(...symbols: readonly (RendererSymbol | undefined)[]): RendererSymbol {
  const defined = <Part extends object>(part: Part | undefined | false): Partial<Part> =>
    Object.fromEntries(Object.entries(part || {}).filter(([, value]) => value !== undefined)) as Partial<Part>;
  return symbols.reduce<RendererSymbol>(
    (merged, symbol) => ({
      ...merged,
      ...defined(symbol),
      ...(symbol?.outline && { outline: { ...defined(merged.outline), ...defined(symbol.outline) } }),
    }),
    {},
  );
}

export function patchOf<Item>(rows: Rows<Item>, symbol: RendererSymbol | undefined, kind: ShapeKind): LegendPatch {
  const base = rows.base(kind);
  const swapped = kind === 'point' && symbol?.icon ? underIcon(base, symbol) : undefined;
  const { color = DEFAULT_COLOR, size = 8, icon, width = 2, dash, outline } = mergeSymbols(base, swapped, symbol);
  if (kind === 'point') return { type: 'marker', color, size, ...(icon && { glyph: iconSource(icon) }) };
  if (kind === 'line') return { type: 'line', color, width, ...(dash && { dash }) };
  const edge = outline ? { color: outline.color ?? color, width: outline.width ?? 1 } : undefined;
  return { type: 'fill', color, ...(edge && { outline: edge }) };
}

/** How a class's own icon changes what the layer fills in. */
function underIcon(base: RendererSymbol, { icon }: RendererSymbol): RendererSymbol {
  return {
    color: hasOwnColors(icon) ? '#fff' : undefined,
    size: base.icon ? undefined : Math.max(base.size ?? 0, LEAST_ICON_SIZE),
  };
}

export function legendClass<Item>(rows: Rows<Item>, given: RendererClass, kind: ShapeKind = rows.kind): LegendClass {
  const { symbol, label = '', description } = given;
  return { patch: patchOf(rows, symbol, kind), label, ...(description !== undefined && { description }) };
}

/** The class of what falls into no other, or undefined where that is hidden. */
export function otherClass(
  { symbol, other }: { readonly symbol?: RendererSymbol; readonly other?: RendererClass | false },
  label: string,
  own?: RendererSymbol,
): (RendererClass & { readonly symbol: RendererSymbol }) | undefined {
  if (other === false) return undefined;
  return { label, ...other, symbol: mergeSymbols(symbol, { color: OTHER_COLOR }, own, other?.symbol) };
}

/** Polygons under markers that carry the meaning. */
export const FAINT_POLYGON: RendererSymbol = { color: '#ffffff0d', outline: { color: '#ffffff47' } };
