import type { GlobeDisplay } from 'liveglobe';
import { html } from '../element.js';
import { Panel, PLACE, type PanelKind } from '../panel.js';
import { setShown, setText } from '../patch-dom.js';
import { TEXT } from '../settings.js';
import type { WidgetOptions } from '../widget.js';

export interface TitleOptions extends WidgetOptions {
  readonly title?: string;
  readonly subtitle?: string;
}

type Defaults = Required<Omit<TitleOptions, 'place'>>;

const KIND: PanelKind<TitleOptions, Defaults> = {
  name: 'Title',
  className: 'liveglobe-panel liveglobe-title',
  css: `
.liveglobe-widget.liveglobe-title { padding: 8px 12px 9px; overflow-wrap: anywhere; white-space: pre-line; }
.liveglobe-corner > .liveglobe-title { max-width: min(100%, 34em); }
.liveglobe-title-main { font-size: 1.36em; font-weight: 600; line-height: 1.3; }
.liveglobe-title-sub { color: var(--lg-muted); }`,
  defaults: { place: 'top-left', title: '', subtitle: '' },
  rules: { place: PLACE, title: TEXT, subtitle: TEXT },
};

/** The map's title and a line under it. It hides while it has neither. */
export class Title extends Panel<TitleOptions, Defaults> {
  readonly #title = html('div', { class: 'liveglobe-title-main', role: 'heading', 'aria-level': 2, dir: 'auto' });
  readonly #subtitle = html('div', { class: 'liveglobe-title-sub', dir: 'auto' });

  constructor(globe: GlobeDisplay, options: TitleOptions = {}) {
    super(globe, options, KIND);
    this.element.append(this.#title, this.#subtitle);
    this.render();
  }

  /** @internal */
  protected override render(): void {
    const { title, subtitle } = this.options;
    setText(this.#title, title);
    setText(this.#subtitle, subtitle);
    setShown(this.#title, title !== '');
    setShown(this.element, title + subtitle !== '');
  }
}
