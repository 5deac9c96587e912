export const UNIT_SYSTEMS = ['metric', 'imperial', 'nautical'] as const;

export type ScaleUnits = (typeof UNIT_SYSTEMS)[number];

export interface Unit {
  readonly symbol: string;
  readonly metres: number;
  /** A shorter length is given in the next unit down. */
  readonly least: number;
}

export const CENTIMETRE: Unit = { symbol: 'cm', metres: 0.01, least: 0 };
export const INCH: Unit = { symbol: 'in', metres: 0.0254, least: 0 };
const METRE: Unit = { symbol: 'm', metres: 1, least: 1 };

/** From the largest down. */
export const UNITS: Record<ScaleUnits, readonly Unit[]> = {
  metric: [{ symbol: 'km', metres: 1000, least: 1 }, METRE, CENTIMETRE],
  imperial: [{ symbol: 'mi', metres: 1609.344, least: 1 }, { symbol: 'ft', metres: 0.3048, least: 1 }, INCH],
  nautical: [{ symbol: 'NM', metres: 1852, least: 0.1 }, METRE, CENTIMETRE],
};

/** The largest unit in which a length is not too small, and the length in it. */
export function inBestUnit(units: ScaleUnits, lengthIn: (unit: Unit) => number): { unit: Unit; length: number } {
  const unit = UNITS[units].find((unit) => lengthIn(unit) >= unit.least) ?? CENTIMETRE;
  return { unit, length: lengthIn(unit) };
}
