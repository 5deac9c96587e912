import { html, svg } from './element.js';

/** Strokes in a square of 16. */
const PATHS = {
  down: 'M4 6l4 4 4-4',
  previous: 'M10 4l-4 4 4 4',
  next: 'M6 4l4 4-4 4',
  close: 'M4 4l8 8M12 4l-8 8',
  raise: 'M8 13V3M4 7l4-4 4 4',
  lower: 'M8 3v10M4 9l4 4 4-4',
  zoom: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  tools: 'M2.5 5h11M2.5 11h11M6 3v4M10 9v4',
  retry: 'M12.6 10a5 5 0 1 1-.3-4.5M13 2.5V6H9.5',
};

export function icon(name: keyof typeof PATHS): SVGElement {
  const attributes = { class: 'liveglobe-icon', viewBox: '0 0 16 16', width: 16, height: 16, 'aria-hidden': 'true' };
  return svg('svg', attributes, svg('path', { d: PATHS[name] }));
}

/** Switch one off with `aria-disabled`, under which it keeps the focus. */
export function iconButton(name: keyof typeof PATHS, label: string, press: () => void): HTMLButtonElement {
  const attributes = { type: 'button', class: 'liveglobe-button', title: label, 'aria-label': label };
  const button = html('button', attributes, icon(name));
  button.addEventListener('click', () => button.getAttribute('aria-disabled') !== 'true' && press());
  return button;
}
