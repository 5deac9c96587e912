import type { Extent } from 'liveglobe';
import type { GroundOverlay } from '../formats/feature-table.js';
import { ExtentBuilder } from '../outlines/extent-builder.js';
import { ringOf } from './drape/overlay-quad.js';

/** The box round an extent and some overlays. One with bad corners is left out here, and reported when it is drawn. */
export function extentWithOverlays(extent: Extent | undefined, overlays: readonly GroundOverlay[]): Extent | undefined {
  if (overlays.length === 0) return extent;
  const builder = new ExtentBuilder();
  if (extent) builder.add(extent.west, extent.south, extent.east + (extent.east < extent.west ? 360 : 0), extent.north);
  for (const { corners } of overlays) {
    if (corners.length !== 4 || !corners.flat().every(Number.isFinite)) continue;
    const ring = ringOf(corners);
    const [lons, lats] = [0, 1].map((axis) => ring.filter((_, at) => at % 2 === axis));
    const [south, north] = [Math.max(-90, Math.min(...lats)), Math.min(90, Math.max(...lats))];
    builder.add(Math.min(...lons), south, Math.max(...lons), north);
  }
  return builder.finish();
}
