import { buffersOf, type FeatureTable } from '../formats/feature-table.js';
import type { JobContext } from '../jobs/job.js';
import { makeOutlines } from '../outlines/make-outlines.js';
import { buffersOfOutlines, type Edges } from '../outlines/outlines.js';
import { checkRanges } from './check-ranges.js';
import type { FeatureData } from './feature-data.js';
import { withIdIndex } from './feature-ids.js';
import { extentWithOverlays } from './overlay-extent.js';

/** Checks a table in WGS84, and makes all that a source keeps beside it. */
export default function finish(input: { table: FeatureTable; edges?: Edges }, context: JobContext): FeatureData {
  const { table, idSlots } = withIdIndex(checkRanges(input.table));
  const outlines = makeOutlines(table.shapes, input.edges, context.progress);
  context.transfer(
    ...buffersOf(table),
    ...buffersOfOutlines(outlines),
    ...(idSlots ? [idSlots.buffer as ArrayBuffer] : []),
  );
  return { table, outlines: { ...outlines, extent: extentWithOverlays(outlines.extent, table.overlays) }, idSlots };
}
