import { quote } from '../../../../globe-feeds/src/quote.js';
import type { FeatureFormat } from '../format-names.js';
import type { NamedBytes } from '../reader.js';
import { extensionOf, withoutExtension, withoutFolders } from './file-names.js';
import { SPREADSHEET } from './guess.js';

/** The likeliest first. */
const EXTENSIONS: readonly (readonly [FeatureFormat | undefined, string])[] = [
  ['shapefile', 'shp'],
  ['kml', 'kml kmz'],
  ['flatgeobuf', 'fgb'],
  ['geojson', 'geojson geojsonl geojsons'],
  ['topojson', 'topojson'],
  ['gpx', 'gpx'],
  ['csv', 'csv tsv'],
  [undefined, 'json esrijson ndjson jsonl'],
  [undefined, 'zip gz'],
  [undefined, 'gpkg txt'],
];
const NAMES_SHOWN = 8;

export interface Choice {
  readonly file: NamedBytes;
  /** Whether `layer` named the file, and so names nothing within it. */
  readonly isLayer: boolean;
  readonly warning?: string;
}

/** Which of several files holds the features. */
export function chooseFile(files: readonly NamedBytes[], format?: FeatureFormat, layer?: string): Choice {
  if (files.length === 0) throw new Error('There are no files in it.');
  if (files.some(({ name }) => name === '[Content_Types].xml' || name === 'content.xml')) throw new Error(SPREADSHEET);
  if (files.length === 1) return { file: files[0], isLayer: layer !== undefined && isCalled(files[0], layer) };

  const rankOf = ({ name }: NamedBytes): number => {
    const rank = EXTENSIONS.findIndex(([, list]) => list.split(' ').includes(extensionOf(name)));
    return rank < 0 ? Infinity : format && EXTENSIONS[rank][0] === format ? -1 : rank;
  };
  const depthOf = ({ name }: NamedBytes): number => name.split('/').length - Number(/^doc\.kml$/i.test(name));
  const candidates = files
    .filter((file) => rankOf(file) < Infinity)
    .sort((a, b) => rankOf(a) - rankOf(b) || depthOf(a) - depthOf(b));
  if (candidates.length === 0) {
    if (files.some(({ name }) => /\.gdbtable$/i.test(name))) {
      throw new Error('It is a file geodatabase, which is not read. Convert it, for instance with ogr2ogr.');
    }
    const lacksShp = files.some(({ name }) => /\.(dbf|shx)$/i.test(name));
    throw new Error(
      `${lacksShp ? 'The .shp file is missing' : 'No file is of a known format'}: there are ${list(files)}.`,
    );
  }

  const named = layer === undefined ? undefined : candidates.find((file) => isCalled(file, layer));
  if (named) return { file: named, isLayer: true };
  const [file, ...rest] = candidates;
  const others = rest.filter(({ name }) => extensionOf(name) !== 'txt');
  if (layer !== undefined && !/json$/i.test(file.name)) {
    throw new Error(`There is no layer ${quote(layer)}. There is ${list([file, ...others])}.`);
  }
  // A KMZ's other documents are reached through its links.
  if (others.every(({ name }) => /\.kml$/i.test(name) && /^doc\.kml$/i.test(file.name)))
    return { file, isLayer: false };
  const warning = `Only ${list([file])} was read. To read ${list(others, 'or')}, set the option "layer".`;
  return { file, isLayer: false, warning };
}

function isCalled({ name }: NamedBytes, layer: string): boolean {
  const plain = (text: string): string => text.normalize().toLowerCase();
  return [name, withoutFolders(name)].some((each) => [each, withoutExtension(each)].map(plain).includes(plain(layer)));
}

function list(files: readonly NamedBytes[], word = 'and'): string {
  const names = files.slice(0, NAMES_SHOWN).map(({ name }) => JSON.stringify(name.slice(-80)));
  if (files.length > NAMES_SHOWN) names.push(`${files.length - NAMES_SHOWN} more`);
  return names.length === 1 ? names[0] : `${names.slice(0, -1).join(', ')} ${word} ${names.at(-1)}`;
}
