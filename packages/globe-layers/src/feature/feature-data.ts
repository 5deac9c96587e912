import type { FeatureTable } from '../formats/feature-table.js';
import type { Outlines } from '../outlines/outlines.js';

/** What a source holds once it has loaded. It never changes, and all of the source's layers share it. */
export interface FeatureData {
  /** In WGS84. Its ids, if it has any, are present and unique. */
  readonly table: FeatureTable;
  readonly outlines: Outlines;
  /** Where the table has ids: a hash table of them, in which a slot is a feature's index plus 1, or 0. */
  readonly idSlots?: Uint32Array;
}
