import { Subject, type Observable } from 'rxjs';
import type { GlobeDisplay } from '../display/globe-display.js';
import type { CompositeLayer } from './composite-layer.js';
import { Layer } from './layer.js';

/** Whose collection it is: a globe's, or a group's, which may be on no globe. */
export interface LayerOwner {
  globe(): GlobeDisplay | undefined;
  readonly group?: CompositeLayer;
}

/** Layers in drawing order: the last lies on top. Layers draped on the surface lie under all others. */
export class LayerCollection implements Iterable<Layer> {
  readonly #change = new Subject<void>();
  /** Fires when a layer is added, removed or moved. */
  readonly change$: Observable<void> = this.#change.asObservable();
  readonly #owner: LayerOwner;
  /** Replaced on every change, so that a layer can remove itself in the middle of a frame. */
  #layers: readonly Layer[] = [];
  #destroyed = false;

  /** @internal */
  constructor(owner: LayerOwner) {
    this.#owner = owner;
  }

  /** @internal */
  get group(): CompositeLayer | undefined {
    return this.#owner.group;
  }

  get length(): number {
    return this.#layers.length;
  }

  [Symbol.iterator](): Iterator<Layer> {
    return this.#layers[Symbol.iterator]();
  }

  /** Adds a layer on top, or at an index from the bottom, and returns it. */
  add<Added extends Layer>(layer: Added, index: number = this.length): Added {
    if (this.#destroyed)
      throw new Error(`This ${this.group ? 'group' : 'globe'} has been destroyed, and takes no more layers.`);
    if (!(layer instanceof Layer)) throw new TypeError('layers.add needs a Layer, such as new TrackLayer().');
    for (let group = this.group; group; group = group.heldBy?.group) {
      if (group === (layer as Layer)) throw new Error(`The group "${layer.name}" cannot be put inside itself.`);
    }
    layer.checkFree();
    this.#layers = this.#layers.toSpliced(index, 0, layer);
    layer.heldBy = this;
    const globe = this.#owner.globe();
    if (globe) layer.attach(globe);
    this.#change.next();
    return layer;
  }

  /** Takes a layer off and frees what it holds on the GPU. It keeps its data and can be added again. */
  remove(layer: Layer): boolean {
    if (!this.#layers.includes(layer)) return false;
    this.#layers = this.#layers.filter((other) => other !== layer);
    layer.detach();
    layer.heldBy = undefined;
    this.#change.next();
    return true;
  }

  /** Moves a layer to an index from the bottom. */
  move(layer: Layer, index: number): void {
    if (!this.#layers.includes(layer)) throw new Error(`The layer "${layer.name}" is not in this collection.`);
    this.#layers = this.#layers.filter((other) => other !== layer).toSpliced(index, 0, layer);
    this.#change.next();
  }

  /** @internal */
  destroy(): void {
    this.#destroyed = true;
    for (const layer of this.#layers) {
      layer.guard(() => layer.destroy());
      this.remove(layer);
    }
    this.#change.complete();
  }
}
