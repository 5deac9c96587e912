import type { Layer } from './layer.js';

/** The layers that show with the camera at a range, from the bottom up. A layer comes before those within it. */
export function shownLayers(layers: Iterable<Layer>, range: number): Layer[] {
  return [...layers].flatMap((layer) => {
    const { visible, valid, opacity, minDistance, maxDistance, heldLayers } = layer;
    if (!(visible && valid && opacity > 0 && range >= minDistance && range < maxDistance)) return [];
    return heldLayers ? [layer, ...shownLayers(heldLayers, range)] : layer;
  });
}
