/** Writes numbers with three significant digits, or as many more as tell them apart. Whole parts are never rounded. */
export function numberLabels(values: readonly number[], leastDigits = 3): string[] {
  for (let digits = leastDigits; ; digits++) {
    const labels = values.map((value) => {
      const whole = Math.floor(Math.log10(Math.abs(value) || 1)) + 1;
      const maximumSignificantDigits = Math.min(15, Math.max(digits, whole));
      return (value + 0).toLocaleString('en-US', { maximumSignificantDigits }).replace('-', '−');
    });
    if (digits >= 15 || new Set(labels).size === new Set(values).size) return labels;
  }
}

export function withUnit(label: string, unit: string | undefined): string {
  return unit ? `${label} ${unit}` : label;
}

/** The greatest of 1, 2 and 5 times a power of ten that is not above a positive value. */
export function roundDown(value: number): number {
  const [digits, exponent] = value.toExponential().split('e').map(Number);
  return Number(`${digits >= 5 ? 5 : digits >= 2 ? 2 : 1}e${exponent}`);
}
