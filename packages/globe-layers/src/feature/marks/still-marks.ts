import { ManualClock, type Frame } from 'liveglobe';
import { RADIANS } from '../../degrees.js';
import { POINTS } from '../../formats/feature-table.js';
import { GrowingArray } from '../../formats/growing-array.js';
import type { LabelOptions } from '../../labels/track-labels.js';
import type { Sliced } from '../../renderers/fitting.js';
import type { RendererSymbol } from '../../renderers/renderer.js';
import type { ShapeKind } from '../../renderers/scheme.js';
import type { TrackSymbol } from '../../symbols/symbol.js';
import { MAX_TRACKS } from '../../track/track-store.js';
import type { Track } from '../../track/track.js';
import { STRIDE } from '../errand.js';
import { topOf } from '../feature-heights.js';
import { kindOfPart } from '../feature-rows.js';
import { Marks, type FeatureLabels, type MarkSetting } from './marks.js';

/** The features' points, the anchors of their lines and polygons, or both. */
export type Places = 'points' | 'anchors' | 'both';

/** The time on their clock, which stands still. */
const NOW = 1e12;

/** So many new objects go to the GPU in one frame. A layer that is not drawn waits so long for one. */
const MOST_TO_UPLOAD = 65_536;
const FRAME_WAIT_MS = 250;

/** Marks that stay where they are. The points have the first slots, and the anchors those after them. */
export class StillMarks extends Marks {
  readonly #places: Places;
  #pointCount = 0;
  #onFrame: (() => void) | undefined;

  constructor(setting: MarkSetting, places: Places) {
    const dropLine = places !== 'anchors' && setting.heights?.anyPointExtruded;
    super(setting, { name: 'Marks', clock: new ManualClock(NOW), motion: 'reported', coastSeconds: 0, dropLine });
    this.#places = places;
  }

  override prepare(frame: Frame): void {
    super.prepare(frame);
    this.#onFrame?.();
  }

  protected *fill(): Generator<Promise<unknown> | void> {
    const { data, heights } = this.setting;
    const { coordinates, altitudes } = data.table.shapes;
    const { anchors } = data.outlines;
    const vertices = yield* this.#listPlaces();
    const { store } = this.workings[0];
    const report = { id: '', lon: 0, lat: 0, alt: 0, time: NOW };
    let refusal: string | undefined;
    store.reserve(this.features.length);
    for (let slot = 0; slot < this.features.length; slot++) {
      if (slot % STRIDE === 0) yield slot > 0 && slot % MOST_TO_UPLOAD === 0 ? this.#nextFrame() : undefined;
      const feature = this.features[slot];
      const isPoint = slot < vertices.length;
      const lon = isPoint ? coordinates[2 * vertices[slot]] : anchors[3 * feature];
      report.id = String(slot);
      report.lon = Math.abs(lon) <= 180 ? lon : lon - 360 * Math.round(lon / 360);
      report.lat = isPoint ? coordinates[2 * vertices[slot] + 1] : anchors[3 * feature + 1];
      report.alt = topOf(heights, feature, isPoint ? altitudes?.[vertices[slot]] : anchors[3 * feature + 2]);
      const problem = store.upsert(report, NOW, NOW);
      if (problem === undefined) continue;
      // With no position it is not drawn, but the slots after it keep their numbers.
      store.upsert({ id: report.id }, NOW, NOW);
      refusal ??= `Feature ${feature + 1} cannot be placed: ${problem.replace(/^id .*?: /, '')}`;
    }
    if (refusal) this.reportError(new RangeError(refusal));
  }

  protected kindOf(slot: number): ShapeKind {
    const { outlines } = this.setting.data;
    // A feature's polygons come after its lines.
    return slot < this.#pointCount
      ? 'point'
      : kindOfPart(outlines, outlines.featureStarts[this.features[slot] + 1] - 1);
  }

  protected symbolFor({ icon, color, size, upright = true }: RendererSymbol): TrackSymbol {
    return icon ? { type: 'icon', icon, color, size, upright } : { type: 'dot', color, size };
  }

  protected labelFor({ textOf, priorityOf, style }: FeatureLabels): LabelOptions {
    const bySlot = (read: (slot: number) => unknown) => (track: Track) => read(Number(track.id));
    const rankOf = priorityOf
      ? (slot: number): unknown => priorityOf(this.features[slot])
      : this.#places === 'points'
        ? undefined
        : (slot: number): number => (slot < this.#pointCount ? 0 : this.#breadthOf(this.features[slot]));
    return {
      ...style,
      text: bySlot((slot) => (slot >= this.#pointCount && this.#hasPoint(slot) ? '' : textOf(this.features[slot]))),
      priority: rankOf && bySlot(rankOf),
    };
  }

  /** Sets `features`, and gives the vertex of each point. */
  *#listPlaces(): Sliced<Uint32Array> {
    const { table, outlines } = this.setting.data;
    const { partStarts, partKinds, featureStarts } = table.shapes;
    const [features, vertices] = [new GrowingArray(Uint32Array), new GrowingArray(Uint32Array)];
    for (let feature = 0; this.#places !== 'anchors' && feature < table.size; feature++) {
      if (feature % (16 * STRIDE) === 0) yield;
      for (let part = featureStarts[feature]; part < featureStarts[feature + 1]; part++) {
        for (let vertex = partStarts[part]; partKinds[part] === POINTS && vertex < partStarts[part + 1]; vertex++) {
          features.push(feature);
          vertices.push(vertex);
        }
      }
    }
    this.#pointCount = vertices.length;
    for (let feature = 0; this.#places !== 'points' && 3 * feature < outlines.anchors.length; feature++) {
      if (feature % (16 * STRIDE) === 0) yield;
      if (!Number.isNaN(outlines.anchors[3 * feature])) features.push(feature);
    }
    if (features.length > MAX_TRACKS) {
      this.reportError(new RangeError(`Only the first ${MAX_TRACKS} of ${features.length} points are drawn.`));
    }
    this.features = features.finish().subarray(0, MAX_TRACKS);
    return vertices.finish();
  }

  #nextFrame(): Promise<void> {
    this.invalidate();
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, this.globe ? FRAME_WAIT_MS : 0);
      this.#onFrame = () => {
        this.#onFrame = undefined;
        clearTimeout(timer);
        // A task of its own, so that the next slice does not hold up this frame.
        setTimeout(resolve);
      };
    });
  }

  /** A feature that has a point bears its label there. */
  #hasPoint(slot: number): boolean {
    const { partKinds, featureStarts } = this.setting.data.table.shapes;
    const feature = this.features[slot];
    return partKinds.subarray(featureStarts[feature], featureStarts[feature + 1]).includes(POINTS);
  }

  /** Degrees across its largest part. Where labels collide, that of the larger shape wins. */
  #breadthOf(feature: number): number {
    const { featureStarts, partBounds } = this.setting.data.outlines;
    let breadth = 0;
    for (let box = 4 * featureStarts[feature]; box < 4 * featureStarts[feature + 1]; box += 4) {
      const narrowing = Math.cos(((partBounds[box + 1] + partBounds[box + 3]) / 2) * RADIANS);
      const width = narrowing * (partBounds[box + 2] - partBounds[box]);
      breadth = Math.max(breadth, width + partBounds[box + 3] - partBounds[box + 1]);
    }
    return breadth;
  }
}
