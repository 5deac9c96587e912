import type { GlobeDisplay } from 'liveglobe';
import { fromEvent } from 'rxjs';
import { html, svg } from '../element.js';
import { PLACE } from '../panel.js';
import { setAttribute } from '../patch-dom.js';
import { oneOf, within } from '../surround/rules.js';
import { Surround, type SurroundKind } from '../surround/surround.js';
import type { WidgetOptions } from '../widget.js';
import { drawMarker, NORTH_MARKERS, type NorthMarker } from './markers.js';

export interface NorthArrowOptions extends WidgetOptions {
  /** Default 'needle'. Or an `<img>`, an `<svg>` or another element of your own that has north at its top. */
  readonly marker?: NorthMarker | Element;
  /** CSS pixels across. Default 44. */
  readonly size?: number;
}

const TURN_SECONDS = 0.4;

const CSS = `
.liveglobe-north-arrow button {
  display: block;
  padding: 0;
  border: 1px solid var(--lg-line);
  border-radius: 50%;
  color: inherit;
  background: var(--lg-background);
  cursor: pointer;
}
.liveglobe-north-arrow button:hover { border-color: var(--lg-accent); }
.liveglobe-north-arrow svg { display: block; }
.liveglobe-north-arrow foreignObject > * { display: block; width: 100%; height: 100%; object-fit: contain; }
.liveglobe-north-accent { fill: var(--lg-accent); }
.liveglobe-north-solid { fill: currentColor; }
.liveglobe-north-faint { fill: currentColor; fill-opacity: 0.45; }
.liveglobe-north-outline {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.4;
  stroke-linecap: round;
  stroke-linejoin: round;
}`;

const NAMED = oneOf(NORTH_MARKERS);

const KIND: SurroundKind<NorthArrowOptions> = {
  name: 'NorthArrow',
  className: 'liveglobe-north-arrow',
  css: CSS,
  defaults: { place: 'top-right', marker: 'needle', size: 44 },
  rules: {
    place: PLACE,
    marker: [
      `an element or ${NAMED[0]}`,
      (value) => NAMED[1](value) || (value as Node | null)?.nodeType === Node.ELEMENT_NODE,
    ],
    size: within(24, 400),
  },
};

/** Points north, and turns north up when it is pressed. */
export class NorthArrow extends Surround<NorthArrowOptions> {
  readonly #dial = svg('g');
  readonly #picture = svg('svg', { viewBox: '-20 -20 40 40', 'aria-hidden': 'true' }, this.#dial);
  readonly #button = html('button', { type: 'button', title: 'Turn north up' }, this.#picture);

  constructor(globe: GlobeDisplay, options: NorthArrowOptions = {}) {
    super(globe, options, KIND);
    this.element.append(this.#button);
    this.lifetime.add(fromEvent(this.#button, 'click').subscribe(() => this.#turnNorthUp()));
    this.start();
  }

  /** @internal */
  protected restyle(): void {
    const { marker, size } = this.options;
    // The border is within the size.
    for (const side of ['width', 'height']) setAttribute(this.#picture, side, String(size - 2));
    this.#dial.replaceChildren(
      typeof marker === 'string'
        ? drawMarker(marker)
        : svg('foreignObject', { x: -15, y: -15, width: 30, height: 30 }, marker),
    );
  }

  /** @internal */
  protected follow(): void {
    const { heading } = this.globe.camera.get();
    setAttribute(this.#dial, 'transform', `rotate(${(-heading).toFixed(1)})`);
    setAttribute(this.#button, 'aria-label', `Turn north up. The heading is ${Math.round(heading) % 360}°.`);
  }

  #turnNorthUp(): void {
    const seconds = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : TURN_SECONDS;
    void this.globe.camera.flyTo({ heading: 0 }, { seconds });
  }
}
