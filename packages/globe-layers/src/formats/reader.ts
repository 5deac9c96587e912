import type { FormatOptions } from 'liveglobe/feeds';
import type { JobFunction } from '../jobs/job.js';
import type { FeatureTable } from './feature-table.js';

export interface NamedBytes {
  /** With its path inside an archive. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** How to read a file, where it does not say so itself. */
export interface ReadOptions {
  /** A code page, such as 'windows-1252'. */
  readonly encoding?: FormatOptions['encoding'];
  /** The coordinate system: WKT, a PROJ string or a code such as 'EPSG:27700'. It overrules the file's own. */
  readonly crs?: string;
  /** Which one, where there are several: a shapefile in a zip, or an object of a topology. */
  readonly layer?: string;
}

export interface ReadRequest {
  /** The file itself comes first, then what lay beside it or in the same archive. Archives are unpacked already. */
  readonly files: readonly NamedBytes[];
  /** The file's address, for links within it. */
  readonly url?: string;
  readonly options: ReadOptions;
}

/** The default export of a format's module. It moves its table back with `transfer(...buffersOf(table))`. */
export type Reader = JobFunction<ReadRequest, FeatureTable>;
