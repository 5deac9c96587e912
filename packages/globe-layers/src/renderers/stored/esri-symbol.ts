import type { ShapeName } from 'liveglobe';
import { hexColor } from '../colors.js';
import type { RendererSymbol } from '../renderer.js';

interface EsriSymbol {
  readonly type?: string;
  readonly style?: string;
  readonly color?: unknown;
  readonly size?: number;
  readonly width?: number;
  readonly height?: number;
  readonly outline?: EsriSymbol | null;
  readonly imageData?: string;
  readonly contentType?: string;
}

/** ArcGIS gives lengths in points. */
export const toPixels = (points: number | undefined): number | undefined =>
  typeof points === 'number' && points >= 0 ? Math.min(512, (points * 96) / 72) : undefined;

const SHAPES = new Map<unknown, ShapeName>([
  ['esriSMSSquare', 'square'],
  ['esriSMSDiamond', 'diamond'],
  ['esriSMSTriangle', 'triangle'],
  ['esriSMSCross', 'cross'],
  ['esriSMSX', 'cross'],
]);

/** A hatched or pictured fill becomes a tint of this opacity. */
const PATTERN_OPACITY = 0.35;

/** Undefined for the kinds that are not read, such as CIM symbols: the layer's own stands in. */
export function fromEsriSymbol(given: unknown, opacity: number): RendererSymbol | undefined {
  const symbol = (given ?? {}) as EsriSymbol;
  const { type, style = '', outline, imageData, contentType = 'image/png' } = symbol;
  const colorOf = (share = 1): string => {
    const [red, green, blue, alpha = 255] = Array.isArray(symbol.color) ? (symbol.color as number[]) : [0, 0, 0, 0];
    return hexColor([red, green, blue, String(style).endsWith('Null') ? 0 : alpha * opacity * share]);
  };
  if (type === 'esriSLS') {
    const width = toPixels(symbol.width);
    const unit = Math.max(1.5, width ?? 1);
    const dash = /Dash/.test(style) ? 4 * unit : /Dot/.test(style) ? unit : 0;
    return { color: colorOf(), width, ...(dash > 0 && { dash: [dash, 2 * unit] }) };
  }
  if (type === 'esriSFS' || type === 'esriPFS') {
    const { color, width } = (outline && fromEsriSymbol({ ...outline, outline: null, type: 'esriSLS' }, opacity)) ?? {};
    return {
      color: colorOf(/Solid|^$/.test(style) ? 1 : PATTERN_OPACITY),
      outline: outline ? { color, width } : false,
    };
  }
  if (type === 'esriSMS') {
    const shape = SHAPES.get(style);
    // Crosses are all outline.
    const color =
      shape === 'cross' && outline ? fromEsriSymbol({ ...outline, type: 'esriSLS' }, opacity)?.color : colorOf();
    return { color, size: toPixels(symbol.size), ...(shape && { icon: { shape }, upright: true }) };
  }
  if (type !== 'esriPMS') return undefined;
  const size = toPixels(Math.max(symbol.width ?? 12, symbol.height ?? 12));
  // A picture that is only named by its address is not fetched: the user did not ask for that.
  if (!imageData) return { size };
  const image = `data:${contentType};base64,${imageData}`;
  return { icon: { image }, color: hexColor([255, 255, 255, 255 * opacity]), size, upright: true };
}
