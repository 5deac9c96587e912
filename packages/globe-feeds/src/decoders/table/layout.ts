import { cellsOf } from './rows.js';

/** So many rows may stand above a header. */
export const MAX_PREAMBLE = 30;
const MAX_COLUMNS = 4096;
export const LINE_END = /\r\n|\r|\n/;
/** Rows with nothing in them, rules, and the fence round a block of code. */
export const FILLER = /^[\s,;|"\0\cZ-]*$|^```\w*$/;
export const TOTAL = /^((grand )?totals?|sum|summe|gesamt):?$/i;

export function declaredDelimiter(text: string): string | undefined {
  return /^"?sep=([,;\t|:~ ])"?[,;\t]*$/i.exec(text)?.[1];
}

/** The ways to split a row, with the most cells first. */
export function splits(text: string, delimiters: readonly string[]): { delimiter: string; cells: string[] }[] {
  return delimiters
    .map((delimiter) => ({ delimiter, cells: (text.includes(delimiter) && cellsOf(text, delimiter)) || [] }))
    .filter(({ cells }) => cells.length > 1 && cells.length <= MAX_COLUMNS)
    .sort((a, b) => b.cells.length - a.cells.length);
}

/** A row under the header with no digit for a position or any other measure, and a unit for at least one. */
export function isUnitRow(cells: readonly string[], measures: readonly { readonly index: number }[]): boolean {
  const written = measures.map(({ index }) => cells[index] ?? '');
  const isUnit = /^[([]?(°|deg\w*|dd|m|km|ft|feet|met(er|re)s|m\/s|km\/h|kn(ots)?|kts?|mph|ft\/min)[)\]]?$/i;
  return written.some((cell) => isUnit.test(cell)) && !written.some((cell) => /^\W*\d/.test(cell));
}
