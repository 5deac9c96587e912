import { GlobeDisplay } from 'liveglobe';
import { Subscription } from 'rxjs';
import { CORNERS, putInCorner, type Corner } from './corners.js';
import { html } from './element.js';
import { adoptStyles, WIDGET_CSS } from './styles.js';

export interface WidgetOptions {
  /** A corner of the globe, or an element of your own to put it in. Each kind of widget has a corner by default. */
  readonly place?: Corner | HTMLElement;
}

/** Something beside a globe that follows it, and goes when the globe is destroyed. */
export abstract class Widget {
  readonly globe: GlobeDisplay;
  readonly element: HTMLElement;
  /** @internal What is added to it ends with the widget. */
  protected readonly lifetime = new Subscription();
  readonly #css: string;
  #place!: Corner | HTMLElement;

  /** @internal Check a widget's own options before this call, so that a bad one leaves nothing in the page. */
  protected constructor(globe: GlobeDisplay, place: Corner | HTMLElement, className: string, css: string) {
    if (!(globe instanceof GlobeDisplay)) throw new TypeError('A widget needs its GlobeDisplay as the first argument.');
    this.globe = globe;
    this.element = html('div', { class: `liveglobe-widget ${className}` });
    this.#css = css;
    this.place = place;
    this.lifetime.add(() => this.element.remove());
    this.lifetime.add(globe.layers.change$.subscribe({ complete: () => this.lifetime.unsubscribe() }));
  }

  get place(): Corner | HTMLElement {
    return this.#place;
  }

  set place(place: Corner | HTMLElement) {
    if (typeof place === 'string' ? !CORNERS.includes(place) : place?.nodeType !== Node.ELEMENT_NODE) {
      throw new TypeError(`place is an element or one of ${CORNERS.join(', ')}, but got ${JSON.stringify(place)}.`);
    }
    this.#place = place;
    if (this.lifetime.closed) return;
    if (typeof place === 'string') putInCorner(this.globe, place, this.element);
    else place.append(this.element);
    for (const css of [WIDGET_CSS, this.#css]) adoptStyles(this.element, css);
  }

  /** Takes it out of the page for good. */
  destroy(): void {
    this.lifetime.unsubscribe();
  }
}
