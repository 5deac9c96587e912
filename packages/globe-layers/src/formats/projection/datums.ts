import { DATUM_TABLE } from './datum-table.js';

/** One published way from a datum to WGS84. */
export interface Shift {
  /** West, south, east and north of where it holds. */
  readonly box: readonly number[];
  /** Metres, or Infinity where none is published. */
  readonly accuracy: number;
  readonly offshore?: boolean;
  /** The seven numbers of PROJ's `towgs84`. */
  readonly parameters: readonly number[];
}

export interface Datum {
  readonly code: number;
  readonly name: string;
  /** The ellipsoid: its semi-major axis in metres, and its inverse flattening, which is 0 for a sphere. */
  readonly a: number;
  readonly rf: number;
  /** Widest first. */
  readonly shifts: readonly Shift[];
}

export const WGS84 = 4326;

/** The names in PROJ strings that are no EPSG names. */
const PROJ_NAMES = new Map([
  ['potsdam', 4314],
  ['hermannskogel', 4312],
  ['ire65', 4299],
]);

const keyOf = (name: string): string => name.toLowerCase().replace(/^d_|[ _]ensemble$|[^a-z0-9+]/g, '');
const numbersOf = (text: string): number[] => text.split(',').map(Number);
const rows = (): string[][] =>
  DATUM_TABLE.trim()
    .split('\n')
    .map((line) => line.split('|'));

export function datumWithCode(code: number): Datum | undefined {
  return datumOf(rows().find((row) => Number(row[0]) === code));
}

/** By EPSG's name, Esri's or an abbreviation, in any case and punctuation. */
export function datumNamed(name: string): Datum | undefined {
  const [key, all] = [keyOf(name), rows()];
  const code = PROJ_NAMES.get(key);
  if (code) return datumWithCode(code);
  const row = all.find((row) => keyOf(row[1]) === key) ?? all.find((row) => row[2].split(' ').includes(key));
  return key ? datumOf(row) : undefined;
}

function datumOf(row: string[] | undefined): Datum | undefined {
  if (!row) return undefined;
  const [code, name, , ellipsoid, shifts] = row;
  const [a, rf] = numbersOf(ellipsoid);
  return { code: Number(code), name, a, rf, shifts: shifts ? shifts.split(' ').map(shiftOf) : [] };
}

function shiftOf(text: string): Shift {
  const numbers = numbersOf(text.replace('~', ''));
  return {
    offshore: text.startsWith('~'),
    box: numbers.slice(0, 4),
    accuracy: numbers[4] === 999 ? Infinity : numbers[4],
    parameters: Array.from({ length: 7 }, (_, index) => numbers[5 + index] ?? 0),
  };
}
