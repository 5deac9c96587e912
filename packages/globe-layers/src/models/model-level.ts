import { MeshBatch, meshBounds, toRgba, type Frame, type Mesh, type Uniforms, type View } from 'liveglobe';
import { DEFAULT_COLOR } from '../symbols/symbol.js';
import type { LevelPart } from '../track/symbol-levels.js';
import type { DistanceRange, TrackScene } from '../track/track-scene.js';
import { builtInModel } from './built-in-models.js';
import { DEFAULT_MIN_PIXELS, type ModelSymbol } from './model-symbol.js';
import { NearSlots, type SymbolReach } from './near-slots.js';
import { resolveModel, type ResolvedModel } from './resolve-model.js';
import { TRACK_PLACE_GLSL } from './track-place.js';

/** One set of meshes at the symbol's size. */
interface Look {
  readonly meshes: readonly Mesh[];
  /** Its greatest length in metres. */
  readonly length: number;
  readonly reach: SymbolReach;
  readonly uniforms: Uniforms;
}

/** How a renderer has a say in a level of models. */
export interface ModelStyling {
  /** Defines STYLED and `lookOf`. */
  readonly glsl: string;
  uniforms(frame: Frame): Uniforms;
  /** Those of the near slots that have this model. The same array for as long as they stay the same. */
  among(slots: Uint32Array): Uint32Array;
}

/** A level of 3D models. Their file is fetched when the first object comes near, and a built-in one stands in. */
export class ModelLevel implements LevelPart {
  readonly #scene: TrackScene;
  readonly #symbol: ModelSymbol;
  readonly #range: Required<DistanceRange>;
  readonly #minPixels: number;
  readonly #model: ResolvedModel;
  readonly #near: NearSlots;
  readonly #styling: ModelStyling | undefined;
  #look: Look;
  #batch: MeshBatch | undefined;
  #instanced: Uint32Array | undefined;

  constructor(scene: TrackScene, symbol: ModelSymbol, range: Required<DistanceRange>, styling?: ModelStyling) {
    this.#styling = styling;
    this.#scene = scene;
    this.#symbol = { ...symbol };
    this.#range = range;
    this.#minPixels = symbol.minPixels ?? DEFAULT_MIN_PIXELS;
    this.#model = resolveModel(symbol);
    this.#near = new NearSlots(scene, range);
    this.#look = this.#lookOf(builtInModel(symbol.model ?? 'arrow'), resolveModel({ ...symbol, url: undefined }).scale);
  }

  radiusAt(distance: number, view: View): number {
    return Math.max(this.#minPixels, (this.#look.length * view.focalLength) / distance) / 2;
  }

  prepare(frame: Frame, changed: readonly number[]): void {
    this.#near.update(frame.view, this.#look.reach, changed);
    if (this.#near.slots.length === 0) return;
    const { meshes, loading, scale } = this.#model;
    if (loading) frame.waitFor(loading);
    if (!meshes || meshes === this.#look.meshes) return;
    this.retire(frame);
    this.#look = this.#lookOf(meshes, scale);
    this.#near.update(frame.view, this.#look.reach, []);
  }

  draw(frame: Frame): void {
    const slots = this.#styling?.among(this.#near.slots) ?? this.#near.slots;
    if (slots.length === 0) return;
    this.#batch ??= new MeshBatch(this.#look.meshes, (this.#styling?.glsl ?? '') + TRACK_PLACE_GLSL);
    if (slots !== this.#instanced) this.#batch.setInstances({ modelSlot: { data: slots, size: 1 } });
    this.#instanced = slots;
    const { eyeHeight, exaggeration } = frame.view;
    const { cells, selectedCells } = this.#scene.store;
    const nearest = Math.max(
      this.#range.minDistance,
      eyeHeight - exaggeration * Math.max(cells.height, selectedCells.height),
    );
    const uniforms = {
      ...this.#scene.uniforms(frame, this.#range),
      ...this.#look.uniforms,
      ...this.#styling?.uniforms(frame),
    };
    this.#batch.draw(frame, uniforms, { maxPixels: 2 * this.radiusAt(nearest, frame.view) });
  }

  retire(frame: Frame): void {
    this.#batch?.release(frame);
    this.#batch = this.#instanced = undefined;
  }

  #lookOf(meshes: readonly Mesh[], scale: number): Look {
    const { model = 'arrow', color = meshes === builtInModel(model) ? DEFAULT_COLOR : '#fff' } = this.#symbol;
    const { low, high, radius } = meshBounds(meshes);
    const length = scale * Math.max(1e-9, ...high.map((value, axis) => value - low[axis]));
    // Lifted clear of the ground, it reaches up to twice as far.
    const metres = 2 * scale * radius;
    return {
      meshes,
      length,
      reach: { metres, pixels: (this.#minPixels * metres) / length },
      uniforms: { modelColor: toRgba(color), modelScale: scale, modelPixels: this.#minPixels },
    };
  }
}
