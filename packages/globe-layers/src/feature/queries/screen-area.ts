import { EARTH_RADIUS, type Geocentric, type Geographic, type View, type WindowPoint } from 'liveglobe';
import { RADIANS } from '../../degrees.js';
import { checkCorners, dot } from '../../selection/regions.js';
import { toUnit, type Area } from './areas.js';

const sum = (a: Geocentric, b: Geocentric, times: number): Geocentric => ({
  x: a.x + times * b.x,
  y: a.y + times * b.y,
  z: a.z + times * b.z,
});
const scaled = (a: Geocentric, times: number): Geocentric => ({ x: times * a.x, y: times * a.y, z: times * a.z });
const unit = (a: Geocentric): Geocentric => scaled(a, 1 / Math.sqrt(dot(a, a)));
const tangentAt = (height: number): number => Math.sqrt(Math.max(0, height * (2 + height)));

/** What is within a rectangle on the canvas, or on the canvas at all, and in front of the horizon. */
export function screenArea(view: View, rectangle: readonly [WindowPoint, WindowPoint] | undefined): Area {
  const { eye, width, height, focalLength, viewProjection: matrix } = view;
  const [a, b] = rectangle ?? [
    { x: 0, y: 0 },
    { x: width, y: height },
  ];
  checkCorners(a, b);
  // From the middle of the canvas, rightwards and upwards, in focal lengths.
  const [left, right] = [Math.max(0, Math.min(a.x, b.x)), Math.min(width, Math.max(a.x, b.x))].map(
    (x) => (x - width / 2) / focalLength,
  );
  const [top, bottom] = [Math.max(0, Math.min(a.y, b.y)), Math.min(height, Math.max(a.y, b.y))].map(
    (y) => (height / 2 - y) / focalLength,
  );
  const [across, up, ahead] = [0, 1, 3].map((row) => unit({ x: matrix[row], y: matrix[row + 4], z: matrix[row + 8] }));
  const outwards = [
    scaled(sum(across, ahead, -left), -1),
    sum(across, ahead, -right),
    sum(up, ahead, -top),
    scaled(sum(up, ahead, -bottom), -1),
  ].map(unit);
  const lift = view.exaggeration / EARTH_RADIUS;
  const toHorizon = tangentAt(view.eyeHeight / EARTH_RADIUS);
  const isEmpty = left > right || bottom > top;

  const gap = (lon: number, lat: number, alt: number): number => {
    const offset = sum(scaled(toUnit(lon, lat), 1 + alt * lift), eye, -1);
    let gap = isEmpty ? Infinity : Math.sqrt(dot(offset, offset)) - toHorizon - tangentAt(alt * lift);
    for (const normal of outwards) gap = Math.max(gap, dot(offset, normal));
    return gap;
  };

  const rays = [left, (left + right) / 2, right].flatMap((x) =>
    [bottom, (bottom + top) / 2, top].map((y) => unit(sum(sum(ahead, across, x), up, y))),
  );
  const findSamples = (alt: number): Geographic[] =>
    rays.flatMap((ray) => {
      const toMiddle = -dot(eye, ray);
      const half = Math.sqrt(toMiddle ** 2 - dot(eye, eye) + (1 + alt * lift) ** 2);
      const distance = toMiddle > half ? toMiddle - half : toMiddle + half;
      const { x, y, z } = unit(sum(eye, ray, distance));
      const [lon, lat] = [Math.atan2(y, x) / RADIANS, Math.asin(z) / RADIANS];
      return distance > 0 && gap(lon, lat, alt) < 1e-9 ? { lon, lat } : [];
    });
  const onGround = findSamples(0);
  return {
    holds: (lon, lat, alt) => gap(lon, lat, alt) <= 0,
    gap,
    // A quarter of a pixel, straight below the camera.
    tolerance: Math.max(1e-9, view.eyeHeight / EARTH_RADIUS / focalLength / 4),
    lift,
    samples: (alt) => (alt === 0 ? onGround : findSamples(alt)),
  };
}
