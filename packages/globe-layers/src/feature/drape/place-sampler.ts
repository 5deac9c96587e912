import earcut, { deviation } from 'earcut';
import { RADIANS, wrapLongitude } from '../../degrees.js';
import { HOLE, OUTER } from '../../formats/feature-table.js';
import { polygonContains } from '../../outlines/contains.js';
import type { Outlines } from '../../outlines/outlines.js';

/** Writes a longitude and a latitude to `places` at an index. */
export type Sampler = (random: () => number, places: Float64Array, at: number) => void;

/** By what share the triangles' area may miss the polygon's: to be trusted, and to be of any use. */
const [EXACT, ROUGH] = [1e-7, 0.01];

/** After so many misses, a dot goes to the feature's anchor. */
const MAX_TRIES = 500;

/** A triangle is a corner, two sides, the greatest cosine of its latitudes, and the ring to check against or -1. */
const STRIDE = 8;

/** Draws places evenly from the area that a feature's polygons have on the globe. */
export function placeSampler(outlines: Outlines, feature: number): Sampler {
  const triangles: number[] = [];
  const sums: number[] = [];
  let total = 0;
  for (let part = outlines.featureStarts[feature]; part < outlines.featureStarts[feature + 1]; part++) {
    if (outlines.partKinds[part] !== OUTER) continue;
    const { flat, corners, isExact } = triangulate(outlines, part);
    const [west, south] = [outlines.partBounds[4 * part], outlines.partBounds[4 * part + 1]];
    for (let at = 0; at < corners.length; at += 3) {
      const [a, b, c] = [2 * corners[at], 2 * corners[at + 1], 2 * corners[at + 2]];
      const [ux, uy] = [flat[b] - flat[a], flat[b + 1] - flat[a + 1]];
      const [vx, vy] = [flat[c] - flat[a], flat[c + 1] - flat[a + 1]];
      const lat = south + flat[a + 1];
      const widest = Math.cos(Math.max(0, lat + Math.min(0, uy, vy), -lat - Math.max(0, uy, vy)) * RADIANS);
      triangles.push(west + flat[a], lat, ux, uy, vx, vy, widest, isExact ? -1 : part);
      sums.push((total += Math.abs(ux * vy - uy * vx) * widest));
    }
  }

  return (random, places, at) => {
    for (let tries = 0; total > 0 && tries < MAX_TRIES; tries++) {
      const start = STRIDE * firstAbove(sums, random() * total);
      let [u, v] = [random(), random()];
      if (u + v > 1) [u, v] = [1 - u, 1 - v];
      const lon = wrapLongitude(triangles[start] + u * triangles[start + 2] + v * triangles[start + 4]);
      const lat = triangles[start + 1] + u * triangles[start + 3] + v * triangles[start + 5];
      // A square degree shrinks with the cosine of its latitude.
      if (random() * triangles[start + 6] > Math.cos(lat * RADIANS)) continue;
      if (triangles[start + 7] >= 0 && !polygonContains(outlines, triangles[start + 7], lon, lat)) continue;
      places[at] = lon;
      places[at + 1] = lat;
      return;
    }
    places.set(outlines.anchors.subarray(3 * feature, 3 * feature + 2), at);
  };
}

/** Triangles over a polygon, in degrees from the south-west corner of its bounds. Unless exact, they cover more. */
function triangulate(outlines: Outlines, outer: number): { flat: number[]; corners: number[]; isExact: boolean } {
  const { coordinates, partStarts, partKinds, partBounds } = outlines;
  const [west, south, east, north] = partBounds.subarray(4 * outer, 4 * outer + 4);
  const flat: number[] = [];
  const holes: number[] = [];
  let hasStrayHole = false;
  for (let part = outer; part === outer || partKinds[part] === HOLE; part++) {
    if (partBounds[4 * part] < west || partBounds[4 * part + 2] > east) {
      // It lies across the cut of a ring round the world.
      hasStrayHole = true;
      continue;
    }
    if (part > outer) holes.push(flat.length / 2);
    for (let at = 2 * partStarts[part]; at < 2 * partStarts[part + 1]; at += 2) {
      flat.push(coordinates[at] - west, coordinates[at + 1] - south);
    }
  }
  const corners = earcut(flat, holes);
  const miss = deviation(flat, holes, 2, corners);
  if (miss < ROUGH && corners.length > 0) return { flat, corners, isExact: miss < EXACT && !hasStrayHole };
  // The ring crosses itself.
  const [width, height] = [east - west, north - south];
  return { flat: [0, 0, width, 0, width, height, 0, height], corners: [0, 1, 2, 0, 2, 3], isExact: false };
}

function firstAbove(rising: readonly number[], value: number): number {
  let [low, high] = [0, rising.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}
