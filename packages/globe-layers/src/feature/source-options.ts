import { FORMAT_NAMES, type FeatureFormat } from '../formats/format-names.js';
import type { ReadOptions } from '../formats/reader.js';
import type { Edges } from '../outlines/outlines.js';

type FileContent = Blob | ArrayBuffer | ArrayBufferView | string;

export interface FeatureSourceOptions extends ReadOptions {
  /** The address of a file. For a .shp file, the .dbf, .prj and .cpg beside it are fetched too. */
  readonly url?: string | URL;
  /** In place of `url`: a file's content, the files of a shapefile, or a GeoJSON, TopoJSON or Esri JSON object. */
  readonly data?: FileContent | ArrayLike<File | { readonly name: string; readonly data: FileContent }> | object;
  /** Default: guessed from the content. */
  readonly format?: FeatureFormat;
  /** Default: the name that the data gives itself, or else that of the file. */
  readonly name?: string;
  /** How vertices are joined. Default: 'great-circle' for KML, and otherwise 'straight'. */
  readonly edges?: Edges;
  /** Sent with each request. */
  readonly headers?: Readonly<Record<string, string>>;
}

const NAMES: Record<keyof FeatureSourceOptions, true> = {
  url: true,
  data: true,
  format: true,
  name: true,
  edges: true,
  headers: true,
  encoding: true,
  crs: true,
  layer: true,
  fields: true,
  units: true,
  axisOrder: true,
  decimal: true,
  dateOrder: true,
  timeZone: true,
  remoteImages: true,
};

export function checkSourceOptions(options: FeatureSourceOptions): void {
  const { url, data, format, edges } = options ?? {};
  if ((url == null) === (data == null)) throw new Error('Features need either the option "url" or the option "data".');
  if (url != null && !(url instanceof URL) && (typeof url !== 'string' || url.trim() === '')) {
    throw new Error('url must be the address of a file. Give a File or an object as the option "data".');
  }
  const stray = Object.keys(options).find((name) => !Object.hasOwn(NAMES, name));
  if (stray) throw new Error(`There is no option "${stray}" for features.`);
  checkChoice('format', format, FORMAT_NAMES);
  checkChoice('edges', edges, ['straight', 'great-circle']);
  for (const name of ['name', 'encoding', 'crs', 'layer'] as const) {
    if (options[name] === undefined || typeof options[name] === 'string') continue;
    throw new Error(`${name} must be text${name === 'crs' ? ', such as "EPSG:27700"' : ''}.`);
  }
}

export function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new Error(`${name} must be one of ${choices.join(', ')}, not "${String(value)}".`);
}
