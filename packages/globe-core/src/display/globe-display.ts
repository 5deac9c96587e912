import { Subject, Subscription, type Observable } from 'rxjs';
import { Camera } from '../camera/camera.js';
import { Glide } from '../camera/glide.js';
import { listenToKeyboard } from '../camera/keyboard-controls.js';
import { PointerControls } from '../camera/pointer-controls.js';
import { changePose, HOME } from '../camera/pose.js';
import { View } from '../camera/view.js';
import type { Frame } from '../draw/frame.js';
import { EARTH_RADIUS, type WindowPoint } from '../geo/coordinates.js';
import type { Hit } from '../layer/custom-globe-layer.js';
import { shownLayers } from '../layer/shown-layers.js';
import { LayerCollection } from '../layer/layer-collection.js';
import type { Layer } from '../layer/layer.js';
import { Hover } from '../picking/hover.js';
import type { LocateOptions } from '../picking/pick.js';
import { Picker } from '../picking/picker.js';
import { listenToTaps } from '../picking/taps.js';
import { BaseMap } from '../surface/base-map/base-map.js';
import { systemClock, type Clock } from '../time/clock.js';
import { DrawEvent } from './draw-event.js';
import { FrameLoop, type FrameSource } from './frame-loop.js';
import { checkOptions, checkPositive, type GlobeOptions } from './globe-options.js';
import { Stage } from './stage.js';

export interface LayerError {
  readonly layer: Layer;
  readonly error: Error;
}

/** A globe in an element of the page. */
export class GlobeDisplay {
  /** Metres. Geocentric coordinates are in this unit. */
  readonly radius: number = EARTH_RADIUS;
  readonly canvas: HTMLCanvasElement;
  readonly clock: Clock;
  readonly view: View;
  readonly camera: Camera;
  readonly layers: LayerCollection = new LayerCollection({ globe: () => this });

  readonly #identify = new Subject<readonly Hit[]>();
  readonly #error = new Subject<LayerError>();
  readonly #beforeDraw = new DrawEvent('beforeDraw$', this);
  readonly #afterDraw = new DrawEvent('afterDraw$', this);
  /** Fires on a click or tap, with every object there, the top one first, or with none. */
  readonly identify$: Observable<readonly Hit[]> = this.#identify.asObservable();
  /** The top object under the mouse, or undefined. Fires when it or its properties change. */
  readonly hover$: Observable<Hit | undefined>;
  /** The errors of all layers. While nobody listens, they go to the console. */
  readonly error$: Observable<LayerError> = this.#error.asObservable();
  /** Fires in every frame, to draw over the ground and under the layers. */
  readonly beforeDraw$: Observable<Frame> = this.#beforeDraw.frame$;
  /** Fires in every frame, to draw over the layers. */
  readonly afterDraw$: Observable<Frame> = this.#afterDraw.frame$;

  /** @internal What a mirror draws from. */
  declare readonly frameSource: FrameSource;
  readonly #stage: Stage;
  readonly #loop: FrameLoop;
  readonly #picker: Picker;
  readonly #hover: Hover;
  readonly #lifetime = new AbortController();
  readonly #subscriptions = new Subscription();
  #latestTap: Promise<unknown> | undefined;

  constructor(container: HTMLElement, options: GlobeOptions = {}) {
    if (container?.nodeType !== Node.ELEMENT_NODE) {
      throw new TypeError('GlobeDisplay needs the element to draw in. Does it exist yet when this script runs?');
    }
    checkOptions(options);
    const { clock = systemClock, exaggeration = 1, atmosphere = true, tileCacheBytes = 256 * 2 ** 20 } = options;
    const { antialias, pixelRatio } = options;
    const { signal } = this.#lifetime;
    const requestFrame = (): void => this.invalidate();
    const view = (this.view = new View({ pose: changePose(HOME, options.camera ?? {}), exaggeration }));
    const camera = (this.camera = new Camera(view, requestFrame));
    const stage = new Stage(
      container,
      view,
      { antialias, pixelRatio, atmosphere, tileCacheBytes, requestFrame },
      signal,
    );
    this.clock = clock;
    this.canvas = stage.viewport.canvas;
    this.#stage = stage;

    const ground = (options.baseMap ?? true) ? [new BaseMap()] : [];
    for (const layer of ground) layer.attach(this);
    const layers = (): Layer[] =>
      shownLayers(
        [...ground, ...this.#beforeDraw.layers, ...this.layers, ...this.#afterDraw.layers],
        camera.get().range,
      );
    this.frameSource = { clock, view, camera, stage, layers, drawn: () => this.#hover.refresh() };
    this.#loop = new FrameLoop(this.frameSource);
    this.#picker = new Picker(view, this.layers, stage, this.#loop);
    this.#hover = new Hover(this.canvas, view, this.#picker, signal);
    this.hover$ = this.#hover.hit$;
    this.#listen(options.controls ?? true);
    this.continuousRedraw = options.continuousRedraw ?? true;
  }

  /** The factor on every height. */
  get exaggeration(): number {
    return this.view.exaggeration;
  }

  set exaggeration(exaggeration: number) {
    checkPositive('exaggeration', exaggeration);
    this.view.update({ exaggeration });
    this.invalidate();
  }

  /** While false, motion and animation draw no frames. Changes of the data and of the camera still do. */
  get continuousRedraw(): boolean {
    return this.#loop.continuous;
  }

  set continuousRedraw(continuous: boolean) {
    this.#loop.continuous = continuous;
  }

  /** The top object at a pixel, or the nearest within the tolerance. */
  async locate(x: number, y: number, options?: LocateOptions): Promise<Hit | undefined> {
    return (await this.#picker.pick({ x, y }, false, options))[0];
  }

  /** Every object at a pixel, those behind others too: nearest first, and then topmost first. */
  locateMultiple(x: number, y: number, options?: LocateOptions): Promise<Hit[]> {
    return this.#picker.pick({ x, y }, true, options);
  }

  /** Asks for a new frame. Calls are cheap, and many of them give one frame. */
  invalidate(): void {
    this.#loop.invalidate();
  }

  /** Draws one frame now. The globe redraws by itself whenever something changes. */
  redraw(): void {
    this.#loop.redraw();
  }

  /** Resolves when all that is loading is on screen. Motion does not count. */
  whenIdle(): Promise<void> {
    return this.#loop.whenIdle();
  }

  /** Destroys the layers, frees the GPU, ends every stream and removes the canvas. */
  destroy(): void {
    if (this.#lifetime.signal.aborted) return;
    this.#lifetime.abort();
    this.#subscriptions.unsubscribe();
    for (const part of [this.#loop, this.#hover, this.layers, this.camera, this.#stage]) part.destroy();
    for (const stream of [this.#beforeDraw, this.#afterDraw, this.#identify, this.#error]) stream.complete();
  }

  /** @internal `heard` says that the layer's own listeners have the error already. */
  report(problem: LayerError, heard: boolean): void {
    if (!heard && !this.#error.observed) console.error(`liveglobe, ${problem.layer.name}:`, problem.error);
    this.#error.next(problem);
  }

  /** @internal Frees what a layer holds on the GPU. */
  release(layer: Layer): void {
    this.#stage.release(layer);
  }

  #listen(controls: boolean): void {
    const { canvas, view, camera } = this;
    const { signal } = this.#lifetime;
    this.#stage.viewport.watch(() => this.#loop.refit(), signal);
    for (const { change$ } of [this.clock, this.layers]) {
      this.#subscriptions.add(change$.subscribe(() => this.invalidate()));
    }
    listenToTaps(canvas, view, (point, tolerance) => void this.#identifyAt(point, tolerance), signal);
    if (!controls) return;
    const glide = new Glide(camera, view);
    new PointerControls(canvas, view, camera, glide, signal);
    listenToKeyboard(canvas, camera, glide, signal);
  }

  async #identifyAt({ x, y }: WindowPoint, tolerance: number): Promise<void> {
    if (!this.#identify.observed) return;
    const tap = (this.#latestTap = this.locateMultiple(x, y, { tolerance }));
    const hits = await tap;
    // A pick in a crowd takes longer than one beside it, and must not overwrite a later answer.
    if (this.#latestTap === tap) this.#identify.next(hits);
  }
}
