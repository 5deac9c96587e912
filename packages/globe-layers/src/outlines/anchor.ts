import polylabel from 'polylabel';
import { wrapLongitude } from '../degrees.js';
import { boundsOf } from './bounds.js';
import { type Vertex } from './unwrap.js';

/** Rings with more vertices are thinned to so many, for the search visits each of them hundreds of times. */
const MOST_VERTICES = 400;

/** A point well inside a polygon, at the altitude of its first vertex. */
export function polygonAnchor(rings: readonly (readonly Vertex[])[]): Vertex {
  const [outer] = rings;
  const [west, south, east, north] = boundsOf(outer);
  const [middleLon, middleLat] = [(west + east) / 2, (south + north) / 2];
  // A parcel or a grid cell needs no search.
  if (rings.length === 1 && outer.length <= 5 && isConvex(outer)) {
    const mean = (axis: number): number =>
      outer.slice(1).reduce((sum, vertex) => sum + vertex[axis], 0) / (outer.length - 1);
    return outer.length > 1
      ? [wrapLongitude(mean(0)), mean(1), outer[0][2]]
      : [wrapLongitude(west), south, outer[0][2]];
  }
  const narrowing = Math.max(0.05, Math.cos((middleLat * Math.PI) / 180));
  const size = Math.max((east - west) * narrowing, north - south) || 1;
  const flat = rings.map((ring) =>
    ring
      .filter((_, index) => index % Math.ceil(ring.length / MOST_VERTICES) === 0)
      .map(([lon, lat]): [number, number] => [((lon - middleLon) * narrowing) / size, (lat - middleLat) / size]),
  );
  const [x, y] = polylabel(flat, 0.02);
  return [wrapLongitude(middleLon + (x * size) / narrowing), middleLat + y * size, outer[0][2]];
}

/** Halfway along a line. */
export function lineAnchor(line: readonly Vertex[]): Vertex {
  let left = lengthOf(line) / 2;
  for (let index = 1; index < line.length; index++) {
    const [from, to] = [line[index - 1], line[index]];
    const length = lengthOf([from, to]);
    if (length > 0 && left <= length) {
      const [lon, lat, alt] = from.map((part, axis) => part + (left / length) * (to[axis] - part));
      return [wrapLongitude(lon), lat, alt];
    }
    left -= length;
  }
  return [wrapLongitude(line[0][0]), line[0][1], line[0][2]];
}

/** Roughly, in degrees of a great circle. */
export function lengthOf(line: readonly Vertex[]): number {
  let length = 0;
  for (let index = 1; index < line.length; index++) {
    const [[fromLon, fromLat], [toLon, toLat]] = [line[index - 1], line[index]];
    length += Math.hypot((toLon - fromLon) * Math.cos(((toLat + fromLat) * Math.PI) / 360), toLat - fromLat);
  }
  return length;
}

function isConvex(ring: readonly Vertex[]): boolean {
  const turns = ring.slice(1).map((b, index) => {
    const [a, c] = [ring[index], ring[index + 2] ?? ring[1]];
    return (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);
  });
  return turns.every((turn) => turn >= 0) || turns.every((turn) => turn <= 0);
}
