import { NO_VALUE, NumberReader } from '../../../../globe-feeds/src/decoders/table/numbers.js';
import { TimeReader } from '../../../../globe-feeds/src/decoders/table/times.js';
import { DAY } from '../../../../globe-feeds/src/decoders/table/unit-names.js';
import { quote } from '../../../../globe-feeds/src/quote.js';
import type { Warn } from '../file-text.js';
import { IsoDates, isoTime } from '../iso-dates.js';
import type { ReadOptions } from '../reader.js';
import { Readings } from './readings.js';

export type Mark = '.' | ',';
export type Convert = (cell: string) => string | number | undefined;

const WHOLE = /^-?(0|[1-9]\d{0,14})$/;
const PLAIN = { '.': /^-?(0|[1-9]\d{0,14})(\.\d+)?$/, ',': /^-?(0|[1-9]\d{0,14})(,\d+)?$/ };
/** A count with spaces between its thousands, or a telephone number. */
const SPACED = /^-?[1-9]\d{0,2}( \d{3})+$/;
/** Three numbers with a short year are as likely a version or a code, unless they are written as these dates are. */
const SHORT_NUMBERS = /^\d\d?\W\d\d?\W\d\d$/;
const SHORT_DATE = /^\d\d\.\d\d\.|\//;
const DATE_NAME = /\b(date|datetime|datum|fecha)\b/i;
/** 1954 to 2064. */
const SERIAL_DAY = /^[2-5]\d{4}([.,]\d+)?$/;
const READERS = { '.': /* @__PURE__ */ new NumberReader('.'), ',': /* @__PURE__ */ new NumberReader(',') };

function quantity(cell: string, mark: Mark): number | undefined {
  if (PLAIN[mark].test(cell)) return Number(mark === '.' ? cell : cell.replace(',', '.'));
  const whole = cell
    .replace(/^(-?)(?=[.,]\d)/, '$10')
    .replace(/^\+(?=\d+[.,]\d+$)/, '')
    .replace(/(?<=\d)E(?=[+-])/, 'e');
  // Spaces also part the digits of telephone numbers, but those have no fraction.
  const value = READERS[mark].quantity(/^-?\d{1,3}( \d{3})+[.,]\d+$/.test(whole) ? whole.replaceAll(' ', '') : whole);
  return typeof value === 'number' ? value : undefined;
}

function serialDate(cell: string): string {
  const time = new TimeReader({}).count(Number(cell.replace(',', '.')), DAY, true);
  return isoTime(1000 * Math.round(time / 1000)).slice(0, WHOLE.test(cell) ? 10 : -1);
}

function dateText(dates: IsoDates, cell: string): string | undefined {
  try {
    return dates.text(cell);
  } catch {
    return undefined;
  }
}

/** Sees all values of a column, and then says whether they are numbers, dates or text. */
export class ColumnSurvey {
  readonly #name: string;
  readonly #options: ReadOptions;
  /** With a decimal point, and with a comma. */
  readonly #numbers = new Readings();
  /** With the day first, and with the month first. */
  readonly #dates = new Readings();
  readonly #dateReaders: readonly IsoDates[];
  #spaced: Readings['doubt'];
  #empty = true;
  #last = '';
  /** Whether it has the name of a date, and all of its values may be a spreadsheet's count of days. */
  #serial: boolean;

  constructor(name: string, options: ReadOptions) {
    const { timeZone, dateOrder } = options;
    [this.#name, this.#options] = [name, options];
    this.#serial = DATE_NAME.test(name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' '));
    this.#dateReaders = (['dmy', 'mdy'] as const).map(
      (order) => new IsoDates({ timeZone, dateOrder: dateOrder ?? order }),
    );
  }

  /** The decimal mark, where the values allow only one. */
  get mark(): Mark | undefined {
    const { first, second } = this.#numbers;
    return first === second ? undefined : first ? '.' : ',';
  }

  see(cell: string, line: number): void {
    const [numbers, dates] = [this.#numbers, this.#dates];
    if (cell === '' || !(numbers.possible || dates.possible)) return;
    // The usual case by far: one more number like those before it.
    if (!dates.possible && !this.#serial && (this.mark ? PLAIN[this.mark] : WHOLE).test(cell)) return;
    if (cell === this.#last) return;
    this.#last = cell;
    const whole = WHOLE.test(cell);
    if (!whole && NO_VALUE.test(cell)) return;
    this.#empty = false;
    this.#serial &&= SERIAL_DAY.test(cell);
    if (!whole && SPACED.test(cell)) {
      this.#spaced ??= { cell, line };
    } else if (!whole && numbers.possible) {
      numbers.note(numbers.first && quantity(cell, '.'), numbers.second && quantity(cell, ','), cell, line);
    }
    if (!dates.possible) return;
    const unsure = SHORT_NUMBERS.test(cell) && !SHORT_DATE.test(cell) && !this.#options.dateOrder;
    if (unsure || /^\d+$/.test(cell)) return dates.note(undefined, undefined, cell, line);
    const dayFirst = dates.first ? dateText(this.#dateReaders[0], cell) : undefined;
    // Whoever writes a date with dots puts the day first, and a year that comes first leaves no doubt.
    const settled = dates.first && /^(\d\d?\.|\d{4})/.test(cell);
    dates.note(dayFirst, settled ? dayFirst : dates.second && dateText(this.#dateReaders[1], cell), cell, line);
  }

  /** `fileMark` is what the rest of the file shows. A column with two readings stays text, with a warning. */
  converter(fileMark: Mark | undefined, delimiter: string, warn: Warn): Convert {
    const asText: Convert = (cell) => cell || undefined;
    const doubtful = ({ doubt }: Pick<Readings, 'doubt'>, cause: string): Convert => {
      warn(`Column ${quote(this.#name)} stays text: in row ${doubt?.line}, ${quote(doubt?.cell)} ${cause}`);
      return asText;
    };
    const [numbers, dates] = [this.#numbers, this.#dates];
    if (this.#empty) return asText;
    if (this.#serial) {
      warn(`The numbers in column ${quote(this.#name)} are read as a spreadsheet's dates.`);
      return (cell) => (SERIAL_DAY.test(cell) ? serialDate(cell) : undefined);
    }
    if (numbers.possible) {
      // Between commas and beside decimal points, "1,2" is a list.
      if (this.mark === ',' && fileMark === '.' && delimiter === ',') return asText;
      if (this.#spaced && !this.mark && !this.#options.decimal) {
        return doubtful({ doubt: this.#spaced }, 'may be a number or a code. For a number, set the option "decimal".');
      }
      const usual = !numbers.doubt || (delimiter !== ';' && !numbers.doubt.cell.includes(',')) ? '.' : undefined;
      const mark = this.mark ?? fileMark ?? usual;
      if (mark)
        return (cell) =>
          cell === '' ? undefined : quantity(this.#spaced && SPACED.test(cell) ? cell.replaceAll(' ', '') : cell, mark);
      return doubtful(numbers, 'may have decimals or thousands. Set the option "decimal" to "." or ",".');
    }
    if (!dates.possible) return asText;
    if (dates.first && dates.second && dates.doubt) {
      return doubtful(dates, 'does not show which is the day. Set the option "dateOrder" to "dmy", "mdy" or "ymd".');
    }
    const reader = this.#dateReaders[dates.first ? 0 : 1];
    return (cell) => (cell === '' || NO_VALUE.test(cell) ? undefined : (dateText(reader, cell) ?? cell));
  }
}
