import { html } from '../element.js';
import { setChildren, setShown, setText } from '../patch-dom.js';

/** More of one value would only stall the layout. */
const MOST_CHARACTERS = 5000;

/** Names and values. A cell is written only when it changes, so text can be selected while its neighbours tick. */
export class PropertyTable {
  readonly element: HTMLTableElement;
  readonly #body = html('tbody');
  #rows = new Map<string, HTMLTableRowElement>();

  constructor(label: string) {
    this.element = html('table', { 'aria-label': label }, this.#body);
  }

  /** What is undefined is left out. */
  show(entries: readonly (readonly [string, unknown])[]): void {
    const rows = new Map<string, HTMLTableRowElement>();
    for (const [name, value] of entries) {
      if (value === undefined) continue;
      const row = this.#rows.get(name) ?? newRow(name);
      const text = written(value);
      setText(row.cells[1].children[0], text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text);
      rows.set(name, row);
    }
    this.#rows = rows;
    setChildren(this.#body, [...rows.values()]);
    setShown(this.element, rows.size > 0);
  }
}

function newRow(name: string): HTMLTableRowElement {
  const head = html('th', { scope: 'row' }, html('bdi', { dir: 'auto' }, name));
  return html('tr', {}, head, html('td', {}, html('bdi', { dir: 'auto' })));
}

function written(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || Number.isNaN(value)) return '–';
  // Fifteen digits leave out the noise of binary fractions, and whole numbers may be ids.
  if (typeof value === 'number') return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  if (value instanceof Date) return value.toJSON() ?? '–';
  try {
    return JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part)) ?? '–';
  } catch {
    return '(cannot be shown)';
  }
}
