import type { GlobeDisplay } from 'liveglobe';
import { CORNERS, type Corner } from './corners.js';
import { changed, type Rule, type Settings } from './settings.js';
import { Widget, type WidgetOptions } from './widget.js';

export const PLACE: Rule = [
  `an element or one of ${CORNERS.join(', ')}`,
  (value) => CORNERS.includes(value as Corner) || (value as Node | null)?.nodeType === Node.ELEMENT_NODE,
];

export interface PanelKind<Options, Defaults> extends Settings<Options, Defaults & { readonly place: Corner }> {
  readonly className: string;
  readonly css: string;
}

/** A widget of text, which is written anew from its options. */
export abstract class Panel<Options extends WidgetOptions, Defaults extends Partial<Options>> extends Widget {
  readonly #kind: PanelKind<Options, Defaults>;
  #options: Options & Defaults;

  /** @internal */
  protected constructor(globe: GlobeDisplay, options: Options, kind: PanelKind<Options, Defaults>) {
    const checked = changed(kind, undefined, options);
    super(globe, checked.place, kind.className, kind.css);
    this.#kind = kind;
    this.#options = checked;
  }

  /** The options as they stand, with their defaults. */
  get options(): Options & Defaults {
    return { ...this.#options, place: this.place };
  }

  /** Changes the options that are named. Undefined brings back an option's default. A bad option changes nothing. */
  update(changes: Partial<Options>): void {
    const next = changed(this.#kind, this.options, changes);
    if (next.place !== this.place) this.place = next.place;
    this.#options = next;
    if (!this.lifetime.closed) this.render();
  }

  /** @internal Brings the element up to date. */
  protected render(): void {}
}
