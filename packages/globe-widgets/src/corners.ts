import type { GlobeDisplay } from 'liveglobe';
import { html } from './element.js';
import { adoptStyles } from './styles.js';

export const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;

export type Corner = (typeof CORNERS)[number];

/** Each side is one column, so that a tall widget at the top gives way to those at the bottom and covers none. */
const CSS = `
.liveglobe-side, .liveglobe-corner {
  display: flex;
  flex-direction: column;
  gap: var(--liveglobe-gap, 10px);
  min-height: 0;
  pointer-events: none;
}
.liveglobe-side {
  position: absolute;
  top: var(--liveglobe-gap, 10px);
  bottom: var(--liveglobe-gap, 10px);
  max-width: calc(100% - 2 * var(--liveglobe-gap, 10px));
  justify-content: space-between;
}
.liveglobe-side[data-side='left'] { left: var(--liveglobe-gap, 10px); }
.liveglobe-side[data-side='right'] { right: var(--liveglobe-gap, 10px); }
.liveglobe-corner { align-items: flex-start; direction: ltr; }
.liveglobe-corner[data-corner$='right'] { align-items: flex-end; }
.liveglobe-corner[data-corner^='bottom'] { flex-direction: column-reverse; }
.liveglobe-corner > * { flex: none; }`;

/** The element that stacks the widgets of a corner. The first lies nearest to the corner. */
export function cornerOf(globe: GlobeDisplay, corner: Corner): Element {
  const root = globe.canvas.parentElement;
  if (!root?.parentNode) throw new Error('The globe has been destroyed, or could not start, so it takes no widgets.');
  const found = root.querySelector(`:scope > .liveglobe-side > [data-corner='${corner}']`);
  if (found) return found;
  const [, side] = corner.split('-');
  const stacks = ['top', 'bottom'].map((end) =>
    html('div', { class: 'liveglobe-corner', 'data-corner': `${end}-${side}` }),
  );
  root.append(html('div', { class: 'liveglobe-side', 'data-side': side }, ...stacks));
  adoptStyles(root, CSS);
  return stacks[corner.startsWith('top') ? 0 : 1];
}
