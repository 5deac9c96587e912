import { GroupLayer, type GlobeDisplay, type Layer, type LayerCollection } from 'liveglobe';
import { map } from 'rxjs';
import { FoldingCard } from '../card.js';
import { html } from '../element.js';
import { flattened, layerChanges, layerTree, type LayerNode } from '../layer-tree.js';
import { Panel, PLACE, type PanelKind } from '../panel.js';
import { hasFocus, setChildren, setShown } from '../patch-dom.js';
import { FLAG, LAYERS, TEXT } from '../settings.js';
import type { WidgetOptions } from '../widget.js';
import { LAYER_LIST_CSS } from './layer-list-css.js';
import { LayerRow } from './layer-row.js';

export interface LayerListOptions extends WidgetOptions {
  /** Default 'Layers'. '' leaves the head out. */
  readonly title?: string;
  /** Whether it is folded up into its title. Default false. */
  readonly collapsed?: boolean;
  /** Default: all. A group stands for the layers within it. */
  readonly layers?: readonly Layer[];
}

type Defaults = Required<Omit<LayerListOptions, 'layers' | 'place'>>;

const KIND: PanelKind<LayerListOptions, Defaults> = {
  name: 'LayerList',
  className: 'liveglobe-panel liveglobe-card liveglobe-layer-list',
  css: LAYER_LIST_CSS,
  defaults: { place: 'top-right', title: 'Layers', collapsed: false },
  rules: { place: PLACE, title: TEXT, collapsed: FLAG, layers: LAYERS },
};

/** The end of a wait may change nothing on the globe, and then not every layer tells of it. */
const LOADING_CHECK_MS = 300;

/** The globe's layers, the top one first, to show, fade, order and zoom to. */
export class LayerList extends Panel<LayerListOptions, Defaults> {
  readonly #card = new FoldingCard(this.element, 'Layers', () => this.update({ collapsed: !this.options.collapsed }));
  readonly #list = html('ul', { role: 'list' });
  readonly #empty = html('div', { class: 'liveglobe-layer-none' }, 'No layers');
  readonly #rows = new WeakMap<Layer, LayerRow>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(globe: GlobeDisplay, options: LayerListOptions = {}) {
    super(globe, options, KIND);
    this.#card.body.append(this.#list, this.#empty);
    this.#card.body.tabIndex = -1;
    const reported = globe.error$.pipe(map(({ layer, error }) => this.#rowOf(layer).report(error)));
    this.lifetime.add(layerChanges(globe, reported).subscribe(() => this.render()));
    this.lifetime.add(() => clearTimeout(this.#timer));
    this.render();
  }

  /** @internal */
  protected override render(): void {
    const { title, collapsed, layers } = this.options;
    const { range } = this.globe.camera.get();
    const rowsOf = (nodes: readonly LayerNode[], collection: LayerCollection): Element[] =>
      nodes.map(({ layer, within }, index) => {
        const row = this.#rowOf(layer);
        const place = { collection, above: nodes[index - 1]?.layer, below: nodes[index + 1]?.layer };
        row.refresh(place, range, layer instanceof GroupLayer ? rowsOf(within, layer.layers) : []);
        return row.element;
      });
    const hadFocus = hasFocus(this.#list);
    const tree = layerTree(this.globe.layers, layers);
    const rows = rowsOf(tree, this.globe.layers);
    setChildren(this.#list, rows);
    setShown(this.#empty, rows.length === 0);
    this.#card.show(title, collapsed);
    // The row that had it has gone.
    if (hadFocus && !hasFocus(this.#list)) this.#card.body.focus();
    clearTimeout(this.#timer);
    if (flattened(tree).some(({ loading }) => loading)) this.#timer = setTimeout(() => this.render(), LOADING_CHECK_MS);
  }

  #rowOf(layer: Layer): LayerRow {
    const row = this.#rows.get(layer) ?? new LayerRow(layer, () => this.render());
    this.#rows.set(layer, row);
    return row;
  }
}
