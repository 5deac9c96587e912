import { element } from '../dom/element.js';

/** The first line of a row in the layer list: its check box and name, and then its buttons. */
export function layerHead(name: string, shown: HTMLInputElement, ...buttons: (Node | string)[]): HTMLElement {
  return element(
    'div',
    { class: 'layer-head' },
    element('label', { title: name }, shown, element('span', {}, name)),
    ...buttons,
  );
}
