import type { Extent } from '../geo/extent.js';
import { CompositeLayer } from './composite-layer.js';
import { unionOfExtents } from './extent-union.js';
import type { LayerCollection } from './layer-collection.js';
import type { Layer, LayerOptions } from './layer.js';

export interface GroupLayerOptions extends LayerOptions {
  /** From the bottom up. */
  readonly layers?: Iterable<Layer>;
}

/** Layers that are shown, faded, moved and destroyed as one. Each keeps its own hits and errors. */
export class GroupLayer extends CompositeLayer {
  readonly layers: LayerCollection = this.parts;

  constructor(options: GroupLayerOptions = {}) {
    super({ name: 'Group', ...options });
    try {
      for (const layer of options.layers ?? []) this.layers.add(layer);
    } catch (error) {
      // Nobody could reach this group to take the good layers out of it.
      for (const layer of this.layers) this.layers.remove(layer);
      throw error;
    }
  }

  /** The box round the extents of its layers, hidden ones too. */
  override get extent(): Extent | undefined {
    return unionOfExtents([...this.layers].flatMap(({ extent }) => extent ?? []));
  }

  /** @internal */
  override get claimsParts(): boolean {
    return false;
  }
}
