import { CompositeLayer, type Extent, type GlobeDisplay, type Hit, type HitObject, type LegendGroup } from 'liveglobe';
import { Subscription, type Observable } from 'rxjs';
import type { Feature } from '../formats/geojson-types.js';
import { idAt, propertiesAt } from '../formats/table-features.js';
import type { PlacedLabel } from '../labels/track-labels.js';
import type { Measures } from '../outlines/measure.js';
import { watchClickMode } from '../selection/click-mode.js';
import { checkQuery } from '../selection/query.js';
import { isQuery, Selection, type SelectionMode } from '../selection/selection.js';
import { toArray } from '../track/feed-link.js';
import { whereTest } from '../track/fields.js';
import { atOnce, inSlices } from './errand.js';
import { FeatureContent } from './feature-content.js';
import { checkFeatureStyle, sortOptions } from './feature-options.js';
import type { FeatureLayerOptions, FeatureSettings, FeatureStyle } from './feature-options.js';
import type { FeatureSource } from './feature-source.js';
import type { StylingHost } from './feature-styling.js';
import type { TimeSpan } from './marks/timed-lines.js';
import { namedFeatures, type FeatureQuery } from './queries/find-features.js';
import { SourceLink } from './source-link.js';

/** Points, lines and polygons from a file, on the ground or at height. It is empty until its source has loaded. */
export class FeatureLayer extends CompositeLayer {
  readonly source: FeatureSource;
  /** Gives the selected ids at once, and then after every change. */
  readonly selection$: Observable<ReadonlySet<string>>;
  readonly #settings: FeatureSettings;
  readonly #host: StylingHost;
  readonly #link: SourceLink;
  readonly #selection: Selection;
  /** The name that the layer gave itself, until the data gives a better one. */
  readonly #firstName: string | undefined;
  #made: FeatureContent | undefined;
  #subscription: Subscription | undefined;
  #destroyed = false;

  constructor(options: FeatureLayerOptions) {
    const { source, style, settings } = sortOptions(options);
    super({ ...options, name: options.name ?? source.name });
    this.source = source;
    this.#settings = settings;
    this.#firstName = options.name === undefined ? this.name : undefined;
    this.#host = { style: {}, invalidate: () => this.invalidate(), reportError: (error) => this.reportError(error) };
    this.#link = new SourceLink(source, !options.source, this.#host, () => this.#content());
    this.#selection = new Selection({
      watchers: new Set(),
      slotOf: (id) => source.indexOf(id),
      idAt: (feature) => source.loaded && idAt(source.loaded.table, feature),
      setSelected: (feature, selected) => this.#made?.states.setSelected(feature, selected),
    });
    this.selection$ = this.#selection.ids$;
    this.restyle(style);
  }

  /** The options that `restyle` can change, as they stand. */
  get style(): FeatureStyle {
    return this.#host.style;
  }

  /** Changes the options that are named. Undefined brings back an option's default. A bad option changes nothing. */
  restyle(changes: FeatureStyle): void {
    checkFeatureStyle(changes);
    if (changes.filter) whereTest(changes.filter, () => () => undefined);
    if (this.#made) this.#made.styling.change(changes);
    else this.#host.style = { ...this.style, ...changes };
  }

  /** The number of features, with those that the filter hides. */
  get size(): number {
    return this.source.size;
  }

  /** The box round all features. */
  override get extent(): Extent | undefined {
    return this.source.extent;
  }

  override get legend(): readonly LegendGroup[] {
    return (this.size > 0 ? this.#made?.styling.look?.scheme.legend : undefined) ?? super.legend;
  }

  override get loading(): boolean {
    return this.#link.loading || Boolean(this.#made?.loading);
  }

  /** From the first to the last time of its timed tracks, if it has any. */
  get timeSpan(): TimeSpan | undefined {
    return this.#made?.picture.timedLines?.span;
  }

  get(id: string): Feature | undefined {
    return this.source.get(id);
  }

  /** In the order of the file. */
  *ids(): IterableIterator<string> {
    const table = this.source.loaded?.table;
    for (let feature = 0; table && feature < table.size; feature++) yield idAt(table, feature);
  }

  /** The ids of the features that a query means. */
  find(query: FeatureQuery = {}): string[] {
    const table = this.source.loaded?.table;
    return Array.from(this.#find(query), (feature) => (table ? idAt(table, feature) : ''));
  }

  count(query: FeatureQuery = {}): number {
    return this.#find(query).length;
  }

  /** The selected ids. */
  get selection(): ReadonlySet<string> {
    return this.#selection.ids;
  }

  /** Changes the selection by an id, a list of ids or a query. `select([])` clears it. */
  select(which: string | readonly string[] | FeatureQuery, mode: SelectionMode = 'new'): void {
    this.#content();
    const features = isQuery<FeatureQuery>(which)
      ? [...this.#find(which)]
      : toArray<string>(which).flatMap((id) => this.source.indexOf(id) ?? []);
    this.#selection.apply(features, mode);
  }

  /** The labels that the last frame had room for. */
  placedLabels(): PlacedLabel[] {
    return this.#made?.picture.marks?.placedLabels() ?? [];
  }

  /** The total area and length of what the layer shows, or of an id, ids such as `selection`, or a query. */
  async measure(which: string | Iterable<string> | FeatureQuery = {}): Promise<Measures> {
    return this.source.measureIndices(await this.#gather(which));
  }

  /** The same features as a file. */
  async export(format: 'geojson' | 'csv', which: string | Iterable<string> | FeatureQuery = {}): Promise<Blob> {
    return this.source.exportIndices(format, await this.#gather(which));
  }

  override destroy(): void {
    this.#destroyed = true;
    this.#link.close();
    this.#made?.stop();
    super.destroy();
    this.#selection.complete();
  }

  protected override activate(globe: GlobeDisplay): void {
    const subscription = (this.#subscription = new Subscription());
    const clickMode = watchClickMode(globe.canvas, subscription);
    subscription.add(globe.identify$.subscribe((hits) => this.#clicked(hits.at(0), clickMode())));
    this.#link.open(subscription);
  }

  protected override passivate(): void {
    this.#subscription?.unsubscribe();
  }

  protected override hitOfPart(hit: Hit): HitObject | undefined {
    const table = this.source.loaded?.table;
    if (!table || hit.properties.cluster) return hit;
    return { id: idAt(table, Number(hit.id)), position: hit.position, properties: propertiesAt(table, Number(hit.id)) };
  }

  /** It is made as soon as it is needed and the source has loaded, on whoever's behalf. */
  #content(): FeatureContent | undefined {
    const { loaded, name } = this.source;
    if (this.#made || !loaded || this.#destroyed) return this.#made;
    if (this.name === this.#firstName) this.name = name;
    const content = (this.#made = new FeatureContent(loaded, this.#settings, this.#host));
    this.parts.add(content.picture);
    content.styling.begin();
    return content;
  }

  #find(query: FeatureQuery): Uint32Array {
    checkQuery(query);
    const content = this.#content();
    return content ? atOnce(content.find(query, this.globe?.view)) : new Uint32Array();
  }

  async #gather(which: string | Iterable<string> | FeatureQuery): Promise<Uint32Array> {
    if (which === null) throw new TypeError('Features are named by an id, a list of ids or a query, but got null.');
    await this.source.load();
    const content = this.#content();
    if (!content) throw new Error(`The layer "${this.name}" has been destroyed.`);
    if (!isQuery<FeatureQuery>(which)) return inSlices(namedFeatures(content.data, which));
    checkQuery(which);
    await content.whenSettled();
    return inSlices(content.find(which, this.globe?.view));
  }

  #clicked(hit: Hit | undefined, modeByKeys: SelectionMode): void {
    const id = hit?.layer === this ? hit.id : undefined;
    const closer = id === undefined ? undefined : this.#made?.picture.marks?.poseFor(id);
    const { selectOnClick } = this.style;
    if (closer) void this.globe?.camera.flyTo(closer);
    else if (selectOnClick) this.select(id ?? [], selectOnClick === true ? modeByKeys : selectOnClick);
  }
}
