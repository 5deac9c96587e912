import { GlobeDisplay, type Layer } from 'liveglobe';
import { html, svg } from '../element.js';
import { PLACE } from '../panel.js';
import { setAttribute, setShown } from '../patch-dom.js';
import { LAYERS } from '../settings.js';
import { followView } from '../surround/follow-view.js';
import { centerOf } from '../surround/pointing.js';
import { within } from '../surround/rules.js';
import { Surround, type SurroundKind } from '../surround/surround.js';
import type { WidgetOptions } from '../widget.js';
import { footprintOf, projectOutline } from './footprint.js';
import { steerBy } from './steering.js';

export interface OverviewOptions extends WidgetOptions {
  /** CSS pixels across. Default 140. */
  readonly size?: number;
  /** How many times further its camera stands than the globe's, up to the whole Earth. Default Infinity. */
  readonly zoomOut?: number;
  /** Layers of its own, over the base map. They are taken off again when it goes, and not destroyed. */
  readonly layers?: readonly Layer[];
}

/** Metres. From here the Earth fills the round frame. */
const WHOLE_EARTH = 12_400_000;
/** Pixels. A smaller footprint gets a ring, or it would be lost. */
const SMALLEST_FOOTPRINT = 7;

const CSS = `
.liveglobe-widget.liveglobe-overview {
  position: relative;
  width: max-content;
  max-width: none;
  border: 1px solid var(--lg-line);
  border-radius: 50%;
  background: var(--lg-background);
  box-shadow: 0 0 0 1px var(--lg-line), 0 0 0 2px var(--lg-background);
}
.liveglobe-overview:has(:focus-visible) { outline: 2px solid var(--lg-accent); outline-offset: 1px; }
.liveglobe-overview > div { position: absolute; inset: 0; overflow: hidden; border-radius: 50%; }
.liveglobe-overview canvas { cursor: crosshair; touch-action: none; }
.liveglobe-overview > svg {
  position: relative;
  display: block;
  border-radius: 50%;
  fill: var(--lg-accent);
  fill-opacity: 0.18;
  stroke: var(--lg-accent);
  stroke-width: 1.25;
  stroke-linejoin: round;
  pointer-events: none;
}
.liveglobe-overview > svg > * { filter: drop-shadow(0 0 1px var(--lg-background)); }`;

const KIND: SurroundKind<OverviewOptions> = {
  name: 'Overview',
  className: 'liveglobe-overview',
  css: CSS,
  defaults: { place: 'bottom-right', size: 140, zoomOut: Infinity, layers: [] },
  rules: { place: PLACE, size: within(48, 1000), zoomOut: within(1, Infinity), layers: LAYERS },
};

/** A small globe with the ground in view marked on it. A click, a drag or the arrow keys on it move the view. */
export class Overview extends Surround<OverviewOptions> {
  readonly #footprint = svg('polygon');
  readonly #ring = svg('circle', { r: 6 });
  readonly #overlay = svg('svg', { 'aria-hidden': 'true' }, this.#footprint, this.#ring);
  readonly #small: GlobeDisplay;
  /** During a drag it holds still, or the ground would slide from under the pointer. */
  #dragging = false;

  constructor(globe: GlobeDisplay, options: OverviewOptions = {}) {
    super(globe, options, KIND);
    const container = html('div');
    this.element.append(container, this.#overlay);
    this.#resize();
    const small = (this.#small = new GlobeDisplay(container, {
      clock: globe.clock,
      controls: false,
      atmosphere: false,
      // At this size motion is far below a pixel. New reports still draw.
      continuousRedraw: false,
      tileCacheBytes: 32 * 2 ** 20,
    }));
    small.canvas.setAttribute('aria-label', 'Overview. Arrow keys move the view.');
    this.lifetime.add(() => {
      for (const layer of small.layers) small.layers.remove(layer);
      small.destroy();
    });
    this.lifetime.add(
      steerBy(small, globe, (dragging) => {
        this.#dragging = dragging;
        this.follow();
      }),
    );
    try {
      this.start();
    } catch (error) {
      this.destroy();
      throw error;
    }
    let width = small.view.width;
    this.lifetime.add(followView(small, () => width !== (width = small.view.width) && this.#mark()));
  }

  override update(changes: Partial<OverviewOptions>): void {
    const before = this.options;
    try {
      super.update(changes);
    } catch (error) {
      // Only adding a layer shows whether it is in use elsewhere.
      super.update(before);
      throw error;
    }
  }

  /** Resolves when all that the small globe is loading is on screen. */
  whenIdle(): Promise<void> {
    return this.#small.whenIdle();
  }

  /** @internal */
  protected restyle(): void {
    const { layers } = this.options;
    const shown = this.#small.layers;
    this.#resize();
    for (const layer of shown) if (!layers.includes(layer)) shown.remove(layer);
    for (const [index, layer] of layers.entries()) {
      if ([...shown].includes(layer)) shown.move(layer, index);
      else shown.add(layer, index);
    }
  }

  /** @internal */
  protected follow(): void {
    const { camera, view } = this.globe;
    // Where the camera looks at something high up, the ground in view lies far beyond it.
    const { lon, lat } = (camera.get().alt > 0 && view.windowToGeographic(centerOf(this.globe))) || camera.get();
    const range = Math.min(WHOLE_EARTH, this.options.zoomOut * (camera.get().range + camera.get().alt));
    const held = this.#small.camera.get();
    if (!this.#dragging && (lon !== held.lon || lat !== held.lat || range !== held.range)) {
      this.#small.camera.set({ lon, lat, range });
    }
    this.#mark();
  }

  /** The overlay gives the widget its size, within the border. */
  #resize(): void {
    for (const side of ['width', 'height']) setAttribute(this.#overlay, side, String(this.options.size - 2));
  }

  #mark(): void {
    const points = projectOutline(footprintOf(this.globe.view), this.#small.view);
    setAttribute(this.#footprint, 'points', points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' '));
    const [first] = points;
    const tiny =
      points.length > 0 && points.every(({ x, y }) => Math.hypot(x - first.x, y - first.y) < SMALLEST_FOOTPRINT);
    setShown(this.#ring, tiny);
    if (!tiny) return;
    for (const axis of ['x', 'y'] as const) {
      const values = points.map((point) => point[axis]);
      setAttribute(this.#ring, `c${axis}`, ((Math.min(...values) + Math.max(...values)) / 2).toFixed(1));
    }
  }
}
