import type { ExportFormat } from '../formats/export/export-job.js';
import { pacer } from '../from-feeds.js';
import { JobWorker } from '../jobs/job-worker.js';
import { job, type Job } from '../jobs/job.js';
import { movableCopy } from '../jobs/movable-copy.js';
import type { Measures } from '../outlines/measure.js';
import type { FeatureData } from './feature-data.js';
import { checkChoice } from './source-options.js';

const MEASURE = /* @__PURE__ */ job(() => import('../outlines/measure.js'));
const EXPORT = /* @__PURE__ */ job(() => import('../formats/export/export-job.js'));

const MEDIA_TYPES = { geojson: 'application/geo+json', csv: 'text/csv;charset=utf-8' };

export function measureFeatures({ outlines }: FeatureData, features?: Uint32Array): Promise<Measures> {
  const { coordinates, seams, partStarts, partKinds, featureStarts } = outlines;
  return runAlone(MEASURE, { outlines: { coordinates, seams, partStarts, partKinds, featureStarts }, features });
}

export async function exportFeatures(
  { table }: FeatureData,
  format: ExportFormat,
  features?: Uint32Array,
): Promise<Blob> {
  checkChoice('The format of an export', format ?? '', Object.keys(MEDIA_TYPES));
  const { size, shapes, columns, ids } = table;
  const bare = { size, shapes, columns, ids, styles: [], overlays: [], warnings: [] };
  const parts: Blob[] = [];
  const pause = pacer();
  // A blob copies bytes, but only refers to other blobs.
  for (const chunk of await runAlone(EXPORT, { table: bare, format, features })) {
    parts.push(new Blob([chunk]));
    await pause();
  }
  return new Blob(parts, { type: MEDIA_TYPES[format] });
}

async function runAlone<Input, Output>(work: Job<Input, Output>, input: Input): Promise<Output> {
  const { copy, transfer } = await movableCopy(input);
  const worker = new JobWorker();
  try {
    return await worker.run(work, copy, { transfer });
  } finally {
    worker.stop();
  }
}
