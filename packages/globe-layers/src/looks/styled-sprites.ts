import { toRgba, type Frame } from 'liveglobe';
import { LEAST_ICON_SIZE } from '../renderers/scheme.js';
import type { FlatSymbol, Sprite } from '../track/sprite-level.js';
import type { DistanceRange, SlotDraw, TrackScene } from '../track/track-scene.js';
import type { BandTable } from './band-table.js';
import type { IconAtlas } from './icon-atlas.js';
import { drawInTiers, fitsPoint, ringDraw, type StyledPart } from './marks.js';
import { STYLED_SPRITE_SHADER } from './styled-sprite-shader.js';

/** Proportional dots let what lies under them show through. */
const PROPORTIONAL_FILL = 0.75;

/** A level of dots or icons under a band's classes. */
export class StyledSprites implements StyledPart {
  readonly #scene: TrackScene;
  readonly #table: BandTable;
  readonly #range: DistanceRange;
  readonly #symbol: FlatSymbol;
  readonly #icons: IconAtlas;
  readonly #swaps: boolean;
  readonly #levelIcon: number;
  /** Of a class's icon that has no size of its own. */
  readonly #iconSize: number;

  /** Unless it `swaps`, all are dots, whatever icons their classes have. */
  constructor(
    scene: TrackScene,
    table: BandTable,
    range: DistanceRange,
    symbol: FlatSymbol,
    icons: IconAtlas,
    swaps: boolean,
  ) {
    this.#scene = scene;
    this.#table = table;
    this.#range = range;
    this.#symbol = symbol;
    this.#icons = icons;
    this.#levelIcon = icons.indexOf(symbol.icon);
    this.#swaps = swaps;
    this.#iconSize = swaps && !symbol.icon ? Math.max(symbol.size, LEAST_ICON_SIZE) : symbol.size;
  }

  radiusAt(): number {
    return this.#symbol.size / 2;
  }

  radiusOf(slot: number): number {
    return (this.#table.sizeOf(slot) ?? (this.#table.entryOf(slot)?.icon ? this.#iconSize : this.#symbol.size)) / 2;
  }

  ringDraw(frame: Frame, ring: Sprite): SlotDraw {
    return ringDraw(frame, this.#table, ring, { levelSize: this.#symbol.size, iconSize: this.#iconSize });
  }

  draw(frame: Frame): void {
    const table = this.#table;
    const { size, color, upright = false } = this.#symbol;
    const icons = this.#levelIcon > 0 || (this.#swaps && table.palette.anyIcon);
    const smallest = Math.min(table.smallest, table.anyUnsized ? size : Infinity);
    const largest = Math.max(table.largest, table.anyUnsized ? (icons ? this.#iconSize : size) : 0);
    if (largest === 0) return;
    // In whole steps, because what culling finds is kept by the margin.
    const margin = 4 * Math.ceil(((largest / 2) * (icons ? Math.SQRT2 : 1) + 2) / 4);
    const point = !icons && fitsPoint(frame, margin);
    const draw: SlotDraw = {
      ...this.#range,
      shader: STYLED_SPRITE_SHADER,
      defines: { POINT: point, ICONS: icons },
      uniforms: {
        ...table.uniforms(frame),
        ...this.#icons.uniforms(frame),
        color: toRgba(color),
        levelSize: size,
        iconSize: this.#iconSize,
        levelIcon: this.#levelIcon,
        upright,
        fill: table.band.sizeOf ? PROPORTIONAL_FILL : 1,
      },
      verticesPerSlot: point ? 1 : 3,
      margin,
    };
    drawInTiers(this.#scene, frame, draw, smallest, largest);
  }
}
