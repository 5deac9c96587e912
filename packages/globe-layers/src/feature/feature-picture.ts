import { CompositeLayer } from 'liveglobe';
import { DrapedFeatures } from './drape/draped-features.js';
import { GroundOverlays } from './drape/ground-overlays.js';
import { Errand } from './errand.js';
import type { FeatureData } from './feature-data.js';
import { findHeights, type FeatureHeights } from './feature-heights.js';
import type { FeatureSettings } from './feature-options.js';
import type { FeaturePart } from './feature-part.js';
import type { FeatureRows } from './feature-rows.js';
import type { FeatureStates } from './feature-states.js';
import { FeatureMarks } from './marks/feature-marks.js';
import type { Dress } from './marks/marks.js';
import { findTimedLines, type TimedLines } from './marks/timed-lines.js';

/** The parts that draw a layer's features. It makes only those that the data needs, and loads the rarer ones on demand. */
export class FeaturePicture extends CompositeLayer {
  readonly errand = new Errand({
    invalidate: () => this.invalidate(),
    reportError: (error) => this.reportError(error),
  });
  heights: FeatureHeights | undefined;
  marks: FeatureMarks | undefined;
  timedLines: TimedLines | undefined;
  readonly #shapes: FeaturePart[] = [];
  #dress: Dress = {};

  override get loading(): boolean {
    return this.errand.busy || [...this.parts].some(({ loading }) => loading);
  }

  build(data: FeatureData, rows: FeatureRows, states: FeatureStates, settings: FeatureSettings): void {
    this.errand.start(this.#build(data, rows, states, settings));
  }

  /** Changes what is named. */
  dress(changes: Dress): void {
    this.#dress = { ...this.#dress, ...changes };
    for (const part of this.#shapes) dressPart(part, changes);
    this.marks?.dress(changes);
    this.invalidate();
  }

  override destroy(): void {
    this.errand.stop();
    super.destroy();
  }

  *#build(
    data: FeatureData,
    rows: FeatureRows,
    states: FeatureStates,
    settings: FeatureSettings,
  ): Generator<Promise<unknown> | void> {
    const { selectionColor = '#fff', clock } = settings;
    const { table, outlines } = data;
    if (table.overlays.length > 0) this.parts.add(new GroundOverlays(table.overlays));
    const heights = (this.heights = yield* findHeights(data, rows, settings));
    const timedLines = (this.timedLines = yield* findTimedLines(table.shapes));
    if (heights?.anyRaised) yield* states.setRaised(heights.raised);
    // Nothing shows on the ground for a moment that is to be at height, or filtered out.
    yield states.errand.whenDone();
    if (outlines.partIndex) this.#addShapes(new DrapedFeatures(data, { selectionColor }));
    this.marks = this.parts.add(new FeatureMarks({ data, heights, selectionColor }, timedLines, clock));
    this.marks.dress(this.#dress);
    if (!heights?.anyRaised) return;
    const loading = import('./solids/solid-features.js');
    let code: Awaited<typeof loading> | undefined;
    yield loading.then((loaded) => (code = loaded));
    const { raised, bottoms, tops } = heights;
    if (code) this.#addShapes(new code.SolidFeatures(data, { raised, bottoms, tops }, { selectionColor }));
  }

  #addShapes(part: FeaturePart): void {
    dressPart(part, this.#dress);
    this.#shapes.push(this.parts.add(part, this.parts.length - (this.marks ? 1 : 0)));
  }
}

function dressPart(part: FeaturePart, { states, look }: Dress): void {
  if (states) part.setStates(states);
  if (look) part.setLook(look);
}
