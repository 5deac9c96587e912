import { directionOf, RADIANS, wrapLongitude } from '../degrees.js';
import type { Edges } from './outlines.js';

/** Longitude, latitude, and altitude or NaN. */
export type Vertex = [number, number, number];

/** Files that were cut at the antimeridian miss it by rounding. */
const NEAR = 1e-6;

/** Degrees. Great circles are drawn in straight pieces of this length. */
const ARC_STEP = 0.5;

export const isOnAntimeridian = (lon: number): boolean => Math.abs(Math.abs(wrapLongitude(lon)) - 180) < NEAR;
export const isOnPole = (lat: number): boolean => Math.abs(lat) > 90 - NEAR;

/** Moves vertices by whole turns so that each edge goes the short way round, and says whether any had to move. */
export function unwrap(path: Vertex[], closed: boolean): boolean {
  const given = path.map(([lon]) => lon);
  let [shift, moved] = [0, false];
  for (let index = 1; index < path.length; index++) {
    const step = given[index] - given[index - 1];
    if (
      Math.abs(step) > 180 &&
      !(isOnPole(path[index][1]) && isOnPole(path[index - 1][1])) &&
      !spansMap(given, index, closed, path[index][1] === path[index - 1][1])
    ) {
      shift -= 360 * Math.round(step / 360);
      moved = true;
    }
    path[index][0] += shift;
  }
  return moved;
}

/** Whether the edge into a vertex is meant as it is written, as a whole parallel is, and the long sides of a box round the world. */
function spansMap(lons: readonly number[], index: number, closed: boolean, isLevel: boolean): boolean {
  const last = lons.length - 1;
  const [from, to] = [lons[index - 1], lons[index]];
  const isWhole = Math.abs(Math.abs(to - from) - 360) < 2 * NEAR;
  if (!closed) return isWhole && last === 1 && isLevel;
  const [before, after] = [lons[index > 1 ? index - 2 : last - 1], lons[index < last ? index + 1 : 1]];
  const isBoxSide = Math.abs(before - from) < NEAR && Math.abs(after - to) < NEAR;
  return isBoxSide && (isWhole || ((isOnAntimeridian(from) || isOnAntimeridian(to)) && Math.abs(to - from) < 355));
}

/** The share of the Earth between a path and the equator, signed. For a closed one, that is the share within it. */
export function shareOfEarth(path: readonly Vertex[]): number {
  let sum = 0;
  for (let index = 1; index < path.length; index++) {
    const [[fromLon, fromLat], [toLon, toLat]] = [path[index - 1], path[index]];
    const [middle, half] = [((toLat + fromLat) / 2) * RADIANS, ((toLat - fromLat) / 2) * RADIANS];
    sum += (toLon - fromLon) * Math.sin(middle) * (half === 0 ? 1 : Math.sin(half) / half);
  }
  return sum / 720;
}

/** Makes a flat ring of one that goes round a pole: the pole on its smaller side. It is opened at the antimeridian. */
export function closeRoundPole(ring: readonly Vertex[]): Vertex[] {
  const turn = 360 * Math.sign(ring[ring.length - 1][0] - ring[0][0]);
  const pole = shareOfEarth(ring) * turn >= 0 ? 90 : -90;
  // From the crossing that is nearest to the pole, the way to the pole is free.
  let best: { readonly index: number; readonly vertex: Vertex } | undefined;
  for (let index = 1; index < ring.length; index++) {
    const [from, to] = [ring[index - 1], ring[index]];
    const lon = 180 + 360 * Math.floor((Math.max(from[0], to[0]) - 180) / 360);
    if (lon < Math.min(from[0], to[0]) || from[0] === to[0]) continue;
    const share = (lon - from[0]) / (to[0] - from[0]);
    const vertex: Vertex = [lon, from[1] + share * (to[1] - from[1]), from[2] + share * (to[2] - from[2])];
    if (!best || (vertex[1] - best.vertex[1]) * pole > 0) best = { index, vertex };
  }
  const { index, vertex: start } = best ?? { index: 1, vertex: ring[0] };
  const turned = ([lon, lat, alt]: Vertex): Vertex => [lon + turn, lat, alt];
  const [lon, , alt] = start;
  const open = [start, ...ring.slice(index), ...ring.slice(1, index).map(turned), turned(start)];
  return [...open, [lon + turn, pole, alt], [lon, pole, alt], [...start]];
}

/** Adds vertices along each edge where those are great circles. */
export function follow(path: Vertex[], edges: Edges): Vertex[] {
  if (edges === 'straight') return path;
  return path.flatMap((to, index): Vertex[] => {
    if (index === 0) return [to];
    const from = path[index - 1];
    const [a, b] = [from, to].map(([lon, lat]) => directionOf(lon, lat));
    const angle = Math.acos(Math.max(-1, Math.min(1, a[0] * b[0] + a[1] * b[1] + a[2] * b[2])));
    // Near a pole a short arc crosses many meridians. Between opposite points there is no one great circle.
    const degrees = Math.max(angle / RADIANS, Math.abs(wrapLongitude(to[0] - from[0])));
    const steps = Math.sin(angle) < 1e-7 ? 1 : Math.max(1, Math.ceil(degrees / ARC_STEP));
    const between = Array.from({ length: steps - 1 }, (_, step): Vertex => {
      const share = (step + 1) / steps;
      const [x, y, z] = a.map((part, axis) => part * Math.sin((1 - share) * angle) + b[axis] * Math.sin(share * angle));
      return [
        Math.atan2(y, x) / RADIANS,
        Math.atan2(z, Math.hypot(x, y)) / RADIANS,
        from[2] + share * (to[2] - from[2]),
      ];
    });
    return [...between, to];
  });
}
