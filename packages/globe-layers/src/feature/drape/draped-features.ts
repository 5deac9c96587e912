import Flatbush from 'flatbush';
import { CompositeLayer, toRgba, type Color, type GroundSpot, type HitObject } from 'liveglobe';
import { pacer } from '../../from-feeds.js';
import { job } from '../../jobs/job.js';
import type { FeatureData } from '../feature-data.js';
import { SELECTED, type FeaturePart, type Look } from '../feature-part.js';
import { OFF_GROUND, type GroundStyle } from './ground-style.js';
import { featuresAt } from './hit-features.js';
import type { FeatureStates, PaintOrder, SentOutlines } from './paint-job.js';
import { PainterThread } from './painter-thread.js';
import { PixelLayer } from './pixel-layer.js';
import type { Pixels } from './raster/easel.js';
import { packColor, type PackedColor } from './raster/packed-color.js';
import type { Patch } from './raster/tile-grid.js';
import { resolveBand } from './resolve-band.js';

const PAINT = job(() => import('./paint-job.js'));

/** What shows within one range of distances. */
interface Level {
  style: GroundStyle;
  readonly features: PixelLayer;
  /** It is there even while it is blank. Added on demand, it would start with its coarsest patch, blown up to a blot. */
  readonly selection: PixelLayer;
}

/** The lines and polygons of a feature layer that lie on the ground. A worker paints them into the surface. */
export class DrapedFeatures extends CompositeLayer implements FeaturePart {
  readonly #outlines: SentOutlines;
  /** Absent where there are only points. */
  readonly #index: Flatbush | undefined;
  readonly #selectionColor: PackedColor;
  readonly #thread = new PainterThread<PaintOrder>(PAINT);
  readonly #levels: Level[] = [];
  #states: FeatureStates;
  /** Stands for the look that is being read. */
  #reading: object | undefined;

  constructor({ outlines }: FeatureData, { selectionColor }: { readonly selectionColor: Color }) {
    super({ name: 'Draped features' });
    const { partIndex, featureStarts } = outlines;
    const indexBytes = new Uint8Array(partIndex ?? new ArrayBuffer(0));
    this.#outlines = { ...outlines, altitudes: undefined, partIndex: undefined, indexBytes };
    this.#index = partIndex && Flatbush.from(partIndex);
    this.#selectionColor = packColor(toRgba(selectionColor));
    this.#states = { states: new Uint8Array(partIndex ? featureStarts.length - 1 : 0), selected: new Uint32Array() };
  }

  override get loading(): boolean {
    return this.#reading !== undefined;
  }

  setLook(look: Look): void {
    if (!this.#index) return;
    const reading = (this.#reading = {});
    void this.#read(look, reading)
      .catch((error: unknown) => this.reportError(error))
      .then(() => {
        if (this.#reading === reading) this.#reading = undefined;
        this.invalidate();
      });
  }

  setStates(states: Uint8Array): void {
    if (!this.#index) return;
    const { featureStarts } = this.#outlines;
    const old = this.#states;
    const selected: number[] = [];
    let isFiltered = false;
    for (let feature = 0; feature < states.length; feature++) {
      if (featureStarts[feature] === featureStarts[feature + 1]) continue;
      const isOff = (states[feature] & OFF_GROUND) !== 0;
      if ((states[feature] ^ old.states[feature]) & OFF_GROUND) isFiltered = true;
      if (!isOff && states[feature] & SELECTED) selected.push(feature);
    }
    const isReselected = selected.length !== old.selected.length || selected.some((it, at) => it !== old.selected[at]);
    if (!isFiltered && !isReselected) return;
    this.#states = { states, selected: new Uint32Array(selected) };
    for (const { features, selection } of this.#levels) {
      if (isFiltered) features.refresh();
      if (isReselected) selection.refresh();
    }
  }

  override hitGround(spot: GroundSpot): HitObject[] {
    const range = this.globe?.camera.get().range ?? 0;
    const level = this.#levels.find(({ features }) => range >= features.minDistance && range < features.maxDistance);
    if (!level || !this.#index) return [];
    const ground = { outlines: this.#outlines, style: level.style, states: this.#states.states };
    return featuresAt(ground, this.#index, spot).map((feature) => ({ id: String(feature) }));
  }

  override destroy(): void {
    this.#reading = undefined;
    super.destroy();
  }

  protected override passivate(): void {
    this.#thread.stop();
  }

  async #read({ scheme: { bands }, base }: Look, reading: object): Promise<void> {
    const pace = pacer();
    const styles: GroundStyle[] = [];
    for (const band of bands) {
      const work = resolveBand(this.#outlines, band, base);
      for (let isDone = false; !isDone;) {
        await pace();
        if (this.#reading !== reading) return;
        const step = work.next();
        if (step.done) isDone = styles.push(step.value) > 0;
      }
    }
    if (this.#reading !== reading) return;
    for (const { features, selection } of this.#levels.splice(styles.length)) {
      features.destroy();
      selection.destroy();
    }
    styles.forEach((style, index) => {
      const level = (this.#levels[index] ??= this.#addLevel(style, `style ${index}`));
      level.style = style;
      for (const layer of [level.features, level.selection]) {
        layer.minDistance = bands[index].minDistance;
        layer.maxDistance = bands[index].maxDistance;
      }
      level.features.refresh();
      if (this.#states.selected.length > 0) level.selection.refresh();
    });
  }

  #addLevel(style: GroundStyle, name: string): Level {
    const paint = (patch: Patch, signal: AbortSignal, selectionColor?: PackedColor): Promise<Pixels> => {
      const needs = { outlines: this.#outlines, states: this.#states, [name]: level.style };
      return this.#thread.paint({ type: 'paint', patch, style: name, selectionColor }, needs, signal);
    };
    const selection = new PixelLayer('Selection', (patch, signal) =>
      this.#states.selected.length > 0 ? paint(patch, signal, this.#selectionColor) : undefined,
    );
    const level: Level = { style, features: new PixelLayer('Features', paint), selection };
    this.parts.add(level.features);
    this.parts.add(level.selection);
    return level;
  }
}
