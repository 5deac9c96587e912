import { toRgba, type Color } from '../draw/color.js';
import { GLYPH_BOX, type Glyph } from './glyph.js';
import type { Raster } from './raster.js';

/** A glyph as the globe draws it, in a square of so many pixels, for a 2D canvas. The glyph must be ready. */
export function glyphImage(glyph: Glyph, pixels: number, color: Color = '#fff'): ImageData {
  if (!(Number.isInteger(pixels) && pixels > 0)) {
    throw new RangeError(`A glyph's image needs a whole number of pixels above 0, but got ${pixels}.`);
  }
  const { raster } = glyph;
  if (!raster) throw new Error('A glyph has no image until it is ready. Wait for its load().');
  const tint = toRgba(color);
  const image = new ImageData(pixels, pixels);
  const step = GLYPH_BOX / pixels;
  const first = (raster.width - GLYPH_BOX + step - 1) / 2;
  for (let pixel = 0; pixel < pixels * pixels; pixel++) {
    const x = first + step * (pixel % pixels);
    const y = first + step * Math.floor(pixel / pixels);
    for (let part = 0; part < 3; part++) image.data[4 * pixel + part] = tint[part] * sample(raster, x, y, part);
    const alpha = sample(raster, x, y, 3) / 255;
    const depth = ((2 * alpha - 1) * raster.spread) / Math.min(step, raster.spread);
    image.data[4 * pixel + 3] = 255 * tint[3] * (glyph.soft ? alpha : Math.min(1, depth + 0.5));
  }
  return image;
}

/** One channel between four texels. The raster's margin keeps all four within it. */
function sample({ data, width }: Raster, x: number, y: number, part: number): number {
  const at = 4 * (Math.floor(y) * width + Math.floor(x)) + part;
  const along = (from: number): number => data[from] + (data[from + 4] - data[from]) * (x % 1);
  return along(at) + (along(at + 4 * width) - along(at)) * (y % 1);
}
