import type { View } from '../camera/view.js';
import { EARTH_RADIUS, type Geographic, type WindowPoint } from '../geo/coordinates.js';
import type { Hit, HitObject } from '../layer/custom-globe-layer.js';
import type { Layer } from '../layer/layer.js';

/** A layer's object as the application gets it: from the outermost layer that it is a part of. */
export function toHit(layer: Layer, object: HitObject | undefined, ground: Geographic | undefined): Hit | undefined {
  if (!object) return undefined;
  const { id, position = ground, properties = {} } = object;
  const hit = { layer, id, position, properties };
  const { partOf } = layer;
  return partOf ? toHit(partOf, partOf.claimHit(hit), ground) : hit;
}

/** What layers have on the ground at a point, topmost first. `tolerance` is in pixels. */
export async function groundHits(
  layers: readonly Layer[],
  view: View,
  point: WindowPoint,
  tolerance: number,
): Promise<Hit[]> {
  const ground = view.windowToGeocentric(point);
  if (!ground) return [];
  const { eye } = view;
  const position = view.geocentricToGeographic(ground);
  const distance = EARTH_RADIUS * Math.hypot(ground.x - eye.x, ground.y - eye.y, ground.z - eye.z);
  const spot = { position, tolerance, metresPerPixel: distance / view.focalLength };
  const found = layers.toReversed().map(async (layer) => {
    try {
      const objects = (await layer.hitGround?.(spot)) ?? [];
      return layer.globe ? objects.flatMap((object) => toHit(layer, object, position) ?? []) : [];
    } catch (error) {
      layer.announceError(error);
      return [];
    }
  });
  return (await Promise.all(found)).flat();
}

/** A layer may draw one object with several pick ids, or in several parts. */
export function withoutRepeats(hits: readonly Hit[]): Hit[] {
  const listed = new Map(hits.map(({ layer }) => [layer, new Set<string>()]));
  return hits.filter(({ layer, id }) => !listed.get(layer)?.has(id) && listed.get(layer)?.add(id));
}
