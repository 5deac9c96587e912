import { RADIANS } from '../../degrees.js';
import { POINTS } from '../../formats/feature-table.js';
import { featureContains } from '../../outlines/contains.js';
import type { Outlines } from '../../outlines/outlines.js';
import type { FeatureData } from '../feature-data.js';
import { topOf } from '../feature-heights.js';
import type { Heights } from '../feature-part.js';
import type { Area } from './areas.js';

type Vertex = readonly [lon: number, lat: number, alt: number];

/** Makes a test of whether a feature has a point in an area, has a line or a border that enters it, or covers it. */
export function meetingTest(data: FeatureData, heights: Heights | undefined, area: Area): (feature: number) => boolean {
  const { coordinates, altitudes, partStarts, partKinds, featureStarts } = data.table.shapes;
  const { outlines } = data;
  return (feature) => {
    for (let part = featureStarts[feature]; part < featureStarts[feature + 1]; part++) {
      for (let vertex = partStarts[part]; partKinds[part] === POINTS && vertex < partStarts[part + 1]; vertex++) {
        const alt = topOf(heights, feature, altitudes?.[vertex]);
        if (area.holds(coordinates[2 * vertex], coordinates[2 * vertex + 1], alt)) return true;
      }
    }
    if (!(outlines.featureStarts[feature] < outlines.featureStarts[feature + 1])) return false;
    if (!heights?.raised[feature] || area.lift === 0) return shapeMeets(outlines, feature, 0, area);
    const [bottom, top] = [heights.bottoms[feature], heights.tops[feature]];
    return shapeMeets(outlines, feature, top, area) || (bottom !== top && shapeMeets(outlines, feature, bottom, area));
  };
}

/** `level` is in metres, or NaN for each vertex's own altitude. */
function shapeMeets(outlines: Outlines, feature: number, level: number, area: Area): boolean {
  const { coordinates, altitudes, partStarts, featureStarts, partBounds, anchors } = outlines;
  const isOwn = Number.isNaN(level);
  const vertexAt = (at: number): Vertex => [
    coordinates[2 * at],
    coordinates[2 * at + 1],
    isOwn ? altitudes?.[at] || 0 : level,
  ];
  let isNear = false;
  for (let part = featureStarts[feature]; part < featureStarts[feature + 1]; part++) {
    const box = 4 * part;
    const southWest: Vertex = [partBounds[box], partBounds[box + 1], level];
    if (!isOwn && !mayMeet(southWest, [partBounds[box + 2], partBounds[box + 3], level], area)) continue;
    isNear = true;
    let from = vertexAt(partStarts[part]);
    if (area.holds(...from)) return true;
    for (let at = partStarts[part] + 1; at < partStarts[part + 1]; at++) {
      const to = vertexAt(at);
      if (area.holds(...to) || edgeMeets(from, to, area)) return true;
      from = to;
    }
  }
  if (!isNear) return false;
  const samples = area.samples(isOwn ? anchors[3 * feature + 2] || 0 : level);
  return samples.some(({ lon, lat }) => featureContains(outlines, feature, lon, lat));
}

/** Halves an edge for as long as it is near enough to the area. */
function edgeMeets(from: Vertex, to: Vertex, area: Area): boolean {
  if (!mayMeet(from, to, area)) return false;
  const middle = middleOf(from, to);
  if (area.holds(...middle) || reachOf(from, to, area) <= area.tolerance) return true;
  return edgeMeets(from, middle, area) || edgeMeets(middle, to, area);
}

/** False only where nothing in the box between two corners is in the area. */
function mayMeet(from: Vertex, to: Vertex, area: Area): boolean {
  const [lon, lat, alt] = middleOf(from, to);
  return area.gap(lon, lat, alt) <= reachOf(from, to, area) || area.holds(lon, lat, alt);
}

function middleOf(from: Vertex, to: Vertex): Vertex {
  return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2, (from[2] + to[2]) / 2];
}

/** No place in the box between two corners is further from its middle. */
function reachOf(from: Vertex, to: Vertex, { lift }: Area): number {
  const overGround = Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2) * RADIANS;
  return (overGround * (1 + Math.max(0, from[2], to[2]) * lift) + Math.abs(to[2] - from[2]) * lift) / 2;
}
