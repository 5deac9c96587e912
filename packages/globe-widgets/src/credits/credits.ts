import type { GlobeDisplay } from 'liveglobe';
import { html } from '../element.js';
import { flattened, layerChanges, shownTree } from '../layer-tree.js';
import { Panel, PLACE, type PanelKind } from '../panel.js';
import { setShown } from '../patch-dom.js';
import { listOf } from '../settings.js';
import type { WidgetOptions } from '../widget.js';

export interface CreditsOptions extends WidgetOptions {
  /** Credits that belong to no layer. They come last. */
  readonly extra?: readonly string[];
}

type Defaults = Required<Omit<CreditsOptions, 'place'>>;

const KIND: PanelKind<CreditsOptions, Defaults> = {
  name: 'Credits',
  className: 'liveglobe-panel liveglobe-credits',
  css: `
.liveglobe-widget.liveglobe-credits { padding: 3px 9px; color: var(--lg-muted); overflow-wrap: anywhere; }
.liveglobe-corner > .liveglobe-credits { max-width: min(100%, 36em); }
.liveglobe-credits > div { font-size: 0.88em; }`,
  defaults: { place: 'bottom-right', extra: [] },
  rules: { place: PLACE, extra: listOf('texts', (value) => typeof value === 'string') },
};

/** The `credit` of each layer on show, once. It hides while there is none. */
export class Credits extends Panel<CreditsOptions, Defaults> {
  #written: string | undefined;

  constructor(globe: GlobeDisplay, options: CreditsOptions = {}) {
    super(globe, options, KIND);
    this.element.setAttribute('role', 'note');
    this.element.setAttribute('aria-label', 'Credits');
    this.lifetime.add(layerChanges(globe).subscribe(() => this.render()));
    this.render();
  }

  /** @internal */
  protected override render(): void {
    const given = [...flattened(shownTree(this.globe)).map(({ credit }) => credit), ...this.options.extra];
    const credits = [...new Set(given.map((credit) => String(credit ?? '').trim()))].filter(Boolean);
    const written = JSON.stringify(credits);
    if (written === this.#written) return;
    this.#written = written;
    const parts = credits.flatMap((credit) => [' · ', html('bdi', { dir: 'auto' }, credit)]);
    this.element.replaceChildren(html('div', {}, ...parts.slice(1)));
    setShown(this.element, credits.length > 0);
  }
}
