import { NumberReader, plainSigns } from '../../../../globe-feeds/src/decoders/table/numbers.js';

const MAX_LENGTH = 100;
/** The ways to part two coordinates, surest first. A comma or a space may also stand inside one. */
const PARTINGS = [
  /^([^;/|]+)[;/|]([^;/|]+)$/,
  /^(\d[^NSEW]*[NSEW]),? ?(\d[^NSEW]*[NSEW])$/,
  /^([NSEW][^NSEW]*?),? ?([NSEW][^NSEW]*)$/,
  /^(.+), (.+)$/,
  /^([^,]*[.°][^,]*),([^,]+)$/,
  /^(\S+) (\S+)$/,
];

/** The two halves of a cell such as "47.37, 8.54" or "(47°22'N 8°32'E)". */
export function halvesOf(cell: string): [string, string] | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  const text = plainSigns(cell).replace(/^(geo:|[([] ?)| ?[)\]]$/g, '');
  for (const parting of PARTINGS) {
    const match = parting.exec(text);
    if (match) return [match[1].trim(), match[2].trim()];
  }
  return undefined;
}

/** NaN where it is no angle, of either axis. */
export function degreesOf(text: string): number {
  try {
    return new NumberReader().coordinate(text, /[NS]/i.test(text.replace(/(m ?[\d.,]+)s/, '$1')) ? 'NS' : 'EW');
  } catch {
    return NaN;
  }
}

/** Whether a cell is more like a coordinate than like a count or a price. */
export function looksLikeDegrees(text: string): boolean {
  return /[.,]\d{3}|[°º]|\d ?[NSEW]$/.test(text) && Math.abs(degreesOf(text)) <= 360;
}

/** What two coordinates show of their order, by a hemisphere or by being too large for a latitude. */
export function showsLatitudeFirst([first, second]: readonly [string, string]): boolean | undefined {
  if (/[NS]/.test(first) || /[EW]/.test(second)) return true;
  if (/[EW]/.test(first) || /[NS]/.test(second)) return false;
  const [a, b] = [first, second].map((text) => Math.abs(degreesOf(text)) > 90);
  return a === b ? undefined : b;
}
