import { HOLE, LINE, OUTER, POINTS, type Shapes } from '../formats/feature-table.js';
import { lengthOf, lineAnchor, polygonAnchor } from './anchor.js';
import { boundsOf } from './bounds.js';
import { OutlineWriter } from './outline-writer.js';
import type { Edges, Outlines } from './outlines.js';
import { closeRoundPole, follow, shareOfEarth, unwrap, type Vertex } from './unwrap.js';

export function makeOutlines(shapes: Shapes, edges: Edges = 'straight', progress?: (share: number) => void): Outlines {
  const { coordinates, partStarts, partKinds, featureStarts } = shapes;
  const size = featureStarts.length - 1;
  const writer = new OutlineWriter(shapes.altitudes !== undefined);
  const anchors = new Float64Array(partKinds.some((kind) => kind !== POINTS) ? 3 * size : 0).fill(NaN);
  const counts = { point: 0, line: 0, polygon: 0 };

  for (let feature = 0; feature < size; feature++) {
    writer.beginFeature();
    const lines: Vertex[][] = [];
    const polygons: Vertex[][][] = [];
    let hasPoints = false;
    for (let part = featureStarts[feature]; part < featureStarts[feature + 1]; part++) {
      const kind = partKinds[part];
      if (kind === POINTS) {
        hasPoints = true;
        for (let at = 2 * partStarts[part]; at < 2 * partStarts[part + 1]; at += 2) {
          writer.extent.add(coordinates[at], coordinates[at + 1], coordinates[at], coordinates[at + 1]);
        }
        continue;
      }
      const path = follow(pathOf(shapes, part), edges);
      if (kind === LINE) lines.push((unwrap(path, false), centred(path, 0)));
      else if (kind === OUTER) polygons.push(flatPolygon(path));
      else polygons.at(-1)?.push(flatHole(path, polygons[polygons.length - 1][0]));
    }
    for (const line of lines) writer.add(LINE, line);
    for (const [outer, ...holes] of polygons) {
      writer.add(OUTER, wound(outer, 1));
      for (const hole of holes) writer.add(HOLE, wound(hole, -1));
    }
    if (polygons.length > 0)
      anchors.set(polygonAnchor(best(polygons, ([ring]) => Math.abs(shareOfEarth(ring)))), 3 * feature);
    else if (lines.length > 0) anchors.set(lineAnchor(best(lines, lengthOf)), 3 * feature);
    counts.point += Number(hasPoints);
    counts.line += Number(lines.length > 0);
    counts.polygon += Number(polygons.length > 0);
    progress?.(feature / size);
  }
  return { ...writer.finish(), anchors, counts };
}

function pathOf({ coordinates, altitudes, partStarts }: Shapes, part: number): Vertex[] {
  const path: Vertex[] = [];
  for (let vertex = partStarts[part]; vertex < partStarts[part + 1]; vertex++) {
    path.push([coordinates[2 * vertex], coordinates[2 * vertex + 1], altitudes?.[vertex] ?? NaN]);
  }
  return path;
}

const goesRound = (ring: readonly Vertex[]): boolean => Math.abs(ring[ring.length - 1][0] - ring[0][0]) > 180;

/** A ring that jumps at the antimeridian holds the smaller side of the Earth, whichever way it is wound. */
function flatPolygon(ring: Vertex[]): Vertex[][] {
  const jumps = unwrap(ring, true);
  if (goesRound(ring)) return [centred(closeRoundPole(ring), 0)];
  centred(ring, 0);
  if (!jumps || Math.abs(shareOfEarth(ring)) <= 0.5) return [ring];
  const [left, right, alt] = [-180, 180, ring[0][2]];
  const world = [left, right, right, left, left].map((lon, corner): Vertex => [
    lon,
    corner === 2 || corner === 3 ? 90 : -90,
    alt,
  ]);
  return [world, ring];
}

function flatHole(ring: Vertex[], outer: readonly Vertex[]): Vertex[] {
  unwrap(ring, true);
  return centred(goesRound(ring) ? closeRoundPole(ring) : ring, middleOf(outer));
}

/** 1 is anticlockwise. */
function wound(ring: Vertex[], way: number): Vertex[] {
  const [originLon, originLat] = ring[0];
  let area = 0;
  for (let index = 1; index < ring.length; index++) {
    const [from, to] = [ring[index - 1], ring[index]];
    area += (from[0] - originLon) * (to[1] - originLat) - (to[0] - originLon) * (from[1] - originLat);
  }
  return area * way < 0 ? ring.toReversed() : ring;
}

const middles = new WeakMap<readonly Vertex[], number>();

/** It is kept, because a coast may have thousands of lakes. */
function middleOf(path: readonly Vertex[]): number {
  let middle = middles.get(path);
  if (middle === undefined) {
    const [west, , east] = boundsOf(path);
    middles.set(path, (middle = (west + east) / 2));
  }
  return middle;
}

/** Moves a path by whole turns until its middle is nearest to a longitude. */
function centred(path: Vertex[], lon: number): Vertex[] {
  const [west, , east] = boundsOf(path);
  const shift = 360 * Math.round(((west + east) / 2 - lon) / 360);
  if (shift !== 0) path.forEach((vertex, index) => (path[index] = [vertex[0] - shift, vertex[1], vertex[2]]));
  return path;
}

function best<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item {
  if (items.length === 1) return items[0];
  const scores = items.map(scoreOf);
  return items[scores.reduce((top, score, index) => (score > scores[top] ? index : top), 0)];
}
