import { wrapLongitude } from '../../degrees.js';
import { unwrap, type Vertex } from '../../outlines/unwrap.js';
import type { FeatureGeometry, Position } from '../geojson-types.js';
import { signedArea } from '../rings.js';
import { cutLines, cutPolygons } from './cut.js';

type Path = readonly Position[];

/** As RFC 7946 asks: outer rings anticlockwise, holes clockwise, and all cut at the antimeridian. */
export function standardGeometry(geometry: FeatureGeometry): FeatureGeometry {
  switch (geometry.type) {
    case 'Point':
      return { type: 'Point', coordinates: wrapped(geometry.coordinates) };
    case 'MultiPoint':
      return { type: 'MultiPoint', coordinates: geometry.coordinates.map(wrapped) };
    case 'LineString':
    case 'MultiLineString': {
      const given = geometry.type === 'LineString' ? [geometry.coordinates] : geometry.coordinates;
      // A line needs two positions.
      const whole = given.map((line) => (line.length === 1 ? [line[0], line[0]] : line));
      const lines = whole.flatMap((line) => (leavesMap(line, false) ? cutLines(line) : [line]));
      if (geometry.type === 'LineString' && lines.length === 1) return { type: 'LineString', coordinates: lines[0] };
      return { type: 'MultiLineString', coordinates: lines };
    }
    case 'Polygon':
    case 'MultiPolygon': {
      const given = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
      const polygons = given.flatMap((rings) =>
        rings.some((ring) => leavesMap(ring, true)) ? cutPolygons(rings) : [rings.map(standardRing)],
      );
      if (geometry.type === 'Polygon' && polygons.length === 1) return { type: 'Polygon', coordinates: polygons[0] };
      return { type: 'MultiPolygon', coordinates: polygons };
    }
    case 'GeometryCollection':
      return { type: 'GeometryCollection', geometries: geometry.geometries.map(standardGeometry) };
  }
}

const isBeyond = (lon: number): boolean => Math.abs(lon) > 180 + 1e-6;

function wrapped(position: Position): Position {
  return isBeyond(position[0]) ? position.with(0, wrapLongitude(position[0])) : position;
}

function leavesMap(path: Path, closed: boolean): boolean {
  if (path.some(([lon]) => isBeyond(lon))) return true;
  const jumps = path.some(([lon], at) => at > 0 && Math.abs(lon - path[at - 1][0]) > 180);
  return (
    jumps &&
    unwrap(
      path.map(([lon, lat]): Vertex => [lon, lat, NaN]),
      closed,
    )
  );
}

/** A ring needs four positions, of which the last is the first. */
function standardRing(given: Path, at: number): Path {
  const ring = given.slice(0, -1);
  do ring.push(given[0]);
  while (ring.length < 4);
  return signedArea(ring) * (at === 0 ? 1 : -1) < 0 ? ring.reverse() : ring;
}
