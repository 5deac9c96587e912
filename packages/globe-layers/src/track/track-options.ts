import type { Clock, Color, LayerOptions } from 'liveglobe';
import type { ClusterOptions } from '../clusters/clusters.js';
import type { LabelOptions } from '../labels/track-labels.js';
import type { MotionMode } from '../prediction/motions.js';
import type { Renderer } from '../renderers/renderer.js';
import type { SelectionMode } from '../selection/selection.js';
import type { SymbolLevel, TrackSymbol } from '../symbols/symbol.js';
import type { LeaderOptions } from '../trails/guide-lines.js';
import type { TrackLineOptions } from '../trails/line-shader.js';
import type { TrailOptions } from '../trails/trails.js';
import type { TrackFeed } from './feed-link.js';
import type { Field, Where } from './fields.js';
import type { TrackTiming } from './timing.js';
import type { Track } from './track.js';

export interface TrackLayerOptions extends LayerOptions, Partial<TrackTiming> {
  /** It is subscribed to while the layer is on a globe. */
  readonly feed?: TrackFeed;
  /** A clock for this layer alone, such as one held at the time of a recording. Default: the feed's, or the globe's. */
  readonly clock?: Clock;
  /** How objects get from fix to fix. Default 'predicted', or 'reported' for a feed of events or stations. */
  readonly motion?: MotionMode;
  /** How far 'interpolated' motion runs behind. It should be longer than the time between two fixes. Default 10. */
  readonly delaySeconds?: number;
  /** One symbol at every distance. */
  readonly symbol?: TrackSymbol;
  /** Symbols by each object's distance from the camera, from near to far. Default: those of the feed's kind. */
  readonly levels?: readonly SymbolLevel[];
  /** Colours, sizes and icons by each object's values, laid over the symbols. A bad one is reported on `error$`. */
  readonly renderer?: Renderer<Track>;
  /** A field's name, a template such as '{callsign}\n{alt:0} m', a function, or options. Default: the feed's. */
  readonly label?: Field | LabelOptions | false;
  /** Whether far crowds merge into clusters, and how. Default true. */
  readonly cluster?: boolean | ClusterOptions;
  /** A line through each object's last fixes. Changing it starts the trails anew. */
  readonly trail?: boolean | TrailOptions;
  /** A line to where each object will be. */
  readonly leader?: boolean | LeaderOptions;
  /** A line from each object down to the ground. */
  readonly dropLine?: boolean | TrackLineOptions;
  /** Only the objects that meet it are shown. The others are kept up to date. */
  readonly filter?: Where;
  /** Whether a click selects, and how. True replaces, adds with Shift, and toggles with Ctrl or Cmd. Default false. */
  readonly selectOnClick?: boolean | SelectionMode;
  /** Of the rings round selected objects, and of flashes. Default white. */
  readonly selectionColor?: Color;
}

export const STYLE_OPTIONS = [
  'motion',
  'delaySeconds',
  'symbol',
  'levels',
  'renderer',
  'label',
  'cluster',
  'trail',
  'leader',
  'dropLine',
  'filter',
  'selectOnClick',
] as const;

/** The options that can be changed while the layer runs. */
export type TrackStyle = Pick<TrackLayerOptions, (typeof STYLE_OPTIONS)[number]>;
