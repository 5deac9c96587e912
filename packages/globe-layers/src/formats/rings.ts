import Flatbush from 'flatbush';
import { boundsOf } from '../outlines/bounds.js';
import type { FeatureGeometry, Position } from './geojson-types.js';

type Ring = readonly Position[];

interface Shell {
  readonly ring: Ring;
  readonly area: number;
  readonly box: readonly [west: number, south: number, east: number, north: number];
}

/** Twice the area in the plane: above 0 for a ring that runs anticlockwise. It need not be closed. */
export function signedArea(ring: Ring): number {
  const [x, y] = ring[0] ?? [];
  let area = 0;
  for (let at = 2; at < ring.length; at++) {
    area += (ring[at - 1][0] - x) * (ring[at][1] - y) - (ring[at][0] - x) * (ring[at - 1][1] - y);
  }
  return area;
}

/**
 * Esri's flat list of rings as polygons. A clockwise ring is an outer one. Any other is a hole of the smallest outer
 * ring round it, or else an outer ring that was wound the wrong way. Rings keep their direction.
 */
export function polygonOfRings(rings: readonly Ring[]): FeatureGeometry {
  if (rings.length <= 1) return { type: 'Polygon', coordinates: rings };
  const shells = rings.filter((ring) => ring.length > 0).map(shellOf);
  const outers = shells.filter(({ area }) => area < 0);
  const holders = finderOf(outers.length > 0 ? outers : shells);
  const parents = new Map<Shell, Shell>();
  // The largest first, so that it is known of a ring whether it is a hole before those within it ask.
  for (const shell of shells.filter(({ area }) => !(area < 0)).sort((a, b) => b.area - a.area)) {
    const parent = holders(shell);
    if (parent && !parents.has(parent)) parents.set(shell, parent);
  }
  const polygons = new Map(shells.filter((shell) => !parents.has(shell)).map((shell) => [shell, [shell.ring]]));
  for (const shell of shells) {
    const parent = parents.get(shell);
    if (parent) polygons.get(parent)?.push(shell.ring);
  }
  const coordinates = [...polygons.values()];
  return coordinates.length === 1
    ? { type: 'Polygon', coordinates: coordinates[0] }
    : { type: 'MultiPolygon', coordinates };
}

function shellOf(ring: Ring): Shell {
  return { ring, area: signedArea(ring), box: boundsOf(ring) };
}

/** Makes a function that gives the smallest of the shells round a ring. */
function finderOf(shells: readonly Shell[]): (inner: Shell) => Shell | undefined {
  if (shells.length === 0) return () => undefined;
  const index = new Flatbush(shells.length);
  for (const { box } of shells) index.add(...box);
  index.finish();
  return ({ ring, area, box }) => {
    const around = index
      .search(...box)
      .map((found) => shells[found])
      .filter((shell) => Math.abs(shell.area) > area)
      .filter((shell) => shell.box.every((side, at) => (at < 2 ? side <= box[at] : side >= box[at])))
      .sort((a, b) => Math.abs(a.area) - Math.abs(b.area));
    // Where the file says "hole" and the largest ring is the only one left, a coast need not be walked for each lake.
    return around.find(
      (shell, at) =>
        (shell.area < 0 && at === around.length - 1 && shell.ring.length > 1000) || holds(shell.ring, ring),
    );
  };
}

/** A hole may touch its outer ring, so the first vertex that is not on it decides. */
function holds(outer: Ring, inner: Ring): boolean {
  for (const position of inner) {
    const side = sideOf(outer, position);
    if (side !== 'on') return side === 'inside';
  }
  return true;
}

function sideOf(ring: Ring, [x, y]: Position): 'inside' | 'outside' | 'on' {
  let isInside = false;
  for (let at = 0, from = ring[ring.length - 1]; at < ring.length; from = ring[at++]) {
    const to = ring[at];
    if (y < Math.min(from[1], to[1]) || y > Math.max(from[1], to[1])) continue;
    const cross = (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
    if (cross === 0 && x >= Math.min(from[0], to[0]) && x <= Math.max(from[0], to[0])) return 'on';
    if (from[1] > y !== to[1] > y && cross > 0 === to[1] > from[1]) isInside = !isInside;
  }
  return isInside ? 'inside' : 'outside';
}
