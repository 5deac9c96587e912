import type { Color } from '../draw/color.js';
import type { GlyphSource } from '../glyphs/glyph.js';

/** The small picture that stands for a class. Lengths are CSS pixels, as on the globe. */
export type LegendPatch =
  | { readonly type: 'marker'; readonly glyph?: GlyphSource; readonly color: Color; readonly size: number }
  | {
      readonly type: 'line';
      readonly color: Color;
      readonly width: number;
      readonly dash?: readonly [number, number];
    }
  | {
      readonly type: 'fill';
      readonly color: Color;
      readonly outline?: { readonly color: Color; readonly width: number };
    };

export interface LegendClass {
  readonly patch: LegendPatch;
  readonly label: string;
  readonly description?: string;
}

/** Classes that belong together, such as the ranges of one field. */
export interface LegendGroup {
  readonly heading?: string;
  readonly classes: readonly LegendClass[];
}
