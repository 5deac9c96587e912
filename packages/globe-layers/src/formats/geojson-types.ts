/** Longitude, latitude and optionally metres of altitude. */
export type Position = readonly number[];

export type FeatureGeometry =
  | { readonly type: 'Point'; readonly coordinates: Position }
  | { readonly type: 'MultiPoint'; readonly coordinates: readonly Position[] }
  | { readonly type: 'LineString'; readonly coordinates: readonly Position[] }
  | { readonly type: 'MultiLineString'; readonly coordinates: readonly (readonly Position[])[] }
  | { readonly type: 'Polygon'; readonly coordinates: readonly (readonly Position[])[] }
  | { readonly type: 'MultiPolygon'; readonly coordinates: readonly (readonly (readonly Position[])[])[] }
  | { readonly type: 'GeometryCollection'; readonly geometries: readonly FeatureGeometry[] };

/** A GeoJSON feature in WGS84. */
export interface Feature {
  readonly type: 'Feature';
  /** Unique within its source. */
  readonly id: string;
  readonly geometry: FeatureGeometry | null;
  readonly properties: Readonly<Record<string, unknown>>;
}
