import { Subject, type Observable } from 'rxjs';
import type { GlobeDisplay } from '../display/globe-display.js';
import type { Geographic } from '../geo/coordinates.js';
import type { Extent } from '../geo/extent.js';
import { checkMapTip, type MapTip } from '../picking/tip-text.js';
import type { CompositeLayer } from './composite-layer.js';
import type { HitObject } from './custom-globe-layer.js';
import type { LayerCollection } from './layer-collection.js';
import type { LegendGroup } from './legend.js';

export interface LayerOptions {
  readonly name?: string;
  /** Default true. */
  readonly visible?: boolean;
  /** From 0 to 1. Default 1. */
  readonly opacity?: number;
  /** A sentence about the layer, for the application to show. */
  readonly description?: string;
  /** Whom to thank for the data. */
  readonly credit?: string;
  /** The layer shows while the camera's range is at least this many metres. Default 0. */
  readonly minDistance?: number;
  /** The layer shows while the camera's range is below this many metres. Default: no limit. */
  readonly maxDistance?: number;
  /** What shows beside the mouse when it is over an object. Default: the group's tip, or none. */
  readonly mapTip?: MapTip;
}

/** Where the pointer meets the ground. */
export interface GroundSpot {
  readonly position: Geographic;
  /** How many CSS pixels an object may be from it. */
  readonly tolerance: number;
  /** The size of a CSS pixel there, across the line of sight. */
  readonly metresPerPixel: number;
}

const NO_LEGEND: readonly LegendGroup[] = [];

/** What every layer has. To write one, extend `CustomGlobeLayer`. */
export abstract class Layer {
  name: string;
  description: string | undefined;
  credit: string | undefined;
  /** @internal The globe's or the group's collection that the layer is in. */
  heldBy: LayerCollection | undefined;
  readonly #change = new Subject<void>();
  readonly #error = new Subject<Error>();
  /** Fires when the layer needs to be drawn again. */
  readonly change$: Observable<void> = this.#change.asObservable();
  /** Fires when something goes wrong in this layer or one within it. The globe's `error$` has the errors of all its layers. */
  readonly error$: Observable<Error> = this.#error.asObservable();
  #globe: GlobeDisplay | undefined;
  #visible: boolean;
  #opacity: number;
  #minDistance: number;
  #maxDistance: number;
  #mapTip: MapTip | undefined;
  #valid = true;
  #destroyed = false;
  readonly #awaited = new WeakSet<Promise<unknown>>();
  #waits = 0;

  constructor(options: LayerOptions = {}) {
    const { name = 'Layer', visible = true, opacity = 1, minDistance = 0, maxDistance = Infinity } = options;
    this.name = name;
    this.description = options.description;
    this.credit = options.credit;
    this.#visible = visible;
    this.#opacity = checkOpacity(opacity);
    this.#minDistance = checkDistance('minDistance', minDistance);
    this.#maxDistance = checkDistance('maxDistance', maxDistance);
    this.#mapTip = checkMapTip(options.mapTip);
    if (minDistance >= maxDistance) {
      throw new RangeError(`minDistance ${minDistance} must be below maxDistance ${maxDistance}. Are they swapped?`);
    }
  }

  /** The globe that the layer is on. */
  get globe(): GlobeDisplay | undefined {
    return this.#globe;
  }

  get visible(): boolean {
    return this.#visible;
  }

  set visible(visible: boolean) {
    this.#visible = visible;
    this.invalidate();
  }

  get opacity(): number {
    return this.#opacity;
  }

  set opacity(opacity: number) {
    this.#opacity = checkOpacity(opacity);
    this.invalidate();
  }

  get minDistance(): number {
    return this.#minDistance;
  }

  set minDistance(metres: number) {
    this.#minDistance = checkDistance('minDistance', metres);
    this.invalidate();
  }

  get maxDistance(): number {
    return this.#maxDistance;
  }

  set maxDistance(metres: number) {
    this.#maxDistance = checkDistance('maxDistance', metres);
    this.invalidate();
  }

  get mapTip(): MapTip | undefined {
    return this.#mapTip;
  }

  set mapTip(tip: MapTip | undefined) {
    this.#mapTip = checkMapTip(tip);
    this.invalidate();
  }

  /** The box round the layer's content, for `camera.flyTo`. Override it where there is one. */
  get extent(): Extent | undefined {
    return undefined;
  }

  /** What its symbols mean. An override gives the same array until that changes, and then calls `invalidate`. */
  get legend(): readonly LegendGroup[] {
    return NO_LEGEND;
  }

  /** The objects that the layer has painted on the ground at a spot, topmost first. They lie under all others. */
  hitGround?(spot: GroundSpot): readonly HitObject[] | Promise<readonly HitObject[]>;

  /** False once the layer has thrown and been switched off. Set it to true to try again. */
  get valid(): boolean {
    return this.#valid;
  }

  set valid(valid: boolean) {
    this.#valid = valid;
    this.invalidate();
  }

  /** While true, the globe's `whenIdle` waits. Override it, and call `invalidate` when the wait is over. */
  get loading(): boolean {
    return false;
  }

  /** Asks for a new frame. Calls are cheap, and many of them give one frame. */
  invalidate(): void {
    this.#globe?.invalidate();
    this.#change.next();
  }

  /** Called when the layer is added to a globe: start feeds and timers here. */
  protected activate(_globe: GlobeDisplay): void {}

  /** Called when it leaves the globe: stop them. It may be added again. */
  protected passivate(): void {}

  /** Takes the layer off its globe for good. The globe's `destroy` calls it. An override must call `super.destroy()`. */
  destroy(): void {
    this.#destroyed = true;
    this.heldBy?.remove(this);
    this.#change.complete();
    this.#error.complete();
  }

  /** Tells the application of a problem that the layer survives. */
  protected reportError(error: unknown): void {
    this.announceError(error);
  }

  /** @internal */
  announceError(error: unknown): void {
    const reported = error instanceof Error ? error : new Error(String(error));
    const globe = this.#globe;
    const heard = this.#tell(reported);
    if (globe) globe.report({ layer: this.#outermost, error: reported }, heard);
    else if (!heard) console.error(`liveglobe, ${this.name}:`, reported);
  }

  /** @internal Runs the layer's own code. If that throws, the layer is switched off and the others go on. */
  guard<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.valid = false;
      this.reportError(error);
      return undefined;
    }
  }

  /** @internal The layers that it holds. */
  get heldLayers(): Iterable<Layer> | undefined {
    return undefined;
  }

  /** @internal The nearest layer that it is a part of. */
  get partOf(): CompositeLayer | undefined {
    const group = this.heldBy?.group;
    return group?.claimsParts ? group : group?.partOf;
  }

  /** @internal Its opacity times that of the groups round it. */
  get combinedOpacity(): number {
    return this.opacity * (this.heldBy?.group?.combinedOpacity ?? 1);
  }

  /** @internal Whether the picture has yet to catch up. */
  get busy(): boolean {
    return this.#waits > 0 || this.loading;
  }

  /** @internal Each promise counts once, in however many frames it is named. */
  wait(loading: Promise<unknown>): void {
    if (this.#awaited.has(loading)) return;
    this.#awaited.add(loading);
    this.#waits++;
    void loading
      .catch((error: unknown) => this.reportError(error))
      .then(() => {
        this.#waits--;
        this.invalidate();
      });
  }

  /** @internal */
  checkFree(): void {
    if (this.#destroyed) throw new Error(`The layer "${this.name}" has been destroyed. Make a new one.`);
    const group = this.heldBy?.group;
    const place = group ? `in the group "${group.name}"` : 'on a globe';
    if (this.heldBy) throw new Error(`The layer "${this.name}" is ${place} already. Remove it there first.`);
  }

  /** @internal */
  attach(globe: GlobeDisplay): void {
    this.#globe = globe;
    this.guard(() => this.activate(globe));
  }

  /** @internal */
  detach(): void {
    if (!this.#globe) return;
    this.#globe.release(this);
    this.guard(() => this.passivate());
    this.#globe = undefined;
  }

  get #outermost(): Layer {
    const { partOf } = this;
    return partOf ? partOf.#outermost : this;
  }

  /** Hands an error to the listeners of this layer and of the groups round it, and says whether there were any. */
  #tell(error: Error): boolean {
    const [heard, group] = [this.#error.observed, this.heldBy?.group];
    this.#error.next(error);
    return (group !== undefined && group.#tell(error)) || heard;
  }
}

function checkDistance(name: string, metres: number): number {
  if (typeof metres === 'number' && metres >= 0) return metres;
  const shown = typeof metres === 'number' ? metres : JSON.stringify(metres);
  throw new RangeError(`${name} must be 0 or more metres, but got ${shown}.`);
}

function checkOpacity(opacity: number): number {
  if (!(opacity >= 0 && opacity <= 1)) throw new RangeError(`opacity must be from 0 to 1, but got ${opacity}.`);
  return opacity;
}
