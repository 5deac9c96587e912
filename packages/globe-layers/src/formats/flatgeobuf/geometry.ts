import { GeometryType } from 'flatgeobuf/lib/mjs/flat-geobuf/geometry-type.js';
import type { Geometry } from 'flatgeobuf/lib/mjs/flat-geobuf/geometry.js';
import type { FeatureGeometry, Position } from '../geojson-types.js';
import { alongArcs } from './arcs.js';
import type { BoundedBuffer } from './bounded-buffer.js';

const MAX_NESTING = 32;

/** `stated` is the header's type, which counts where the geometry has none. Curves become short straight pieces. */
export function geometryOf(
  geometry: Geometry | null,
  stated: GeometryType,
  buffer: BoundedBuffer,
  depth = 0,
): FeatureGeometry | null {
  if (!geometry) return null;
  if (depth > MAX_NESTING) throw new Error(`its parts are nested more than ${MAX_NESTING} deep.`);
  const parts = (type: GeometryType): FeatureGeometry[] =>
    Array.from({ length: buffer.claim(geometry.partsLength(), 8) }, (_, index) =>
      geometryOf(geometry.parts(index), type, buffer, depth + 1),
    ).filter((part) => part !== null);
  const lines = (): (readonly Position[])[] =>
    parts(GeometryType.LineString).flatMap((part) => (part.type === 'LineString' ? [part.coordinates] : []));
  const type = geometry.type() || stated;
  switch (type) {
    case GeometryType.Point:
      return { type: 'Point', coordinates: positionsOf(geometry, buffer).at(0) ?? [] };
    case GeometryType.MultiPoint:
      return { type: 'MultiPoint', coordinates: positionsOf(geometry, buffer) };
    case GeometryType.LineString:
      return { type: 'LineString', coordinates: positionsOf(geometry, buffer) };
    case GeometryType.CircularString:
      return { type: 'LineString', coordinates: alongArcs(positionsOf(geometry, buffer)) };
    case GeometryType.CompoundCurve:
      return { type: 'LineString', coordinates: lines().flatMap((line, index) => (index > 0 ? line.slice(1) : line)) };
    case GeometryType.MultiLineString:
      return { type: 'MultiLineString', coordinates: runsOf(geometry, buffer) };
    case GeometryType.MultiCurve:
      return { type: 'MultiLineString', coordinates: lines() };
    case GeometryType.Polygon:
    case GeometryType.Triangle:
      return { type: 'Polygon', coordinates: runsOf(geometry, buffer) };
    case GeometryType.CurvePolygon:
      return { type: 'Polygon', coordinates: lines() };
    case GeometryType.TIN:
      return { type: 'MultiPolygon', coordinates: runsOf(geometry, buffer).map((ring) => [ring]) };
    case GeometryType.MultiPolygon:
    case GeometryType.MultiSurface:
    case GeometryType.PolyhedralSurface:
      return {
        type: 'MultiPolygon',
        coordinates: parts(GeometryType.Polygon).flatMap((part) => (part.type === 'Polygon' ? [part.coordinates] : [])),
      };
    case GeometryType.GeometryCollection:
      return { type: 'GeometryCollection', geometries: parts(GeometryType.Unknown) };
    default:
      throw new Error(`${type} is no type of geometry.`);
  }
}

function positionsOf(geometry: Geometry, buffer: BoundedBuffer): Position[] {
  const count = buffer.claim(geometry.xyLength(), 8) >> 1;
  const hasZ = geometry.zLength() >= count;
  const positions: Position[] = [];
  for (let index = 0; index < count; index++) {
    const x = geometry.xy(2 * index) ?? NaN;
    const y = geometry.xy(2 * index + 1) ?? NaN;
    positions.push(hasZ ? [x, y, geometry.z(index) ?? NaN] : [x, y]);
  }
  return positions;
}

/** The rings or lines that share one list of positions. */
function runsOf(geometry: Geometry, buffer: BoundedBuffer): Position[][] {
  const positions = positionsOf(geometry, buffer);
  const count = buffer.claim(geometry.endsLength(), 4);
  if (count < 2) return [positions];
  let end = 0;
  return Array.from({ length: count }, (_, index) => {
    const start = end;
    end = geometry.ends(index) ?? 0;
    if (end < start || end > positions.length) throw new Error('its parts are out of order.');
    return positions.slice(start, end);
  });
}
