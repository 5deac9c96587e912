import { EARTH_RADIUS, toRgba, type Color, type Frame, type Shader, type View } from 'liveglobe';
import type { Group } from '../clusters/grouping.js';
import { flatSymbol } from '../track/sprite-level.js';
import type { Level, SymbolLevels, Symbols } from '../track/symbol-levels.js';
import type { DistanceRange, SlotDraw, TrackScene } from '../track/track-scene.js';
import type { BandTable } from './band-table.js';
import { Charts } from './charts.js';
import { LOOK_GLSL } from './look-glsl.js';
import type { StyledPart } from './marks.js';
import type { SchemeTables } from './scheme-tables.js';
import { StyledModels } from './styled-models.js';
import { StyledSprites } from './styled-sprites.js';

/** Of clusters whose objects differ in colour, which must not pass for one of the classes. */
const MIXED_COLOR = '#c9d1dc';

interface StyledLevel extends Level {
  readonly table: BandTable;
  readonly part: StyledPart;
}

const styledShaders = new WeakMap<Shader, Shader>();

/** A renderer's bands laid over a layer's levels. There is a part for each stretch in which neither changes. */
export class StyledLevels implements Symbols {
  readonly tables: SchemeTables;
  readonly plain: SymbolLevels;
  readonly levels: readonly StyledLevel[];
  readonly #scene: TrackScene;

  constructor(scene: TrackScene, tables: SchemeTables, plain: SymbolLevels) {
    this.#scene = scene;
    this.tables = tables;
    this.plain = plain;
    this.levels = tables.bands.flatMap((table) => this.#levelsOf(table));
  }

  get loading(): boolean {
    return this.tables.icons.loading;
  }

  get color(): Color {
    const palette = this.tables.bands.at(-1)?.palette;
    return palette && palette.colors.size > 1 ? MIXED_COLOR : (palette?.entries[1]?.color ?? this.plain.color);
  }

  get detailDistance(): number {
    return this.plain.detailDistance;
  }

  radiusAt(distance: number, view: View, slot: number): number {
    const level = this.levels.find(({ maxDistance }) => distance < maxDistance);
    if (level) return level.table.entryOf(slot) ? level.part.radiusOf(slot, distance, view) : -1;
    return this.tables.bands.find(({ band }) => distance < band.maxDistance)?.entryOf(slot) ? 0 : -1;
  }

  /** Cells count their objects whatever the distance, so none merges at one where some of those are hidden. */
  clusterable(groups: readonly Group[], { eye }: View): readonly Group[] {
    const { bands, partlyHiding } = this.tables;
    const end = bands[bands.length - 1].band.maxDistance;
    if (partlyHiding === 0 && end === Infinity) return groups;
    return groups.filter(({ site: { center, angle } }) => {
      const distance = Math.hypot(eye.x - center.x, eye.y - center.y, eye.z - center.z);
      const [near, far] = [EARTH_RADIUS * (distance - angle), EARTH_RADIUS * (distance + angle)];
      const hides = ({ band }: BandTable, index: number): boolean =>
        (partlyHiding & (1 << index)) !== 0 && near < band.maxDistance && far >= band.minDistance;
      return far < end && !bands.some(hides);
    });
  }

  /** Draws lines for the objects that are shown, and with `byClass` in the colours of their classes. */
  drawLines(frame: Frame, draw: SlotDraw, byClass: boolean): void {
    let shader = styledShaders.get(draw.shader);
    if (!shader) styledShaders.set(draw.shader, (shader = { ...draw.shader, vertex: LOOK_GLSL + draw.shader.vertex }));
    for (const table of this.tables.bands) {
      const range = overlap(table.band, draw);
      if (!range) continue;
      this.#scene.drawSlots(frame, {
        ...draw,
        ...range,
        shader,
        defines: { ...draw.defines, CLASS_COLOR: byClass },
        uniforms: {
          ...draw.uniforms,
          ...table.uniforms(frame),
          ...(byClass && { lineColor: toRgba(this.plain.color) }),
        },
      });
    }
  }

  prepare(frame: Frame, changed: readonly number[]): void {
    this.tables.upload(frame);
    for (const { part } of this.levels) part.prepare?.(frame, changed);
  }

  draw(frame: Frame): void {
    for (const { part } of this.levels.toReversed()) part.draw(frame);
  }

  retire(frame: Frame): void {
    this.tables.release(frame);
    for (const { part } of this.levels) part.retire?.(frame);
  }

  #levelsOf(table: BandTable): StyledLevel[] {
    const [scene, { levels }, { band }] = [this.#scene, this.plain, table];
    if (band.chart) {
      const range = overlap(band, { maxDistance: levels.at(-1)?.maxDistance ?? 0 });
      return range ? [{ ...range, table, part: new Charts(scene, table, range, band.chart) }] : [];
    }
    const onlyDots = levels.every(({ symbol }) => symbol.type === 'dot');
    return levels.flatMap((level) => {
      const { symbol } = level;
      const range = overlap(band, level);
      if (!range) return [];
      if (symbol.type === 'model') return { ...range, table, part: new StyledModels(scene, table, range, symbol) };
      const flat = { upright: symbol.type === 'dot' && this.tables.still, ...flatSymbol(symbol) };
      const swaps = onlyDots || symbol.type === 'icon';
      return { ...range, table, part: new StyledSprites(scene, table, range, flat, this.tables.icons, swaps) };
    });
  }
}

function overlap(a: Required<DistanceRange>, b: DistanceRange): Required<DistanceRange> | undefined {
  const minDistance = Math.max(a.minDistance, b.minDistance ?? 0);
  const maxDistance = Math.min(a.maxDistance, b.maxDistance ?? Infinity);
  return minDistance < maxDistance ? { minDistance, maxDistance } : undefined;
}
