import { quote } from '../../quote.js';

type Mark = '.' | ',';

/** How spreadsheets, databases and statistics programs write an empty cell. */
export const NO_VALUE = /^(n\/?a|#n\/a|nan|nat|null|none|nil|unknown|\\N|[-–—?]|--)$/i;

const MAX_LENGTH = 64;
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** One mark with three digits behind it: a fraction or thousands. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const WITH_POINT = /^[+-]?(\d+|[1-9]\d{0,2}([,' ]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d+)?$/;
const WITH_COMMA = /^[+-]?(\d*|[1-9]\d{0,2}([.' ]\d{3})+)(,\d+([eE][+-]?\d+)?)?$/;
/** No leading zero, plus sign, space or bare exponent: those mark codes such as 0730, +41 44 and 400E12. */
const QUANTITY = /^[-−]?(0|[1-9][\d.,'\u00a0\u202f]*?)([.,]\d+([eE][+-]?\d+)?|e[+-]\d+)?$/;
const SEXAGESIMAL =
  /^([+-]?)(\d{1,3}(?:\.\d+)?)(?: ?[°od: ] ?(\d\d?(?:\.\d+)?)(?: ?['m: ] ?(\d\d?(?:\.\d+)?))?)? ?(?:''|[°o'"])?$/;

/** Plain digits, signs and quotes in place of typographic ones. */
export function plainSigns(text: string): string {
  return text
    .replace(/[º˚]/g, '°')
    .replace(/[′’‘´]/g, "'")
    .replace(/[″”“]/g, '"')
    .normalize('NFKC')
    .replace(/[−‒–]/g, '-')
    .replace(/\s+/g, ' ');
}

/** Reads numbers as people write them. It learns the decimal mark from those that can be read in only one way. */
export class NumberReader {
  /** True where a point is no proof of a fraction, as in a file with semicolons. */
  wary = false;
  readonly #given: Mark | undefined;
  #seen: Mark | undefined;

  constructor(decimal?: Mark) {
    this.#given = decimal;
  }

  /** NaN for text that is no number. Throws for one with two readings, unless it is known to be `small`. */
  read(written: string, small = false): number {
    if (written.length > MAX_LENGTH) return NaN;
    const mark = this.#given ?? this.#seen;
    if (PLAIN.test(written) && (mark === '.' || !written.includes('.'))) return Number(written);
    const text = plainSigns(written).replace(/^\((.+)\)$|^(.+)-$/, '-$1$2');
    if (EITHER.test(text)) {
      const used = text.includes('.') ? '.' : ',';
      if (small) this.#seen = used;
      else if (mark) return Number(text.replace(used, used === mark ? '.' : ''));
      else if (used === ',' || this.wary) {
        throw new Error(`${quote(written)} may have decimals or thousands. Set the option "decimal" to "." or ",".`);
      }
      return Number(text.replace(',', '.'));
    }
    if (PLAIN.test(text) || WITH_POINT.test(text)) {
      if (text.includes('.')) this.#seen = '.';
      return Number(text.replace(/[,' ]/g, ''));
    }
    if (!/\d/.test(text) || !WITH_COMMA.test(text)) return NaN;
    if (text.includes(',')) this.#seen = ',';
    return Number(text.replace(/[.' ]/g, '').replace(',', '.'));
  }

  /** Degrees, also with minutes, seconds and a hemisphere. `sides` has the positive one first: 'NS' or 'EW'. */
  coordinate(written: string, sides: string): number {
    const plain = this.read(written, true);
    if (!Number.isNaN(plain) || written.length > MAX_LENGTH) return plain;
    const [, before, rest, after] =
      /^([NSEW]?) ?(.*?) ?([NSEW]?)$/i.exec(plainSigns(written).replace(/(m ?[\d.,]+)s/, '$1"')) ?? [];
    const side = (before + after).toUpperCase();
    const [, sign, degrees, minutes = '', seconds = ''] = SEXAGESIMAL.exec(rest.replace(',', '.')) ?? [];
    if (degrees === undefined || side.length > 1 || (side && sign)) return NaN;
    if (!sides.includes(side))
      throw new Error(`${quote(written)} is not ${sides[0]} or ${sides[1]}. Are the columns swapped?`);
    if (+minutes >= 60 || +seconds >= 60) return NaN;
    if ((minutes && degrees.includes('.')) || (seconds && minutes.includes('.'))) return NaN;
    if (/[.,]/.test(rest)) this.#seen = rest.includes(',') ? ',' : '.';
    const value = +degrees + +minutes / 60 + +seconds / 3600;
    return sign === '-' || side === sides[1] ? -value : value;
  }

  /** A number where the text plainly is one and loses no digits, or else the text. It teaches nothing. */
  quantity(text: string): number | string {
    if (text.length > 24 || !QUANTITY.test(text) || /^-?\d{16,}$/.test(text)) return text;
    const seen = this.#seen;
    const mark = this.#given ?? seen;
    // Where decimals have a point, "1,2" is a list; where they have a comma, "1.2" is a version or a date.
    if (mark === ',' ? !WITH_COMMA.test(plainSigns(text)) : text.includes(',') && !(mark && WITH_POINT.test(text))) {
      return text;
    }
    if (!mark && this.wary && EITHER.test(plainSigns(text))) return text;
    const value = this.read(text);
    this.#seen = seen;
    return Number.isFinite(value) ? value : text;
  }
}
