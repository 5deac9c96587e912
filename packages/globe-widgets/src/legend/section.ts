import type { Layer, LegendGroup } from 'liveglobe';
import { html } from '../element.js';
import { setChildren, setShown } from '../patch-dom.js';
import { quoted } from '../settings.js';
import { ITEM_STYLES, itemsOf, type LegendItemStyle, type LegendPart } from './items.js';

export type StyleChoice = LegendItemStyle | ((layer: Layer) => LegendItemStyle | undefined);

/** One layer's share of a legend. It is written anew only when something that it shows has changed. */
export class Section {
  readonly element = html('div', { class: 'liveglobe-legend-layer', role: 'group' });
  readonly #within = html('div', { class: 'liveglobe-legend-within' });
  readonly #layer: Layer;
  #madeFrom: readonly unknown[] = [];
  #hasOwn = false;

  constructor(layer: Layer) {
    this.#layer = layer;
  }

  /** Says whether there is anything to show. A layer whose legend is faulty shows why, and spoils no other. */
  refresh(choice: StyleChoice, order: readonly LegendPart[], within: readonly Element[]): boolean {
    const { name } = this.#layer;
    try {
      const { legend } = this.#layer;
      const style = (typeof choice === 'function' ? choice(this.#layer) : choice) ?? 'horizontal';
      if (this.#differs(name, legend, style, order)) this.#write(name, legend, style, order);
    } catch (error) {
      this.#writeProblem(name, error);
    }
    setChildren(this.#within, within);
    setShown(this.#within, within.length > 0);
    return this.#hasOwn || within.length > 0;
  }

  #differs(...inputs: unknown[]): boolean {
    const same = inputs.every((input, index) => input === this.#madeFrom[index]);
    this.#madeFrom = inputs;
    return !same;
  }

  #write(name: string, groups: readonly LegendGroup[], style: LegendItemStyle, order: readonly LegendPart[]): void {
    if (!ITEM_STYLES.includes(style)) {
      throw new TypeError(`itemStyle must give one of ${ITEM_STYLES.join(', ')}, but gave ${quoted(style)}.`);
    }
    const classes = groups.flatMap((group) => group.classes);
    this.#hasOwn = classes.length > 0;
    if (classes.length === 1 && !classes[0].label && !groups.some(({ heading }) => heading)) {
      return this.#fill(name, true, itemsOf([{ ...classes[0], label: name }], 'horizontal', order));
    }
    const content = groups.flatMap(({ heading, classes }) => [
      ...(heading ? [line('liveglobe-legend-heading', heading)] : []),
      ...itemsOf(classes, style, order),
    ]);
    this.#fill(name, false, content);
  }

  #writeProblem(name: string, error: unknown): void {
    const text = `No legend: ${error instanceof Error ? error.message : String(error)}`;
    this.#hasOwn = true;
    // What went wrong may have been the reading of the inputs, so the same ones must be tried again.
    this.#madeFrom = [];
    this.#fill(name, false, [line('liveglobe-problem', text)]);
  }

  #fill(name: string, single: boolean, content: readonly Node[]): void {
    this.element.setAttribute('aria-label', name);
    this.element.toggleAttribute('data-single', single);
    this.element.replaceChildren(...(single ? [] : [line('liveglobe-legend-name', name)]), ...content, this.#within);
  }
}

function line(className: string, text: string): HTMLElement {
  return html('div', { class: className }, html('bdi', { dir: 'auto' }, text));
}
