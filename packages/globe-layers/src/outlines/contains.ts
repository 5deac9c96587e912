import { HOLE, OUTER } from '../formats/feature-table.js';
import { TURNS, type Outlines } from './outlines.js';

/** Whether a place is inside any of a feature's polygons. */
export function featureContains(outlines: Outlines, feature: number, lon: number, lat: number): boolean {
  for (let part = outlines.featureStarts[feature]; part < outlines.featureStarts[feature + 1]; part++) {
    if (outlines.partKinds[part] === OUTER && polygonContains(outlines, part, lon, lat)) return true;
  }
  return false;
}

/** The same for the one polygon whose outer ring a part is. */
export function polygonContains(outlines: Outlines, outer: number, lon: number, lat: number): boolean {
  let winding = 0;
  for (let part = outer; part === outer || outlines.partKinds[part] === HOLE; part++) {
    for (const turn of TURNS) winding += windingOf(outlines, part, lon + turn, lat);
    if (winding === 0) return false;
  }
  return true;
}

/** How many times a ring goes anticlockwise round a point. */
function windingOf({ coordinates, partStarts, partBounds }: Outlines, part: number, x: number, y: number): number {
  const box = 4 * part;
  if (x < partBounds[box] || y < partBounds[box + 1] || x > partBounds[box + 2] || y > partBounds[box + 3]) return 0;
  let winding = 0;
  for (let at = 2 * partStarts[part] + 2; at < 2 * partStarts[part + 1]; at += 2) {
    const [fromY, toY] = [coordinates[at - 1], coordinates[at + 1]];
    if (fromY > y === toY > y) continue;
    const crossing = coordinates[at - 2] + ((y - fromY) / (toY - fromY)) * (coordinates[at] - coordinates[at - 2]);
    if (x < crossing) winding += Math.sign(toY - fromY);
  }
  return winding;
}
