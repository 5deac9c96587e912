import { html } from './element.js';
import { icon } from './icons.js';
import { setAttribute, setShown, setText } from './patch-dom.js';

/** For a panel with a head and a body. In a corner it gives up height to its neighbours, and its body scrolls. */
export const CARD_CSS = `
.liveglobe-widget.liveglobe-card {
  display: flex;
  flex: 0 1 auto;
  flex-direction: column;
  min-height: 0;
  max-height: 100%;
  padding: 0;
  overflow: hidden;
  overflow-wrap: anywhere;
}
.liveglobe-corner > .liveglobe-widget.liveglobe-card { min-height: 34px; }
.liveglobe-card.liveglobe-widget > :focus-visible { outline-offset: -2px; }
.liveglobe-card ul { margin: 0; padding: 0; list-style: none; }
.liveglobe-card button {
  margin: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  cursor: pointer;
}
.liveglobe-card .liveglobe-card-head {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: space-between;
  gap: 14px;
  padding: 8px 9px 7px 12px;
  border-radius: var(--lg-radius);
  font-weight: 600;
  text-align: start;
}
.liveglobe-card[dir='rtl'] .liveglobe-card-head { padding: 8px 12px 7px 9px; }
.liveglobe-card-head > .liveglobe-icon { color: var(--lg-muted); }
.liveglobe-card-head[aria-expanded='true'] > .liveglobe-icon { rotate: 180deg; }
.liveglobe-card-body {
  min-height: 0;
  padding: 9px 12px 10px;
  overflow: auto;
  overscroll-behavior: contain;
  scrollbar-width: thin;
  scrollbar-color: var(--lg-line) transparent;
}
.liveglobe-card-head:not([hidden]) ~ .liveglobe-card-body { border-top: 1px solid var(--lg-line); }
.liveglobe-card .liveglobe-button {
  display: grid;
  flex: none;
  place-items: center;
  width: 24px;
  height: 24px;
  padding: 0;
  border-radius: 5px;
  color: var(--lg-muted);
}
.liveglobe-card .liveglobe-button:hover { background: var(--lg-line); color: var(--lg-color); }
.liveglobe-card .liveglobe-button[aria-disabled='true'] { background: none; opacity: 0.35; cursor: default; }
.liveglobe-icon {
  flex: none;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.liveglobe-problem { color: var(--liveglobe-error-color, #ff9d8f); }
@media (pointer: coarse) {
  .liveglobe-card .liveglobe-button { width: 34px; height: 34px; }
}`;

/** The head and the body of a panel that folds up into its title. */
export class FoldingCard {
  readonly body = html('div', { class: 'liveglobe-card-body' });
  readonly #title = html('span', { dir: 'auto' });
  readonly #head = html('button', { type: 'button', class: 'liveglobe-card-head' }, this.#title, icon('down'));
  readonly #element: HTMLElement;
  readonly #name: string;

  /** `name` is what a screen reader calls it when it has no title. */
  constructor(element: HTMLElement, name: string, toggle: () => void) {
    this.#element = element;
    this.#name = name;
    this.#head.addEventListener('click', toggle);
    element.setAttribute('role', 'region');
    element.append(this.#head, this.body);
  }

  show(title: string, collapsed: boolean): void {
    setText(this.#title, title);
    setAttribute(this.#element, 'aria-label', title || this.#name);
    setAttribute(this.#head, 'aria-expanded', !collapsed);
    setShown(this.#head, title !== '');
    setShown(this.body, title === '' || !collapsed);
  }
}
