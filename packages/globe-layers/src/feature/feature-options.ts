import type { Clock, Color, LayerOptions } from 'liveglobe';
import type { ClusterOptions } from '../clusters/clusters.js';
import type { Feature } from '../formats/geojson-types.js';
import type { LabelOptions } from '../labels/track-labels.js';
import { checkColor, isRecord, must, options, type Checks } from '../options/checks.js';
import { checkRenderer, checkSymbol } from '../renderers/check-renderer.js';
import type { Renderer, RendererField, RendererSymbol } from '../renderers/renderer.js';
import type { SelectionMode } from '../selection/selection.js';
import { STYLE } from '../track/check-style.js';
import type { Where } from '../track/fields.js';
import { FeatureSource, type FeatureSourceOptions } from './feature-source.js';

/** The options that can be changed while the layer runs. */
export interface FeatureStyle {
  /** Default: the symbols that the file holds, and plain ones where it has none. */
  readonly renderer?: Renderer<Feature>;
  /** For all features, as far as the renderer and the file leave that open. */
  readonly symbol?: RendererSymbol;
  /** A field's name, a template such as '{name}\n{height:0} m', a function, or options. */
  readonly label?: RendererField<Feature> | LabelOptions<Feature> | false;
  /** Whether far crowds of points merge into clusters, and how. Default false. */
  readonly cluster?: boolean | ClusterOptions;
  /** Only the features that meet it are shown. */
  readonly filter?: Where<Feature>;
  /** Whether a click selects, and how. True replaces, adds with Shift, and toggles with Ctrl or Cmd. Default false. */
  readonly selectOnClick?: boolean | SelectionMode;
}

/** The options that hold for a layer's life. */
export interface FeatureSettings {
  /** 'ground', 'absolute' for the vertices' own, metres, or a field or function. Default: as the file's style says, or 'ground'. */
  readonly altitude?: number | RendererField<Feature>;
  /** Metres to extrude by, upwards from `altitude`, or a field or function that gives them. */
  readonly height?: number | RendererField<Feature>;
  /** Default white. */
  readonly selectionColor?: Color;
  /** Moves the markers of timed tracks. Default: the globe's. */
  readonly clock?: Clock;
}

export interface FeatureLayerOptions extends LayerOptions, FeatureSourceOptions, FeatureStyle, FeatureSettings {
  /** In place of `url` or `data`: features that other layers may show too. */
  readonly source?: FeatureSource;
}

const FEATURE_STYLE: Checks<FeatureStyle> = {
  renderer: checkRenderer,
  symbol: checkSymbol,
  label: STYLE.label,
  cluster: STYLE.cluster,
  filter: STYLE.filter,
  selectOnClick: STYLE.selectOnClick,
};

const isMetres = (value: unknown): boolean => Number.isFinite(value) || ['string', 'function'].includes(typeof value);

const SETTINGS: Checks<FeatureSettings> = {
  altitude: must("'ground', 'absolute', metres, a field's name or a function", isMetres),
  height: must("metres, a field's name or a function", isMetres),
  selectionColor: checkColor,
  clock: must('a clock', (clock) => isRecord(clock) && 'now' in clock && 'change$' in clock),
};

const LAYER: Record<Exclude<keyof LayerOptions, 'name'> | 'source', true> = {
  visible: true,
  opacity: true,
  description: true,
  credit: true,
  minDistance: true,
  maxDistance: true,
  mapTip: true,
  source: true,
};

export function checkFeatureStyle(style: FeatureStyle): void {
  options(FEATURE_STYLE)(style, '');
}

/** Checks a layer's options and sorts them. It makes a source unless they name one. */
export function sortOptions(given: FeatureLayerOptions): {
  source: FeatureSource;
  style: FeatureStyle;
  settings: FeatureSettings;
} {
  must("an object such as { url: 'roads.geojson' }", isRecord)(given, "A feature layer's options");
  const those = (belongs: (name: string) => boolean): object =>
    Object.fromEntries(Object.entries(given).filter(([name, value]) => value !== undefined && belongs(name)));
  const [style, settings] = [those((name) => name in FEATURE_STYLE), those((name) => name in SETTINGS)];
  const ofSource = those((name) => !(name in FEATURE_STYLE || name in SETTINGS || name in LAYER));
  checkFeatureStyle(style);
  options(SETTINGS)(settings, '');
  const { source = new FeatureSource(ofSource) } = given;
  if (!(source instanceof FeatureSource)) {
    throw new TypeError('source must be a FeatureSource. Give an address as "url", and a file or an object as "data".');
  }
  const stray = given.source && Object.keys(ofSource).find((name) => name !== 'name');
  if (stray) throw new TypeError(`A layer with a source takes no option "${stray}". How to read is up to the source.`);
  return { source, style, settings };
}
