import {
  CustomGlobeLayer,
  type Clock,
  type Extent,
  type FollowOptions,
  type Frame,
  type GlobeDisplay,
  type Hit,
  type HitObject,
  type LegendGroup,
} from 'liveglobe';
import type { Feed, ReportBatch, TrackReport } from 'liveglobe/feeds';
import { Subscription, type Observable } from 'rxjs';
import { FIRST_CLUSTER_ID, type Cluster } from '../clusters/clusters.js';
import type { PlacedLabel } from '../labels/track-labels.js';
import { checkColor } from '../options/checks.js';
import type { Scheme } from '../renderers/scheme.js';
import { findSlots, type TrackQuery } from '../selection/query.js';
import { watchClickMode } from '../selection/click-mode.js';
import { isQuery, Selection, type SelectionMode } from '../selection/selection.js';
import type { TrailPoint } from '../trails/trail-table.js';
import { linkFeed, toArray, type TrackFeed } from './feed-link.js';
import { watchView } from './feed-view.js';
import { readTiming } from './timing.js';
import { TrackIntake } from './track-intake.js';
import { STYLE_OPTIONS, type TrackLayerOptions, type TrackStyle } from './track-options.js';
import { TrackPicture } from './track-picture.js';
import { TrackScene } from './track-scene.js';
import { TrackStore } from './track-store.js';
import { TrackStyling } from './track-styling.js';
import { describeTrack, extentOfTracks, type Track } from './track.js';

/** Things that move. A report costs a little work when it arrives; from there the GPU moves the object. */
export class TrackLayer extends CustomGlobeLayer {
  readonly feed: TrackFeed | undefined;
  /** Gives the selected ids at once, and then after every change. */
  readonly selection$: Observable<ReadonlySet<string>>;
  readonly #store: TrackStore;
  readonly #scene: TrackScene;
  readonly #picture: TrackPicture;
  readonly #selection: Selection;
  readonly #ownClock: Clock | undefined;
  readonly #intake: TrackIntake;
  readonly #styling: TrackStyling;
  #subscription: Subscription | undefined;
  #pending = false;

  constructor(options: TrackLayerOptions = {}) {
    super({ name: 'Tracks', ...options });
    const { feed, clock, selectionColor } = options;
    if (feed !== undefined && typeof feed?.subscribe !== 'function') {
      throw new TypeError('feed must be an Observable. For a URL, use pollingFeed(url) or webSocketFeed(url).');
    }
    if (selectionColor !== undefined) checkColor(selectionColor, 'selectionColor');
    const timing = readTiming(options);
    this.feed = feed;
    this.#ownClock = clock ?? (feed as Partial<Feed> | undefined)?.clock;
    this.#store = new TrackStore(timing);
    this.#intake = new TrackIntake(this.#store);
    this.#scene = new TrackScene(this.#store, timing, {
      now: () => this.now(),
      view: () => this.globe?.view,
      invalidate: () => this.invalidate(),
      reportError: (error) => this.reportError(error),
    });
    this.#picture = new TrackPicture(this.#scene, selectionColor);
    this.#styling = new TrackStyling(this.#scene, this.#picture, options);
    this.#selection = new Selection(this.#store);
    this.selection$ = this.#selection.ids$;
    this.restyle(Object.fromEntries(STYLE_OPTIONS.map((name) => [name, options[name]])));
  }

  /** The options that `restyle` can change, as they stand. */
  get style(): TrackStyle {
    return this.#styling.style;
  }

  /** Changes the options that are named. Undefined brings back an option's default. A bad option changes nothing. */
  restyle(changes: TrackStyle): void {
    this.#styling.change(changes, this.#intake.feedTime(this.#clock?.now() ?? NaN));
  }

  /** @internal Draws a scheme that was fitted elsewhere. `rowOf` is asked about an object from within its `upsert` on. */
  showScheme(scheme: Scheme | undefined, rowOf: (slot: number) => number): void {
    this.#styling.withRestyler(scheme, (restyler) => restyler.showScheme(scheme, rowOf));
  }

  /** The classes of the renderer that is drawn, or else one class with the layer's symbol. */
  override get legend(): readonly LegendGroup[] {
    return this.#styling.legend;
  }

  /** The number of objects, with those that have no position yet and those that the filter hides. */
  get size(): number {
    this.#catchUp();
    return this.#store.size;
  }

  /** How many records the layer and its feed have refused. The reasons go to `error$`. */
  get rejected(): number {
    return this.#intake.rejected;
  }

  /** The box round all reported positions. It is worked out on each call. */
  override get extent(): Extent | undefined {
    this.#catchUp();
    return extentOfTracks(this.#store);
  }

  override get loading(): boolean {
    return this.#pending || this.#picture.loading || this.#styling.loading;
  }

  /** The time that objects are shown at. Where a feed's clock differs from ours, it is the feed's, less any delay. */
  now(): number {
    return this.#intake.shownTime(this.#clock?.now() ?? Date.now());
  }

  /** Adds objects, or merges reports into those it has. A bad report is counted and reported, and the rest are kept. */
  upsert(reports: Iterable<TrackReport> | TrackReport): void {
    this.#receive({ reports: toArray(reports) });
  }

  remove(ids: Iterable<string> | string): void {
    for (const id of toArray(ids)) this.#store.remove(String(id));
    this.#changed();
  }

  clear(): void {
    this.remove(this.#store.ids());
  }

  get(id: string): Track | undefined {
    this.#catchUp();
    return this.#describe(this.#store.slotOf(String(id)));
  }

  ids(): IterableIterator<string> {
    this.#catchUp();
    return this.#store.ids();
  }

  /** The ids of the objects that a query means. */
  find(query: TrackQuery = {}): string[] {
    return this.#find(query).flatMap((slot) => this.#store.idAt(slot) ?? []);
  }

  count(query: TrackQuery = {}): number {
    return this.#find(query).length;
  }

  /** The selected ids. */
  get selection(): ReadonlySet<string> {
    this.#catchUp();
    return this.#selection.ids;
  }

  /** Changes the selection by an id, a list of ids or a query. `select([])` clears it. */
  select(which: string | readonly string[] | TrackQuery, mode: SelectionMode = 'new'): void {
    this.#catchUp();
    // An id names its object whatever the filter says, or one that is selected and then hidden could not be taken out.
    const slots = isQuery<TrackQuery>(which)
      ? this.#find(which)
      : toArray<string>(which).flatMap((id) => this.#store.slotOf(String(id)) ?? []);
    this.#selection.apply(slots, mode);
    this.#picture.refresh();
  }

  /** Makes an object pulse for a moment, also one within a cluster. */
  flash(id: string): void {
    const slot = this.#store.slotOf(String(id));
    if (slot !== undefined) this.#picture.highlight.flash(slot);
  }

  /** Keeps the camera on an object while the user orbits and zooms. Resolves when that ends, or the object goes. */
  follow(id: string, options?: FollowOptions): Promise<void> {
    const { globe } = this;
    if (!globe) throw new Error(`The layer "${this.name}" is on no globe, so there is no camera to follow with.`);
    return globe.camera.follow((time) => {
      const clockTime = this.#ownClock?.now() ?? time;
      const now = this.#intake.shownTime(clockTime);
      this.#store.advance(this.#intake.feedTime(clockTime));
      return this.globe === globe ? this.#describe(this.#store.slotOf(String(id)), now)?.estimated : undefined;
    }, options);
  }

  /** The fixes that an object's trail goes through, oldest first. Empty while the `trail` option is off. */
  trailOf(id: string): TrailPoint[] {
    this.#catchUp();
    const slot = this.#store.slotOf(String(id));
    return (slot === undefined ? undefined : this.#picture.trails?.pointsOf(slot)) ?? [];
  }

  /** The labels that the last frame had room for. */
  placedLabels(): PlacedLabel[] {
    return (this.globe && this.#picture.labels?.placedIn(this.globe.view)) ?? [];
  }

  /** The clusters of the last frame. */
  clusters(): Cluster[] {
    return this.#picture.clusters?.shown ?? [];
  }

  override prepare(frame: Frame): void {
    const clockTime = this.#ownClock?.now() ?? frame.time;
    if (this.#store.expire(clockTime)) this.#selection.announce();
    this.#store.advance(this.#intake.feedTime(clockTime));
    this.#scene.now = this.#intake.shownTime(clockTime);
    this.#picture.prepare(frame);
    if (frame.pass === 'pick') this.#store.holdSlots(frame.finished);
  }

  override drawImmediate(frame: Frame): void {
    this.#picture.draw(frame);
    if (frame.pass === 'pick' || this.#ownClock?.rate === 0) return;
    const { now } = this.#scene;
    const next = this.#scene.nextChange(frame.view, this.#intake.shownTime(this.#store.nextExpiry + 1));
    if (next === Infinity) return;
    const pace = this.#ownClock ? (this.globe?.clock.rate || 1) / this.#ownClock.rate : 1;
    frame.redrawAt(frame.time + (next - now) * pace);
  }

  override hit(pickId: number): HitObject | undefined {
    if (pickId >= FIRST_CLUSTER_ID) return this.#picture.clusters?.hit(pickId);
    const track = this.#describe(pickId);
    return track && { id: track.id, position: track.estimated, properties: track.properties };
  }

  override destroy(): void {
    super.destroy();
    this.#selection.complete();
    this.#styling.withRestyler(undefined, (restyler) => restyler.stop());
  }

  protected override activate(globe: GlobeDisplay): void {
    const clockTime = (this.#ownClock ?? globe.clock).now();
    this.#store.start(this.#intake.feedTime(clockTime), clockTime);
    const subscription = (this.#subscription = new Subscription());
    subscription.add(this.#ownClock?.change$.subscribe(() => this.invalidate()));
    const clickMode = watchClickMode(globe.canvas, subscription);
    subscription.add(globe.identify$.subscribe((hits) => this.#clicked(hits.at(0), clickMode())));
    if (!this.feed) return;
    const feed = this.feed as Partial<Feed>;
    if (feed.setView) subscription.add(watchView(globe, (box) => feed.setView?.(box)));
    const pending = (waiting: boolean): void => {
      if (this.#pending && !waiting) this.invalidate();
      this.#pending = waiting;
    };
    subscription.add(
      linkFeed(this.feed, {
        batch: (batch) => this.#receive(batch),
        error: (error) => this.reportError(error),
        pending,
      }),
    );
  }

  protected override passivate(): void {
    this.#subscription?.unsubscribe();
  }

  /** @internal For a layer that fills the store itself. */
  protected get workings(): [TrackScene, TrackPicture] {
    return [this.#scene, this.#picture];
  }

  get #clock(): Clock | undefined {
    return this.#ownClock ?? this.globe?.clock;
  }

  #describe(slot: number | undefined, now: number = this.now()): Track | undefined {
    return slot === undefined ? undefined : describeTrack(this.#store, slot, now, this.#scene.timing);
  }

  #find(query: TrackQuery): number[] {
    this.#catchUp();
    return findSlots(this.#scene, this.globe?.view, query);
  }

  #clicked(hit: Hit | undefined, modeByKeys: SelectionMode): void {
    const id = hit?.layer === this ? hit.id : undefined;
    const closer = id === undefined ? undefined : this.#picture.clusters?.poseFor(id);
    const { selectOnClick } = this.#styling.style;
    if (closer) void this.globe?.camera.flyTo(closer);
    else if (selectOnClick) this.select(id ?? [], selectOnClick === true ? modeByKeys : selectOnClick);
  }

  /** Does what has come due since the last frame. */
  #catchUp(): void {
    const clockTime = this.#clock?.now() ?? NaN;
    if (this.#store.expire(clockTime)) this.#changed();
    this.#store.advance(this.#intake.feedTime(clockTime));
  }

  #changed(): void {
    this.invalidate();
    this.#selection.announce();
  }

  #receive(batch: ReportBatch): void {
    const clockTime = this.#clock?.now() ?? NaN;
    if (batch.reports.length > 0) this.#styling.adopt(batch.defaults, this.#intake.feedTime(clockTime));
    // A seek makes every object anew, and those that were selected stay so.
    const selected = batch.reset ? [...this.#selection.ids] : [];
    const refusal = this.#intake.take(batch, clockTime, this.globe?.view);
    if (selected.length > 0) this.select(selected);
    this.#changed();
    if (refusal) this.reportError(refusal);
  }
}
