import { buffersOf, type FeatureTable } from '../formats/feature-table.js';
import type { JobContext } from '../jobs/job.js';
import { makeOutlines } from '../outlines/make-outlines.js';
import { buffersOfOutlines, type Edges } from '../outlines/outlines.js';
import type { FeatureData } from './feature-data.js';

export default function finish(
  { table, edges }: { table: FeatureTable; edges?: Edges },
  context: JobContext,
): FeatureData {
  const outlines = makeOutlines(table.shapes, edges, context.progress);
  context.transfer(...buffersOf(table), ...buffersOfOutlines(outlines));
  return { table, outlines };
}
