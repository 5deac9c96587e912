import type { Frame, View } from 'liveglobe';
import { ModelLevel, type ModelStyling } from '../models/model-level.js';
import { DEFAULT_MIN_PIXELS, type ModelName, type ModelSymbol } from '../models/model-symbol.js';
import { RING_GAP } from '../selection/highlight.js';
import type { Sprite } from '../track/sprite-level.js';
import type { DistanceRange, SlotDraw, TrackScene } from '../track/track-scene.js';
import type { BandTable } from './band-table.js';
import { LOOK_GLSL } from './look-glsl.js';
import { ringDraw, type StyledPart } from './marks.js';

/** A level of models under a band's classes: one batch for each model that they name, with only its own objects. */
export class StyledModels implements StyledPart {
  readonly #scene: TrackScene;
  readonly #table: BandTable;
  readonly #range: Required<DistanceRange>;
  readonly #symbol: ModelSymbol;
  /** Undefined stands for the level's own model. */
  readonly #levels = new Map<ModelName | undefined, ModelLevel>();

  constructor(scene: TrackScene, table: BandTable, range: Required<DistanceRange>, symbol: ModelSymbol) {
    this.#scene = scene;
    this.#table = table;
    this.#range = range;
    this.#symbol = symbol;
  }

  radiusAt(distance: number, view: View): number {
    const radii = [...this.#levels.values()].map((level) => level.radiusAt(distance, view));
    return Math.max((this.#symbol.minPixels ?? DEFAULT_MIN_PIXELS) / 2, ...radii);
  }

  radiusOf(slot: number, distance: number, view: View): number {
    return (this.#levels.get(this.#table.entryOf(slot)?.model) ?? this).radiusAt(distance, view);
  }

  ringDraw(frame: Frame, ring: Sprite): SlotDraw {
    return ringDraw(frame, this.#table, ring, { levelSize: ring.size - 2 * RING_GAP, ownSizes: false });
  }

  prepare(frame: Frame, changed: readonly number[]): void {
    for (const model of this.#table.palette.models) {
      if (this.#levels.has(model)) continue;
      const symbol = model ? { ...this.#symbol, model, url: undefined } : this.#symbol;
      this.#levels.set(model, new ModelLevel(this.#scene, symbol, this.#range, stylingOf(this.#table, model)));
    }
    for (const level of this.#levels.values()) level.prepare(frame, changed);
  }

  draw(frame: Frame): void {
    for (const level of this.#levels.values()) level.draw(frame);
  }

  retire(frame: Frame): void {
    for (const level of this.#levels.values()) level.retire(frame);
  }
}

function stylingOf(table: BandTable, model: ModelName | undefined): ModelStyling {
  let last: { readonly near: Uint32Array; readonly version: number } | undefined;
  let own: Uint32Array = new Uint32Array(0);
  return {
    glsl: LOOK_GLSL,
    uniforms: (frame) => table.uniforms(frame),
    among(near) {
      if (near === last?.near && table.version === last.version) return own;
      last = { near, version: table.version };
      const found = near.filter((slot) => {
        const entry = table.entryOf(slot);
        return entry !== undefined && entry.model === model;
      });
      if (found.length !== own.length || found.some((slot, at) => slot !== own[at])) own = found;
      return own;
    },
  };
}
