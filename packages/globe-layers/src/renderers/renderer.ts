import type { Color, GlyphSource } from 'liveglobe';
import type { ModelName } from '../models/model-symbol.js';
import type { IconName } from '../symbols/icons.js';

/**
 * How a class of objects looks. Each kind of shape takes what applies to it, and what is left out comes from the
 * layer: so one description serves points, lines, polygons and tracks. Lengths are CSS pixels.
 */
export interface RendererSymbol {
  /** Of a dot, an icon, a model, a line or a polygon's fill. */
  readonly color?: Color;
  /** Across a dot or an icon. */
  readonly size?: number;
  /** A built-in icon, or a shape, character, SVG or image. */
  readonly icon?: IconName | GlyphSource;
  /** True keeps an icon upright on the screen, whatever the heading. */
  readonly upright?: boolean;
  /** What a track is where its layer shows models. */
  readonly model?: ModelName;
  /** Of a line. */
  readonly width?: number;
  /** The lengths of a line's dashes and gaps. */
  readonly dash?: readonly [number, number];
  /** Of a polygon. False leaves it out. */
  readonly outline?: false | { readonly color?: Color; readonly width?: number };
}

/** A field's name, or a function of the track or feature. */
export type RendererField<Item> = string | ((item: Item) => unknown);

/** All of these can be told apart with the common kinds of colour blindness. */
export type RampName =
  'viridis' | 'magma' | 'plasma' | 'cividis' | 'blues' | 'greens' | 'oranges' | 'purples' | 'blue-red' | 'brown-teal';

/** A ramp's name, or colours from low to high that are blended to as many as are needed. */
export type Ramp = RampName | readonly Color[];

export interface RendererClass {
  readonly symbol?: RendererSymbol;
  /** In the legend. Default: its value or range. */
  readonly label?: string;
  readonly description?: string;
}

interface Described {
  /** What all classes start from. */
  readonly symbol?: RendererSymbol;
  /** Above its classes in the legend. Default: the field's name. */
  readonly heading?: string;
}

interface Classed extends Described {
  /** For objects that fall into no class, or have no value. Default: grey. False hides them. */
  readonly other?: RendererClass | false;
}

export interface SimpleRenderer extends RendererClass {
  readonly type: 'simple';
}

export type UniqueValue = string | number | boolean;

export interface UniqueValueRenderer<Item> extends Classed {
  readonly type: 'unique-value';
  /** With several fields, a class's value is a list of as many. */
  readonly field: RendererField<Item> | readonly RendererField<Item>[];
  /** Default: the values in the data. Several classes with one label are one in the legend. */
  readonly classes?: readonly (RendererClass & { readonly value: UniqueValue | readonly UniqueValue[] })[];
  /** Taken in turn by the classes that have no colour. */
  readonly colors?: readonly Color[];
  /** Of the values in the data, the commonest so many get a class. Default: as many as there are colours. */
  readonly maxClasses?: number;
}

export type BreakMethod = 'equal-interval' | 'quantile' | 'natural-breaks' | 'standard-deviation' | 'manual';

export interface ClassBreaksRenderer<Item> extends Classed {
  readonly type: 'class-breaks';
  readonly field: RendererField<Item>;
  /** The value is divided by this one: people by area, say. */
  readonly divideBy?: RendererField<Item>;
  /** Default 'natural-breaks', or 'manual' where there are `breaks`. */
  readonly method?: BreakMethod;
  /** Default 5. */
  readonly classCount?: number;
  /** The rising values between classes. A value on a break is in the class below it. */
  readonly breaks?: readonly number[];
  /** Values beyond these fall into no class. */
  readonly min?: number;
  readonly max?: number;
  /** Default 'color'. */
  readonly by?: 'color' | 'size';
  readonly ramp?: Ramp;
  /** By size: of the lowest and the highest class. For lines they are widths. */
  readonly sizes?: readonly [number, number];
  /** From the lowest up: what a class has of its own. */
  readonly classes?: readonly RendererClass[];
  /** Follows the numbers in the legend. */
  readonly unit?: string;
}

/** A symbol's area, or a line's width, is in proportion to a value. */
export interface ProportionalRenderer<Item> extends Classed {
  readonly type: 'proportional';
  readonly field: RendererField<Item>;
  /** The value that gets `maxSize`. Default: the greatest in the data. */
  readonly maxValue?: number;
  readonly minSize?: number;
  readonly maxSize?: number;
  readonly unit?: string;
}

/** One of the quantities in a chart or among dots. */
export interface Series<Item> {
  readonly field: RendererField<Item>;
  readonly color?: Color;
  readonly label?: string;
}

/** Dots that lie at random, but always alike, within each polygon. `symbol` is that of the polygons under them. */
export interface DotDensityRenderer<Item> extends Described {
  readonly type: 'dot-density';
  readonly fields: readonly (string | Series<Item>)[];
  /** What one dot stands for. Default: a round number that gives some thousands of dots in all. */
  readonly dotValue?: number;
  readonly dotSize?: number;
  /** Another number gives other places. */
  readonly seed?: number;
}

/** A chart at each object. `symbol` is that of the lines and polygons under them. */
export interface ChartRenderer<Item> extends Described {
  readonly type: 'chart';
  /** Default 'pie'. */
  readonly chart?: 'pie' | 'bar' | 'stacked';
  /** At most 8. */
  readonly fields: readonly (string | Series<Item>)[];
  /** Across a pie, or up a bar or a stack, that shows `maxValue`. */
  readonly size?: number;
  /** Default: the greatest sum in the data, or for bars the greatest value. */
  readonly maxValue?: number;
  /** True gives all pies and stacks the full size, whatever their sums. */
  readonly sameSize?: boolean;
}

/** Unique values crossed with class breaks: by default the first give the colour, and the second the size. */
export interface BiUniqueRenderer<Item> extends Classed {
  readonly type: 'bi-unique';
  readonly values: Omit<UniqueValueRenderer<Item>, 'type'>;
  readonly breaks: Omit<ClassBreaksRenderer<Item>, 'type'>;
}

/** The symbols that the data holds: KML styles, simplestyle properties or an ArcGIS `drawingInfo`. */
export interface RepresentationRenderer extends Described {
  readonly type: 'representation';
  /** Default: the one that came with the data. */
  readonly drawingInfo?: object;
}

export interface ScaleDependentRenderer<Item> {
  readonly type: 'scale-dependent';
  /** From near to far, in metres from the camera. Beyond the last `maxDistance` nothing shows. */
  readonly levels: readonly { readonly renderer: Renderer<Item>; readonly maxDistance?: number }[];
}

export interface CustomRenderer<Item> {
  readonly type: 'custom';
  /** Called when an object or the renderer changes, not in every frame. Undefined hides the object. */
  readonly symbolOf: (item: Item) => RendererSymbol | undefined;
  /** For the legend. */
  readonly classes?: readonly RendererClass[];
  readonly heading?: string;
}

/** How objects get their symbols from their values. `Item` is what functions in it are given: a track or a feature. */
export type Renderer<Item = unknown> =
  | SimpleRenderer
  | UniqueValueRenderer<Item>
  | ClassBreaksRenderer<Item>
  | ProportionalRenderer<Item>
  | DotDensityRenderer<Item>
  | ChartRenderer<Item>
  | BiUniqueRenderer<Item>
  | RepresentationRenderer
  | ScaleDependentRenderer<Item>
  | CustomRenderer<Item>;
