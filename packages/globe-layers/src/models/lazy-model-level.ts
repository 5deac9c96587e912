import type { Frame, View } from 'liveglobe';
import { SpriteLevel } from '../track/sprite-level.js';
import type { LevelPart } from '../track/symbol-levels.js';
import type { DistanceRange, TrackScene } from '../track/track-scene.js';
import type { ModelLevel } from './model-level.js';
import { checkModelSymbol, type ModelSymbol } from './model-symbol.js';

/** The code is fetched from this many times the level's distance, so that it is there by the time it is needed. */
const HEAD_START = 4;

let Loaded: typeof ModelLevel | undefined;
let loading: Promise<unknown> | undefined;

export function loadModelLevel(): Promise<unknown> {
  return (loading ??= import('./model-level.js').then((module) => (Loaded = module.ModelLevel)));
}

/** A level of models whose code is downloaded only once the camera comes near. Icons stand in until then. */
export class LazyModelLevel implements LevelPart {
  readonly #scene: TrackScene;
  readonly #symbol: ModelSymbol;
  readonly #range: Required<DistanceRange>;
  #part: LevelPart;

  constructor(scene: TrackScene, symbol: ModelSymbol, range: Required<DistanceRange>) {
    checkModelSymbol(symbol);
    this.#scene = scene;
    this.#symbol = { ...symbol };
    this.#range = range;
    this.#part = new SpriteLevel(scene, symbol, range);
  }

  radiusAt(distance: number, view: View): number {
    return this.#part.radiusAt(distance, view);
  }

  prepare(frame: Frame, changed: readonly number[]): void {
    if (this.#part instanceof SpriteLevel) {
      if (Loaded) {
        this.#part.retire(frame);
        this.#part = new Loaded(this.#scene, this.#symbol, this.#range);
      } else if (this.#isNear(frame.view)) {
        frame.waitFor(loadModelLevel());
      }
    }
    this.#part.prepare?.(frame, changed);
  }

  draw(frame: Frame): void {
    this.#part.draw(frame);
  }

  retire(frame: Frame): void {
    this.#part.retire?.(frame);
  }

  #isNear({ eyeHeight, exaggeration }: View): boolean {
    const { cells, selectedCells } = this.#scene.store;
    return (
      eyeHeight - Math.max(cells.height, selectedCells.height) * exaggeration < HEAD_START * this.#range.maxDistance
    );
  }
}
