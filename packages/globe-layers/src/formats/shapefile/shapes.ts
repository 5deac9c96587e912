import type { FeatureGeometry, Position } from '../geojson-types.js';
import { polygonOfRings } from '../rings.js';

const [POINT, POLYLINE, POLYGON, MULTIPOINT, MULTIPATCH] = [1, 3, 5, 8, 31];
const [STRIP, FAN, OUTER_RING, INNER_RING, FIRST_RING, RING] = [0, 1, 2, 3, 4, 5];

/** After the shape type and the bounding box. */
const COUNTS = 36;

/** The format's "no data" is any number below this. */
const NO_DATA = -1e38;

/** The geometry of one .shp record. Z becomes the altitude, and measures are passed over. Throws where it is damaged. */
export function shapeOf(record: DataView): FeatureGeometry | null {
  const need = (bytes: number): void => {
    if (bytes > record.byteLength) throw new Error('it is shorter than its counts of parts and points need.');
  };
  const countAt = (at: number): number => (need(at + 4), record.getUint32(at, true));
  const type = countAt(0);
  if (type === 0) return null;
  // The types with Z are 10 above the plain ones, and those with measures alone are 20 above.
  const kind = type < 30 ? type % 10 : type;
  const hasZ = type === MULTIPATCH || (type > 10 && type < 20);

  const positionsAt = (start: number, count: number, zStart: number): Position[] => {
    need(start + 16 * count);
    const withZ = hasZ && zStart + 8 * count <= record.byteLength;
    const positions: Position[] = [];
    for (let index = 0; index < count; index++) {
      const x = record.getFloat64(start + 16 * index, true);
      const y = record.getFloat64(start + 16 * index + 8, true);
      const z = withZ ? record.getFloat64(zStart + 8 * index, true) : NaN;
      positions.push(z > NO_DATA ? [x, y, z] : [x, y]);
    }
    return positions;
  };
  // The Z values follow the points and their own range.
  const pointsAt = (start: number, count: number): Position[] => positionsAt(start, count, start + 16 * count + 16);

  if (kind === POINT) {
    const [coordinates] = positionsAt(4, 1, 20);
    return coordinates[0] > NO_DATA ? { type: 'Point', coordinates } : null;
  }
  if (kind === MULTIPOINT) return { type: 'MultiPoint', coordinates: pointsAt(COUNTS + 4, countAt(COUNTS)) };
  if (kind !== POLYLINE && kind !== POLYGON && kind !== MULTIPATCH) throw new Error(`${type} is no type of shape.`);

  const [partCount, starts] = [countAt(COUNTS), COUNTS + 8];
  const points = pointsAt(starts + (kind === MULTIPATCH ? 8 : 4) * partCount, countAt(COUNTS + 4));
  const parts: Position[][] = [];
  for (let part = 0; part < partCount; part++) {
    const start = countAt(starts + 4 * part);
    const end = part + 1 < partCount ? countAt(starts + 4 * part + 4) : points.length;
    if (start > end || end > points.length) throw new Error('its parts are out of order.');
    parts.push(partCount === 1 ? points : points.slice(start, end));
  }
  if (kind === MULTIPATCH) {
    return { type: 'MultiPolygon', coordinates: patchesOf(parts, (part) => countAt(starts + 4 * (partCount + part))) };
  }
  const filled = parts.filter((part) => part.length > 0);
  if (kind === POLYLINE) {
    return filled.length === 1
      ? { type: 'LineString', coordinates: filled[0] }
      : { type: 'MultiLineString', coordinates: filled };
  }
  return polygonOfRings(filled);
}

/** Patches may stand upright, so their rings are grouped by their stated types and not by how they wind. */
function patchesOf(parts: Position[][], typeOf: (part: number) => number): Position[][][] {
  const polygons: Position[][][] = [];
  let open: Position[][] | undefined;
  parts.forEach((points, part) => {
    const type = typeOf(part);
    if (type > RING) throw new Error(`${type} is no type of patch.`);
    if (type === STRIP || type === FAN) {
      open = undefined;
      for (let last = 2; last < points.length; last++) {
        const first = points[type === FAN ? 0 : last - 2];
        polygons.push([[first, points[last - 1], points[last], first]]);
      }
    } else if (open && (type === INNER_RING || type === RING)) {
      open.push(points);
    } else {
      polygons.push([points]);
      open = type === OUTER_RING || type === FIRST_RING ? polygons.at(-1) : undefined;
    }
  });
  return polygons;
}
