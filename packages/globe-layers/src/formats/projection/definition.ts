/** The terms of a PROJ string, without their plus signs. A flag has the value `true`. */
export type Terms = Partial<Record<string, string | number | true>>;

/** A coordinate system as it is written down, in whatever notation. */
export interface Definition {
  /** For messages. */
  readonly name: string;
  /** Beyond PROJ's own, `to_degree` is the unit of a geographic system. */
  readonly terms: Terms;
  readonly metresPerHeight?: number;
}

const SEXAGESIMAL = /^(-?)(\d+)d(?:([\d.]+)')?(?:([\d.]+)")?([NSEW])?$/i;

export function termsOf(projString: string): Terms {
  const terms = projString.replace(/\s*=\s*/g, '=').split(/\s+/);
  return Object.fromEntries(
    terms.map((term) => term.replace(/^\+/, '').split('=')).map(([key, text]) => [key, valueOf(text)]),
  );
}

function valueOf(text: string | undefined): string | number | true {
  if (text === undefined) return true;
  const [, minus, degrees, minutes = 0, seconds = 0, side = ''] = SEXAGESIMAL.exec(text) ?? [];
  if (degrees)
    return (minus || /[SW]/i.test(side) ? -1 : 1) * (Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600);
  return Number.isNaN(Number(text)) ? text : Number(text);
}
