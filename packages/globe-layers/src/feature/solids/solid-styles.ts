import { toRgba, type Color } from 'liveglobe';
import { pacer } from '../../from-feeds.js';
import { mergeSymbols } from '../../renderers/legend-classes.js';
import type { RendererSymbol } from '../../renderers/renderer.js';
import { HIDDEN, type Band } from '../../renderers/scheme.js';
import { packColor } from '../drape/raster/packed-color.js';
import type { FeatureData } from '../feature-data.js';
import type { Look } from '../feature-part.js';
import { LINE } from '../../formats/feature-table.js';
import { ROW } from './chunk.js';

/**
 * One texel for each feature: the colours of its faces, its outline and its lines, then in one word the widths of
 * outline and lines in eighths of a pixel (10 bits each) and a dash and a gap in pixels (6 bits each).
 */
export interface SolidStyles {
  readonly words: Uint32Array;
  readonly minDistance: number;
  readonly maxDistance: number;
  readonly anyOpaque: boolean;
  readonly anyTranslucent: boolean;
}

const colorWord = (color: Color | undefined): number => (color === undefined ? 0 : packColor(toRgba(color)));
const packWidth = (width: number): number => Math.min(1023, Math.round(8 * width));
const packDash = (pixels: number): number => Math.min(63, Math.ceil(pixels));

/** Gives up, with undefined, as soon as it is no longer wanted. */
export async function styleSolids(
  { outlines: { featureStarts, partKinds } }: FeatureData,
  raised: Uint8Array,
  { base }: Look,
  band: Band,
  isWanted: () => boolean,
): Promise<SolidStyles | undefined> {
  const polygonWords = remembered((index) => {
    const { color, outline } = mergeSymbols(base.polygon, band.background ?? band.symbols[index]);
    return [
      colorWord(color),
      outline ? colorWord(outline.color ?? color) : 0,
      outline ? packWidth(outline.width ?? 1) : 0,
    ];
  });
  const lineWords = remembered((index) => {
    const { color, width = 2, dash = [0, 0] }: RendererSymbol = mergeSymbols(base.line, band.symbols[index]);
    return [colorWord(color), packWidth(width), (packDash(dash[0]) << 20) | (packDash(dash[1]) << 26)];
  });
  const words = new Uint32Array(4 * ROW * Math.ceil(raised.length / ROW));
  let [anyOpaque, anyTranslucent] = [false, false];
  const pause = pacer();
  for (let feature = 0; feature < raised.length; feature++) {
    if (feature % 256 === 255) await pause();
    if (!isWanted()) return undefined;
    const [first, last] = [featureStarts[feature], featureStarts[feature + 1] - 1];
    if (!raised[feature] || last < first) continue;
    // A feature's lines come before its polygons.
    const polygon = partKinds[last] === LINE ? HIDDEN : band.classOf(feature, 'polygon');
    const line = partKinds[first] === LINE ? band.classOf(feature, 'line') : HIDDEN;
    const at = 4 * feature;
    if (polygon !== HIDDEN) {
      [words[at], words[at + 1], words[at + 3]] = polygonWords(polygon);
      if (words[at] >>> 24 === 255) anyOpaque = true;
      else anyTranslucent = true;
    }
    if (line !== HIDDEN) {
      const [color, width, dash] = lineWords(line);
      words[at + 2] = color;
      words[at + 3] |= ((band.sizeOf ? packWidth(band.sizeOf(feature, 'line')) : width) << 10) | dash;
      anyTranslucent = true;
    }
  }
  return { words, minDistance: band.minDistance, maxDistance: band.maxDistance, anyOpaque, anyTranslucent };
}

function remembered(make: (index: number) => number[]): (index: number) => number[] {
  const made: number[][] = [];
  return (index) => (made[index] ??= make(index));
}
