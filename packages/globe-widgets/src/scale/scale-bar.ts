import type { GlobeDisplay } from 'liveglobe';
import { svg } from '../element.js';
import { PLACE } from '../panel.js';
import { setAttribute, setShown, setText } from '../patch-dom.js';
import { LOCALE, oneOf, wholeWithin, within } from '../surround/rules.js';
import { Surround, type SurroundKind } from '../surround/surround.js';
import type { WidgetOptions } from '../widget.js';
import { layOutBar, type BarLabel } from './bar-layout.js';
import { BAR_HEIGHT, BAR_SHAPES, type ScaleBarStyle } from './bar-shapes.js';
import { UNIT_SYSTEMS, type ScaleUnits } from './units.js';

export interface ScaleBarOptions extends WidgetOptions {
  /** Default 'alternating'. */
  readonly style?: ScaleBarStyle;
  /** Default 'metric'. */
  readonly units?: ScaleUnits;
  /** Default 2. */
  readonly divisions?: number;
  /** The parts of the first division. Default 1. */
  readonly subdivisions?: number;
  /** CSS pixels that the bar is at most long. Default 180. */
  readonly maxWidth?: number;
  /** How numbers are written. Default 'en'. */
  readonly locale?: string;
}

const FONT_SIZE = 11;
/** Of the widest digits among common fonts. Measuring instead would force a layout in every frame. */
const DIGIT_WIDTH = 0.65 * FONT_SIZE;
/** Pixels. The halves put the lines on whole pixels. */
const [LEFT, TOP, UNIT_GAP] = [4.5, 14.5, 6];
/** Pixels round the bar: the panel, the unit and the gaps. In a corner, all that keeps to half of the globe's width. */
const SURROUNDINGS = 70;

const CSS = `
.liveglobe-scale-bar.liveglobe-panel { width: max-content; max-width: none; padding: 5px 7px; }
.liveglobe-scale-bar svg { display: block; overflow: visible; direction: ltr; fill: currentColor; font-size: ${FONT_SIZE}px; }
.liveglobe-scale-outline { fill: none; stroke: currentColor; stroke-linecap: square; }
.liveglobe-scale-labels { text-anchor: middle; font-variant-numeric: tabular-nums; }
.liveglobe-scale-unit { fill: var(--lg-muted); }`;

const KIND: SurroundKind<ScaleBarOptions> = {
  name: 'ScaleBar',
  className: 'liveglobe-panel liveglobe-scale-bar',
  css: CSS,
  defaults: {
    place: 'bottom-left',
    style: 'alternating',
    units: 'metric',
    divisions: 2,
    subdivisions: 1,
    maxWidth: 180,
    locale: 'en',
  },
  rules: {
    place: PLACE,
    style: oneOf(Object.keys(BAR_SHAPES)),
    units: oneOf(UNIT_SYSTEMS),
    divisions: wholeWithin(1, 10),
    subdivisions: wholeWithin(1, 10),
    maxWidth: within(40, 2000),
    locale: LOCALE,
  },
};

const widthOf = (text: string): number => DIGIT_WIDTH * text.length;

/** A bar of round length that is true at the centre of the view. It hides when that is off the globe. */
export class ScaleBar extends Surround<ScaleBarOptions> {
  readonly #fill = svg('path');
  readonly #outline = svg('path', { class: 'liveglobe-scale-outline' });
  readonly #labels = svg('g', { class: 'liveglobe-scale-labels' });
  readonly #unit = svg('text', { class: 'liveglobe-scale-unit', y: BAR_HEIGHT + 0.5 });
  readonly #bar = svg('g', {}, this.#fill, this.#outline, this.#labels, this.#unit);
  readonly #picture = svg('svg', { height: TOP + BAR_HEIGHT + 2.5, 'aria-hidden': 'true' }, this.#bar);
  #numbers!: Intl.NumberFormat;

  constructor(globe: GlobeDisplay, options: ScaleBarOptions = {}) {
    super(globe, options, KIND);
    this.element.setAttribute('role', 'img');
    this.element.append(this.#picture);
    this.start();
  }

  /** @internal */
  protected restyle(): void {
    this.#numbers = new Intl.NumberFormat(this.options.locale, { maximumSignificantDigits: 6 });
  }

  /** @internal */
  protected follow(): void {
    const { view } = this.globe;
    const { style, units, divisions, subdivisions, maxWidth } = this.options;
    const room = typeof this.place === 'string' ? view.width / 2 - SURROUNDINGS : Infinity;
    const bar = layOutBar(view, {
      units,
      ...(style === 'single-division' ? { divisions: 1, subdivisions: 1 } : { divisions, subdivisions }),
      maxWidth: Math.min(maxWidth, Math.max(40, room)),
      format: (value) => this.#numbers.format(value),
      widthOf,
    });
    setShown(this.element, bar !== undefined);
    if (!bar) return;
    const { width, length, unit, labels } = bar;
    const { fill, stroke } = BAR_SHAPES[style](bar);
    const left = LEFT + Math.ceil(Math.max(0, widthOf(length) / 2 - width));
    const beyond = Math.max(UNIT_GAP + widthOf(unit) + 5, widthOf(length) / 2);
    setAttribute(this.element, 'aria-label', `Scale bar of ${length} ${unit}`);
    setAttribute(this.#picture, 'width', String(Math.ceil(left + width + beyond)));
    setAttribute(this.#bar, 'transform', `translate(${left} ${TOP})`);
    setAttribute(this.#fill, 'd', fill);
    setAttribute(this.#outline, 'd', stroke);
    setAttribute(this.#unit, 'x', (width + UNIT_GAP).toFixed(1));
    setText(this.#unit, unit);
    this.#writeLabels(labels);
  }

  #writeLabels(labels: readonly BarLabel[]): void {
    const { children } = this.#labels;
    while (children.length > labels.length) children[labels.length].remove();
    for (const [index, { text, x }] of labels.entries()) {
      const label = children[index] ?? this.#labels.appendChild(svg('text', { y: -4.5 }));
      setAttribute(label, 'x', x.toFixed(1));
      setText(label, text);
    }
  }
}
