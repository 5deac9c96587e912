import type { MapTip } from 'liveglobe';
import { html } from '../element.js';
import { nameOf, textOf } from '../hit-name.js';
import { setShown, setText } from '../patch-dom.js';
import type { LiveHit } from './live-hit.js';
import { PropertyTable } from './property-table.js';

/** One object's name, whereabouts and properties. */
export class HitView {
  readonly #name = html('bdi', { dir: 'auto' });
  readonly #layer = html('bdi', { dir: 'auto' });
  readonly #problem = html('div', { class: 'liveglobe-problem', role: 'status' });
  readonly #properties = new PropertyTable('Properties');
  readonly #whereabouts = new PropertyTable('Whereabouts');
  readonly names = html(
    'div',
    { class: 'liveglobe-identify-names' },
    html('div', { class: 'liveglobe-identify-name', role: 'heading', 'aria-level': 3 }, this.#name),
    html('div', { class: 'liveglobe-identify-layer' }, this.#layer),
  );
  readonly body = html(
    'div',
    { class: 'liveglobe-card-body', tabindex: 0 },
    this.#problem,
    this.#properties.element,
    this.#whereabouts.element,
  );

  /** Gives the name that it has shown. */
  show(hit: LiveHit, gone: boolean, { title, fields }: { title?: MapTip; fields?: readonly string[] }): string {
    const { id, layer, properties, position, speed, course } = hit;
    let name = '';
    let problem = gone ? 'No longer in its layer. These are its last values.' : '';
    try {
      if (title !== undefined) name = textOf(title, hit).trim();
    } catch (error) {
      problem = `No title: ${error instanceof Error ? error.message : String(error)}`;
    }
    name ||= nameOf(hit);
    setText(this.#name, name);
    setText(this.#layer, layer.name);
    setText(this.#problem, problem);
    setShown(this.#problem, problem !== '');
    const names = fields?.filter((field) => Object.hasOwn(properties, field)) ?? Object.keys(properties);
    this.#properties.show(names.map((field) => [field, properties[field]]));
    this.#whereabouts.show([
      ['Id', id],
      ['Position', position && `${degrees(position.lat, 'NS')}, ${degrees(position.lon, 'EW')}`],
      ['Altitude', measure(Math.round(position?.alt ?? 0) || undefined, ' m')],
      ['Speed', measure(speed, ' m/s')],
      ['Course', measure(course, '°')],
    ]);
    return name;
  }
}

function degrees(angle: number, sides: string): string {
  const size = Math.abs(angle).toFixed(4);
  return `${size}°\u00a0${sides[angle < 0 && Number(size) > 0 ? 1 : 0]}`;
}

function measure(value: number | undefined, unit: string): string | undefined {
  return value === undefined ? undefined : value.toLocaleString('en', { maximumFractionDigits: 1 }) + unit;
}
