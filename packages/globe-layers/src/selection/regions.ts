import type { Cap, Extent, Geocentric, Geographic, View, WindowPoint } from 'liveglobe';
import { RADIANS } from '../degrees.js';
import { Pose } from '../prediction/pose.js';
import type { TrackScene } from '../track/track-scene.js';

/** A part of the world or of the screen. */
export interface Region {
  /** False only where no object of the cap can be in it. */
  readonly touches: (cap: Cap) => boolean;
  readonly holds: (slot: number) => boolean;
}

export const dot = (a: Geocentric, b: Geocentric): number => a.x * b.x + a.y * b.y + a.z * b.z;
export const angleBetween = (a: Geocentric, b: Geocentric): number =>
  2 * Math.asin(Math.min(1, Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) / 2));

/** Checks an extent, and makes a test of whether a longitude is within some degrees of it. */
export function longitudeTest(extent: Extent): (lon: number, slack: number) => boolean {
  const { west, south, east, north } = extent;
  if (!Number.isFinite(west + east) || !(south <= north)) {
    throw new RangeError(
      `An extent needs west, south, east and north, south to north, but got ${JSON.stringify(extent)}.`,
    );
  }
  const width = east >= west ? east - west : east - west + 360;
  return (lon, slack) => (((lon - west + slack) % 360) + 360) % 360 <= width + 2 * slack;
}

export function extentRegion({ store: { motions }, host }: TrackScene, extent: Extent): Region {
  const { south, north } = extent;
  const within = longitudeTest(extent);
  const now = host.now();
  return {
    touches({ center: { x, y, z }, angle }) {
      const lat = Math.asin(z);
      if (lat - angle > north * RADIANS || lat + angle < south * RADIANS) return false;
      if (Math.abs(lat) + angle >= Math.PI / 2) return true;
      return within(Math.atan2(y, x) / RADIANS, Math.asin(Math.sin(angle) / Math.cos(lat)) / RADIANS);
    },
    holds(slot) {
      const place = motions.estimate(slot, now);
      return place !== undefined && place.lat >= south && place.lat <= north && within(place.lon, 0);
    },
  };
}

/** A checked polygon on the unit sphere, with the circle round it. */
export interface SphericalPolygon {
  readonly corners: readonly Geocentric[];
  readonly middle: Geocentric;
  readonly radius: number;
  readonly contains: (point: Geocentric) => boolean;
}

export function sphericalPolygon(polygon: readonly Geographic[]): SphericalPolygon {
  if (
    !(polygon.length >= 3) ||
    !polygon.every((corner) => Number.isFinite(corner?.lon) && Math.abs(corner.lat) <= 90)
  ) {
    throw new RangeError('A polygon needs three corners or more, each with lon and lat.');
  }
  const corners = polygon.map(({ lon, lat }) => {
    const fromAxis = Math.cos(lat * RADIANS);
    return { x: fromAxis * Math.cos(lon * RADIANS), y: fromAxis * Math.sin(lon * RADIANS), z: Math.sin(lat * RADIANS) };
  });
  const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) => corners.reduce((sum, corner) => sum + corner[axis], 0));
  const length = Math.hypot(x, y, z);
  const middle = { x: x / length, y: y / length, z: z / length };
  const radius = corners.reduce((most, corner) => Math.max(most, angleBetween(middle, corner)), 0);
  if (!(radius < Math.PI / 2))
    throw new RangeError('A polygon must lie within 90 degrees of its middle. Use an extent for more.');

  // Seen from the globe's centre, on a plane that touches it at the middle, great circles are straight lines.
  const aside = Math.abs(middle.z) < 0.9 ? { x: -middle.y, y: middle.x, z: 0 } : { x: 0, y: -middle.z, z: middle.y };
  const along = {
    x: middle.y * aside.z - middle.z * aside.y,
    y: middle.z * aside.x - middle.x * aside.z,
    z: middle.x * aside.y - middle.y * aside.x,
  };
  const flatten = (point: Geocentric): number[] => [
    dot(point, aside) / dot(point, middle),
    dot(point, along) / dot(point, middle),
  ];
  const ring = corners.map(flatten);
  const contains = (point: Geocentric): boolean => {
    if (dot(point, middle) <= 0) return false;
    const [u, v] = flatten(point);
    return ring.reduce((inside, [toU, toV], index) => {
      const [fromU, fromV] = ring[(index || ring.length) - 1];
      return inside !== (fromV > v !== toV > v && u < fromU + ((toU - fromU) * (v - fromV)) / (toV - fromV));
    }, false);
  };
  return { corners, middle, radius, contains };
}

export function polygonRegion({ store: { motions }, host }: TrackScene, polygon: readonly Geographic[]): Region {
  const { middle, radius, contains } = sphericalPolygon(polygon);
  const [point, now] = [new Pose(motions.records), host.now()];
  return {
    touches: ({ center, angle }) => angleBetween(center, middle) <= angle + radius,
    holds: (slot) => point.read(slot, now, motions.coastSeconds) && point.shown && contains(point),
  };
}

export function checkCorners(a: WindowPoint, b: WindowPoint): void {
  if (!Number.isFinite(a?.x + a?.y + b?.x + b?.y))
    throw new RangeError('A rectangle is two corners, each with x and y.');
}

export function rectangleRegion(scene: TrackScene, view: View, [a, b]: readonly [WindowPoint, WindowPoint]): Region {
  checkCorners(a, b);
  const locator = scene.locator(view, scene.host.now());
  const between = (value: number, from: number, to: number): boolean => (value - from) * (value - to) <= 0;
  return {
    touches: (cap) => view.classify(cap) !== 'outside',
    holds: (slot) => locator.sees(slot) && between(locator.x, a.x, b.x) && between(locator.y, a.y, b.y),
  };
}
