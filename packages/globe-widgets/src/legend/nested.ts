import { html, svg } from '../element.js';

export interface Ring {
  readonly size: number;
  readonly symbol: Element;
  readonly text: readonly Element[];
}

/** CSS pixels from the widest symbol to the labels. */
const LEADER = 18;
/** The height of a label, which the style sheet repeats. */
export const NESTED_LINE = 16;

/** Symbols that stand on one point, the smallest in front, with a line from the top of each to its label. */
export function nestedItem(rings: readonly Ring[], textFirst: boolean): HTMLElement {
  const sorted = rings.toSorted((a, b) => b.size - a.size);
  const widest = sorted[0].size;
  const base = widest + NESTED_LINE / 2;
  const leaders = svg('svg', { width: widest + LEADER, height: base, 'aria-hidden': 'true' });
  const labels = html('ul', { role: 'list' });
  let lastMiddle = -NESTED_LINE / 2;
  for (const { size, text } of sorted) {
    const top = Math.floor(base - size) + 0.5;
    // A label moves down where the one above would cover it.
    const middle = Math.max(top, lastMiddle + NESTED_LINE);
    const points = [widest / 2, top, widest + 3, top, widest + LEADER - 7, middle, widest + LEADER - 3, middle];
    leaders.append(svg('polyline', { points: points.join(' ') }));
    const label = html('li', {}, ...text);
    label.style.marginTop = `${middle - lastMiddle - NESTED_LINE}px`;
    labels.append(label);
    lastMiddle = middle;
  }
  const symbols = html('div', { class: 'liveglobe-legend-rings' }, ...sorted.map(({ symbol }) => symbol));
  const figure = html('div', { class: 'liveglobe-legend-nest' }, symbols, leaders);
  return html('div', { class: 'liveglobe-legend-nested' }, ...(textFirst ? [labels, figure] : [figure, labels]));
}
