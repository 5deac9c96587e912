import type { GlobeDisplay } from '../display/globe-display.js';
import type { Hit, HitObject } from './custom-globe-layer.js';
import { LayerCollection } from './layer-collection.js';
import { Layer, type LayerOptions } from './layer.js';

/** A layer that is made of others. To the application it is one layer: the hits and errors of its parts are its own. */
export abstract class CompositeLayer extends Layer {
  /** From the bottom up. */
  protected readonly parts: LayerCollection = new LayerCollection({ globe: () => this.globe, group: this });

  constructor(options?: LayerOptions) {
    super(options);
    this.parts.change$.subscribe(() => this.invalidate());
  }

  /** What a hit on a part stands for, or undefined for nothing. Default: the part's own object. */
  protected hitOfPart(hit: Hit): HitObject | undefined {
    return hit;
  }

  /** Destroys its parts too. */
  override destroy(): void {
    this.parts.destroy();
    super.destroy();
  }

  /** @internal */
  override get heldLayers(): Iterable<Layer> {
    return this.parts;
  }

  /** @internal Whether the hits and errors of its parts are its own. */
  get claimsParts(): boolean {
    return true;
  }

  /** @internal */
  claimHit(hit: Hit): HitObject | undefined {
    return this.guard(() => this.hitOfPart(hit));
  }

  /** @internal */
  override attach(globe: GlobeDisplay): void {
    super.attach(globe);
    // An `activate` hook may have added or removed layers, this one among them.
    for (const layer of this.parts) {
      if (this.globe && !layer.globe && layer.heldBy === this.parts) layer.attach(globe);
    }
  }

  /** @internal */
  override detach(): void {
    super.detach();
    for (const layer of this.parts) if (layer.heldBy === this.parts) layer.detach();
  }
}
