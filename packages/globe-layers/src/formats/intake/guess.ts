import { toText } from '../../../../globe-feeds/src/decoders/text.js';
import { quote, shorten } from '../../../../globe-feeds/src/quote.js';
import type { FeatureFormat } from '../format-names.js';
import { skipBlank } from '../json/json-comments.js';
import type { NamedBytes } from '../reader.js';
import { extensionOf } from './file-names.js';

const HEAD_BYTES = 2 ** 17;

const CONVERT = 'Convert it to GeoJSON or FlatGeobuf, for instance with ogr2ogr.';
const UNPACK = 'Unpack it first: only zip and gzip are read.';
export const SPREADSHEET = 'It is a spreadsheet or another office document. Save it as CSV.';

/** The first bytes of files that people try, and what to tell them. */
const NOT_READ: readonly (readonly [start: string, message: string])[] = [
  ['SQLite format 3', `It is a GeoPackage or another SQLite database, which is not read. ${CONVERT}`],
  ['PAR1', `It is a Parquet file, which is not read. ${CONVERT}`],
  ['AC10', `It is a DWG drawing, which is not read. ${CONVERT}`],
  ['PMTiles', 'It is a PMTiles archive of tiles, not a file of features.'],
  ...['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].map(
    (start) => [start, 'It is a TIFF image, not a file of features.'] as const,
  ),
  ['\x89PNG', 'It is a PNG image, not a file of features.'],
  ['\xff\xd8\xff', 'It is a JPEG image, not a file of features.'],
  ['%PDF-', 'It is a PDF document, not a file of features.'],
  ['\xd0\xcf\x11\xe0', SPREADSHEET],
  ['7z\xbc\xaf', `It is a 7z archive. ${UNPACK}`],
  ['Rar!\x1a', `It is a RAR archive. ${UNPACK}`],
  ['\xfd7zXZ', `It is packed with xz. ${UNPACK}`],
  ['\x28\xb5\x2f\xfd', `It is packed with Zstandard. ${UNPACK}`],
  ['BZh91AY', `It is packed with bzip2. ${UNPACK}`],
];

const SHAPEFILE_PARTS = ['dbf', 'shx', 'prj', 'cpg'];

export const startsWith = (bytes: Uint8Array, start: string): boolean =>
  [...start].every((character, at) => bytes[at] === character.charCodeAt(0));

/** Throws for a file that is none of the formats. `stated` spares the guess, and keeps the clear refusals. */
export function formatOf({ name, bytes }: NamedBytes, stated: FeatureFormat | undefined): FeatureFormat {
  if (SHAPEFILE_PARTS.includes(extensionOf(name))) {
    throw new Error('It is one part of a shapefile. Give the .shp file with it, or a zip of them all.');
  }
  const refusal = NOT_READ.find(([start]) => startsWith(bytes, start));
  if (refusal) throw new Error(refusal[1]);
  if (startsWith(bytes, '\0\0\x27\x0a')) return stated ?? 'shapefile';
  if (startsWith(bytes, 'fgb') && bytes[3] < 9) return stated ?? 'flatgeobuf';
  if (bytes.length > 0 && (stated === 'shapefile' || stated === 'flatgeobuf')) return stated;

  const head = toText(bytes.subarray(0, HEAD_BYTES)).text.trimStart();
  if (head === '' && bytes.length <= HEAD_BYTES) throw new Error('The file is empty.');
  const root = head.startsWith('<') ? rootOf(head) : undefined;
  if (root && /^(html|head|body|h1|title|meta|script|div|p)$/i.test(root)) {
    const title = /<title[^<>]*>([^<]+)/i.exec(head)?.[1].trim();
    throw new Error(`It is an HTML page${title ? ` ("${shorten(title, 200)}")` : ''}, not data. Is the address right?`);
  }
  return stated ?? (root === undefined ? textFormatOf(head) : xmlFormatOf(root, head));
}

/** The name of the first element, without its prefix. */
function rootOf(head: string): string | undefined {
  if (/^<!doctype html/i.test(head)) return 'html';
  return /<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)/.exec(head.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
}

function xmlFormatOf(root: string, head: string): FeatureFormat {
  if (/^(kml|Document|Folder|Placemark)$/i.test(root)) return 'kml';
  if (/^gpx$/i.test(root)) return 'gpx';
  const words = /<(?:\w+:)?(?:ServiceException|ExceptionText|Message)(?:\s[^<>]*)?>(?:\s*<!\[CDATA\[)?([^<\]]+)/.exec(
    head,
  );
  if (words && /Exception|^Error$/.test(root)) {
    throw new Error(`The service sent a message in place of data: "${shorten(words[1].trim(), 300)}"`);
  }
  throw new Error(`It is XML that starts with the element ${quote(root)}, which is neither KML nor GPX. ${CONVERT}`);
}

function textFormatOf(head: string): FeatureFormat {
  const content = head.slice(skipBlank(head, 0));
  if (head === '' || /^(\{|\[\s*[[\]{])/.test(content)) return jsonFormatOf(content);
  if (head.startsWith('version https://git-lfs')) throw new Error('It is a Git LFS pointer, not the file itself.');
  if (/^(999\s.*\s+)?0\s+SECTION\s/.test(head)) throw new Error(`It is a DXF drawing, which is not read. ${CONVERT}`);
  if (head.slice(0, 1024).includes('\0')) throw new Error('It is a binary file of a format that is not read.');
  return 'csv';
}

const JSON_TOKEN = /"((?:[^"\\]|\\.)*)"?(\s*:\s*(?:"(\w*)")?)?|[[\]{}]/g;
const GEOJSON_TYPE = /^(Feature|(Feature|Geometry)Collection|(Multi)?(Point|LineString|Polygon))$/i;
const ESRI_KEY =
  /^(geometryType|spatialReference|objectIdFieldName|displayFieldName|featureSet|featureCollection|layerDefinition|layers|operationalLayers)$/;

/** Members come in any order, and a property may have any name, so a key counts only at its own depth. */
function jsonFormatOf(head: string): FeatureFormat {
  let depth = 0;
  let likely: FeatureFormat | undefined;
  for (const [token, key, colon, value = ''] of head.matchAll(JSON_TOKEN)) {
    if (key === undefined) depth += '[{'.includes(token) ? 1 : -1;
    if (!colon) continue;
    if (key === 'type' && depth === 1 && value === 'Topology') return 'topojson';
    if (key === 'type' && (depth === 1 ? GEOJSON_TYPE.test(value) : depth <= 3 && value === 'Feature'))
      return 'geojson';
    if (depth === 1 && (key === 'arcs' || key === 'objects')) likely ??= 'topojson';
    if (depth === 1 ? ESRI_KEY.test(key) : depth === 3 && key === 'attributes') likely ??= 'esrijson';
  }
  return likely ?? 'geojson';
}
