import type { Geographic } from 'liveglobe';
import { RADIANS } from '../degrees.js';

/** A point of the unit sphere, or a direction along it. */
export type Direction = readonly [number, number, number];

export function directionOf({ lon, lat }: Geographic): Direction {
  const fromAxis = Math.cos(lat * RADIANS);
  return [fromAxis * Math.cos(lon * RADIANS), fromAxis * Math.sin(lon * RADIANS), Math.sin(lat * RADIANS)];
}

/** The direction need not be of unit length. */
export function placeOf([x, y, z]: Direction): Geographic {
  return { lon: Math.atan2(y, x) / RADIANS, lat: Math.atan2(z, Math.hypot(x, y)) / RADIANS };
}

export function mix(a: Direction, weightA: number, b: Direction, weightB: number): Direction {
  return [a[0] * weightA + b[0] * weightB, a[1] * weightA + b[1] * weightB, a[2] * weightA + b[2] * weightB];
}

export function dot(a: Direction, b: Direction): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Direction, b: Direction): Direction {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Turns a point anticlockwise about a unit axis. */
export function turn(point: Direction, axis: Direction, radians: number): Direction {
  const turned = mix(point, Math.cos(radians), cross(axis, point), Math.sin(radians));
  return mix(turned, 1, axis, dot(axis, point) * (1 - Math.cos(radians)));
}
