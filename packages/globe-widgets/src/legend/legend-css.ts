import { CARD_CSS } from '../card.js';
import { NESTED_LINE } from './nested.js';

export const LEGEND_CSS = `${CARD_CSS}
.liveglobe-legend { font-variant-numeric: tabular-nums; }
.liveglobe-corner > .liveglobe-legend { max-width: min(100%, max(440px, var(--lg-columns) * 260px)); }
.liveglobe-legend-layers { column-count: var(--lg-columns); column-gap: 22px; }
.liveglobe-legend-layer + .liveglobe-legend-layer { margin-top: 10px; }
.liveglobe-legend-layer[data-single] + [data-single] { margin-top: 3px; }
.liveglobe-legend-name, .liveglobe-legend-heading { break-after: avoid; break-inside: avoid; }
.liveglobe-legend-name { margin-bottom: 3px; font-weight: 600; }
.liveglobe-legend-heading { margin-bottom: 4px; color: var(--lg-muted); }
.liveglobe-legend-name + .liveglobe-legend-heading { margin-top: -3px; }
.liveglobe-legend-layer > :is(ul, .liveglobe-legend-nested) + * { margin-top: 7px; }
.liveglobe-legend-within { padding-inline-start: 10px; border-inline-start: 1px solid var(--lg-line); }
.liveglobe-legend-description { color: var(--lg-muted); }
.liveglobe-legend-patch { display: flex; align-items: center; justify-content: center; min-width: 24px; }
.liveglobe-patch { display: block; flex: none; }
/* A faint rim, so that a patch of the panel's own colour still shows. */
.liveglobe-legend-patch, .liveglobe-legend-patch > canvas { filter: drop-shadow(0 0 0.5px var(--lg-muted)); }

.liveglobe-legend-items { display: grid; }
.liveglobe-legend-items > li { display: grid; break-inside: avoid; }
.liveglobe-legend-items[data-style='horizontal'] {
  grid-template-columns: repeat(var(--lg-parts), auto);
  justify-content: start;
  gap: 3px 9px;
}
.liveglobe-legend-items[data-style='horizontal'] > li {
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
}
.liveglobe-legend-items[data-style='vertical'] { display: flex; flex-wrap: wrap; gap: 6px 14px; }
.liveglobe-legend-items[data-style='vertical'] > li { display: flex; flex-direction: column; gap: 2px; text-align: center; }
.liveglobe-legend-items[data-style='vertical'] .liveglobe-legend-patch { min-height: var(--lg-tallest); }
.liveglobe-legend-items[data-style='horizontal-bar'] {
  grid-auto-flow: column;
  grid-auto-columns: 1fr;
  row-gap: 3px;
  break-inside: avoid;
  overflow-wrap: normal;
}
.liveglobe-legend-items[data-style='horizontal-bar'] > li {
  grid-row: span var(--lg-parts);
  grid-template-rows: subgrid;
  text-align: center;
}
.liveglobe-legend-items[data-style='horizontal-bar'] .liveglobe-legend-patch:has(svg) { filter: none; }
.liveglobe-legend-items[data-style='horizontal-bar'] svg { flex: 1; }
.liveglobe-legend-items[data-style='horizontal-bar'] bdi { display: block; padding: 0 5px; font-size: 0.92em; }

.liveglobe-legend-nested { display: flex; align-items: start; break-inside: avoid; }
.liveglobe-legend-nested li { display: flex; gap: 9px; line-height: ${NESTED_LINE}px; white-space: nowrap; }
.liveglobe-legend-nest { display: grid; flex: none; direction: ltr; }
.liveglobe-legend-nest > *, .liveglobe-legend-rings > * { grid-area: 1 / 1; }
.liveglobe-legend-nest > svg { z-index: 1; overflow: visible; fill: none; stroke: var(--lg-muted); }
.liveglobe-legend-nest > svg { filter: drop-shadow(0 -1px var(--lg-background)); }
.liveglobe-legend-rings { display: grid; place-self: end start; place-items: end center; }
.liveglobe-legend-rings { filter: drop-shadow(0 0 0.5px var(--lg-muted)); }
.liveglobe-legend-rings > * + * {
  filter: drop-shadow(1px 0 var(--lg-background)) drop-shadow(-1px 0 var(--lg-background))
    drop-shadow(0 -1px var(--lg-background));
}
/* The leaders run to the side that the labels are on, and the symbols are turned back. */
.liveglobe-legend[dir='ltr'] .liveglobe-legend-nest:last-child,
.liveglobe-legend[dir='ltr'] .liveglobe-legend-nest:last-child .liveglobe-legend-rings,
.liveglobe-legend[dir='rtl'] .liveglobe-legend-nest:first-child,
.liveglobe-legend[dir='rtl'] .liveglobe-legend-nest:first-child .liveglobe-legend-rings { scale: -1 1; }
.liveglobe-legend-nested > ul:first-child li { justify-content: end; }`;
