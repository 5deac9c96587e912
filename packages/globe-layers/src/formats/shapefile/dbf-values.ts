import { quote } from '../../../../globe-feeds/src/quote.js';
import type { Decode } from './code-pages.js';

export interface DbfField {
  readonly name: Uint8Array;
  /** dBASE's letter. */
  readonly type: string;
  /** Within a row. */
  readonly offset: number;
  readonly width: number;
}

interface Cells {
  readonly field: DbfField;
  readonly name: string;
  readonly size: number;
  readonly cell: (row: number) => Uint8Array;
  readonly decode: Decode;
  readonly warn: (sentence: string) => void;
}

const SPACE = 0x20;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Stars fill a field that is empty or has overflowed. */
const NO_NUMBER = /^(\**|[+-]?(\.|nan|inf|infinity|1\.#\w+)|null)$/i;
const JULIAN_DAY_OF_1970 = 2440588;

/** Reads one field's value in a row. An empty cell is undefined. */
export function cellReader({ field, name, size, cell, decode, warn }: Cells): (row: number) => unknown {
  const text = (row: number): string => decode(trimmed(cell(row)));
  const view = (row: number): DataView => {
    const { buffer, byteOffset, length } = cell(row);
    return new DataView(buffer, byteOffset, length);
  };
  let told = false;
  const unreadable = (row: number, kind: string): undefined => {
    if (!told)
      warn(
        `Row ${row + 1} of the .dbf has ${quote(text(row))} in the field ${quote(name)}, which is no ${kind}. Such values are left out.`,
      );
    told = true;
    return undefined;
  };

  switch (field.type) {
    case 'N':
    case 'F': {
      // A double would round a long id, so a field that has one is text throughout.
      let exact = false;
      for (let row = 0; field.width > 15 && row < size && !exact; row++) exact = isLongInteger(text(row));
      return (row) => {
        const digits = text(row).replace(',', '.');
        if (NUMBER.test(digits)) return exact ? digits : Number(digits);
        return NO_NUMBER.test(digits) ? undefined : unreadable(row, 'number');
      };
    }
    case 'L':
      return (row) => (/^[TY1]/i.test(text(row)) ? true : /^[FN0]/i.test(text(row)) ? false : undefined);
    case 'D':
      return (row) => {
        const date = text(row);
        if (/^[0 *]*$/.test(date)) return undefined;
        const parts = /^(\d{4})[-/]?(0[1-9]|1[0-2])[-/]?(0[1-9]|[12]\d|3[01])$/.exec(date);
        return parts ? parts.slice(1).join('-') : unreadable(row, 'date');
      };
    case 'C':
    case 'V':
      return (row) => text(row) || undefined;
  }
  // FoxPro's binary types.
  switch (`${field.type}${field.width}`) {
    case 'I4':
      return (row) => view(row).getInt32(0, true);
    case 'B8':
      return (row) => view(row).getFloat64(0, true);
    case 'Y8':
      return (row) => Number(view(row).getBigInt64(0, true)) / 10_000;
    case 'T8':
      return (row) => {
        const [day, milliseconds] = [view(row).getInt32(0, true), view(row).getInt32(4, true)];
        const date = new Date((day - JULIAN_DAY_OF_1970) * 86_400_000 + milliseconds);
        return day > 0 && !Number.isNaN(date.getTime()) ? date.toISOString().replace(/(\.000)?Z$/, '') : undefined;
      };
  }
  const kind = field.type === 'M' ? 'is a memo, whose text is in another file' : `has the type ${quote(field.type)}`;
  warn(`The field ${quote(name)} ${kind}, and is not read.`);
  return () => undefined;
}

function isLongInteger(digits: string): boolean {
  return digits.length > 15 && /^[+-]?\d+$/.test(digits) && !Number.isSafeInteger(Number(digits));
}

/** Up to the first NUL, and without the spaces on either side. */
export function trimmed(cell: Uint8Array): Uint8Array {
  const nul = cell.indexOf(0);
  let start = 0;
  let end = nul < 0 ? cell.length : nul;
  while (end > 0 && cell[end - 1] === SPACE) end--;
  while (start < end && cell[start] === SPACE) start++;
  return cell.subarray(start, end);
}
