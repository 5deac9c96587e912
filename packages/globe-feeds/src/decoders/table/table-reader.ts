import { messageOf } from '../../quote.js';
import type { TrackReport } from '../../report.js';
import type { BatchBuilder } from '../batch-builder.js';
import type { Reader } from '../format.js';
import type { Message } from '../message.js';
import type { DecodedText } from '../text.js';
import { asWindows1252, looksWestern } from './code-page.js';
import { declaredDelimiter, FILLER, LINE_END, MAX_PREAMBLE, splits } from './layout.js';
import { cellsOf, DELIMITERS, RowJoiner, type Row } from './rows.js';

const TWO_FRACTIONS = /\d[.,]\d\d\d[^]{0,200}?\d[.,]\d\d\d/;
const NO_HEADER = 'no header row has come before it.';

/** Reads the rows under one header. It throws for a bad row, and returns nothing for one with nothing to report. */
export type ReadRow = (cells: readonly string[], batch: BatchBuilder) => TrackReport | undefined;

/** What a format makes of a table. */
export interface TableKind {
  /** Undefined where the cells are not a header of this format. */
  header(cells: readonly string[], delimiter: string): ReadRow | undefined;
  /** Why rows come and no header has been found, where more is known than that. */
  explain?(ended: boolean): string | undefined;
  /** True where the first row is data, and only shows the delimiter. */
  readonly headless?: boolean;
}

/** Whether one of the first rows of a message passes a test. */
export function someRow(message: Message, test: (cells: readonly string[]) => boolean): boolean {
  const joiner = new RowJoiner();
  let found = false;
  let delimiters = DELIMITERS;
  const take = ({ text }: Row): void => {
    const declared = declaredDelimiter(text);
    if (declared) delimiters = [declared];
    found ||= splits(text, delimiters).some(({ cells }) => test(cells));
  };
  for (const text of message.head.split(LINE_END, MAX_PREAMBLE + 1)) if (!found) joiner.add({ text, line: 0 }, take);
  return found;
}

/** Reads delimited text. The header may come once, or with every message, and may have a title above it. */
export class TableReader implements Reader {
  readonly #kind: TableKind;
  readonly #joiner = new RowJoiner();
  #table: { readonly text: string; readonly delimiter: string; readonly read: ReadRow } | undefined;
  #declared: string | undefined;
  /** Bad rows that may yet turn out to stand above a header. */
  #doubts: { line: number; reason: string }[] = [];
  #damage: string | undefined;
  #endedInReturn = false;
  /** Whether the source has shown that it is not in windows-1252. */
  #notWestern = false;

  constructor(kind: TableKind) {
    this.#kind = kind;
  }

  read(message: Message, batch: BatchBuilder): void {
    const { text, damage } = this.#decode(message);
    const take = (row: Row): void => this.#take(row, batch);
    this.#damage = damage ?? this.#damage;
    const endings = new RegExp(LINE_END, 'g');
    let start = (endings.lastIndex = this.#endedInReturn && text.startsWith('\n') ? 1 : 0);
    this.#endedInReturn = text.endsWith('\r');
    // A stream leaves out a message of blank lines, which may be inside a quoted cell.
    this.#joiner.blankUpTo(message.linesBefore, take);
    for (let line = message.linesBefore + 1; start < text.length; line++) {
      const ending = endings.exec(text);
      const row = { text: text.slice(start, ending?.index), line };
      if (row.text === this.#table?.text) this.#joiner.end(take);
      this.#joiner.add(row, take);
      start = ending ? endings.lastIndex : text.length;
    }
    if (this.#table) return this.#settle(batch);
    const reason = this.#kind.explain?.(false);
    if (reason === undefined) return;
    this.#doubts = [];
    throw new Error(reason);
  }

  end(batch: BatchBuilder): void {
    this.#joiner.end((row) => this.#take(row, batch));
    const reason = this.#table ? undefined : this.#kind.explain?.(true);
    if (reason !== undefined) this.#doubts = this.#doubts.slice(-1).map(({ line }) => ({ line, reason }));
    this.#settle(batch);
  }

  /** With no `encoding`, what is not UTF-8 is read as windows-1252 for as long as it looks like it. */
  #decode(message: Message): DecodedText {
    const { decoded } = message;
    if (this.#notWestern || message.codePage !== undefined) return decoded;
    const text = decoded.damage && asWindows1252(message.bytes);
    if (text && looksWestern(text)) return { text };
    this.#notWestern = /[^\0-\x7f]/.test(decoded.text);
    return decoded;
  }

  #take(row: Row, batch: BatchBuilder): void {
    const { text, line } = row;
    const table = this.#table;
    let reason = row.fault ?? NO_HEADER;
    if (!row.fault && FILLER.test(text)) return;
    const spoilt = this.#damage && text.includes('\uFFFD') ? `it is ${this.#damage}` : undefined;
    if (table && !row.fault && text !== table.text) {
      try {
        if (spoilt) throw new Error(spoilt);
        const cells = cellsOf(text, table.delimiter);
        if (!cells)
          throw new Error('a quoted cell has text after its closing quote. Write a quote inside a cell twice.');
        const report = table.read(cells, batch);
        this.#settle(batch);
        batch.line = line;
        if (report) batch.push(report);
        return;
      } catch (error) {
        reason = messageOf(error);
      }
    }
    const declared = declaredDelimiter(text);
    if (declared) this.#declared = declared;
    else if (!row.fault && this.#tryHeader(text)) {
      this.#doubts = [];
      if (this.#kind.headless) this.#take(row, batch);
      else if (spoilt) {
        batch.line = line;
        batch.reject(`the header: ${spoilt}`);
      }
    } else if (!text.startsWith('#') || text.includes(table?.delimiter ?? '\n')) {
      this.#doubts.push({ line, reason });
      if (this.#doubts.length > MAX_PREAMBLE) this.#settle(batch, 1);
    }
  }

  #tryHeader(text: string): boolean {
    // Bad rows may come by the million, and two fractions are enough to tell one from a new header.
    if (this.#table && (this.#kind.headless || TWO_FRACTIONS.test(text))) return false;
    for (const { delimiter, cells } of splits(text, this.#declared ? [this.#declared] : DELIMITERS)) {
      const read = this.#kind.header(cells, delimiter);
      if (!read) continue;
      this.#table = { text: this.#kind.headless ? '\n' : text, delimiter, read };
      this.#joiner.delimiter = delimiter;
      return true;
    }
    return false;
  }

  #settle(batch: BatchBuilder, count = this.#doubts.length): void {
    if (count === 0) return;
    for (const { line, reason } of this.#doubts.splice(0, count)) {
      batch.line = line;
      batch.reject(reason);
    }
  }
}
