import { angleTexts, type AngleText } from '../../../../globe-feeds/src/decoders/table/angle-columns.js';
import { readName } from '../../../../globe-feeds/src/decoders/table/column-names.js';
import { planColumns } from '../../../../globe-feeds/src/decoders/table/column-plan.js';
import { declaredDelimiter, MAX_PREAMBLE, splits } from '../../../../globe-feeds/src/decoders/table/layout.js';
import { cellsOf, DELIMITERS, type Row } from '../../../../globe-feeds/src/decoders/table/rows.js';
import { quote } from '../../../../globe-feeds/src/quote.js';
import type { ReadOptions } from '../reader.js';
import { degreesOf, halvesOf, looksLikeDegrees } from './pairs.js';
import { WKT_START } from './wkt-geometry.js';

/** The columns that hold a row's shape. */
export type ShapeColumns =
  | { readonly kind: 'axes'; readonly lon: number; readonly lat: number; readonly note?: string }
  /** Two coordinates whose order has yet to be found: in one column, or in two with no names. */
  | { readonly kind: 'pair'; readonly first: number; readonly second?: number }
  | { readonly kind: 'wkt'; readonly column: number };

export interface Header {
  readonly delimiter: string;
  /** Absent where the file has none. */
  readonly text?: string;
  /** The line that the features start on, or after. */
  readonly firstLine: number;
  /** Unique, and never empty. */
  readonly names: readonly string[];
  readonly shape: ShapeColumns;
  /** The longitude and the latitude, where their own columns do not say it all. */
  readonly angles?: readonly AngleText[];
}

type Cells = readonly string[];

/** A row as it might be split, and the rows under it split in the same way. */
interface Candidate {
  readonly row: Row;
  readonly isFirst: boolean;
  readonly delimiter: string;
  readonly cells: Cells;
  readonly below: readonly Cells[];
}

/** So many rows are enough to find the header, and to see what is under it. */
export const HEAD_ROWS = MAX_PREAMBLE + 20;

/** Names for x and y beyond those that feeds have. Those with other words round them come last. */
const AXIS_NAMES = [
  [
    /^(eastings?|east|rechtswert|ostwert|pointx|xcoord(inate)?|coordx|utm[ex]|经度|経度|經度|долгота)$/,
    /^(northings?|north|hochwert|nordwert|pointy|ycoord(inate)?|coordy|utm[ny]|纬度|緯度|широта)$/,
  ],
  [/longitude|(lon|lng|long)(dd|dms)?$/, /latitude|lat(dd|dms)?$/],
];

const PAIR_NAME = /lat.*(lon|lng)|(lon|lng).*lat|[ck]oord|^(position|location|geo.?point)/i;

/** Throws where no columns hold a shape. */
export function findHeader(rows: readonly Row[], options: ReadOptions): Header {
  const declared = rows.map(({ text }) => declaredDelimiter(text)).find(Boolean);
  const candidates = rows.slice(0, MAX_PREAMBLE + 1).flatMap((row, at): Candidate[] => {
    if (row.fault || declaredDelimiter(row.text)) return [];
    const ways = splits(row.text, declared ? [declared] : DELIMITERS);
    // A file may have one column only.
    if (ways.length === 0 || WKT_START.test(row.text))
      ways.push({ delimiter: '\t', cells: cellsOf(row.text, '\t') ?? [] });
    return ways.map((way) => ({
      row,
      isFirst: at === 0,
      ...way,
      below: rows.slice(at + 1).map(({ text }) => cellsOf(text, way.delimiter) ?? []),
    }));
  });
  for (const find of [namedShape, oneColumnShape, germanShape, unnamedShape]) {
    for (const candidate of candidates) {
      const shape = find(candidate, options);
      if (shape) return headerOf(candidate, shape);
    }
    if (namesShape(options)) break;
  }
  throw new Error(explain(candidates, options));
}

function namesShape({ fields = {} }: ReadOptions): boolean {
  return (fields.geometry ?? fields.lon ?? fields.lat) !== undefined;
}

/** The column that a field of the options names. */
export function columnOf(names: Cells, source: string | number): number | undefined {
  const index = planColumns(names, { fields: { alt: source } }).columns.alt?.index;
  return index !== undefined && index < names.length ? index : undefined;
}

const isWkt = (cell: string): boolean => WKT_START.test(cell);
const isPair = (cell: string): boolean => halvesOf(cell)?.every(isNumber) ?? false;
const isPlace = (cell: string): boolean => halvesOf(cell)?.every(looksLikeDegrees) ?? false;
const isNumber = (cell: string): boolean => !Number.isNaN(degreesOf(cell));

/** Whether most of a column's values pass. */
function holds(rows: readonly Cells[], column: number, test: (cell: string) => boolean): boolean {
  const values = rows.map((cells) => cells[column]).filter(Boolean);
  return 2 * values.filter(test).length > values.length;
}

function namedShape({ cells, below }: Candidate, options: ReadOptions): ShapeColumns | undefined {
  const { geometry, lon, lat } = options.fields ?? {};
  const byNumber = typeof (geometry ?? lon ?? lat) === 'number';
  // A number fits any row, so a title is told by being short or padded.
  if (byNumber && (cells.length < (below[0]?.length ?? 0) || cells.filter(Boolean).length < Math.min(2, cells.length)))
    return undefined;
  if (geometry !== undefined) {
    const column = columnOf(cells, geometry);
    if (column === undefined) return undefined;
    return [cells, ...below].some((each) => isWkt(each[column] ?? ''))
      ? { kind: 'wkt', column }
      : { kind: 'pair', first: column };
  }
  const axes = axesOf(cells, options);
  if (!axes || namesShape(options)) return axes;
  // Beside an outline, a longitude and latitude are only its middle.
  const column = cells.findIndex((_, at) => holds(below, at, (cell) => isWkt(cell) && !/^POINT/i.test(cell)));
  return column < 0 ? axes : { kind: 'wkt', column };
}

function axesOf(names: Cells, { fields = {}, crs }: ReadOptions): ShapeColumns | undefined {
  const { columns } = planColumns(names, { fields: { lon: fields.lon, lat: fields.lat } });
  const plain = names.map((name) => readName(name).plain);
  const matches = AXIS_NAMES.map((pair) =>
    pair.map((pattern) => plain.flatMap((name, at) => (pattern.test(name) ? [at] : []))),
  );
  const common = [columns.lon, columns.lat].map((column) =>
    column && column.index < names.length ? [column.index] : [],
  );
  const chosen = fields.lon !== undefined || fields.lat !== undefined;
  // With a coordinate system, eastings are meant, even beside longitudes.
  const choices = chosen ? [common] : crs ? [matches[0], common, matches[1]] : [common, matches[1], matches[0]];
  const [lons, lats] = choices.find(([x, y]) => x.length > 0 && y.length > 0 && x[0] !== y[0]) ?? [];
  if (!lons) return undefined;
  const [lon, lat] = [lons[0], lats[0]];
  const note =
    lons.length > 1 && lats.length > 1
      ? `Several columns hold places, and ${quote(names[lon])} and ${quote(names[lat])} are used. To use others, set fields.lon and fields.lat.`
      : undefined;
  return { kind: 'axes', lon, lat, note };
}

function oneColumnShape({ cells, below }: Candidate): ShapeColumns | undefined {
  const next = below[0] ?? cells;
  if (cells.length !== next.length) return undefined;
  const find = (test: (cell: string) => boolean, name = /./): number =>
    cells.findIndex(
      (cell, at) =>
        name.test(cell) && (!next[at] || test(next[at])) && holds(below.length > 0 ? below : [cells], at, test),
    );
  const [column, first] = [find(isWkt), [find(isPair, PAIR_NAME), find(isPlace)].find((at) => at >= 0) ?? -1];
  return column >= 0 ? { kind: 'wkt', column } : first >= 0 ? { kind: 'pair', first } : undefined;
}

/** "Länge" and "Breite" are also a length and a width, so some of their values must look like degrees. */
function germanShape({ cells, below }: Candidate): ShapeColumns | undefined {
  const [lon, lat] = [/^(geo\w*)?lae?nge$/, /^(geo\w*)?breite$/].map((name) =>
    cells.findIndex((cell, at) => name.test(readName(cell).plain) && holds(below, at, isNumber)),
  );
  return below.some((row) => looksLikeDegrees(row[lon] ?? '') && looksLikeDegrees(row[lat] ?? ''))
    ? { kind: 'axes', lon, lat }
    : undefined;
}

/** In a file with no header, the only two columns side by side that look like degrees. */
function unnamedShape({ isFirst, cells, below }: Candidate): ShapeColumns | undefined {
  // Further down, this would take the data under a header whose names are not known.
  if (!isFirst || cells.length !== (below[0] ?? cells).length) return undefined;
  const likely = cells.map((cell, at) => isNumber(cell) && holds([cells, ...below], at, looksLikeDegrees));
  const firsts = likely.flatMap((is, at) => (is && likely[at + 1] ? [at] : []));
  return firsts.length === 1 ? { kind: 'pair', first: firsts[0], second: firsts[0] + 1 } : undefined;
}

function headerOf({ row, delimiter, cells, below }: Candidate, shape: ShapeColumns): Header {
  const cell = cells[shape.kind === 'axes' ? shape.lon : shape.kind === 'pair' ? shape.first : shape.column];
  if (isWkt(cell) || isNumber(cell) || isPair(cell)) {
    return { delimiter, firstLine: row.line, names: cells.map((_, at) => `field_${at + 1}`), shape };
  }
  let width = cells.length;
  // A spreadsheet pads rows to the widest that it ever had.
  while (cells[width - 1] === '' && !below.some((each) => each[width - 1])) width--;
  const taken = new Set<string>();
  const names = cells.slice(0, width).map((written, at) => {
    const base = written || `field_${at + 1}`;
    let name = base;
    for (let count = 2; taken.has(name); count++) name = `${base} ${count}`;
    taken.add(name);
    return name;
  });
  const angles = shape.kind === 'axes' ? angleTexts(names, below, [shape.lon, shape.lat]) : undefined;
  return { delimiter, text: row.text, firstLine: row.line + 1, names, shape, angles };
}

function explain(candidates: readonly Candidate[], { fields = {} }: ReadOptions): string {
  const filled = ({ cells }: Candidate): number => cells.filter(Boolean).length;
  const likely = candidates.filter(({ cells, below }) => cells.length === (below[0] ?? cells).length);
  const widest = [...likely, ...candidates].find((each) => filled(each) > 1) ?? candidates[0];
  if (!widest) return 'The file has no rows that can be read.';
  const has = `row ${widest.row.line} has ${widest.cells.slice(0, 20).map(quote).join(', ')}`;
  for (const [field, source] of Object.entries(fields)) {
    if (source !== undefined && columnOf(widest.cells, source) === undefined)
      return `fields.${field} names ${quote(source)}, but ${has}.`;
  }
  return `No columns are known to hold the places: ${has}. Name them in fields.lon and fields.lat, or one column in fields.geometry.`;
}
