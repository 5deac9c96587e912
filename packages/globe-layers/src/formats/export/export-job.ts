import type { JobContext } from '../../jobs/job.js';
import { ChunkWriter, type Chunk } from '../chunks.js';
import type { FeatureTable } from '../feature-table.js';
import { csvLines } from './csv-lines.js';
import { geoJsonLines } from './geojson-lines.js';

export type ExportFormat = 'geojson' | 'csv';

export interface ExportRequest {
  readonly table: FeatureTable;
  readonly format: ExportFormat;
  /** The indices of the features. Default: all. */
  readonly features?: Uint32Array;
}

export default function exportTable({ table, format, features }: ExportRequest, { transfer }: JobContext): Chunk[] {
  const indices = features ?? new Uint32Array(table.size).map((_, index) => index);
  const writer = new ChunkWriter();
  for (const line of (format === 'csv' ? csvLines : geoJsonLines)(table, indices)) writer.writeText(line);
  const chunks = writer.finish();
  transfer(...chunks.map(({ buffer }) => buffer));
  return chunks;
}
