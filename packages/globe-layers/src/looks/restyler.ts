import type { LegendGroup } from 'liveglobe';
import { pacer } from '../from-feeds.js';
import { checkRenderer } from '../renderers/check-renderer.js';
import { fitRenderer } from '../renderers/fit-renderer.js';
import type { Memory, Sliced } from '../renderers/fitting.js';
import type { Renderer } from '../renderers/renderer.js';
import type { Scheme } from '../renderers/scheme.js';
import { SymbolLevels } from '../track/symbol-levels.js';
import type { TrackStyle } from '../track/track-options.js';
import type { TrackPicture } from '../track/track-picture.js';
import type { TrackScene } from '../track/track-scene.js';
import type { StoreWatcher, Styler } from '../track/track-store.js';
import type { Track } from '../track/track.js';
import { RefitTimer } from './refit-timer.js';
import { SchemeTables } from './scheme-tables.js';
import { StyledLevels } from './styled-levels.js';
import { TrackRows } from './track-rows.js';

const SLOTS_PER_SLICE = 512;

/** A renderer, with what its fittings share. */
interface Live {
  readonly renderer: Renderer<Track>;
  readonly rows: TrackRows;
  readonly memory: Memory;
}

/**
 * Keeps the looks of a track layer's objects up to date. A report restyles its own object at once. What concerns all
 * objects is a job, done in slices, and a new renderer is shown only when every object has its look.
 */
export class Restyler implements Styler, StoreWatcher {
  readonly #scene: TrackScene;
  readonly #picture: TrackPicture;
  readonly #owner: { style: TrackStyle };
  readonly #timer: RefitTimer;
  /** The renderer that is shown, unless its scheme was fitted elsewhere. */
  #live: Live | undefined;
  /** The tables that are being filled. */
  #next: SchemeTables | undefined;
  #job: Sliced<void> | undefined;
  /** The symbols that the legend was made with. */
  #fittedOver: SymbolLevels | undefined;
  #legend: { given: readonly LegendGroup[]; readonly kept: readonly LegendGroup[]; readonly text: string } | undefined;
  #filing = false;

  constructor(scene: TrackScene, picture: TrackPicture, owner: { style: TrackStyle }) {
    this.#scene = scene;
    this.#picture = picture;
    this.#owner = owner;
    this.#timer = new RefitTimer(scene.store, () => this.#start(this.#refit()));
  }

  get loading(): boolean {
    return this.#job !== undefined;
  }

  /** A fitting that finds the same classes leaves it the same array. */
  get legend(): readonly LegendGroup[] | undefined {
    const given = this.#scene.styled?.tables.scheme.legend;
    if (!given) return undefined;
    if (given === this.#legend?.given) return this.#legend.kept;
    const text = JSON.stringify(given);
    this.#legend = { given, text, kept: text === this.#legend?.text ? this.#legend.kept : given };
    return this.#legend.kept;
  }

  setRenderer(renderer: Renderer<Track> | undefined): void {
    this.#start(renderer === undefined ? this.#show(undefined) : this.#adopt(renderer));
  }

  showScheme(scheme: Scheme | undefined, rowOf: (slot: number) => number): void {
    this.#start(this.#show(scheme && new SchemeTables(scheme, this.#scene.host, rowOf)));
  }

  /** Follows a change of the layer's own symbols. */
  rebase(): void {
    const { styled } = this.#scene;
    if (!styled || styled.plain === this.#picture.symbols) return;
    this.#swap(styled.tables);
    if (!this.#job) this.#afterJob();
  }

  stop(): void {
    this.#timer.stop();
    this.#job = this.#next = undefined;
  }

  restyle(slot: number): void {
    if (this.#filing) return;
    this.#scene.styled?.tables.write(slot);
    this.#next?.write(slot);
    this.#timer.stir();
  }

  shows(slot: number): boolean {
    return this.#scene.styled?.tables.shows(slot) ?? true;
  }

  removing(): void {
    this.#timer.stir();
  }

  /** Ends any job under way. */
  #start(job: Sliced<void>): void {
    const { store, host } = this.#scene;
    this.stop();
    this.#job = job;
    store.styler = this;
    store.watchers.add(this);
    const run = async (): Promise<void> => {
      const pause = pacer();
      try {
        // The first pause lets the batch that brought this about go in whole.
        do await pause();
        while (this.#job === job && !job.next().done);
      } catch (error) {
        host.reportError(error);
      }
      if (this.#job !== job) return;
      this.#job = this.#next = undefined;
      this.#afterJob();
      host.invalidate();
    };
    void run();
  }

  #afterJob(): void {
    const { store, styled } = this.#scene;
    if (!styled) {
      store.styler = undefined;
      store.watchers.delete(this);
    }
    if (this.#live && this.#fittedOver !== this.#picture.symbols) this.#start(this.#refit());
    else if (this.#live && styled?.tables.scheme.fitted) this.#timer.rest();
    else this.#timer.stop();
  }

  *#adopt(renderer: Renderer<Track>): Sliced<void> {
    const live: Live = { renderer, rows: new TrackRows(this.#scene, this.#picture), memory: new Map() };
    try {
      checkRenderer(renderer);
      yield* this.#show(new SchemeTables(yield* this.#fit(live), this.#scene.host), live);
    } catch (error) {
      live.rows.report(error);
    }
    if (this.#live === live) return;
    const { style } = this.#owner;
    if (style.renderer === renderer) this.#owner.style = { ...style, renderer: this.#live?.renderer };
    // This job may have ended one that was not done.
    this.#next = undefined;
    yield* this.#refit();
  }

  *#fit({ renderer, rows, memory }: Live): Sliced<Scheme> {
    this.#timer.begin();
    this.#fittedOver = this.#picture.symbols;
    rows.begin();
    return yield* fitRenderer(renderer, rows, memory);
  }

  *#refit(): Sliced<void> {
    const tables = this.#scene.styled?.tables;
    const version = tables?.version;
    if (tables && this.#live) {
      tables.scheme = yield* this.#fit(this.#live);
      yield* this.#eachSlot((slot) => tables.write(slot));
    }
    yield* this.#refile();
    if (tables?.version !== version) this.#picture.refresh();
  }

  *#show(tables: SchemeTables | undefined, live?: Live): Sliced<void> {
    this.#next = tables;
    if (tables) yield* this.#eachSlot((slot) => tables.write(slot));
    if (live?.rows.broken) return;
    this.#live = live;
    this.#next = this.#legend = undefined;
    this.#swap(tables);
    yield* this.#refile();
    this.#picture.refresh();
  }

  #swap(tables: SchemeTables | undefined): void {
    const [scene, picture] = [this.#scene, this.#picture];
    const before = picture.parts;
    // Symbols that were not drawn have missed the reports of that time.
    if (!tables && scene.styled) picture.symbols = new SymbolLevels(scene, picture.symbols.levels);
    scene.styled = tables && new StyledLevels(scene, tables, picture.symbols);
    picture.replaced(before);
    picture.refresh();
  }

  /** Takes the objects that have become hidden out of the cells, and puts back those that no longer are. */
  *#refile(): Sliced<void> {
    const { store } = this.#scene;
    const { records } = store.motions;
    yield* this.#eachSlot((slot) => {
      if (!records.has(slot) || records.isShown(slot) === store.passesFilter(slot)) return;
      this.#filing = true;
      store.file(slot);
      this.#filing = false;
    });
  }

  *#eachSlot(visit: (slot: number) => void): Sliced<void> {
    const { store } = this.#scene;
    for (let slot = 0; slot < store.slotCount; slot++) {
      if (store.idAt(slot) !== undefined) visit(slot);
      if (slot % SLOTS_PER_SLICE === SLOTS_PER_SLICE - 1) yield;
    }
  }
}
