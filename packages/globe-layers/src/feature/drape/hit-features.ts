import type Flatbush from 'flatbush';
import { EARTH_RADIUS, type GroundSpot } from 'liveglobe';
import { RADIANS, wrapLongitude } from '../../degrees.js';
import { LINE, OUTER } from '../../formats/feature-table.js';
import { polygonContains } from '../../outlines/contains.js';
import { TURNS, type Outlines } from '../../outlines/outlines.js';
import { fillOf, penOf, type Ground } from './ground-style.js';
import { meets, partsIn, widen } from './raster/tile-grid.js';

/** CSS pixels. Nobody can point inside a polygon this small, so it is found from nearby even without an outline. */
const SPECK = 3;

/** From far away a whole city is within a few pixels. Only so many parts beside the spot are looked at. */
const MOST_NEARBY = 1000;

/**
 * The features at a spot. Lines come before polygons, as they lie above them. Of each, those right under the spot come
 * first, from the top down, and then the others, nearest first: so a click beside a border finds the side it is on.
 */
export function featuresAt(ground: Ground, index: Flatbush, spot: GroundSpot): number[] {
  const { outlines, style } = ground;
  const { partKinds, partFeatures, partBounds } = outlines;
  const { position, tolerance, metresPerPixel } = spot;
  // The pole itself lies on the edge that closes a ring round it.
  const [lon, lat] = [position.lon, Math.min(position.lat, 90 - 1e-9)];
  const pixel = metresPerPixel / EARTH_RADIUS / RADIANS;
  const box = widen({ west: lon, south: lat, east: lon, north: lat }, (tolerance + style.reach) * pixel);
  const pixelsTo = (part: number): number => {
    let least = Infinity;
    for (const turn of TURNS) {
      if (meets(partBounds, part, box, turn)) least = Math.min(least, distanceTo(outlines, part, lon + turn, lat));
    }
    return least / pixel;
  };
  const isSpeck = (at: number): boolean =>
    Math.max((partBounds[at + 2] - partBounds[at]) * Math.cos(lat * RADIANS), partBounds[at + 3] - partBounds[at + 1]) <
    SPECK * pixel;

  const lines: Found[] = [];
  const polygons: Found[] = [];
  for (const part of nearestParts(ground, partsIn(index, box), lon, lat)) {
    const feature = partFeatures[part];
    if (partKinds[part] === LINE) {
      const pen = penOf(ground, feature);
      const gap = pen ? pixelsTo(part) - pen.width / 2 : Infinity;
      if (gap <= tolerance) lines.push({ feature, gap: Math.max(0, gap) });
      continue;
    }
    const fill = fillOf(ground, feature);
    const isOuter = partKinds[part] === OUTER;
    if (fill && isOuter && polygonContains(outlines, part, lon, lat)) polygons.push({ feature, gap: 0 });
    else if (fill?.outline || (fill && isOuter && isSpeck(4 * part))) {
      const gap = pixelsTo(part) - (fill.outline?.width ?? 0) / 2;
      // The outermost half pixel of an outline does not count as on it, or a hairline would win over the inside.
      if (gap <= tolerance) polygons.push({ feature, gap: Math.max(0, gap + 0.5) });
    }
  }
  return [...new Set([...lines.sort(bestFirst), ...polygons.sort(bestFirst)].map(({ feature }) => feature))];
}

/** Of too many parts: those that show and whose bounds hold the place, and the nearest others. */
function nearestParts(ground: Ground, parts: Uint32Array, lon: number, lat: number): Uint32Array {
  if (parts.length <= MOST_NEARBY) return parts;
  const { partBounds, partKinds, partFeatures } = ground.outlines;
  const shrink = Math.cos(lat * RADIANS);
  const squares = new Float32Array(parts.length).map((_, index) => {
    const part = parts[index];
    if (!(partKinds[part] === LINE ? penOf : fillOf)(ground, partFeatures[part])) return Infinity;
    const at = 4 * part;
    const fromMiddle = Math.abs(wrapLongitude(lon - (partBounds[at] + partBounds[at + 2]) / 2));
    const aside = Math.max(0, fromMiddle - (partBounds[at + 2] - partBounds[at]) / 2) * shrink;
    return aside ** 2 + Math.max(0, partBounds[at + 1] - lat, lat - partBounds[at + 3]) ** 2;
  });
  const rising = squares.toSorted();
  const limit = rising[rising.lastIndexOf(0) + MOST_NEARBY] ?? Infinity;
  return parts.filter((_, index) => squares[index] <= limit && squares[index] < Infinity);
}

interface Found {
  readonly feature: number;
  /** CSS pixels from the spot. */
  readonly gap: number;
}

const bestFirst = (a: Found, b: Found): number => a.gap - b.gap || b.feature - a.feature;

/** Degrees of arc from a place to the nearest edge of a part that is no seam. It is right for short distances. */
function distanceTo({ coordinates, partStarts, seams }: Outlines, part: number, lon: number, lat: number): number {
  const shrink = Math.cos(lat * RADIANS);
  let least = Infinity;
  for (let vertex = partStarts[part]; vertex < partStarts[part + 1] - 1; vertex++) {
    if (seams[vertex]) continue;
    const at = 2 * vertex;
    const x = (lon - coordinates[at]) * shrink;
    const y = lat - coordinates[at + 1];
    const dx = (coordinates[at + 2] - coordinates[at]) * shrink;
    const dy = coordinates[at + 3] - coordinates[at + 1];
    const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, (x - along * dx) ** 2 + (y - along * dy) ** 2);
  }
  return Math.sqrt(least);
}
