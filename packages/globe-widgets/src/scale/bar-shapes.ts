import type { BarLayout } from './bar-layout.js';

/** SVG path data, with the bar's top left corner at the origin. */
export interface BarShape {
  readonly fill: string;
  readonly stroke: string;
}

export const BAR_HEIGHT = 7;

const px = (x: number): string => x.toFixed(2);

const box = (left: number, right: number, top = 0, bottom = BAR_HEIGHT): string =>
  `M${px(left)} ${top}H${px(right)}V${bottom}H${px(left)}Z`;

/** Joins what `draw` gives for each stretch between two marks. */
function stretches({ marks }: BarLayout, draw: (left: number, right: number, even: boolean) => string): string {
  return marks
    .slice(1)
    .map(({ x }, index) => draw(marks[index].x, x, index % 2 === 0))
    .join('');
}

function ticks(marks: BarLayout['marks'], minorTop: number): string {
  return marks.map(({ x, major }) => `M${px(x)} ${major ? 0 : minorTop}V${BAR_HEIGHT}`).join('');
}

const MIDDLE = BAR_HEIGHT / 2;

export const BAR_SHAPES: Record<ScaleBarStyle, (bar: BarLayout) => BarShape> = {
  alternating: (bar) => ({
    fill: stretches(bar, (left, right, even) => (even ? box(left, right) : '')),
    stroke: box(0, bar.width),
  }),
  'double-alternating': (bar) => ({
    fill: stretches(bar, (left, right, even) => (even ? box(left, right, 0, MIDDLE) : box(left, right, MIDDLE))),
    stroke: box(0, bar.width),
  }),
  hollow: (bar) => ({
    fill: stretches(bar, (left, right, even) => (even ? box(left, right, MIDDLE - 0.5, MIDDLE + 0.5) : '')),
    stroke: box(0, bar.width) + ticks(bar.marks.slice(1, -1), 0),
  }),
  'single-division': ({ width }) => ({
    fill: box(0, width, MIDDLE - 1.5, MIDDLE + 1.5),
    stroke: `M0 0V${BAR_HEIGHT}M${px(width)} 0V${BAR_HEIGHT}`,
  }),
  line: ({ width, marks }) => ({
    fill: '',
    stroke: `M0 ${BAR_HEIGHT}H${px(width)}${ticks(marks, 4)}`,
  }),
  'stepped-line': (bar) => ({
    fill: '',
    stroke: `M0 ${BAR_HEIGHT}${stretches(bar, (_, right, even) => `V${even ? 0 : BAR_HEIGHT}H${px(right)}`)}${ticks(bar.marks.slice(-1), 0)}`,
  }),
};

export type ScaleBarStyle =
  'alternating' | 'double-alternating' | 'hollow' | 'single-division' | 'line' | 'stepped-line';
