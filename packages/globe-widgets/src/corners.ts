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
.liveglobe-sides, .liveglobe-side { display: flex; gap: var(--liveglobe-gap, 10px); }
.liveglobe-sides { height: 100%; justify-content: space-between; direction: ltr; }
.liveglobe-side { flex-direction: column; min-width: 0; }
.liveglobe-side::after { content: ''; flex: 1; order: 1; margin-top: calc(-1 * var(--liveglobe-gap, 10px)); }
.liveglobe-corner { display: contents; }
.liveglobe-corner > * { flex: none; align-self: start; }
.liveglobe-corner[data-corner$='right'] > * { align-self: end; }
.liveglobe-corner[data-corner^='bottom'] > * { order: 2; }
@container liveglobe (width < 540px) {
  .liveglobe-sides:has(.liveglobe-card) { flex-direction: column; }
  .liveglobe-sides:has(.liveglobe-card) > .liveglobe-side { display: contents; }
}`;

/** Puts an element in a corner, further from it than those that are there. */
export function putInCorner(globe: GlobeDisplay, corner: Corner, element: Element): void {
  cornerOf(globe, corner)[corner.startsWith('top') ? 'append' : 'prepend'](element);
}

/** The element that holds the widgets of a corner, from the top down. */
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
