import type { Extent } from 'liveglobe';

/**
 * The lines and polygons of a table, laid flat in longitude and latitude so that plain geometry is right for them.
 * No part jumps at the antimeridian: it runs on past 180 instead, by less than a turn, so look at it under each of
 * `TURNS`. A ring round a pole is closed along the pole. Outer rings run anticlockwise and holes clockwise, and
 * inside is where their windings, summed over all turns, are not zero: so a swath may overlap itself. Parts are as in
 * `Shapes`, without the points.
 */
export interface Outlines {
  readonly coordinates: Float64Array;
  readonly altitudes?: Float64Array;
  /** 1 at a vertex from which an edge starts that only closes a cut or a pole. It is not stroked, and has no wall. */
  readonly seams: Uint8Array;
  readonly partStarts: Uint32Array;
  readonly partKinds: Uint8Array;
  readonly featureStarts: Uint32Array;
  /** West, south, east and north of each part. */
  readonly partBounds: Float64Array;
  /** The data of a Flatbush over `partBounds`. Absent where there are no parts. */
  readonly partIndex?: ArrayBuffer;
  /** The feature of each part. */
  readonly partFeatures: Uint32Array;
  /** For each feature with a line or a polygon, longitude, latitude and altitude of a point well within it; else NaN. Empty where there are no parts. */
  readonly anchors: Float64Array;
  /** How many features have points, lines and polygons. */
  readonly counts: { readonly point: number; readonly line: number; readonly polygon: number };
  /** Round all shapes, points too. */
  readonly extent?: Extent;
}

/** What to add to a longitude from -180 to 180 to meet a part. */
export const TURNS = [0, 360, -360] as const;

/** 'straight' runs evenly in longitude and latitude, as GeoJSON and desktop GIS have it. */
export type Edges = 'straight' | 'great-circle';

export function buffersOfOutlines(outlines: Outlines): ArrayBuffer[] {
  const arrays = Object.values(outlines).filter((value) => ArrayBuffer.isView(value));
  return [...arrays.map(({ buffer }) => buffer as ArrayBuffer), ...(outlines.partIndex ? [outlines.partIndex] : [])];
}
