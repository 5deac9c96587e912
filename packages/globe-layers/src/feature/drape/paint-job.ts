import Flatbush from 'flatbush';
import type { JobContext } from '../../jobs/job.js';
import type { Outlines } from '../../outlines/outlines.js';
import { DotPlaces } from './dot-places.js';
import type { GroundStyle } from './ground-style.js';
import { paintFeatures, paintSelection } from './paint-features.js';
import { receive, type Parcel } from '../../jobs/parcels.js';
import { onEasel, type Pixels } from './raster/easel.js';
import type { PackedColor } from './raster/packed-color.js';
import type { Patch } from './raster/tile-grid.js';

export interface FeatureStates {
  readonly states: Uint8Array;
  /** The features on the ground that are selected. */
  readonly selected: Uint32Array;
}

/** Outlines whose index is a typed array, so that it goes in pieces too. */
export type SentOutlines = Outlines & { readonly indexBytes: Uint8Array<ArrayBuffer> };

/** It needs the parcels named 'outlines', 'states' and `style`. */
export interface PaintOrder {
  readonly type: 'paint';
  readonly patch: Patch;
  readonly style: string;
  /** With this, only the selection is painted. */
  readonly selectionColor?: PackedColor;
}

export default function paint(order: PaintOrder | Parcel, context: JobContext): Pixels {
  const { kept } = context;
  if (order.type !== 'paint') return void receive(order, kept);
  const outlines = kept.get('outlines') as SentOutlines;
  const { states, selected } = kept.get('states') as FeatureStates;
  const style = kept.get(order.style) as GroundStyle & { places?: DotPlaces };
  const ground = { outlines, style, states };
  return onEasel(order.patch, context, (easel) => {
    if (order.selectionColor !== undefined) return paintSelection(easel, ground, selected, order.selectionColor);
    if (style.dots && style.dotCounts) style.places ??= new DotPlaces(outlines, style.dotCounts, style.dots.seed);
    paintFeatures(easel, ground, Flatbush.from(outlines.indexBytes.buffer), style.places);
  });
}
