import type { View } from '../camera/view.js';
import type { FrameLoop } from '../display/frame-loop.js';
import type { Stage } from '../display/stage.js';
import { awaitedDrawingKit } from '../draw/load-drawing-kit.js';
import type { WindowPoint } from '../geo/coordinates.js';
import { CustomGlobeLayer, type Hit } from '../layer/custom-globe-layer.js';
import { shownLayers } from '../layer/shown-layers.js';
import type { LayerCollection } from '../layer/layer-collection.js';
import type { Layer } from '../layer/layer.js';
import { pick, type LocateOptions } from './pick.js';

/** Picks among the layers that a globe shows. */
export class Picker {
  readonly #view: View;
  readonly #layers: LayerCollection;
  readonly #stage: Stage;
  readonly #loop: FrameLoop;

  constructor(view: View, layers: LayerCollection, stage: Stage, loop: FrameLoop) {
    this.#view = view;
    this.#layers = layers;
    this.#stage = stage;
    this.#loop = loop;
  }

  /** The layers that can be hit now. */
  get layers(): Layer[] {
    return shownLayers(this.#layers, this.#view.settings.pose.range).filter(
      (layer) => isDrawnForPicks(layer) || hasGroundHits(layer),
    );
  }

  async pick(point: WindowPoint, all: boolean, options?: LocateOptions): Promise<Hit[]> {
    if (this.#stage.renderer) this.#loop.refit();
    const time = this.#loop.timeForPick();
    const { renderer } = this.#stage;
    if (!renderer) return [];
    const shown = this.layers;
    const [layers, groundLayers] = [shown.filter(isDrawnForPicks), shown.filter(hasGroundHits)];
    const hits = pick(renderer, { ...options, point, all, view: this.#view, time, layers, groundLayers });
    // A pick that comes before the page's first drawing call has loaded would miss what that draws.
    const kit = awaitedDrawingKit();
    return kit ? Promise.all([hits, kit]).then(() => this.pick(point, all, options)) : hits;
  }
}

function isDrawnForPicks(layer: Layer): layer is CustomGlobeLayer {
  return layer instanceof CustomGlobeLayer && layer.hit !== undefined;
}

function hasGroundHits(layer: Layer): boolean {
  return layer.hitGround !== undefined;
}
