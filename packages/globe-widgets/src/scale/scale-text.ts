import type { GlobeDisplay } from 'liveglobe';
import { PLACE } from '../panel.js';
import { setShown, setText } from '../patch-dom.js';
import { LOCALE, oneOf } from '../surround/rules.js';
import { Surround, type SurroundKind } from '../surround/surround.js';
import type { WidgetOptions } from '../widget.js';
import { metresPerPixel } from './ground-scale.js';
import { SCALE_FORMATS, scaleNumbers, wordScale, type ScaleFormat } from './scale-wording.js';
import { UNIT_SYSTEMS, type ScaleUnits } from './units.js';

export interface ScaleTextOptions extends WidgetOptions {
  /** 'ratio' (default) is 1:500,000, and 'equation' is 1 cm = 5 km. */
  readonly format?: ScaleFormat;
  /** Of an equation. Default 'metric'. */
  readonly units?: ScaleUnits;
  /** How numbers are written. Default 'en'. */
  readonly locale?: string;
}

const CSS = `
.liveglobe-scale-text.liveglobe-panel {
  width: max-content;
  max-width: none;
  padding: 4px 10px;
  direction: ltr;
  font-variant-numeric: tabular-nums;
}`;

const KIND: SurroundKind<ScaleTextOptions> = {
  name: 'ScaleText',
  className: 'liveglobe-panel liveglobe-scale-text',
  css: CSS,
  defaults: { place: 'bottom-left', format: 'ratio', units: 'metric', locale: 'en' },
  rules: { place: PLACE, format: oneOf(SCALE_FORMATS), units: oneOf(UNIT_SYSTEMS), locale: LOCALE },
};

/** The scale at the centre of the view, in words. It hides when that is off the globe. */
export class ScaleText extends Surround<ScaleTextOptions> {
  #numbers!: Intl.NumberFormat;

  constructor(globe: GlobeDisplay, options: ScaleTextOptions = {}) {
    super(globe, options, KIND);
    this.element.setAttribute('role', 'group');
    this.element.setAttribute('aria-label', 'Scale');
    this.start();
  }

  /** @internal */
  protected restyle(): void {
    this.#numbers = scaleNumbers(this.options.locale);
  }

  /** @internal */
  protected follow(): void {
    const { format, units } = this.options;
    const scale = metresPerPixel(this.globe.view);
    setShown(this.element, scale !== undefined);
    if (scale !== undefined) setText(this.element, wordScale(scale, format, units, this.#numbers));
  }
}
