import { svg } from '../element.js';

export const NORTH_MARKERS = ['needle', 'arrow', 'rose', 'triangle', 'line'] as const;

export type NorthMarker = (typeof NORTH_MARKERS)[number];

/** The class that says how a path is painted, and its data in a box from -20 to 20 with north up. */
type Stroke = readonly [paint: 'accent' | 'solid' | 'faint' | 'outline', path: string];

/** The letter is a path, so that it looks the same in every font. */
const LETTER: Stroke = ['outline', 'M-2.3-10.6v-6l4.6 6v-6'];

const MARKERS: Record<NorthMarker, readonly Stroke[]> = {
  needle: [
    ['faint', 'M0 15l4.6-15h-9.2z'],
    ['accent', 'M0-15l4.6 15h-9.2z'],
    ['faint', 'M13-.5h4v1h-4zM-17-.5h4v1h-4z'],
  ],
  arrow: [LETTER, ['faint', 'M0-7.5l8 20.5-8-5z'], ['solid', 'M0-7.5l-8 20.5 8-5z']],
  rose: [
    ['faint', 'M8.5-8.5L3.5 0l5 8.5L0 3.5l-8.5 5 5-8.5-5-8.5 8.5 5z'],
    ['faint', 'M0 0l3-3L16 0zl3 3L0 16zl-3 3L-16 0zl-3-3L0-17.5z'],
    ['solid', 'M0 0l3 3L16 0zl-3 3L0 16zl-3-3L-16 0z'],
    ['accent', 'M0 0l3-3L0-17.5-3-3z'],
  ],
  triangle: [
    ['accent', 'M0-16l6 10h-12z'],
    ['outline', 'M-4.2 10.5v-11.5l8.4 11.5v-11.5'],
  ],
  line: [LETTER, ['outline', 'M0 2v14M-4.5 9h9'], ['solid', 'M0-8l4 11.5-4-2.2-4 2.2z']],
};

export function drawMarker(marker: NorthMarker): SVGGElement {
  return svg('g', {}, ...MARKERS[marker].map(([paint, d]) => svg('path', { class: `liveglobe-north-${paint}`, d })));
}
