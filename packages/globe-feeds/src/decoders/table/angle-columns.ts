import { plainName } from './unit-names.js';

type Cells = readonly string[];

/** Gives a row's longitude or latitude as one text. */
export type AngleText = (cells: Cells) => string;

const AXES = [
  { side: /^[EW]$/i, sideName: /^(ew|we|lon.+)$/, negative: 'W', negativeName: /[([]\W*(deg\w* )?W(est)?[)\]]$/i },
  { side: /^[NS]$/i, sideName: /^(ns|lat.+)$/, negative: 'S', negativeName: /[([]\W*(deg\w* )?S(outh)?[)\]]$/i },
];

/**
 * For a longitude and a latitude whose minutes, seconds or hemisphere stand in other columns, or whose names say that
 * they count west or south. Undefined where the two columns say it all.
 */
export function angleTexts(names: Cells, rows: readonly Cells[], axes: readonly number[]): AngleText[] | undefined {
  const plain = names.map(plainName);
  const found = axes.map((column, axis) => {
    const { side, sideName, negative, negativeName } = AXES[axis];
    const parts = partsOf(plain, rows, column);
    const sideColumn = plain.findIndex(
      (name, at) => (at === Math.max(...parts) + 1 || sideName.test(name)) && mostMatch(rows, at, side),
    );
    return { parts, sideColumn, namedSide: negativeName.test(names[column]) ? negative : '' };
  });
  // One column of N and S alone may as well be "no" and "sí".
  const hasSides = found.every(({ sideColumn }) => sideColumn >= 0);
  if (!hasSides && found.every(({ parts, namedSide }) => parts.length === 1 && !namedSide)) return undefined;
  return found.map(({ parts, sideColumn, namedSide }) => (cells) => {
    if (!cells[parts[0]]) return '';
    const angle = parts.map((at) => cells[at] || '0').join(' ');
    const side = (hasSides && cells[sideColumn]) || namedSide;
    return side && /^\d[^NSEW]*$/i.test(angle) ? `${angle} ${side}` : angle;
  });
}

/** The columns of degrees, minutes and seconds. Beside degrees with a fraction, "lat_min" is a minimum. */
function partsOf(plain: Cells, rows: readonly Cells[], column: number): number[] {
  const stem = plain[column].replace(/deg(rees?)?$/, '');
  const [minutes, seconds] = [/^min(utes?)?$/, /^sec(onds?)?$/].map((ending) =>
    plain.findIndex((name) => name.startsWith(stem) && ending.test(name.slice(stem.length))),
  );
  if (minutes < 0 || (stem === plain[column] && seconds < 0) || !mostMatch(rows, column, /^-?\d+$/)) return [column];
  return seconds < 0 ? [column, minutes] : [column, minutes, seconds];
}

/** A few slips, or a row of units, do not count. */
function mostMatch(rows: readonly Cells[], column: number, pattern: RegExp): boolean {
  const values = rows.map((cells) => cells[column]).filter(Boolean);
  const misses = values.filter((cell) => !pattern.test(cell)).length;
  return values.length > 0 && 4 * misses <= values.length;
}

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/с\.? ?ш\.?|北緯/i, 'N'],
  [/ю\.? ?ш\.?|南緯/i, 'S'],
  [/в\.? ?д\.?|東経/i, 'E'],
  [/з\.? ?д\.?|西経/i, 'W'],
  [/度/, '°'],
  [/分/, "'"],
  [/秒/, '"'],
  [/^(\d+)-(\d\d)-(?=\d\d[\d.,]* ?[NSEW]$)/, '$1 $2 '],
];

/** Degrees as they are written in Russia, in Japan and with hyphens, in the usual signs. */
export function usualAngle(text: string): string {
  return SPELLINGS.reduce((result, [written, usual]) => result.replace(written, usual), text);
}
