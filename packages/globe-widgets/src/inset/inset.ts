import { mirrorGlobe, type Geographic, type GlobeDisplay, type Mirror, type WindowPoint } from 'liveglobe';
import { html, svg } from '../element.js';
import { PLACE } from '../panel.js';
import { setAttribute, setShown, setText } from '../patch-dom.js';
import { centerOf, pointingOn } from '../surround/pointing.js';
import { within } from '../surround/rules.js';
import { Surround, type SurroundKind } from '../surround/surround.js';
import type { WidgetOptions } from '../widget.js';

export interface InsetOptions extends WidgetOptions {
  /** Default 4. */
  readonly magnification?: number;
  /** What is in its middle: the centre of the view (default), the pointer, or a fixed place. */
  readonly around?: 'center' | 'pointer' | Geographic;
  /** CSS pixels of the picture. Default 220 by 160. */
  readonly width?: number;
  readonly height?: number;
}

const CSS = `
.liveglobe-widget.liveglobe-inset {
  position: relative;
  width: max-content;
  max-width: none;
  overflow: hidden;
  border: 1px solid var(--lg-accent);
  border-radius: var(--lg-radius);
  background: var(--lg-background);
  box-shadow: 0 0 0 2px var(--lg-background);
}
.liveglobe-inset > svg { display: block; }
.liveglobe-inset > canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
.liveglobe-inset > span {
  position: absolute;
  right: 0;
  bottom: 0;
  padding: 1px 7px;
  border-top-left-radius: var(--lg-radius);
  background: var(--lg-background);
  font-size: 0.9em;
}
.liveglobe-widget.liveglobe-inset-area {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  fill: none;
  stroke: var(--lg-accent);
  stroke-width: 1.25;
  stroke-linejoin: round;
  pointer-events: none;
}
.liveglobe-inset-area > :first-child { stroke: var(--lg-background); stroke-width: 3.25; opacity: 0.6; }`;

function isPlace(value: unknown): boolean {
  const { lon, lat, alt = 0 } = (value ?? {}) as Geographic;
  return [lon, lat, alt].every(Number.isFinite) && Math.abs(lat) <= 90;
}

const KIND: SurroundKind<InsetOptions> = {
  name: 'Inset',
  className: 'liveglobe-inset',
  css: CSS,
  defaults: { place: 'top-left', magnification: 4, around: 'center', width: 220, height: 160 },
  rules: {
    place: PLACE,
    magnification: within(1, 100),
    around: [
      'center, pointer or { lon, lat } with lat from -90 to 90',
      (value) => value === 'center' || value === 'pointer' || isPlace(value),
    ],
    width: within(40, 2000),
    height: within(40, 2000),
  },
};

/** A magnifying glass: the globe's own layers, drawn again for a small part of the view, which is marked. */
export class Inset extends Surround<InsetOptions> {
  /** It gives the widget its size, which a style attribute would else have to. */
  readonly #spacer = svg('svg');
  readonly #badge = html('span');
  /** A dark line under a light one shows on any ground. */
  readonly #area = svg(
    'svg',
    { class: 'liveglobe-widget liveglobe-inset-area', 'aria-hidden': 'true' },
    svg('path'),
    svg('path'),
  );
  readonly #mirror: Mirror;
  /** It stays where the pointer left the canvas. */
  #pointer: WindowPoint | undefined;

  constructor(globe: GlobeDisplay, options: InsetOptions = {}) {
    super(globe, options, KIND);
    const canvas = html('canvas');
    this.element.setAttribute('role', 'img');
    this.element.append(this.#spacer, canvas, this.#badge);
    globe.canvas.after(this.#area);
    this.#mirror = mirrorGlobe(globe, canvas);
    this.lifetime.add(() => {
      this.#mirror.destroy();
      this.#area.remove();
    });
    this.lifetime.add(
      pointingOn(globe).subscribe((pointing) => {
        if (pointing === 'away') return;
        this.#pointer = typeof pointing === 'string' ? undefined : pointing;
        if (this.options.around === 'pointer') this.follow();
      }),
    );
    this.start();
  }

  /** Resolves when all that is loading is in the inset. */
  whenIdle(): Promise<void> {
    return this.#mirror.whenIdle();
  }

  /** @internal */
  protected restyle(): void {
    const { width, height, magnification } = this.options;
    const times = Number(magnification.toPrecision(3));
    setAttribute(this.#spacer, 'width', String(width));
    setAttribute(this.#spacer, 'height', String(height));
    setText(this.#badge, `${times}×`);
    setAttribute(this.element, 'aria-label', `A part of the globe, magnified ${times} times`);
  }

  /** @internal */
  protected follow(): void {
    const { around, width, height, magnification } = this.options;
    const center = this.#center();
    // A fixed place that is out of view is shown as it would look if the camera were moved there.
    const { lon, lat, alt } = around as Geographic;
    this.#mirror.update({ width, height, magnification, center, camera: center ? undefined : { lon, lat, alt } });
    setShown(this.#area, center !== undefined);
    if (!center) return;
    const [across, down] = [width / magnification, height / magnification];
    const [left, top, wide, high] = [center.x - across / 2, center.y - down / 2, across, down].map((pixels) =>
      pixels.toFixed(1),
    );
    for (const line of this.#area.children) setAttribute(line, 'd', `M${left} ${top}h${wide}v${high}h-${wide}z`);
  }

  #center(): WindowPoint | undefined {
    const { around } = this.options;
    const { view } = this.globe;
    if (typeof around === 'object') return view.isVisible(around) ? view.geographicToWindow(around) : undefined;
    return (around === 'pointer' ? this.#pointer : undefined) ?? centerOf(this.globe);
  }
}
