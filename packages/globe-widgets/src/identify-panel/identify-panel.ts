import type { GlobeDisplay, Hit, Layer, MapTip } from 'liveglobe';
import { fromEvent, type Subscription } from 'rxjs';
import { html } from '../element.js';
import { iconButton } from '../icons.js';
import { flattened, layerChanges, layerTree } from '../layer-tree.js';
import { Panel, PLACE, type PanelKind } from '../panel.js';
import { hasFocus, setShown, setText } from '../patch-dom.js';
import { LAYERS, listOf, TEMPLATE } from '../settings.js';
import { adoptStyles } from '../styles.js';
import type { WidgetOptions } from '../widget.js';
import { HitView } from './hit-view.js';
import { IDENTIFY_CSS, UNSEEN_CSS } from './identify-css.js';
import { lookUp, type LiveHit } from './live-hit.js';

export interface IdentifyPanelOptions extends WidgetOptions {
  /** As a layer's `mapTip`. Default, and where it gives no text: a property that looks like a name, or the id. */
  readonly title?: MapTip;
  /** The properties to show, in this order. Default: all. */
  readonly fields?: readonly string[];
  /** Default: all. A group stands for the layers within it. */
  readonly layers?: readonly Layer[];
}

const KIND: PanelKind<IdentifyPanelOptions, object> = {
  name: 'IdentifyPanel',
  className: 'liveglobe-panel liveglobe-card liveglobe-identify',
  css: IDENTIFY_CSS,
  defaults: { place: 'top-left' },
  rules: {
    place: PLACE,
    title: TEMPLATE,
    fields: listOf("properties' names", (value) => typeof value === 'string'),
    layers: LAYERS,
  },
};

/** Values that changed faster could not be read. */
const REFRESH_MS = 250;

interface Entry {
  hit: LiveHit;
  /** Whether its layer has ever answered for it. Only then does no answer mean that it has gone. */
  known: boolean;
}

/** Shows what a click or tap has found, one object at a time. */
export class IdentifyPanel extends Panel<IdentifyPanelOptions, object> {
  readonly #view = new HitView();
  readonly #count = html('span');
  readonly #steps = html(
    'div',
    { class: 'liveglobe-identify-steps' },
    iconButton('previous', 'Previous', () => this.#step(-1)),
    this.#count,
    iconButton('next', 'Next', () => this.#step(1)),
  );
  /** It lies outside the panel, since a screen reader misses what is said in an element that has only just appeared. */
  readonly #announcer = html('div', { class: 'liveglobe-unseen', role: 'status' });
  #entries: readonly Entry[] = [];
  #current: Entry | undefined;
  #announced: Entry | undefined;
  #watch: Subscription | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(globe: GlobeDisplay, options: IdentifyPanelOptions = {}) {
    super(globe, options, KIND);
    const { element, lifetime } = this;
    const close = iconButton('close', 'Close', () => this.close());
    element.setAttribute('role', 'region');
    element.setAttribute('aria-label', 'Identified objects');
    element.append(
      html('div', { class: 'liveglobe-card-head' }, this.#view.names, close),
      this.#view.body,
      this.#steps,
    );
    globe.canvas.after(this.#announcer);
    adoptStyles(this.#announcer, UNSEEN_CSS);
    lifetime.add(globe.identify$.subscribe((hits) => this.show(hits)));
    lifetime.add(
      fromEvent<KeyboardEvent>([element, globe.canvas], 'keydown').subscribe((event) => {
        if (event.key !== 'Escape' || !this.#current) return;
        // Or a dialog round the globe would close too.
        event.preventDefault();
        this.close();
      }),
    );
    lifetime.add(() => {
      this.close();
      this.#announcer.remove();
    });
    this.render();
  }

  /** The object on show, with its latest values. */
  get hit(): Hit | undefined {
    if (!this.#current) return undefined;
    const { layer, id, position, properties } = this.#current.hit;
    return { layer, id, position, properties };
  }

  /** Shows hits, such as those of `globe.locateMultiple`, as if they had been clicked. */
  show(hits: readonly Hit[]): void {
    if (!isListOfHits(hits)) throw new TypeError('IdentifyPanel: show takes a list of hits, as locateMultiple gives.');
    this.#entries = this.lifetime.closed ? [] : hits.map((hit) => ({ hit, known: false }));
    this.#current = undefined;
    this.render();
  }

  close(): void {
    this.show([]);
  }

  /** @internal */
  protected override render(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { globe, options } = this;
    const listed = new Set(flattened(layerTree(globe.layers, options.layers)));
    const entries = (this.#entries = this.#entries.filter(({ hit }) => listed.has(hit.layer)));
    const current = (this.#current = entries.find((entry) => entry === this.#current) ?? entries.at(0));
    if (!current) return this.#hide();

    const live = lookUp(current.hit);
    if (live) Object.assign(current, { hit: live, known: true });
    const name = this.#view.show(current.hit, current.known && !live, options);
    const count = `${entries.indexOf(current) + 1} of ${entries.length}`;
    setText(this.#count, count);
    if (entries.length < 2 && hasFocus(this.#steps)) this.#view.body.focus();
    setShown(this.#steps, entries.length > 1);
    setShown(this.element, true);
    if (current !== this.#announced) {
      this.#announced = current;
      this.#announcer.textContent = `${name}, ${current.hit.layer.name}, ${count}`;
      this.#view.body.scrollTop = 0;
    }
    this.#watch ??= layerChanges(globe, globe.clock.change$).subscribe(() => this.#renderSoon());
    if (live?.moves && globe.clock.rate !== 0) this.#renderSoon();
  }

  #renderSoon(): void {
    this.#timer ??= setTimeout(() => this.render(), REFRESH_MS);
  }

  #step(by: number): void {
    const index = this.#entries.findIndex((entry) => entry === this.#current);
    this.#current = this.#entries.at((index + by) % this.#entries.length);
    this.render();
  }

  #hide(): void {
    this.#watch?.unsubscribe();
    this.#watch = this.#announced = undefined;
    setText(this.#announcer, '');
    if (hasFocus(this.element)) this.globe.canvas.focus();
    setShown(this.element, false);
  }
}

function isListOfHits(hits: unknown): boolean {
  return Array.isArray(hits) && hits.every((hit: Partial<Hit> | undefined) => hit?.layer && hit.properties);
}
