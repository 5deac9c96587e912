import type { Color, LegendGroup } from 'liveglobe';
import type { StoredStyle } from '../formats/feature-table.js';
import type { RendererField, RendererSymbol } from './renderer.js';

export type ShapeKind = 'point' | 'line' | 'polygon';

/** The objects that a renderer styles, each known by a number: a feature's index or a track's slot. */
export interface Rows<Item> {
  /** Rows lie below this. */
  readonly count: number;
  /** False for a free slot. Hidden objects count, so that a filter does not move the classes. */
  has(row: number): boolean;
  /** What it gives never throws. */
  reader(field: RendererField<Item>): (row: number) => unknown;
  /** The kind of shape that most rows have. It decides the default sizes and the legend's patches. */
  readonly kind: ShapeKind;
  /** Where rows differ in that: the kind of one row's main shape. */
  readonly kindOf?: (row: number) => ShapeKind;
  /** What the layer draws a shape with where a symbol leaves that open, for the legend. */
  base(kind: ShapeKind): RendererSymbol;
  /** Tells the user of a problem that the renderer survives. */
  report(error: unknown): void;
  /** Present where the fields are known in full, so that a misspelt one can be refused. */
  readonly fieldNames?: readonly string[];
  readonly storedStyle?: (row: number) => StoredStyle | undefined;
  readonly drawingInfo?: unknown;
}

/** `classOf` gives this for an object that is not drawn. */
export const HIDDEN = -1;

/** The most symbols in a band, and the most series in a chart. */
export const MAX_SYMBOLS = 4096;
export const MAX_SERIES = 8;

/** CSS pixels. A class's icon that has no size of its own, and takes the place of a dot, is at least so large. */
export const LEAST_ICON_SIZE = 16;

export interface Chart {
  readonly type: 'pie' | 'bar' | 'stacked';
  readonly colors: readonly Color[];
  /** The greatest size that `sizeOf` gives. */
  readonly maxSize: number;
  /** Fills `shares` with a number from 0 to 1 for each colour: of the whole pie or stack, or of a bar's full height. */
  sharesOf(row: number, shares: number[]): void;
  /** CSS pixels across a pie, or up a stack or a full bar. 0 where there is nothing to show. */
  sizeOf(row: number): number;
}

export interface Dots {
  readonly colors: readonly Color[];
  readonly size: number;
  readonly seed: number;
  countOf(row: number, series: number): number;
}

/** What a renderer makes of the objects within one range of distances from the camera. */
export interface Band {
  readonly minDistance: number;
  readonly maxDistance: number;
  /** `classOf` may add to it, as it meets new values. What is in it stays as it is. */
  readonly symbols: readonly RendererSymbol[];
  /** An index into `symbols`, or `HIDDEN`, for those parts of an object that are of one kind. */
  classOf(row: number, kind: ShapeKind): number;
  /** Where each object has a size of its own, which takes the place of its symbol's size, or of a line's width. */
  readonly sizeOf?: (row: number, kind: ShapeKind) => number;
  /** The greatest that `sizeOf` gives for a point. */
  readonly maxSize?: number;
  /**
   * Present where the symbols vary by size, which a polygon cannot. A polygon then gets this symbol, and a marker
   * within it gets that of its class as a point.
   */
  readonly background?: RendererSymbol;
  /** Takes the place of a point's symbol, and stands on a line or a polygon. */
  readonly chart?: Chart;
  /** Lie on a polygon. Other shapes have none. */
  readonly dots?: Dots;
}

/** A renderer that has been fitted to data. */
export interface Scheme {
  /** From near to far. */
  readonly bands: readonly Band[];
  /** The same array until a class is added. */
  readonly legend: readonly LegendGroup[];
  /** Whether it drew its classes from the data, so that it should be fitted again as live values drift. */
  readonly fitted: boolean;
}
