import type { GlobeDisplay } from 'liveglobe';
import { html } from './element.js';
import { adoptStyles } from './styles.js';

export const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;

export type Corner = (typeof CORNERS)[number];

/**
 * Each side is one column, so that a tall widget at the top gives way to those at the bottom and covers none. On a
 * phone there is no room for two panels side by side, so there all four corners share one column.
 */
const CSS = `
.liveglobe-corners {
  position: absolute;
  inset: var(--liveglobe-gap, 10px);
  container: liveglobe / size;
  pointer-events: none;
}
.liveglobe-sides, .liveglobe-side, .liveglobe-corner { display: flex; gap: var(--liveglobe-gap, 10px); min-height: 0; }
.liveglobe-sides { height: 100%; justify-content: space-between; direction: ltr; }
.liveglobe-side { flex-direction: column; justify-content: space-between; min-width: 0; }
.liveglobe-corner { flex-direction: column; align-items: flex-start; }
.liveglobe-corner[data-corner$='right'] { align-items: flex-end; }
.liveglobe-corner[data-corner^='bottom'] { flex-direction: column-reverse; }
.liveglobe-corner > * { flex: none; }
.liveglobe-corner:not(:has(> .liveglobe-card:not([hidden]))) { flex: none; }
@container liveglobe (width < 540px) {
  .liveglobe-sides:has(.liveglobe-card) {
    flex-direction: column;
    justify-content: start;
    & .liveglobe-side { display: contents; }
    & .liveglobe-corner:not(:has(> :not([hidden]))) { display: none; }
    & [data-corner='bottom-left'] { order: 2; }
    & [data-corner='bottom-right'] { order: 3; }
    &::after { content: ''; flex: 1; order: 1; margin-top: calc(-1 * var(--liveglobe-gap, 10px)); }
  }
}`;

/** The element that stacks the widgets of a corner. The first lies nearest to the corner. */
export function cornerOf(globe: GlobeDisplay, corner: Corner): Element {
  const root = globe.canvas.parentElement;
  if (!root?.parentNode) throw new Error('The globe has been destroyed, or could not start, so it takes no widgets.');
  const found = root.querySelector(`:scope > .liveglobe-corners > * > * > [data-corner='${corner}']`);
  if (found) return found;
  const stacks = CORNERS.map((name) => html('div', { class: 'liveglobe-corner', 'data-corner': name }));
  const sides = [0, 1].map((side) => html('div', { class: 'liveglobe-side' }, stacks[side], stacks[side + 2]));
  root.append(html('div', { class: 'liveglobe-corners' }, html('div', { class: 'liveglobe-sides' }, ...sides)));
  adoptStyles(root, CSS);
  return stacks[CORNERS.indexOf(corner)];
}
