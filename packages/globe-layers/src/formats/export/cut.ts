import { makeOutlines } from '../../outlines/make-outlines.js';
import { TURNS } from '../../outlines/outlines.js';
import { unwrap, type Vertex } from '../../outlines/unwrap.js';
import type { Position } from '../geojson-types.js';
import { polygonOfRings, signedArea } from '../rings.js';
import { TableBuilder } from '../table-builder.js';

type Path = readonly Position[];

/** The pieces of a line that each lie between -180 and 180. */
export function cutLines(line: Path): Path[] {
  const flat = line.map(([lon, lat, alt = NaN]): Vertex => [lon, lat, alt]);
  unwrap(flat, false);
  const pieces: { turn: number; path: Position[] }[] = [];
  const addEdge = (from: Position, to: Position): void => {
    const turn = 360 * Math.round((from[0] + to[0]) / 720);
    const last = pieces.at(-1);
    const staysInLast = last && Math.abs(from[0] - last.turn) <= 180 && Math.abs(to[0] - last.turn) <= 180;
    if (staysInLast) last.path.push(to);
    else pieces.push({ turn, path: [from, to] });
  };
  for (let at = 1; at < flat.length; at++) {
    const [from, to] = [flat[at - 1], flat[at]];
    const meridian = 180 + 360 * Math.floor((Math.min(from[0], to[0]) + 180) / 360);
    const middle = meridian < Math.max(from[0], to[0]) ? crossing(from, to, meridian) : undefined;
    if (middle) addEdge(from, middle);
    addEdge(middle ?? from, to);
  }
  return pieces.map(({ turn, path }) => moved(path, turn));
}

/** The same area as a layer fills, in polygons that each lie between -180 and 180. They follow the right-hand rule. */
export function cutPolygons(polygon: readonly Path[]): (readonly Path[])[] {
  const builder = new TableBuilder();
  builder.add({ geometry: { type: 'Polygon', coordinates: polygon } });
  const { coordinates, altitudes, partStarts, partKinds } = makeOutlines(builder.finish().shapes);
  const flat = Array.from(partKinds, (_, part): Path =>
    Array.from({ length: partStarts[part + 1] - partStarts[part] }, (_, step) => {
      const vertex = partStarts[part] + step;
      return [coordinates[2 * vertex], coordinates[2 * vertex + 1], altitudes?.[vertex] ?? NaN];
    }),
  );
  return cutFlatRings(flat);
}

/** The same for the closed rings of one polygon that has been laid flat. */
export function cutFlatRings(flat: readonly Path[]): (readonly Path[])[] {
  // A hole in a cap or in the whole world lies in another turn than its ring, so the turns are put together first.
  const rings = TURNS.flatMap((turn) =>
    clip(clip(flat, turn + 180, -1), turn - 180, 1).map((ring) => moved(ring, turn)),
  );
  // That function knows Esri's way round, which is the other.
  const grouped = polygonOfRings(rings.filter((ring) => signedArea(ring) !== 0).map((ring) => ring.toReversed()));
  const polygons =
    grouped.type === 'MultiPolygon'
      ? grouped.coordinates
      : 'coordinates' in grouped
        ? [grouped.coordinates as Path[]]
        : [];
  return polygons.filter((each) => each.length > 0).map((each) => each.map((ring) => ring.toReversed()));
}

/** What closed rings hold on one side of a meridian: 1 is east. */
function clip(rings: readonly Path[], meridian: number, side: number): Path[] {
  const isKept = ([lon]: Position): boolean => (lon - meridian) * side > 0;
  const whole: Path[] = [];
  const arcs: Position[][] = [];
  for (const ring of rings) {
    const start = ring.findIndex((position) => !isKept(position));
    if (start < 0) whole.push(ring);
    for (let step = 0, count = ring.length - 1; start >= 0 && step < count; step++) {
      const [from, to] = [ring[(start + step) % count], ring[(start + step + 1) % count]];
      if (!isKept(from) && isKept(to)) arcs.push([crossing(from, to, meridian)]);
      if (isKept(from) || isKept(to)) arcs[arcs.length - 1].push(isKept(to) ? to : crossing(from, to, meridian));
    }
  }
  // Along the meridian, the inside runs from the nth place where an arc ends to the nth where one starts.
  const byStart = arcs.toSorted((a, b) => a[0][1] - b[0][1]);
  const byEnd = arcs.toSorted((a, b) => a[a.length - 1][1] - b[b.length - 1][1]);
  const next = new Map(byEnd.map((arc, rank) => [arc, byStart[rank]]));
  for (const first of arcs) {
    const chain: Position[][] = [];
    for (let arc = first, after; (after = next.get(arc)); arc = after) {
      next.delete(arc);
      chain.push(arc);
    }
    if (chain.length > 0) whole.push([...chain.flat(), first[0]]);
  }
  return whole;
}

function crossing(from: Position, to: Position, meridian: number): Position {
  const share = (meridian - from[0]) / (to[0] - from[0]);
  const between = (axis: number): number => (share === 1 ? to[axis] : from[axis] + share * (to[axis] - from[axis]));
  return [meridian, between(1), between(2)];
}

/** The rounding takes back what adding a turn did to the last digits. */
function moved(path: Path, turn: number): Path {
  return path.map(([lon, lat, alt]) => [Number((lon - turn).toFixed(12)), lat, ...(Number.isNaN(alt) ? [] : [alt])]);
}
