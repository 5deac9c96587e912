import { job, type Job } from '../jobs/job.js';
import type { Edges } from '../outlines/outlines.js';
import type { FeatureTable } from './feature-table.js';
import type { FeatureFormat } from './format-names.js';
import type { ReadRequest } from './reader.js';

interface FormatEntry {
  readonly reader: Job<ReadRequest, FeatureTable>;
  /** How the format joins its vertices. Default: 'straight'. */
  readonly edges?: Edges;
}

/** A format's code is loaded when a file needs it. `intake/guess.ts` tells the formats apart. */
export const FORMATS: Record<FeatureFormat, FormatEntry> = {
  geojson: { reader: /* @__PURE__ */ job(() => import('./geojson.js')) },
  csv: { reader: /* @__PURE__ */ job(() => import('./csv/csv.js')) },
  kml: { reader: /* @__PURE__ */ job(() => import('./kml/kml.js')), edges: 'great-circle' },
  gpx: { reader: /* @__PURE__ */ job(() => import('./gpx/gpx.js')) },
  shapefile: { reader: /* @__PURE__ */ job(() => import('./shapefile/shapefile.js')) },
  flatgeobuf: { reader: /* @__PURE__ */ job(() => import('./flatgeobuf/flatgeobuf.js')) },
  topojson: { reader: /* @__PURE__ */ job(() => import('./topojson.js')) },
  esrijson: { reader: /* @__PURE__ */ job(() => import('./esri/esri-json.js')) },
};
