import type { FeatureGeometry, Position } from '../geojson-types.js';
import { signedArea } from '../rings.js';

type Path = readonly Position[];

/** As RFC 7946 asks: outer rings anticlockwise and holes clockwise. */
export function standardGeometry(geometry: FeatureGeometry): FeatureGeometry {
  switch (geometry.type) {
    case 'Polygon':
      return { type: 'Polygon', coordinates: wound(geometry.coordinates) };
    case 'MultiPolygon':
      return { type: 'MultiPolygon', coordinates: geometry.coordinates.map(wound) };
    case 'GeometryCollection':
      return { type: 'GeometryCollection', geometries: geometry.geometries.map(standardGeometry) };
    default:
      return geometry;
  }
}

function wound(rings: readonly Path[]): Path[] {
  return rings.map((ring, at) => (signedArea(ring) * (at === 0 ? 1 : -1) < 0 ? ring.toReversed() : ring));
}
