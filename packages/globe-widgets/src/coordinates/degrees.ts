export const COORDINATE_FORMATS = ['decimal', 'dms'] as const;

export type CoordinateFormat = (typeof COORDINATE_FORMATS)[number];

/** As wide as a digit, and not collapsed as a space is. */
const FIGURE_SPACE = '\u2007';

/**
 * '47.4000° N' or '47°24′00″ N', padded so that every value of an axis has as many characters. `decimals` are those of
 * the last number.
 */
export function formatDegrees(
  degrees: number,
  axis: 'lat' | 'lon',
  format: CoordinateFormat,
  decimals: number,
): string {
  const perUnit = 10 ** decimals;
  const perDegree = format === 'dms' ? 3600 * perUnit : perUnit;
  // Rounding once, to a whole count, carries 59.99″ over into the minutes.
  const count = Math.round(Math.abs(degrees) * perDegree);
  const letter = (axis === 'lat' ? 'NS' : 'EW')[degrees < 0 && count > 0 ? 1 : 0];
  const whole = String(Math.floor(count / perDegree)).padStart(axis === 'lat' ? 2 : 3, FIGURE_SPACE);
  const fraction = decimals > 0 ? `.${String(count % perUnit).padStart(decimals, '0')}` : '';
  if (format === 'decimal') return `${whole}${fraction}° ${letter}`;
  const sixtieths = (per: number): string => String(Math.floor(count / per) % 60).padStart(2, '0');
  return `${whole}°${sixtieths(60 * perUnit)}′${sixtieths(perUnit)}${fraction}″ ${letter}`;
}
