import { toRgba } from 'liveglobe';
import { hexColor } from '../colors.js';
import type { RendererSymbol } from '../renderer.js';
import type { Rows, ShapeKind } from '../scheme.js';

/** The properties of simplestyle 1.1 that bear on how a feature looks. */
export const SIMPLESTYLE_FIELDS = [
  'marker-color',
  'marker-size',
  'marker-symbol',
  'stroke',
  'stroke-opacity',
  'stroke-width',
  'fill',
  'fill-opacity',
] as const;

const MARKER_SIZES: Readonly<Record<string, number>> = { small: 9, medium: 13, large: 18 };
const MARKER_SHAPES = ['circle', 'square', 'triangle', 'star', 'cross'] as const;

/** The defaults of the specification, for a feature that gives only the colour or only the opacity. */
const GREY = '#555555';
const FILL_OPACITY = 0.6;

/** Gives undefined for a feature with none of the properties. Values that make no sense are passed over. */
export function simplestyleReader<Item>(
  rows: Rows<Item>,
): (row: number, kind: ShapeKind) => RendererSymbol | undefined {
  const readers = SIMPLESTYLE_FIELDS.map((name) =>
    rows.fieldNames?.includes(name) === false ? undefined : rows.reader(name),
  );
  if (readers.every((read) => read === undefined)) return () => undefined;
  return (row, kind) => {
    const values = readers.map((read) => read?.(row) ?? undefined);
    if (values.every((value) => value === undefined)) return undefined;
    const [markerColor, markerSize, markerSymbol, stroke, strokeOpacity, strokeWidth, fill, fillOpacity] = values;
    if (kind === 'point') {
      const size = typeof markerSize === 'string' && Object.hasOwn(MARKER_SIZES, markerSize) ? markerSize : 'medium';
      return {
        color: colorOf(markerColor, undefined, 1),
        size: MARKER_SIZES[size],
        icon: iconOf(markerSymbol),
        upright: true,
      };
    }
    const line = { color: colorOf(stroke, strokeOpacity, 1), width: amountOf(strokeWidth, 100) };
    return kind === 'line' ? line : { color: colorOf(fill, fillOpacity, FILL_OPACITY), outline: line };
  };
}

function amountOf(value: unknown, most: number): number | undefined {
  const amount = typeof value === 'number' ? value : typeof value === 'string' ? parseFloat(value) : NaN;
  return amount >= 0 ? Math.min(amount, most) : undefined;
}

function colorOf(color: unknown, opacity: unknown, defaultOpacity: number): string | undefined {
  const alpha = amountOf(opacity, 1);
  if (color === undefined && alpha === undefined) return undefined;
  try {
    const [red, green, blue, own] = toRgba(
      typeof color === 'string' ? color.replace(/^(?=[\da-f]{3,8}$)/i, '#') : GREY,
    );
    return hexColor([red, green, blue, own * (alpha ?? defaultOpacity)].map((part) => 255 * part));
  } catch {
    return undefined;
  }
}

/** A letter, a digit or a shape. The other names are of an icon set that would have to be fetched. */
function iconOf(symbol: unknown): RendererSymbol['icon'] {
  const name = typeof symbol === 'string' || typeof symbol === 'number' ? String(symbol) : '';
  if (/^[a-z\d]$/i.test(name)) return { character: name.toUpperCase() };
  const shape = MARKER_SHAPES.find((each) => name.startsWith(each));
  return shape && { shape };
}
