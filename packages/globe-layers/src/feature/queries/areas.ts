import { extentWidth, type Extent, type Geocentric, type Geographic } from 'liveglobe';
import { directionOf, RADIANS } from '../../degrees.js';
import { angleBetween, dot, longitudeTest, sphericalPolygon } from '../../selection/regions.js';

/** A part of the world or of the screen, as shapes are tested against it. Distances are in globe radii. */
export interface Area {
  holds(lon: number, lat: number, alt: number): boolean;
  /** For a place that it does not hold: no more than the distance to it, and near 0 only at its border. */
  gap(lon: number, lat: number, alt: number): number;
  /** What passes this near has met it. */
  readonly tolerance: number;
  /** The distance that a metre of altitude makes. 0 where altitudes do not matter. */
  readonly lift: number;
  /** Places within it. A polygon that covers the whole area, at this altitude, contains them. */
  samples(alt: number): readonly Geographic[];
}

/** The tolerance as a share of an area's size, and the least there is: 6 mm. */
const TOLERANCE = 1e-5;
const LEAST_TOLERANCE = 1e-9;

export function toUnit(lon: number, lat: number): Geocentric {
  const [x, y, z] = directionOf(lon, lat);
  return { x, y, z };
}

export function extentArea(extent: Extent): Area {
  const isWithin = longitudeTest(extent);
  const { west, south, north } = extent;
  const width = extentWidth(extent);
  const middle = [{ lon: ((((west + width / 2 + 180) % 360) + 360) % 360) - 180, lat: (south + north) / 2 }];
  return {
    holds: (lon, lat) => lat >= south && lat <= north && isWithin(lon, 0),
    gap(lon, lat) {
      const fromWest = (((lon - west) % 360) + 360) % 360;
      const aside = Math.max(0, Math.min(90, fromWest - width, 360 - fromWest));
      const toMeridian = Math.cos(lat * RADIANS) * Math.sin(aside * RADIANS);
      return Math.max(toMeridian, (south - lat) * RADIANS, (lat - north) * RADIANS);
    },
    tolerance: Math.max(LEAST_TOLERANCE, TOLERANCE * Math.max(width, north - south) * RADIANS),
    lift: 0,
    samples: () => middle,
  };
}

export function polygonArea(polygon: readonly Geographic[]): Area {
  const { corners, middle, radius, contains } = sphericalPolygon(polygon);
  const edges = corners.map((from, index) => {
    const to = corners[(index + 1) % corners.length];
    const normal = cross(from, to);
    return {
      from,
      normal,
      sine: Math.sqrt(dot(normal, normal)),
      after: cross(normal, from),
      before: cross(to, normal),
    };
  });
  const first = [{ lon: ((((polygon[0].lon + 180) % 360) + 360) % 360) - 180, lat: polygon[0].lat }];
  const nearest = Math.cos(radius) - 1e-12;
  return {
    holds(lon, lat) {
      const point = toUnit(lon, lat);
      return dot(point, middle) >= nearest && contains(point);
    },
    gap(lon, lat) {
      const point = toUnit(lon, lat);
      const toCircle = angleBetween(point, middle) - radius;
      if (toCircle > radius / 4) return toCircle;
      let gap = Infinity;
      for (const { from, normal, sine, after, before } of edges) {
        const isAbeam = sine > 0 && dot(point, after) >= 0 && dot(point, before) >= 0;
        const toCorner = Math.sqrt((point.x - from.x) ** 2 + (point.y - from.y) ** 2 + (point.z - from.z) ** 2);
        gap = Math.min(gap, isAbeam ? Math.abs(dot(point, normal)) / sine : toCorner);
      }
      return gap;
    },
    tolerance: Math.max(LEAST_TOLERANCE, TOLERANCE * radius),
    lift: 0,
    samples: () => first,
  };
}

function cross(a: Geocentric, b: Geocentric): Geocentric {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}
