import type { Extent } from 'liveglobe';
import { RADIANS } from '../degrees.js';
import { cross, directionOf, dot } from './directions.js';
import type { GraphicElement } from './element.js';
import { middleOf } from './transforms.js';

const wrap = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

/** The narrowest box round some elements, which may cross the antimeridian. */
export function extentOf(elements: readonly GraphicElement[]): Extent | undefined {
  if (elements.length === 0) return undefined;
  const boxes = elements.map(boxOf).sort((a, b) => a.west - b.west);
  const south = boxes.reduce((least, box) => Math.min(least, box.south), 90);
  const north = boxes.reduce((most, box) => Math.max(most, box.north), -90);
  // The box is all that the widest empty stretch of longitude is not.
  let reached = boxes.reduce((most, box) => Math.max(most, box.east), -Infinity);
  let gap = { west: -180, east: 180, width: 0 };
  let lap = 360;
  for (const { west, east } of boxes) {
    const width = west - (reached - lap);
    if (width > gap.width) gap = { west, east: reached > 180 ? reached - 360 : reached, width };
    if (east > reached - lap) [reached, lap] = [east, 0];
  }
  return { west: gap.west, south, east: gap.east, north };
}

/** Its `west` is from -180 to 180, and its `east` is never less, so that may pass 180. */
function boxOf(element: GraphicElement): Extent {
  const { position, positions = [], symbol } = element;
  const path = position ? [position] : symbol.type === 'polygon' ? [...positions, positions[0]] : positions;
  let { lon, lat: south } = path[0];
  let [west, east, north] = [lon, lon, south];
  for (let index = 1; index < path.length; index++) {
    lon += wrap(path[index].lon - path[index - 1].lon);
    const [from, to] = [directionOf(path[index - 1]), directionOf(path[index])];
    const axis = cross(from, to);
    // An arc that climbs at one end and falls at the other passes the top of its great circle.
    const [leaving, arriving] = [cross(axis, from)[2], cross(axis, to)[2]];
    const top = Math.sign(leaving) * (Math.acos(Math.min(1, Math.abs(axis[2]) / Math.sqrt(dot(axis, axis)))) / RADIANS);
    const lats = leaving * arriving < 0 ? [path[index].lat, top] : [path[index].lat];
    [west, east] = [Math.min(west, lon), Math.max(east, lon)];
    [south, north] = [Math.min(south, ...lats), Math.max(north, ...lats)];
  }
  if (symbol.type === 'polygon' && Math.abs(lon - path[0].lon) > 180) {
    return { west: -180, east: 180, ...(middleOf(element).lat > 0 ? { south, north: 90 } : { south: -90, north }) };
  }
  const laps = 360 * Math.floor((west + 180) / 360);
  return { west: west - laps, south, east: east - laps, north };
}
