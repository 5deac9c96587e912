import type { Subscription } from 'rxjs';
import { View } from '../../camera/view.js';
import { redrawTimer } from '../../time/redraw-timer.js';
import { GlobeDisplay } from '../globe-display.js';
import { MirrorStage } from './mirror-stage.js';
import { aimMirror, checkMirrorOptions, type MirrorOptions } from './mirror-view.js';

export type { MirrorOptions };

/** A second, live picture of a globe's layers. */
export interface Mirror {
  /** Changes the options that are named. Undefined takes one back. The globe draws no frame for it. */
  update(changes: MirrorOptions): void;
  /** Resolves when all that is loading is on the canvas, and rejects if the GPU cannot draw a picture of its size. */
  whenIdle(): Promise<void>;
  /** Frees what it holds on the GPU, and leaves the canvas as it is. It also ends with the globe. */
  destroy(): void;
}

/**
 * Keeps a 2D canvas showing a globe's layers with another size, camera or magnification, and sets the canvas's width
 * and height. It draws in the globe's own context, so no layer's data is uploaded twice.
 */
export function mirrorGlobe(
  globe: GlobeDisplay,
  canvas: HTMLCanvasElement | OffscreenCanvas,
  options: MirrorOptions = {},
): Mirror {
  if (!(globe instanceof GlobeDisplay)) throw new TypeError('mirrorGlobe needs a GlobeDisplay as its first argument.');
  const context = (canvas as HTMLCanvasElement | undefined)?.getContext?.('2d');
  if (!context) throw new TypeError('mirrorGlobe needs a canvas that is free for 2D drawing as its second argument.');
  return new LiveMirror(globe, context, checkMirrorOptions({ ...options }));
}

class LiveMirror implements Mirror {
  readonly #globe: GlobeDisplay;
  readonly #context: CanvasRenderingContext2D;
  readonly #view = new View();
  readonly #waiters: { resolve(): void; reject(error: unknown): void }[] = [];
  readonly #frames: Subscription;
  #options: MirrorOptions;
  #stage: MirrorStage | undefined;
  #frameTime: number | undefined;
  /** One picture is on its way back from the GPU at a time, so a slow GPU skips some and piles up none. */
  #reading = false;
  #outdated = false;
  #failed = false;
  #destroyed = false;

  constructor(globe: GlobeDisplay, context: CanvasRenderingContext2D, options: MirrorOptions) {
    this.#globe = globe;
    this.#context = context;
    this.#options = options;
    this.#frames = globe.afterDraw$.subscribe({
      next: ({ view, time }) => view === globe.view && queueMicrotask(() => this.#draw((this.#frameTime = time))),
      complete: () => this.#end(),
    });
  }

  update(changes: MirrorOptions): void {
    this.#options = checkMirrorOptions({ ...this.#options, ...changes });
    this.#request();
  }

  async whenIdle(): Promise<void> {
    await this.#globe.whenIdle();
    if (this.#destroyed) return;
    this.#request();
    return new Promise((resolve, reject) => this.#waiters.push({ resolve, reject }));
  }

  destroy(): void {
    this.#frames.unsubscribe();
    this.#end();
  }

  #end(): void {
    this.#destroyed = true;
    redrawTimer.cancel(this.#onTimer);
    this.#stage?.destroy();
    this.#stage = undefined;
    this.#wakeWaiters();
  }

  readonly #request = (): void => {
    if (!this.#destroyed) redrawTimer.request(this.#onTimer);
  };

  /** If the globe draws in the same tick, the picture that follows its frame serves this request too. */
  readonly #onTimer = (): void => {
    this.#outdated = true;
    queueMicrotask(() => queueMicrotask(() => this.#outdated && this.#draw()));
  };

  #draw(time?: number): void {
    if (this.#destroyed) return;
    this.#outdated = this.#reading;
    if (this.#reading) return;
    redrawTimer.cancel(this.#onTimer);
    this.#show(time ?? this.#timeBetweenFrames()).catch((error: unknown) => {
      if (this.#waiters.length === 0 && !this.#failed) console.error('liveglobe, mirror:', error);
      this.#failed = true;
      for (const waiter of this.#waiters.splice(0)) waiter.reject(error);
    });
  }

  /** Without continuous redraw, things must be where the globe shows them. */
  #timeBetweenFrames(): number {
    return (this.#globe.continuousRedraw ? undefined : this.#frameTime) ?? this.#globe.clock.now();
  }

  async #show(time: number): Promise<void> {
    const { clock, continuousRedraw, frameSource: source, view: main } = this.#globe;
    const { renderer } = source.stage;
    if (!renderer) return;
    if (main.width === 0) return this.#wakeWaiters();
    if (this.#stage?.renderer !== renderer) this.#stage = new MirrorStage(renderer, this.#request);
    const view = this.#view;
    aimMirror(view, main, this.#options);
    const layers = source.layers();
    const { next, image } = this.#stage.draw(view, time, layers);
    if (next < Infinity && clock.rate !== 0 && continuousRedraw) {
      redrawTimer.request(this.#onTimer, Math.max(0, (next - time) / clock.rate));
    }
    // Those who begin to wait during the read may have changed something since this picture was drawn.
    const served = this.#stage.settled && !layers.some(({ busy }) => busy) ? this.#waiters.length : 0;
    this.#reading = true;
    const pixels = await image.finally(() => (this.#reading = false));
    if (this.#outdated) this.#request();
    if (!pixels || this.#destroyed) return;
    const { canvas } = this.#context;
    if (canvas.width !== pixels.width) canvas.width = pixels.width;
    if (canvas.height !== pixels.height) canvas.height = pixels.height;
    this.#context.putImageData(pixels, 0, 0);
    this.#failed = false;
    this.#wakeWaiters(served);
  }

  #wakeWaiters(count = Infinity): void {
    for (const waiter of this.#waiters.splice(0, count)) waiter.resolve();
  }
}
