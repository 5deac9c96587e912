import type { Color, Frame, LegendGroup, View } from 'liveglobe';
import { LazyModelLevel } from '../models/lazy-model-level.js';
import { iconSource } from '../symbols/icons.js';
import { DEFAULT_COLOR, type SymbolLevel, type TrackSymbol } from '../symbols/symbol.js';
import { flatSymbol, SpriteLevel, type FlatSymbol, type Sprite } from './sprite-level.js';
import type { TrackPart } from './track-part.js';
import type { DistanceRange, SlotDraw, TrackScene } from './track-scene.js';

/** Draws the objects within one range of distances. */
export interface LevelPart extends TrackPart {
  /** How far its symbol reaches from an object at a distance, in CSS pixels. */
  radiusAt(distance: number, view: View): number;
  /** Where objects differ in size: the draw call that fits a ring to each. */
  ringDraw?(frame: Frame, ring: Sprite): SlotDraw;
}

export interface Level extends Required<DistanceRange> {
  readonly part: LevelPart;
}

/** What draws the objects themselves, as the other parts see it. */
export interface Symbols extends TrackPart {
  readonly levels: readonly Level[];
  readonly color: Color;
  readonly detailDistance: number;
  /** How far an object's symbol reaches, in CSS pixels. Negative where it is hidden at that distance. */
  radiusAt(distance: number, view: View, slot: number): number;
}

/** The objects' symbols: each object takes the level for its own distance from the camera. */
export class SymbolLevels implements Symbols {
  readonly levels: readonly (Level & { readonly symbol: TrackSymbol })[];
  #legend: readonly LegendGroup[] | undefined;

  constructor(scene: TrackScene, levels: readonly SymbolLevel[]) {
    const limits = levels.map(({ maxDistance = Infinity }) => maxDistance);
    this.levels = levels.map(({ symbol }, index) => {
      const range = { minDistance: limits[index - 1] ?? 0, maxDistance: limits[index] };
      if (!(range.maxDistance > range.minDistance)) {
        throw new RangeError(
          `Levels go from near to far, but level ${index + 1} ends at ${range.maxDistance} m, not after ${range.minDistance} m.`,
        );
      }
      return { ...range, symbol, part: partFor(scene, symbol, range) };
    });
  }

  get loading(): boolean {
    return this.levels.some(({ part }) => part.loading);
  }

  /** That of the furthest symbol, which clusters and lines take unless they have their own. */
  get color(): Color {
    return this.levels.at(-1)?.symbol.color ?? DEFAULT_COLOR;
  }

  /** Where only dots follow. With nothing but dots, that is where they end. */
  get detailDistance(): number {
    return (this.levels.findLast(({ symbol }) => symbol.type !== 'dot') ?? this.levels.at(-1))?.maxDistance ?? Infinity;
  }

  /** The one symbol that stands for all: the nearest icon, or else the nearest of any kind. */
  get typical(): FlatSymbol {
    const level = this.levels.find(({ symbol }) => symbol.type === 'icon') ?? this.levels.at(0);
    return flatSymbol(level?.symbol ?? { type: 'dot' });
  }

  get legend(): readonly LegendGroup[] {
    const { icon, color, size } = this.typical;
    return (this.#legend ??= [
      { classes: [{ patch: { type: 'marker', glyph: icon && iconSource(icon), color, size }, label: '' }] },
    ]);
  }

  radiusAt(distance: number, view: View): number {
    return this.levels.find(({ maxDistance }) => distance < maxDistance)?.part.radiusAt(distance, view) ?? 0;
  }

  prepare(frame: Frame, changed: readonly number[]): void {
    for (const { part } of this.levels) part.prepare?.(frame, changed);
  }

  draw(frame: Frame): void {
    for (const { part } of this.levels.toReversed()) part.draw(frame);
  }

  retire(frame: Frame): void {
    for (const { part } of this.levels) part.retire?.(frame);
  }
}

function partFor(scene: TrackScene, symbol: TrackSymbol, range: Required<DistanceRange>): LevelPart {
  if (symbol?.type === 'dot' || symbol?.type === 'icon') return new SpriteLevel(scene, symbol, range);
  if (symbol?.type === 'model') return new LazyModelLevel(scene, symbol, range);
  throw new RangeError(`A symbol's type is 'dot', 'icon' or 'model', but got ${JSON.stringify(symbol)}.`);
}
