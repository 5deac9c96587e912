import { Observable, Subject } from 'rxjs';
import { pointOf } from '../camera/pointer-controls.js';
import type { View } from '../camera/view.js';
import type { Hit } from '../layer/custom-globe-layer.js';
import type { Layer } from '../layer/layer.js';
import type { Picker } from './picker.js';
import type { TipBox } from './tip-box.js';
import { tipText, type MapTip } from './tip-text.js';

/** Milliseconds from the end of one pick to the start of the next. */
const REST_MS = 70;

/** How far into nested properties a change is looked for. */
const COMPARED_DEPTH = 4;

/** Watches what is under the mouse, and shows its map tip. It picks only after a frame or a move of the pointer. */
export class Hover {
  readonly #change = new Subject<Hit | undefined>();
  readonly hit$ = new Observable<Hit | undefined>((subscriber) => {
    subscriber.add(this.#change.subscribe(subscriber));
    if (this.#hit) subscriber.next(this.#hit);
    this.refresh();
  });
  readonly #canvas: HTMLElement;
  readonly #view: View;
  readonly #picker: Picker;
  /** Its code is downloaded when the mouse first meets an object that has a tip. */
  #box: TipBox | undefined;
  /** The tip that has thrown for each layer, so that it is reported once. */
  readonly #failed = new WeakMap<Layer, MapTip | undefined>();
  #pointer: PointerEvent | undefined;
  #hit: Hit | undefined;
  /** Whether a pick, or the rest after it, is under way. */
  #busy = false;
  #outdated = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #destroyed = false;

  constructor(canvas: HTMLElement, view: View, picker: Picker, signal: AbortSignal) {
    this.#canvas = canvas;
    this.#view = view;
    this.#picker = picker;
    for (const type of ['pointermove', 'pointerup'] as const) {
      canvas.addEventListener(type, (event) => this.#move(event), { signal });
    }
    for (const type of ['pointerleave', 'pointercancel', 'webglcontextlost']) {
      canvas.addEventListener(type, () => this.#leave(), { signal });
    }
  }

  /** Looks again, as soon as the rate allows. */
  refresh(): void {
    if (!this.#pointer) return;
    this.#outdated = true;
    if (!this.#wanted) this.#show(undefined);
    else if (!this.#busy) this.#lookAfter(0);
  }

  destroy(): void {
    this.#destroyed = true;
    clearTimeout(this.#timer);
    this.#leave();
    this.#change.complete();
  }

  get #wanted(): boolean {
    return this.#change.observed || this.#picker.layers.some((layer) => tipOf(layer) !== undefined);
  }

  #move(event: PointerEvent): void {
    if (event.pointerType === 'touch' || event.buttons !== 0) return this.#leave();
    this.#pointer = event;
    this.#placeBox();
    this.refresh();
  }

  #leave(): void {
    this.#pointer = undefined;
    this.#show(undefined);
  }

  #lookAfter(delayMs: number): void {
    this.#busy = true;
    this.#timer = setTimeout(() => void this.#look(), delayMs);
  }

  async #look(): Promise<void> {
    const pointer = this.#outdated && this.#wanted ? this.#pointer : undefined;
    this.#busy = pointer !== undefined;
    if (!pointer) return;
    this.#outdated = false;
    try {
      const [hit] = await this.#picker.pick(pointOf(pointer, this.#canvas, this.#view), false);
      if (hit && !this.#box && tipOf(hit.layer) !== undefined) await this.#makeBox(hit.layer);
      if (this.#pointer) this.#show(this.#wanted ? hit : undefined);
    } finally {
      if (!this.#destroyed) this.#lookAfter(REST_MS);
    }
  }

  async #makeBox(layer: Layer): Promise<void> {
    try {
      this.#box = new (await import('./tip-box.js')).TipBox(this.#canvas, this.#view);
    } catch (cause) {
      this.#tipFailed(layer, new Error('The code for map tips could not be downloaded.', { cause }));
    }
  }

  #show(hit: Hit | undefined): void {
    this.#box?.write(hit ? this.#textOf(hit) : '');
    this.#placeBox();
    const last = this.#hit;
    // A copy, for a layer may change its object's properties in place.
    this.#hit = hit && { ...hit, properties: { ...hit.properties } };
    const same = last?.layer === hit?.layer && last?.id === hit?.id && alike(last?.properties, this.#hit?.properties);
    if (!same) this.#change.next(hit);
  }

  #placeBox(): void {
    if (this.#box?.shown && this.#pointer) this.#box.placeBy(pointOf(this.#pointer, this.#canvas, this.#view));
  }

  #textOf(hit: Hit): string {
    const tip = tipOf(hit.layer);
    if (tip === undefined) return '';
    try {
      return tipText(tip, hit).trim();
    } catch (error) {
      this.#tipFailed(hit.layer, error);
      return '';
    }
  }

  #tipFailed(layer: Layer, error: unknown): void {
    if (this.#failed.get(layer) !== tipOf(layer)) layer.announceError(error);
    this.#failed.set(layer, tipOf(layer));
  }
}

function tipOf(layer: Layer | undefined): MapTip | undefined {
  return layer && (layer.mapTip ?? tipOf(layer.heldBy?.group));
}

/** Layers may build an object's properties anew for every hit, so they are compared by content. */
function alike(a: unknown, b: unknown, depth = COMPARED_DEPTH): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || depth === 0) return false;
  if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => alike(value, Reflect.get(b, key), depth - 1))
  );
}
