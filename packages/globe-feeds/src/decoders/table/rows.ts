import Papa from 'papaparse';

/** In order of preference. */
export const DELIMITERS = [',', ';', '\t', '|'];

/** A quote that is still open after so many lines or characters is taken for a stray one. */
const MAX_CELL_LINES = 100;
const MAX_ROW_LENGTH = 2 ** 20;

/** A row's text, and the line that it starts on. */
export interface Row {
  readonly text: string;
  readonly line: number;
  /** Why it cannot be split into cells. */
  readonly fault?: string;
}

/** The cells of a row, trimmed. Undefined where its quotes make no sense. */
export function cellsOf(text: string, delimiter: string): string[] | undefined {
  const cells = text.includes('"') ? parse(text, delimiter) : text.split(delimiter);
  if (typeof cells === 'string') return undefined;
  const hasNul = text.includes('\0');
  for (let at = 0; at < cells.length; at++) cells[at] = (hasNul ? cells[at].replaceAll('\0', '') : cells[at]).trim();
  return cells;
}

function parse(text: string, delimiter: string): string[] | 'open' | 'broken' {
  const simple = withoutQuotes(text.split(delimiter));
  if (simple) return simple;
  // The parser would take a quote behind a space for text.
  const tight = text.includes(' "') ? text.replace(paddedQuote(delimiter), '$1$2') : text;
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const { data, errors } = parser.parse(`${tight}\n`, 0, false) as Papa.ParseResult<string[]>;
  if (errors.length === 0) return data[0];
  return errors.every(({ code }) => code === 'MissingQuotes') ? 'open' : 'broken';
}

/** Most quotes stand round a cell that has no need of them, and then splitting is far quicker than parsing. */
function withoutQuotes(cells: string[]): string[] | undefined {
  for (let at = 0; at < cells.length; at++) {
    const first = cells[at].indexOf('"');
    if (first < 0) continue;
    if (first > 0 || cells[at].indexOf('"', 1) !== cells[at].length - 1) return undefined;
    cells[at] = cells[at].slice(1, -1);
  }
  return cells;
}

function paddedQuote(delimiter: string): RegExp {
  return new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*"?)`, 'g');
}

/** Joins lines into rows, where a quoted cell goes on over several. An unclosed quote costs only its own line. */
export class RowJoiner {
  /** Undefined while any is possible. */
  delimiter: string | undefined;
  #held: Row[] = [];
  #length = 0;

  add(row: Row, take: (row: Row) => void): void {
    if (row.text.length > MAX_ROW_LENGTH) return take({ ...row, text: '', fault: 'it is longer than 1 MiB.' });
    const held = this.#held;
    const quoted = row.text.includes('"');
    if (held.length === 0) {
      if (!quoted || !this.#states(row.text).includes('open')) return take(row);
      this.#length = 0;
    }
    held.push(row.text.trim() === '' ? { ...row, text: '' } : row);
    this.#length += row.text.length;
    // A quote before the line stands for the lines that are held, so that they are not parsed again.
    const states = held.length > 1 && quoted ? this.#states(`"${row.text}`) : ['open'];
    if (states.includes('open')) {
      if (held.length > MAX_CELL_LINES || this.#length > MAX_ROW_LENGTH) this.#giveUp(take);
    } else if (states.includes('closed')) {
      this.#held = [];
      take({ text: held.map(({ text }) => text).join('\n'), line: held[0].line });
    } else this.#giveUp(take);
  }

  /** Adds the blank lines that an open cell has missed. */
  blankUpTo(line: number, take: (row: Row) => void): void {
    for (let last = this.#held.at(-1); last && last.line < line; last = this.#held.at(-1)) {
      this.add({ text: '', line: last.line + 1 }, take);
    }
  }

  end(take: (row: Row) => void): void {
    while (this.#held.length > 0) this.#giveUp(take);
  }

  #states(text: string): string[] {
    return (this.delimiter ? [this.delimiter] : DELIMITERS).map((delimiter) => {
      const cells = parse(text, delimiter);
      return typeof cells === 'string' ? cells : 'closed';
    });
  }

  #giveUp(take: (row: Row) => void): void {
    const [first, ...rest] = this.#held;
    this.#held = [];
    take({ ...first, fault: 'a quote opens a cell and none closes it.' });
    for (const row of rest) this.add(row, take);
  }
}
