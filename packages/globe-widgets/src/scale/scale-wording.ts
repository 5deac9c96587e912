import { CENTIMETRE, inBestUnit, INCH, type ScaleUnits } from './units.js';

export const SCALE_FORMATS = ['ratio', 'equation'] as const;

export type ScaleFormat = (typeof SCALE_FORMATS)[number];

/** CSS has 96 pixels to the inch, which is exact in print and near enough on most screens. */
const PIXEL_METRES = INCH.metres / 96;

/** Three digits are at most 0.5% off. */
export function scaleNumbers(locale: string): Intl.NumberFormat {
  return new Intl.NumberFormat(locale, { maximumSignificantDigits: 3 });
}

/** '1:500,000' or '1 cm = 5 km'. */
export function wordScale(
  metresPerPixel: number,
  format: ScaleFormat,
  units: ScaleUnits,
  numbers: Intl.NumberFormat,
): string {
  const ratio = metresPerPixel / PIXEL_METRES;
  if (format === 'ratio') return `1:${numbers.format(ratio)}`;
  const onPage = units === 'imperial' ? INCH : CENTIMETRE;
  const { unit, length } = inBestUnit(units, ({ metres }) => Number(((ratio * onPage.metres) / metres).toPrecision(3)));
  return `${numbers.format(1)} ${onPage.symbol} = ${numbers.format(length)} ${unit.symbol}`;
}
