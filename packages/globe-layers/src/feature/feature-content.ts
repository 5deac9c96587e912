import type { View } from 'liveglobe';
import type { Sliced } from '../renderers/fitting.js';
import type { FeatureData } from './feature-data.js';
import type { FeatureSettings } from './feature-options.js';
import { FeaturePicture } from './feature-picture.js';
import { featureRows, type FeatureRows } from './feature-rows.js';
import { FeatureStates } from './feature-states.js';
import { FeatureStyling, type StylingHost } from './feature-styling.js';
import { findFeatures, type FeatureQuery } from './queries/find-features.js';

/** All that a layer has once its source has loaded. */
export class FeatureContent {
  readonly data: FeatureData;
  readonly picture = new FeaturePicture();
  readonly states: FeatureStates;
  readonly styling: FeatureStyling;
  readonly #rows: FeatureRows;

  constructor(data: FeatureData, settings: FeatureSettings, host: StylingHost) {
    this.data = data;
    this.#rows = featureRows(data, host.reportError);
    this.states = new FeatureStates(data.table.size, host, (states) => this.picture.dress({ states }));
    this.styling = new FeatureStyling(data, this.#rows, this.states, this.picture, host);
    this.picture.build(data, this.#rows, this.states, settings);
  }

  get loading(): boolean {
    return this.states.errand.busy || this.styling.errand.busy || this.picture.loading;
  }

  /** Resolves when the renderer and the heights are known, which queries go by. */
  async whenSettled(): Promise<void> {
    await this.picture.errand.whenDone();
    await this.styling.errand.whenDone();
  }

  find(query: FeatureQuery, view: View | undefined): Sliced<Uint32Array> {
    const isShown = (feature: number): boolean => this.states.passesFilter(feature) && this.styling.shows(feature);
    return findFeatures({ data: this.data, rows: this.#rows, heights: this.picture.heights, isShown }, view, query);
  }

  stop(): void {
    this.states.errand.stop();
    this.styling.errand.stop();
  }
}
