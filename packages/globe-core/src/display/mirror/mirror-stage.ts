import type { View } from '../../camera/view.js';
import { drawsInSoftware } from '../../gl/context.js';
import type { Layer } from '../../layer/layer.js';
import { DrapedLayer } from '../../surface/draped-layer.js';
import { Surface } from '../../surface/surface.js';
import type { Renderer } from '../renderer.js';
import { ColorTarget } from './color-target.js';

/** What is in view is kept even beyond it. */
const TILE_CACHE_BYTES = 48 * 2 ** 20;

/** What a mirror holds in one context. Its ground has a cache of its own, so it pushes out none of the globe's tiles. */
export class MirrorStage {
  readonly renderer: Renderer;
  readonly #surface: Surface;
  readonly #draped = new Set<DrapedLayer>();
  #target: ColorTarget | undefined;

  constructor(renderer: Renderer, requestFrame: () => void) {
    this.renderer = renderer;
    this.#surface = new Surface({ gl: renderer.gl, software: drawsInSoftware() }, TILE_CACHE_BYTES, requestFrame);
    renderer.signal.addEventListener('abort', this.destroy);
  }

  /** Whether the last picture showed the ground in its final state. */
  get settled(): boolean {
    return this.#surface.settled;
  }

  /** `next` is the clock time at which the layers want another picture. */
  draw(view: View, time: number, layers: readonly Layer[]): { next: number; image: Promise<ImageData | undefined> } {
    const { renderer } = this;
    const [width, height] = [view.width, view.height].map((side) => Math.max(1, Math.round(side * view.pixelRatio)));
    if (this.#target?.width !== width || this.#target.height !== height) {
      const target = new ColorTarget(renderer.gl, width, height);
      this.#target?.destroy();
      this.#target = target;
    }
    for (const layer of layers) if (layer instanceof DrapedLayer) this.#draped.add(layer);
    for (const layer of this.#draped) if (!layer.globe && this.#draped.delete(layer)) this.#surface.release(layer);
    const size = { drawingBufferWidth: width, drawingBufferHeight: height };
    const next = renderer.draw(view, time, layers, this.#surface, this.#target.framebuffer, size);
    return { next, image: this.#target.read(renderer.signal) };
  }

  /** It goes with its renderer at the latest: a restored context would refuse the old one's objects. */
  readonly destroy = (): void => {
    this.renderer.signal.removeEventListener('abort', this.destroy);
    this.#surface.destroy();
    this.#target?.destroy();
    this.#target = undefined;
  };
}
