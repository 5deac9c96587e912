import type { Row } from '../../../../globe-feeds/src/decoders/table/rows.js';
import { messageOf, quote } from '../../../../globe-feeds/src/quote.js';
import { buffersOf } from '../feature-table.js';
import { fileText, type Warn } from '../file-text.js';
import { withoutGuards } from '../formula-guards.js';
import type { FeatureGeometry } from '../geojson-types.js';
import type { Reader, ReadOptions } from '../reader.js';
import { TableBuilder } from '../table-builder.js';
import { ColumnSurvey, type Convert } from './column-types.js';
import { checkCsvOptions } from './csv-options.js';
import { eachRecord, eachRow } from './csv-rows.js';
import { columnOf, findHeader, HEAD_ROWS, type Header } from './header.js';
import { RowShapes } from './row-shapes.js';

/** The share of the time that the first of the two passes takes. */
const SURVEY_SHARE = 0.4;

/** Where more rows are off the Earth, the others are wrong too, though they happen to be in range. */
const MAX_SHARE_OF_STRAYS = 0.05;

/** Reads the text twice and keeps no rows: a column's type, decimal mark and date order depend on all of its values. */
export default (({ files: [file], options }, { transfer, progress }) => {
  checkCsvOptions(options);
  const builder = new TableBuilder();
  const warn: Warn = (sentence) => builder.warn(sentence);
  let encodingNote = '';
  const text = fileText(file.bytes, options.encoding, (sentence) => warn((encodingNote = sentence)));
  const head: Row[] = [];
  eachRow(
    text,
    undefined,
    (row) => head.push(row),
    () => head.length < HEAD_ROWS,
  );
  const header = headerIn(head, options, encodingNote);
  const idColumn = namedColumn(header, options, 'id') ?? header.names.findIndex((name) => /^id$/i.test(name));
  namedColumn(header, options, 'alt');

  const exported = isExport(file.bytes, header);
  const alt = options.fields?.alt ?? (exported && header.names[3] === 'alt' ? 3 : undefined);
  const shapes = new RowShapes(header, { ...options, fields: { ...options.fields, alt } });
  const converters = survey(text, header, shapes, options, warn, (share) => progress(SURVEY_SHARE * share));
  const columns = header.names.map((name) => builder.column(name));
  const [x, y] = shapes.axes;
  const blank = { count: 0, line: 0 };
  let placed = 0;
  let firstFault: string | undefined;
  let firstStray: string | undefined;
  const fault = (sentence: string): void => {
    firstFault ??= sentence;
    warn(sentence);
  };

  eachRecord(text, header, {
    take(cells, line) {
      let geometry: FeatureGeometry | undefined;
      try {
        geometry = shapes.read(cells);
        if (geometry) placed++;
        else if (blank.count++ === 0) blank.line = line;
      } catch (error) {
        fault(`Row ${line} has no shape: ${messageOf(error)}`);
        if (shapes.strays === 1) firstStray ??= `Row ${line}: ${messageOf(error)}`;
      }
      const point = geometry?.type === 'Point' ? geometry.coordinates : undefined;
      let id: string | number | undefined;
      for (let at = 0; at < columns.length && at < cells.length; at++) {
        const cell = exported ? withoutGuards(cells[at]) : cells[at];
        // However a coordinate is spelled, its property is the plain number.
        const value = point && (at === x || at === y) ? point[at === x ? 0 : 1] : converters[at](cell);
        columns[at].set(builder.size, value);
        if (at === idColumn && cell) id = typeof value === 'number' && String(value) === cell ? value : cell;
      }
      builder.add({ geometry, id });
    },
    reject: (line, reason) => fault(`Row ${line} is left out: ${reason}`),
    progress: (share) => progress(SURVEY_SHARE + (1 - SURVEY_SHARE) * share),
  });
  if (placed === 0 && firstFault) throw new Error(`No row has a place. ${firstFault}`);
  if (shapes.strays > Math.max(1, MAX_SHARE_OF_STRAYS * (placed + shapes.strays))) {
    throw new Error(`${shapes.strays} rows are off the Earth, so the others cannot be trusted. ${firstStray}`);
  }
  if (blank.count === 1) warn(`Row ${blank.line} has no shape: its place is empty.`);
  if (blank.count > 1)
    warn(`${blank.count} rows have no shape, as their places are empty. The first is row ${blank.line}.`);

  const table = builder.finish({ crs: shapes.crs, idsAreGuessed: options.fields?.id === undefined });
  transfer(...buffersOf(table));
  return table;
}) satisfies Reader;

/** Names that are not known may be in another code page than the one that was guessed. */
function headerIn(head: readonly Row[], options: ReadOptions, encodingNote: string): Header {
  try {
    return findHeader(head, options);
  } catch (error) {
    throw encodingNote ? new Error(`${encodingNote} ${messageOf(error)}`, { cause: error }) : error;
  }
}

/** Whether the file starts as those of `csvLines` do. */
function isExport(bytes: Uint8Array, { text = '' }: Header): boolean {
  return bytes[0] === 0xef && /^id,(lon,lat|wkt)(,|$)/.test(text);
}

function namedColumn({ names }: Header, { fields }: ReadOptions, field: 'id' | 'alt'): number | undefined {
  const source = fields?.[field];
  const index = source === undefined ? undefined : columnOf(names, source);
  if (source === undefined || index !== undefined) return index;
  throw new Error(
    `fields.${field} names ${quote(source)}, but the columns are ${names.slice(0, 20).map(quote).join(', ')}.`,
  );
}

function survey(
  text: string,
  header: Header,
  shapes: RowShapes,
  options: ReadOptions,
  warn: Warn,
  progress: (share: number) => void,
): Convert[] {
  const surveys = header.names.map((name) => new ColumnSurvey(name, options));
  const { axes } = shapes;
  // Degrees need no survey, but eastings may show the decimal mark.
  const surveyed = [...surveys.keys()].filter((at) => options.crs !== undefined || !axes.includes(at));
  eachRecord(text, header, {
    take(cells, line) {
      shapes.see(cells, line);
      for (const at of surveyed) surveys[at].see(cells[at] ?? '', line);
    },
    progress,
  });
  const shown = new Set(surveys.flatMap(({ mark }) => mark ?? []));
  const mark = options.decimal ?? shapes.mark ?? (shown.size === 1 ? [...shown][0] : undefined);
  shapes.settle(mark, warn);
  // Degrees that were pasted in with their points say nothing of a spreadsheet's other columns.
  const isMixed = !options.decimal && header.delimiter === ';' && mark === '.' && shown.has(',');
  return surveys.map((each, at) =>
    axes.includes(at) ? () => undefined : each.converter(isMixed ? undefined : mark, header.delimiter, warn),
  );
}
