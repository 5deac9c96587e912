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
  /** The columns of a CSV file, by name or by number from 0. Default: found by their names and values. */
  readonly fields?: {
    /** Or the easting, with `crs`. */
    readonly lon?: string | number;
    readonly lat?: string | number;
    /** One column that holds WKT, or both coordinates. */
    readonly geometry?: string | number;
    /** Without this, a column of heights is only a property. */
    readonly alt?: string | number;
    readonly id?: string | number;
  };
  /** Of `fields.alt`. Default: the unit in the column's name, or metres. */
  readonly units?: Pick<NonNullable<FormatOptions['units']>, 'alt'>;
  /** Which coordinate comes first, in a CSV file where neither names nor values show it. */
  readonly axisOrder?: 'lat-lon' | 'lon-lat';
  /** The decimal mark, for numbers such as 1,234 where the rest of the file does not show it. */
  readonly decimal?: FormatOptions['decimal'];
  /** How to read a date such as 01/02/2024. */
  readonly dateOrder?: FormatOptions['dateOrder'];
  /** The zone of times that name none. Default: UTC in KML and GPX, and in CSV they stay without one. */
  readonly timeZone?: FormatOptions['timeZone'];
  /** True fetches the icons and overlays that a KML file names on other sites, which tells those sites of the user. */
  readonly remoteImages?: boolean;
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
