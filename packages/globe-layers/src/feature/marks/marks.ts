import type { Color, Frame, Geographic, GlobeDisplay, HitObject } from 'liveglobe';
import { FIRST_CLUSTER_ID, type ClusterOptions } from '../../clusters/clusters.js';
import { idAt } from '../../formats/table-features.js';
import type { LabelOptions, PlacedLabel } from '../../labels/track-labels.js';
import type { Sliced } from '../../renderers/fitting.js';
import type { RendererSymbol } from '../../renderers/renderer.js';
import type { ShapeKind } from '../../renderers/scheme.js';
import type { TrackSymbol } from '../../symbols/symbol.js';
import { TrackLayer } from '../../track/track-layer.js';
import type { TrackLayerOptions } from '../../track/track-options.js';
import { Errand, STRIDE } from '../errand.js';
import type { FeatureData } from '../feature-data.js';
import type { FeatureHeights } from '../feature-heights.js';
import { FILTERED_OUT, SELECTED, type Look } from '../feature-part.js';
import { isMarked, markScheme } from './mark-scheme.js';

/** A layer's labels, by the index of the feature. */
export interface FeatureLabels {
  readonly textOf: (feature: number) => string;
  readonly priorityOf: ((feature: number) => unknown) | undefined;
  readonly style: Omit<LabelOptions, 'text' | 'priority'>;
}

/** All about a layer's picture that can change. */
export interface Dress {
  readonly look?: Look;
  readonly states?: Uint8Array;
  readonly labels?: FeatureLabels;
  readonly cluster?: boolean | ClusterOptions;
}

/** All about its marks that cannot. */
export interface MarkSetting {
  readonly data: FeatureData;
  readonly heights: FeatureHeights | undefined;
  readonly selectionColor: Color;
}

/** A track layer whose objects stand for features. Each has its slot's number for an id, and no properties. */
export abstract class Marks extends TrackLayer {
  protected readonly setting: MarkSetting;
  /** The feature of each slot. */
  protected features: Uint32Array = new Uint32Array();
  readonly #errand = new Errand({
    invalidate: () => this.invalidate(),
    reportError: (error) => this.reportError(error),
  });
  /** What it has been given and has yet to take on. */
  #changes: Dress = {};
  #look: Look | undefined;
  #states: Uint8Array | undefined;
  #filled = false;

  constructor(setting: MarkSetting, options: TrackLayerOptions) {
    const { selectionColor } = setting;
    super({ liveSeconds: Infinity, expireSeconds: Infinity, cluster: false, selectionColor, ...options });
    this.setting = setting;
    this.workings[0].store.setFilter(
      (slot) => !((this.#states?.[this.features[slot]] ?? 0) & FILTERED_OUT) && this.isPresent(slot),
    );
  }

  override get loading(): boolean {
    return this.#errand.busy || super.loading;
  }

  /** Changes what is named. The first call fills the layer. */
  dress(changes: Dress): void {
    this.#changes = { ...this.#changes, ...changes };
    if (!this.#errand.busy) this.#errand.start(this.#catchUp());
  }

  /** The camera's pose for a closer look at a cluster. */
  poseFor(id: string): (Geographic & { range: number }) | undefined {
    return this.workings[1].clusters?.poseFor(id);
  }

  override placedLabels(): PlacedLabel[] {
    const { table } = this.setting.data;
    return super.placedLabels().map((label) => ({ ...label, id: idAt(table, this.features[Number(label.id)]) }));
  }

  /** A picture of some of the points would cost a frame for each, and so make the time grow with their square. */
  override drawImmediate(frame: Frame): void {
    if (this.#filled && this.workings[0].styled) super.drawImmediate(frame);
  }

  override hit(pickId: number): HitObject | undefined {
    const hit = super.hit(pickId);
    return hit && pickId < FIRST_CLUSTER_ID ? { id: String(this.features[pickId]), position: hit.position } : hit;
  }

  override destroy(): void {
    this.#errand.stop();
    super.destroy();
  }

  /** It has no feed and no clicks of its own, and its objects' lives do not start anew. */
  protected override activate(_globe: GlobeDisplay): void {}

  /** Sets `features`, and puts an object into the store for each. */
  protected abstract fill(): Generator<Promise<unknown> | void>;

  /** The kind of shape that a slot stands for. */
  protected abstract kindOf(slot: number): ShapeKind;

  protected abstract symbolFor(base: RendererSymbol): TrackSymbol;

  protected abstract labelFor(labels: FeatureLabels): LabelOptions | undefined;

  protected isPresent(_slot: number): boolean {
    return true;
  }

  *#catchUp(): Generator<Promise<unknown> | void> {
    if (!this.#filled) {
      this.#states = this.#changes.states;
      yield* this.fill();
      this.#filled = true;
    }
    while (Object.keys(this.#changes).length > 0) {
      const changes = this.#changes;
      const { look, states, labels, cluster = false } = changes;
      this.#changes = {};
      if (look) {
        this.#look = look;
        this.restyle({ symbol: this.symbolFor(look.base.point) });
        const scheme = markScheme(look.scheme, this.features, (slot) => this.kindOf(slot));
        this.showScheme(scheme, (slot) => slot);
      }
      if ('labels' in changes) this.restyle({ label: labels && this.labelFor(labels) });
      if ('cluster' in changes) this.restyle({ cluster });
      if (states ?? look) yield* this.#takeStates(states ?? this.#states);
    }
  }

  *#takeStates(states: Uint8Array | undefined): Sliced<void> {
    const [{ store }, picture] = this.workings;
    const [before, bands] = [this.#states, this.#look?.scheme.bands ?? []];
    const hadSelected = store.selectedCells.count > 0;
    this.#states = states;
    for (let slot = 0; states && slot < this.features.length; slot++) {
      if (slot % STRIDE === 0) yield;
      const [state, was] = [states[this.features[slot]], before?.[this.features[slot]] ?? 0];
      if (state === 0 && was === 0 && !hadSelected) continue;
      // A line or a polygon shows its selection itself, and needs no ring round its label.
      const isRinged = (state & SELECTED) !== 0 && bands.some((band) => isMarked(band, this.kindOf(slot)));
      if (isRinged !== store.isSelected(slot)) store.setSelected(slot, isRinged);
      else if ((state ^ was) & FILTERED_OUT) store.file(slot);
    }
    picture.refresh();
  }
}
