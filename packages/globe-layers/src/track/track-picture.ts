import type { Color, Frame } from 'liveglobe';
import { Clusters } from '../clusters/clusters.js';
import { TrackLabels } from '../labels/track-labels.js';
import { Highlight } from '../selection/highlight.js';
import { DEFAULT_LEVELS } from '../symbols/symbol.js';
import type { LeaderOptions } from '../trails/guide-lines.js';
import { lazyLines } from '../trails/load-line-code.js';
import { Trails } from '../trails/trails.js';
import { SymbolLevels, type Symbols } from './symbol-levels.js';
import type { TrackStyle } from './track-options.js';
import type { TrackPart } from './track-part.js';
import type { TrackScene } from './track-scene.js';

/** The parts that make up a track layer's picture, in their order, and their replacement when the style changes. */
export class TrackPicture {
  readonly highlight: Highlight;
  symbols: SymbolLevels;
  clusters: Clusters | undefined;
  labels: TrackLabels | undefined;
  trails: Trails | undefined;
  #leaders: TrackPart | undefined;
  #dropLines: TrackPart | undefined;
  readonly #scene: TrackScene;
  /** Parts that were replaced since the last frame, which is the first chance to free them. */
  readonly #retired: TrackPart[] = [];
  readonly #drawn = new WeakSet<TrackPart>();
  readonly #getSymbols = (): Symbols => this.#scene.styled ?? this.symbols;

  constructor(scene: TrackScene, selectionColor: Color | undefined) {
    this.#scene = scene;
    this.symbols = new SymbolLevels(scene, []);
    this.highlight = new Highlight(scene, this.#getSymbols, selectionColor);
  }

  get loading(): boolean {
    return this.parts.some(({ loading }) => loading);
  }

  /** Replaces the parts whose options are named. All are made before any is replaced, so an error changes nothing. */
  restyle(changes: TrackStyle): void {
    const [scene, symbols] = [this.#scene, this.#getSymbols];
    const { symbol, levels = DEFAULT_LEVELS, label, cluster = true, trail, leader, dropLine } = changes;
    const labelOptions = typeof label === 'object' ? label : label ? { text: label } : undefined;
    const guides = (kind: 'leaders' | 'dropLines', options: LeaderOptions): TrackPart =>
      lazyLines((code) => code[kind](scene, options, symbols));
    const before = this.parts;
    [this.symbols, this.clusters, this.labels, this.trails, this.#leaders, this.#dropLines] = [
      'symbol' in changes || 'levels' in changes
        ? new SymbolLevels(scene, symbol ? [{ symbol }] : levels)
        : this.symbols,
      'cluster' in changes ? made(cluster, (options) => new Clusters(scene, options, symbols)) : this.clusters,
      'label' in changes ? labelOptions && new TrackLabels(scene, labelOptions, symbols) : this.labels,
      'trail' in changes ? made(trail, (options) => new Trails(scene, options, symbols)) : this.trails,
      'leader' in changes ? made(leader, (options) => guides('leaders', options)) : this.#leaders,
      'dropLine' in changes ? made(dropLine, (options) => guides('dropLines', options)) : this.#dropLines,
    ];
    this.replaced(before);
  }

  /** Stops the parts that are no longer among those given, and starts the new ones. */
  replaced(before: readonly TrackPart[]): void {
    const after = this.parts;
    for (const part of before.filter((part) => !after.includes(part))) {
      part.stop?.();
      if (this.#drawn.has(part)) this.#retired.push(part);
    }
    for (const part of after) if (!before.includes(part)) part.start?.();
  }

  /** Has labels and clusters worked out again at once. */
  refresh(): void {
    this.clusters?.refresh();
    this.labels?.refresh();
    this.#scene.host.invalidate();
  }

  prepare(frame: Frame): void {
    for (const part of this.#retired.splice(0)) part.retire?.(frame);
    const changed = this.#scene.store.motions.records.motion.changes;
    this.#scene.upload(frame, Boolean(this.trails ?? this.#leaders));
    for (const part of this.parts) {
      this.#drawn.add(part);
      part.prepare?.(frame, changed);
    }
  }

  draw(frame: Frame): void {
    if (this.#scene.store.motions.records.motion.used === 0) return;
    for (const part of this.parts) part.draw(frame);
  }

  /** From the bottom up. The clusters come first also because the others leave out what those hold. */
  get parts(): TrackPart[] {
    return [
      this.clusters,
      this.trails,
      this.#dropLines,
      this.#leaders,
      this.#getSymbols(),
      this.highlight,
      this.labels,
    ].filter((part) => part !== undefined);
  }
}

/** A part for an option that is off, on with its defaults, or spelled out. */
function made<Options extends object, Part>(
  option: boolean | Options | undefined,
  make: (options: Partial<Options>) => Part,
): Part | undefined {
  return option ? make(option === true ? {} : option) : undefined;
}
