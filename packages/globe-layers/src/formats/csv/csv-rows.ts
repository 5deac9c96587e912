import { FILLER, isUnitRow, LINE_END, TOTAL } from '../../../../globe-feeds/src/decoders/table/layout.js';
import { cellsOf, RowJoiner, type Row } from '../../../../globe-feeds/src/decoders/table/rows.js';
import { quote } from '../../../../globe-feeds/src/quote.js';
import type { Header } from './header.js';
import { degreesOf } from './pairs.js';

/** `TOTAL` anywhere in a text. */
const TOTAL_WORD = /* @__PURE__ */ new RegExp(TOTAL.source.replace(/^\^|\$$/g, ''), 'i');

/** As `cellsOf`, but quicker for a row with no quotes, where `split` is most of the cost. */
function quickCells(text: string, delimiter: string): string[] | undefined {
  if (text.includes('"') || text.includes('\0')) return cellsOf(text, delimiter);
  const cells: string[] = [];
  let start = 0;
  for (let end; (end = text.indexOf(delimiter, start)) >= 0; start = end + 1) cells.push(text.slice(start, end).trim());
  cells.push(text.slice(start).trim());
  return cells;
}

/** Passes on the rows that are not empty, for as long as `goOn` agrees. That is told the share of the text read. */
export function eachRow(
  text: string,
  delimiter: string | undefined,
  take: (row: Row) => void,
  goOn: (share: number) => boolean,
): void {
  const joiner = new RowJoiner();
  joiner.delimiter = delimiter;
  const filled = (row: Row): void => {
    if (row.fault || !FILLER.test(row.text)) take(row);
  };
  const endings = new RegExp(LINE_END, 'g');
  for (let start = 0, line = 1; start < text.length; line++) {
    if (!goOn(start / text.length)) return;
    const ending = endings.exec(text);
    joiner.add({ text: text.slice(start, ending?.index), line }, filled);
    start = ending ? endings.lastIndex : text.length;
  }
  joiner.end(filled);
}

export interface RecordVisitor {
  readonly take: (cells: readonly string[], line: number) => void;
  readonly reject?: (line: number, reason: string) => void;
  readonly progress: (share: number) => void;
}

/** Passes on the rows that are features: not titles, comments, units, totals or the header once more. */
export function eachRecord(text: string, header: Header, { take, reject, progress }: RecordVisitor): void {
  const { delimiter, firstLine, shape, names } = header;
  const column = shape.kind === 'axes' ? shape.lat : shape.kind === 'pair' ? shape.first : shape.column;
  const mayHaveTotals = TOTAL_WORD.test(text);
  let [taken, sum] = [0, 0];
  const visit = ({ text, line, fault }: Row): void => {
    if (line < firstLine || text === header.text) return;
    if (fault) return reject?.(line, fault);
    const cells = quickCells(text, delimiter);
    if (!cells)
      return reject?.(line, 'a quoted cell has text after its closing quote. Write a quote inside a cell twice.');
    if (taken === 0 && isUnitRow(cells, [{ index: column }])) return;
    // A name such as "#1" starts no comment.
    if (text.startsWith('#') && cells.length < names.length && Number.isNaN(degreesOf(cells[column] ?? ''))) return;
    if (cells.length > names.length && cells.slice(names.length).some(Boolean)) {
      return reject?.(
        line,
        `it has ${cells.length} cells, not ${names.length}. Quote a cell that holds the separator.`,
      );
    }
    const place = cells[column] ?? '';
    const amount = mayHaveTotals ? Number(place.replace(',', '.')) || 0 : 0;
    // "Total" is also the name of a filling station.
    const isSum = place === '' || (taken > 1 && sum !== 0 && Math.abs(amount - sum) < 0.01);
    if (isSum && TOTAL.test(cells[0])) {
      return reject?.(line, 'it is a row of totals.');
    }
    if (cells.length <= column && cells.filter(Boolean).length < 2) {
      return reject?.(line, `it has nothing but ${quote(cells.find(Boolean))}.`);
    }
    taken++;
    sum += amount;
    take(cells, line);
  };
  eachRow(text, delimiter, visit, (share) => (progress(share), true));
}
