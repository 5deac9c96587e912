import earcut from 'earcut';
import { cutFlatRings } from '../../formats/export/cut.js';
import type { Sheet } from './sheet.js';

/** The triangles that cover a polygon. `starts` has where each of its rings starts in the sheet, and where the last ends. */
export function roofOf(sheet: Sheet, starts: readonly number[]): number[] {
  const roof: number[] = [];
  for (const rings of hasHoleBeyond(sheet, starts) ? addCut(sheet, starts) : [starts]) {
    const [first] = rings;
    const holes = rings.slice(1, -1).map((start) => start - first);
    const corners = earcut(sheet.vertices.slice(3 * first, 3 * rings[rings.length - 1]), holes, 3);
    for (let at = 0; at < corners.length; at += 3) {
      sheet.split(first + corners[at], first + corners[at + 1], first + corners[at + 2], roof);
    }
  }
  return roof;
}

/** A ring right round the globe is open at the antimeridian, and a hole across that sticks out of it. */
function hasHoleBeyond({ vertices }: Sheet, starts: readonly number[]): boolean {
  let [west, east] = [Infinity, -Infinity];
  for (let vertex = 0; vertex < starts[starts.length - 1]; vertex++) {
    const lon = vertices[3 * vertex];
    if (vertex < starts[1]) [west, east] = [Math.min(west, lon), Math.max(east, lon)];
    else if (lon < west || lon > east) return east - west > 359;
  }
  return false;
}

/** Adds the polygon's pieces between -180 and 180 to the sheet, and gives the starts of each. */
function addCut(sheet: Sheet, starts: readonly number[]): number[][] {
  const rings = starts.slice(1).map((end, ring) => {
    const count = end - starts[ring];
    return Array.from({ length: count + 1 }, (_, step) => {
      const at = 3 * (starts[ring] + (step % count));
      return sheet.vertices.slice(at, at + 3);
    });
  });
  return cutFlatRings(rings).map((piece) => {
    const pieceStarts = [sheet.size];
    for (const ring of piece) {
      for (const [lon, lat, alt] of ring.slice(1)) sheet.add(lon, lat, alt);
      pieceStarts.push(sheet.size);
    }
    return pieceStarts;
  });
}
