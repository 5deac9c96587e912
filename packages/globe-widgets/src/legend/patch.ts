import { Glyph, glyphImage, toRgba, type Color, type GlyphSource, type LegendPatch } from 'liveglobe';
import { html, svg } from '../element.js';
import { quoted } from '../settings.js';

type MarkerPatch = Extract<LegendPatch, { type: 'marker' }>;

/** CSS pixels. */
const [WIDTH, FILL_HEIGHT, LARGEST_MARKER] = [24, 14, 512];
const MOST_GLYPHS = 256;

/** Classes often share a glyph, and making one takes milliseconds. */
const glyphs = new Map<string, Glyph>();

/** The picture of a class. One that is `joined` fills the width that it is given, to touch its neighbours. */
export function patchElement(patch: LegendPatch, joined = false): HTMLElement | SVGElement {
  switch (patch.type) {
    case 'marker':
      return marker(patch);
    case 'line': {
      const { color, width, dash } = patch;
      const height = patchHeight(patch);
      const y = height / 2 + (Math.round(width) % 2) / 2;
      // Two dashes show that a line is dashed, and how.
      const length = dash ? Math.min(2 * WIDTH, Math.max(WIDTH, 2 * dash[0] + dash[1])) : WIDTH;
      const look = { stroke: css(color), 'stroke-width': width, ...(dash && { 'stroke-dasharray': dash.join(' ') }) };
      return picture(length, height, svg('line', { x1: 0, x2: '100%', y1: y, y2: y, ...look }));
    }
    case 'fill': {
      const { color, outline } = patch;
      const box = { width: '100%', height: '100%', rx: joined ? 0 : 2 };
      // The outer half of the stroke is cut off.
      const edge = outline && { stroke: css(outline.color), 'stroke-width': 2 * Math.min(outline.width, 5) };
      return picture(WIDTH, FILL_HEIGHT, svg('rect', { ...box, fill: css(color), ...edge }));
    }
    default:
      throw new TypeError(`A patch is a marker, a line or a fill, but got ${quoted((patch as LegendPatch).type)}.`);
  }
}

export function patchHeight(patch: LegendPatch): number {
  if (patch.type === 'line') return 2 * Math.ceil(patch.width / 2) + 2;
  return patch.type === 'marker' ? patch.size : FILL_HEIGHT;
}

/** The same for equal glyphs, and undefined for a picture, which has only its identity. */
export function glyphKey(source: GlyphSource = { shape: 'circle' }): string | undefined {
  return 'image' in source && typeof source.image !== 'string' ? undefined : JSON.stringify(source);
}

function picture(width: number, height: number, content: SVGElement): SVGElement {
  return svg('svg', { class: 'liveglobe-patch', width, height, 'aria-hidden': 'true' }, content);
}

function css(color: Color): string {
  const [red, green, blue, alpha] = toRgba(color);
  return `rgb(${[red, green, blue].map((part) => Math.round(255 * part)).join(' ')} / ${alpha})`;
}

function marker({ glyph: source = { shape: 'circle' }, color, size }: MarkerPatch): HTMLCanvasElement {
  if (!(size >= 0 && size <= LARGEST_MARKER)) {
    throw new RangeError(`A marker's size must be from 0 to ${LARGEST_MARKER}, but got ${quoted(size)}.`);
  }
  const tint = toRgba(color);
  // At least two to a CSS pixel, so that it stays sharp when the page is zoomed or moved to another screen.
  const pixels = Math.max(1, Math.round(size * Math.max(2, devicePixelRatio)));
  const canvas = html('canvas', { class: 'liveglobe-patch', width: pixels, height: pixels, 'aria-hidden': 'true' });
  // The browser would round the two sides apart, and make a small circle oval.
  const side = Math.max(1, Math.round(size));
  canvas.style.width = canvas.style.height = `${side}px`;
  const paint = (glyph: Glyph): void => canvas.getContext('2d')?.putImageData(glyphImage(glyph, pixels, tint), 0, 0);
  const glyph = glyphOf(source);
  if (glyph.ready) paint(glyph);
  else {
    glyph.load().then(
      () => paint(glyph),
      (error: Error) => {
        glyphs.delete(glyphKey(source) ?? '');
        canvas.title = error.message;
        paint(glyphOf({ character: '?' }));
      },
    );
  }
  return canvas;
}

function glyphOf(source: GlyphSource): Glyph {
  const key = glyphKey(source);
  if (key === undefined) return new Glyph(source);
  let glyph = glyphs.get(key);
  if (!glyph) {
    if (glyphs.size === MOST_GLYPHS) glyphs.clear();
    glyphs.set(key, (glyph = new Glyph(source)));
  }
  return glyph;
}
