import type { Outlines } from '../../outlines/outlines.js';
import { FILTERED_OUT, RAISED } from '../feature-part.js';
import type { PackedColor } from './raster/packed-color.js';

/** A feature with any of these states is not hit, and its shapes are not painted. */
export const OFF_GROUND = FILTERED_OUT | RAISED;

/** Lengths are CSS pixels. */
export interface Pen {
  readonly color: PackedColor;
  readonly width: number;
  readonly dash?: readonly [number, number];
}

export interface Fill {
  readonly color: PackedColor;
  readonly outline?: Pen;
}

/** How the lines and polygons look within one band, as plain data that can go to a worker. */
export interface GroundStyle {
  readonly fills: readonly Fill[];
  readonly pens: readonly Pen[];
  /** For each feature an index into `fills`, and one into `pens`, or `HIDDEN`. */
  readonly polygonClasses: Int16Array;
  readonly lineClasses: Int16Array;
  /** For each feature, where lines have widths of their own. */
  readonly lineWidths?: Float32Array;
  readonly dots?: { readonly colors: readonly PackedColor[]; readonly size: number; readonly seed: number };
  /** For each feature, a count for each of the dots' colours. */
  readonly dotCounts?: Uint32Array;
  /** How many CSS pixels the widest mark reaches beyond its shape. */
  readonly reach: number;
}

/** The features on the ground, as they are at one moment. */
export interface Ground {
  readonly outlines: Outlines;
  readonly style: GroundStyle;
  readonly states: Uint8Array;
}

export function fillOf({ style, states }: Ground, feature: number): Fill | undefined {
  const index = style.polygonClasses[feature];
  return index < 0 || states[feature] & OFF_GROUND ? undefined : style.fills[index];
}

/** The dots of a polygon at height lie on the ground beneath it. */
export function hasDots({ style, states }: Ground, feature: number): boolean {
  return style.polygonClasses[feature] >= 0 && !(states[feature] & FILTERED_OUT);
}

export function penOf({ style, states }: Ground, feature: number): Pen | undefined {
  const index = style.lineClasses[feature];
  if (index < 0 || states[feature] & OFF_GROUND) return undefined;
  const pen = style.lineWidths ? { ...style.pens[index], width: style.lineWidths[feature] } : style.pens[index];
  return pen.width > 0 ? pen : undefined;
}
