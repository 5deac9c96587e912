import type { GlobeDisplay } from 'liveglobe';
import { debounceTime, Subject } from 'rxjs';
import { html, svg } from '../element.js';
import { PLACE } from '../panel.js';
import { setAttribute, setText } from '../patch-dom.js';
import { centerOf, pointingOn, type Pointing } from '../surround/pointing.js';
import { oneOf, wholeWithin } from '../surround/rules.js';
import { Surround, type SurroundKind } from '../surround/surround.js';
import type { WidgetOptions } from '../widget.js';
import { COORDINATE_FORMATS, formatDegrees, type CoordinateFormat } from './degrees.js';

export interface CoordinatesOptions extends WidgetOptions {
  /** 'decimal' (default) is 47.4000° N, and 'dms' is 47°24′00″ N. */
  readonly format?: CoordinateFormat;
  /** Of the degrees, or of the seconds. Default 'auto': 4 of degrees, and none of seconds. */
  readonly decimals?: number | 'auto';
}

/** A screen reader is told the place once the keys have rested for so long. */
const REST_MS = 600;

const ICONS = { pointer: 'M3 1.5v8l2.3-2 1.5 3.2 1.4-.6L6.8 7H10z', center: 'M6 1v3M6 8v3M1 6h3M8 6h3' };

const CSS = `
.liveglobe-coordinates.liveglobe-panel {
  position: relative;
  display: grid;
  grid-template-columns: repeat(3, auto);
  align-items: center;
  column-gap: 0.5em;
  width: max-content;
  max-width: none;
  padding: 4px 10px;
  direction: ltr;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
  pointer-events: none;
}
.liveglobe-coordinates[data-empty] { visibility: hidden; }
.liveglobe-coordinates svg { fill: none; stroke: var(--lg-muted); stroke-linejoin: round; }
.liveglobe-coordinates [data-widest] { min-height: 1lh; }
.liveglobe-coordinates [data-widest]::after { content: attr(data-widest); display: block; height: 0; visibility: hidden; }
.liveglobe-coordinates [aria-live] { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
@container liveglobe (width < 480px) {
  .liveglobe-coordinates.liveglobe-panel { grid-template-columns: auto auto; justify-items: end; }
  .liveglobe-coordinates svg { grid-row: span 2; }
}`;

const DECIMALS = wholeWithin(0, 8);

const KIND: SurroundKind<CoordinatesOptions> = {
  name: 'Coordinates',
  className: 'liveglobe-panel liveglobe-coordinates',
  css: CSS,
  defaults: { place: 'bottom-right', format: 'decimal', decimals: 'auto' },
  rules: {
    place: PLACE,
    format: oneOf(COORDINATE_FORMATS),
    decimals: [`auto or ${DECIMALS[0]}`, (value) => value === 'auto' || DECIMALS[1](value)],
  },
};

/** The place under the pointer, or at the centre of the view where there is no pointer to go by. */
export class Coordinates extends Surround<CoordinatesOptions> {
  readonly #icon = svg('path');
  readonly #parts = { lat: html('span'), lon: html('span') };
  readonly #spoken = html('span', { 'aria-live': 'polite' });
  readonly #toSpeak = new Subject<string>();
  /** Until a pointer comes, it is as with touch. */
  #pointing: Pointing = 'touch';

  constructor(globe: GlobeDisplay, options: CoordinatesOptions = {}) {
    super(globe, options, KIND);
    const icon = svg('svg', { width: 12, height: 12, 'aria-hidden': 'true' }, this.#icon);
    this.element.setAttribute('role', 'group');
    this.element.append(icon, this.#parts.lat, this.#parts.lon, this.#spoken);
    this.lifetime.add(this.#toSpeak.pipe(debounceTime(REST_MS)).subscribe((text) => setText(this.#spoken, text)));
    this.lifetime.add(
      pointingOn(globe).subscribe((pointing) => {
        this.#pointing = pointing;
        this.follow();
      }),
    );
    this.start();
  }

  /** @internal The widest value of each part holds its place unseen. */
  protected restyle(): void {
    setAttribute(this.#parts.lat, 'data-widest', this.#format(88, 'lat'));
    setAttribute(this.#parts.lon, 'data-widest', this.#format(-108, 'lon'));
  }

  /** @internal */
  protected follow(): void {
    const pointing = this.#pointing;
    const centered = pointing === 'touch' || pointing === 'keyboard';
    const point = centered ? centerOf(this.globe) : pointing;
    const place = point === 'away' ? undefined : this.globe.view.windowToGeographic(point);
    const texts = (['lat', 'lon'] as const).map((axis) => {
      const text = place ? this.#format(place[axis], axis) : '';
      setText(this.#parts[axis], text);
      return text.trim();
    });
    this.element.toggleAttribute('data-empty', !place);
    setAttribute(this.element, 'aria-label', centered ? 'Centre of the view' : 'Place of the pointer');
    setAttribute(this.#icon, 'd', centered ? ICONS.center : ICONS.pointer);
    if (pointing === 'keyboard') this.#toSpeak.next(texts.join(' ').trim());
    else setText(this.#spoken, '');
  }

  #format(degrees: number, axis: 'lat' | 'lon'): string {
    const { format, decimals } = this.options;
    return formatDegrees(degrees, axis, format, decimals !== 'auto' ? decimals : format === 'dms' ? 0 : 4);
  }
}
