import { metresPerPixel, type ScaledView } from './ground-scale.js';
import { inBestUnit, type ScaleUnits } from './units.js';

export interface BarRequest {
  readonly units: ScaleUnits;
  readonly divisions: number;
  readonly subdivisions: number;
  /** Pixels. */
  readonly maxWidth: number;
  readonly format: (value: number) => string;
  /** The pixels that a label needs. */
  readonly widthOf: (text: string) => number;
}

export interface BarLabel {
  readonly text: string;
  /** Of its middle, in pixels from the bar's start. */
  readonly x: number;
}

export interface BarLayout {
  /** Pixels. */
  readonly width: number;
  /** The whole length, with `unit`. */
  readonly length: string;
  readonly unit: string;
  /** From the start to the end. Those that are not `major` subdivide the first division. */
  readonly marks: readonly { readonly x: number; readonly major: boolean }[];
  readonly labels: readonly BarLabel[];
}

/** Pixels between labels, and the narrowest subdivision that is drawn. */
const LABEL_GAP = 7;
const NARROWEST_PART = 2.5;

/**
 * From afar, the ground under a bar's ends curves away. A bar is kept so short that the mean scale along it is within
 * twice this of the centre's, and is drawn half-way between the two, so that it is true by either.
 */
const CURVE_ERROR = 0.008;
/** Pixels. It is not shortened below this: on a tiny globe, or near the horizon, it gives the centre's scale alone. */
const LEAST_ROOM = 64;

/** The longest bar of round divisions that fits. Undefined when the centre of the view is off the globe. */
export function layOutBar(view: ScaledView, request: BarRequest): BarLayout | undefined {
  const { units, divisions, format } = request;
  const atCenter = metresPerPixel(view);
  if (atCenter === undefined) return undefined;
  const excess = (span: number): number => (metresPerPixel(view, span) ?? Infinity) / atCenter - 1;
  let room = request.maxWidth;
  while (room > LEAST_ROOM && excess(room) > 2 * CURVE_ERROR) room = Math.max(LEAST_ROOM, 0.95 * room);

  const { unit, length } = inBestUnit(
    units,
    ({ metres }) => divisions * roundBelow((room * atCenter) / metres / divisions, divisions > 1),
  );
  const flatWidth = (length * unit.metres) / atCenter;
  const width = flatWidth / (1 + Math.min(CURVE_ERROR, Math.max(0, excess(flatWidth) / 2)));
  const step = width / divisions;
  const parts = step / request.subdivisions >= NARROWEST_PART ? request.subdivisions : 1;
  const marks = [
    ...Array.from({ length: parts }, (_, part) => ({ x: (part * step) / parts, major: part === 0 })),
    ...Array.from({ length: divisions }, (_, division) => ({ x: (division + 1) * step, major: true })),
  ];
  return { width, length: format(length), unit: unit.symbol, marks, labels: labelsOf(length, width, request) };
}

/** The largest of 1, 2, 2.5 and 5 times a power of ten that is not above a value. */
function roundBelow(value: number, withQuarters: boolean): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * ([5, withQuarters ? 2.5 : 3, 2].find((factor) => factor * decade <= value) ?? 1);
}

/** Labels at every division, or at the closest even spacing that has room. The end always has one. */
function labelsOf(length: number, width: number, { divisions, format, widthOf }: BarRequest): BarLabel[] {
  const at = (share: number): BarLabel => ({ text: format(share * length), x: share * width });
  const clear = (a: BarLabel, b: BarLabel): boolean => b.x - a.x >= (widthOf(a.text) + widthOf(b.text)) / 2 + LABEL_GAP;
  for (let count = divisions; count >= 1; count--) {
    if (divisions % count !== 0) continue;
    const labels = Array.from({ length: count + 1 }, (_, index) => at(index / count));
    if (labels.every((label, index) => index === 0 || clear(labels[index - 1], label))) return labels;
  }
  return [at(1)];
}
