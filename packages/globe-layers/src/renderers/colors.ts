import * as d3 from 'd3-scale-chromatic';
import { toRgba, type Color } from 'liveglobe';
import type { Ramp, RampName } from './renderer.js';

/** The seven hues of Okabe and Ito, which every common kind of colour vision tells apart, then three that differ in lightness. */
export const CATEGORY_COLORS: readonly Color[] = [
  '#56b4e9',
  '#e69f00',
  '#009e73',
  '#f0e442',
  '#cc79a7',
  '#0072b2',
  '#d55e00',
  '#f2f2f2',
  '#882255',
  '#4b32c8',
];

export const OTHER_COLOR = '#6f7782';

/** Each with the stretch of it that is used. The darkest ends are left out, because they vanish on a dark globe. */
const RAMPS: Readonly<Record<RampName, readonly [(share: number) => string, number, number]>> = {
  viridis: [d3.interpolateViridis, 0.27, 1],
  magma: [d3.interpolateMagma, 0.25, 1],
  plasma: [d3.interpolatePlasma, 0.1, 1],
  cividis: [d3.interpolateCividis, 0.1, 1],
  blues: [d3.interpolateBlues, 0.1, 0.9],
  greens: [d3.interpolateGreens, 0.1, 0.9],
  oranges: [d3.interpolateOranges, 0.1, 0.9],
  purples: [d3.interpolatePurples, 0.1, 0.9],
  'blue-red': [d3.interpolateRdBu, 0.9, 0.1],
  'brown-teal': [d3.interpolateBrBG, 0.1, 0.9],
};

export const RAMP_NAMES = /* @__PURE__ */ Object.keys(RAMPS);

/** The colour at a share of a ramp, from 0 to 1. */
export function rampColor(ramp: Ramp, share: number): Color {
  if (typeof ramp === 'string') {
    const [colorAt, from, to] = RAMPS[ramp];
    const css = colorAt(from + share * (to - from));
    return css.startsWith('#') ? css : hexColor(css.match(/\d+/g)?.map(Number) ?? []);
  }
  const place = share * (ramp.length - 1);
  if (Math.abs(place - Math.round(place)) < 1e-9) return ramp[Math.round(place)];
  const [below, above] = [toRgba(ramp[Math.floor(place)]), toRgba(ramp[Math.ceil(place)])];
  return hexColor(below.map((part, index) => 255 * (part + (place % 1) * (above[index] - part))));
}

/** From red, green, blue and optionally alpha, each from 0 to 255. */
export function hexColor(parts: readonly number[]): string {
  const bytes = parts.map((part) => Math.round(Math.min(255, Math.max(0, part || 0))));
  const digits = (bytes[3] === 255 ? bytes.slice(0, 3) : bytes).map((byte) => byte.toString(16).padStart(2, '0'));
  return `#${digits.join('')}`;
}
