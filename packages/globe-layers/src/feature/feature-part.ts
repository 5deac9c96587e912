import type { Layer } from 'liveglobe';
import type { RendererSymbol } from '../renderers/renderer.js';
import type { Scheme, ShapeKind } from '../renderers/scheme.js';

/** The bits of a feature's state. */
export const FILTERED_OUT = 1;
export const SELECTED = 2;
/** Its lines and polygons are at height, and so not on the ground. */
export const RAISED = 4;

/** How the features look. A part reads the scheme in slices, and keeps its old picture until the new one is ready. */
export interface Look {
  readonly scheme: Scheme;
  /** What fills in all that a symbol leaves open. */
  readonly base: Readonly<Record<ShapeKind, RendererSymbol>>;
}

/**
 * One of the layers that a feature layer is made of. The id of a hit on it is the feature's index, as text. It is
 * `loading` while its picture lags behind what it was last given.
 */
export interface FeaturePart extends Layer {
  setLook(look: Look): void;
  /** A state for each feature. The array is the part's to read and is never changed. */
  setStates(states: Uint8Array): void;
}

/** Metres for each feature. NaN stands for each vertex's own altitude. Where the two differ, walls join them. */
export interface Heights {
  /** 0 for a feature whose lines and polygons lie on the ground. */
  readonly raised: Uint8Array;
  readonly bottoms: Float64Array;
  readonly tops: Float64Array;
}
