import { GlobeDisplay, type Hit, type Layer, type MapTip } from 'liveglobe';
import { Subscription } from 'rxjs';
import { nameOf, textOf } from '../hit-name.js';
import { flattened, layerChanges, layerTree } from '../layer-tree.js';
import { changed, LAYERS, TEMPLATE, type Settings } from '../settings.js';

export interface MapTipsOptions {
  /** As a layer's `mapTip`. Default: the object's name, and under it the layer's. */
  readonly template?: MapTip;
  /** Default: all. A group stands for the layers within it. */
  readonly layers?: readonly Layer[];
}

const SETTINGS: Settings<MapTipsOptions, object> = {
  name: 'MapTips',
  rules: { template: TEMPLATE, layers: LAYERS },
  defaults: {},
};

/** Lends a `mapTip` to the layers that have none, and takes it back when they leave or it is destroyed. */
export class MapTips {
  readonly globe: GlobeDisplay;
  readonly #lifetime = new Subscription();
  #options: MapTipsOptions;
  #borrowers: readonly Layer[] = [];

  constructor(globe: GlobeDisplay, options: MapTipsOptions = {}) {
    if (!(globe instanceof GlobeDisplay)) throw new TypeError('A widget needs its GlobeDisplay as the first argument.');
    this.globe = globe;
    this.#options = changed(SETTINGS, undefined, options);
    this.#lendTo([...globe.layers]);
    this.#lifetime.add(layerChanges(globe).subscribe(() => this.#lendTo([...globe.layers])));
    this.#lifetime.add(() => this.#lendTo([]));
    this.#lifetime.add(globe.layers.change$.subscribe({ complete: () => this.destroy() }));
  }

  get options(): MapTipsOptions {
    return this.#options;
  }

  /** Changes the options that are named. Undefined brings back an option's default. A bad option changes nothing. */
  update(changes: MapTipsOptions): void {
    this.#options = changed(SETTINGS, this.#options, changes);
    // A tip that shows is written again after a frame.
    if (!this.#lifetime.closed) this.globe.invalidate();
  }

  destroy(): void {
    this.#lifetime.unsubscribe();
  }

  readonly #tip = (hit: Hit): string | undefined => {
    const { template, layers } = this.#options;
    if (layers && !flattened(layerTree(this.globe.layers, layers)).includes(hit.layer)) return undefined;
    return template === undefined ? `${nameOf(hit)}\n${hit.layer.name}` : textOf(template, hit);
  };

  /** The outermost layers are enough: one within a group takes the nearest tip round it. */
  #lendTo(layers: readonly Layer[]): void {
    for (const layer of this.#borrowers) {
      if (layer.mapTip === this.#tip && !layers.includes(layer)) layer.mapTip = undefined;
    }
    for (const layer of layers) layer.mapTip ??= this.#tip;
    this.#borrowers = layers;
  }
}
