import type { Color } from 'liveglobe';
import type { RendererSymbol } from '../renderers/renderer.js';

/** The kinds of parts. A polygon is an `OUTER` ring and the `HOLE`s that follow it. */
export const POINTS = 0;
export const LINE = 1;
export const OUTER = 2;
export const HOLE = 3;

/** A feature's `geometryTypes` entry is an index into this list. */
export const GEOMETRY_TYPES = [
  undefined,
  'Point',
  'MultiPoint',
  'LineString',
  'MultiLineString',
  'Polygon',
  'MultiPolygon',
  'GeometryCollection',
] as const;

/** The geometry of all features, in flat arrays. Each list of starts has one more entry, for the end of the last. */
export interface Shapes {
  /** Longitude and latitude of each vertex, as the file has them: not cut at the antimeridian. Rings are closed. */
  readonly coordinates: Float64Array;
  /** Metres for each vertex, or NaN. Absent where no vertex has a third number. */
  readonly altitudes?: Float64Array;
  /** Epoch milliseconds for each vertex, or NaN. Absent where no vertex has a time. */
  readonly times?: Float64Array;
  /** The first vertex of each part. */
  readonly partStarts: Uint32Array;
  readonly partKinds: Uint8Array;
  /** The first part of each feature. */
  readonly featureStarts: Uint32Array;
  readonly geometryTypes: Uint8Array;
}

/** NaN is no value. */
export interface NumberColumn {
  readonly name: string;
  readonly type: 'number';
  readonly values: Float64Array;
}

/** UTF-8, so that a column crosses threads with no copy and a value costs nothing until it is read. */
export interface TextColumn {
  readonly name: string;
  /** In a 'json' column each value is JSON text: it has flags, lists, objects, or values of several types. */
  readonly type: 'text' | 'json';
  readonly bytes: Uint8Array;
  readonly starts: Uint32Array;
  /** 0 where a feature has no value. */
  readonly present: Uint8Array;
}

export type Column = NumberColumn | TextColumn;

/** How a file says that a feature looks, by the kind of part. */
export interface StoredStyle {
  readonly point?: RendererSymbol;
  readonly line?: RendererSymbol;
  readonly polygon?: RendererSymbol;
  /** Its name in the legend. */
  readonly label?: string;
  /** Whether the file puts the feature at its altitudes. Undefined leaves that to the layer. */
  readonly atHeight?: boolean;
  /** Whether walls join it to the ground. */
  readonly extruded?: boolean;
}

/** A picture on the ground. */
export interface GroundOverlay {
  readonly name?: string;
  /** The picture itself, or its address. */
  readonly image: Blob | string;
  /** Longitude and latitude of its lower left, lower right, upper right and upper left corners. */
  readonly corners: readonly (readonly [number, number])[];
  /** Multiplies its colours and its opacity. */
  readonly color?: Color;
}

/** What a reader makes of a file. Features are known by their index. */
export interface FeatureTable {
  readonly size: number;
  readonly shapes: Shapes;
  readonly columns: readonly Column[];
  /** The ids that the file gives. */
  readonly ids?: Column;
  /** True where only a field's name suggests the ids, so that it is no fault if some are missing or repeated. */
  readonly idsAreGuessed?: boolean;
  readonly styles: readonly StoredStyle[];
  /** An index into `styles` for each feature, or -1. Absent where there are none. */
  readonly styleIndices?: Int32Array;
  readonly overlays: readonly GroundOverlay[];
  /** An ArcGIS layer's `drawingInfo`, unchecked. */
  readonly drawingInfo?: unknown;
  /** Where the coordinates are not WGS84 yet: their system, as WKT or as a code such as 'EPSG:27700'. */
  readonly crs?: string;
  readonly name?: string;
  /** What was left out or may be off, in sentences for the user. */
  readonly warnings: readonly string[];
}

/** The buffers to move when a table crosses threads. */
export function buffersOf({ shapes, columns, ids, styleIndices }: FeatureTable): ArrayBuffer[] {
  const values = [shapes, ...columns, ids ?? {}, { styleIndices }].flatMap((part): unknown[] => Object.values(part));
  return [...new Set(values.flatMap((value) => (ArrayBuffer.isView(value) ? [value.buffer as ArrayBuffer] : [])))];
}
