import { textTemplate } from 'liveglobe';
import type { Feature } from '../formats/geojson-types.js';
import type { LabelOptions } from '../labels/track-labels.js';
import { fitRenderer } from '../renderers/fit-renderer.js';
import type { Sliced } from '../renderers/fitting.js';
import type { Renderer } from '../renderers/renderer.js';
import { HIDDEN } from '../renderers/scheme.js';
import { whereTest } from '../track/fields.js';
import { atOnce, Errand, type ErrandHost } from './errand.js';
import type { FeatureData } from './feature-data.js';
import type { FeatureStyle } from './feature-options.js';
import type { Look } from './feature-part.js';
import type { FeaturePicture } from './feature-picture.js';
import { baseSymbols, featureRows, kindOfPart, type FeatureRows } from './feature-rows.js';
import type { FeatureStates } from './feature-states.js';
import type { FeatureLabels } from './marks/marks.js';

const STORED: Renderer<Feature> = { type: 'representation' };
const PLAIN: Renderer<Feature> = { type: 'simple' };

export interface StylingHost extends ErrandHost {
  /** As it stands. The styling takes out again what turns out to be bad. */
  style: FeatureStyle;
}

/** Turns a layer's style into the looks, labels and filter of its features. */
export class FeatureStyling {
  readonly errand: Errand;
  look: Look | undefined;
  readonly #data: FeatureData;
  readonly #rows: FeatureRows;
  readonly #states: FeatureStates;
  readonly #picture: FeaturePicture;
  readonly #host: StylingHost;
  /** The renderer that is shown. */
  #renderer: Renderer<Feature> | undefined;

  constructor(data: FeatureData, rows: FeatureRows, states: FeatureStates, picture: FeaturePicture, host: StylingHost) {
    this.errand = new Errand(host);
    this.#data = data;
    this.#rows = rows;
    this.#states = states;
    this.#picture = picture;
    this.#host = host;
  }

  /** Takes on the style that was given before the fields were known. An option that does not suit them is reported. */
  begin(): void {
    for (const name of ['filter', 'label', 'cluster', 'renderer'] as const) {
      try {
        this.change({ [name]: this.#host.style[name] });
      } catch (error) {
        this.change({ [name]: undefined });
        this.#host.reportError(error);
      }
    }
  }

  /** All is made before anything is changed, so an error changes nothing. */
  change(changes: FeatureStyle): void {
    const { renderer, label, filter, cluster } = changes;
    const rows = this.#rows;
    const test = filter === undefined ? undefined : whereTest(filter, rows.checkedReader);
    const labels = label ? labelsOf(rows, typeof label === 'object' ? label : { text: label }) : undefined;
    // Fitting it to no rows is quick, and finds the fields that do not exist.
    if (renderer) atOnce(fitRenderer(renderer, { ...rows, count: rows.count && 1, has: () => false, report() {} }));

    this.#host.style = { ...this.#host.style, ...changes };
    if ('filter' in changes) this.#states.setFilter(test);
    if ('label' in changes) this.#picture.dress({ labels });
    if ('cluster' in changes) this.#picture.dress({ cluster });
    if ('renderer' in changes || 'symbol' in changes) this.errand.start(this.#fit());
  }

  /** False for a feature that the renderer hides at every distance. */
  shows(feature: number): boolean {
    const { shapes, drawingInfo } = this.#data.table;
    const [first, end] = [shapes.featureStarts[feature], shapes.featureStarts[feature + 1]];
    if (!this.look || first === end || !(this.#renderer ?? drawingInfo)) return true;
    for (const band of this.look.scheme.bands) {
      for (let part = first; part < end; part++) {
        if (band.classOf(feature, kindOfPart(shapes, part)) !== HIDDEN) return true;
      }
    }
    return false;
  }

  /** Where the data defeats the renderer, the one before it stays. Where it defeats the file's own, symbols are plain. */
  *#fit(): Sliced<void> {
    const host = this.#host;
    const { renderer: wanted, symbol } = host.style;
    const rows = featureRows(this.#data, host.reportError, symbol);
    for (const renderer of new Set([wanted ?? STORED, this.#renderer ?? STORED, STORED, PLAIN])) {
      try {
        this.look = { scheme: yield* fitRenderer(renderer, rows), base: baseSymbols(this.#data, symbol) };
        this.#renderer = renderer === STORED || renderer === PLAIN ? undefined : renderer;
        host.style = { ...host.style, renderer: this.#renderer };
        return this.#picture.dress({ look: this.look });
      } catch (error) {
        host.reportError(error);
      }
    }
  }
}

function labelsOf(rows: FeatureRows, { text, priority, ...style }: LabelOptions<Feature>): FeatureLabels {
  const { checkedReader } = rows;
  return {
    style,
    textOf: textTemplate(typeof text === 'string' ? text : checkedReader(text), checkedReader),
    priorityOf: priority === undefined ? undefined : checkedReader(priority),
  };
}
