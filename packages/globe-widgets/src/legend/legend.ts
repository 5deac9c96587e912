import type { GlobeDisplay, Layer } from 'liveglobe';
import { FoldingCard } from '../card.js';
import { html } from '../element.js';
import { layerChanges, shownTree, type LayerNode } from '../layer-tree.js';
import { Panel, PLACE, type PanelKind } from '../panel.js';
import { setAttribute, setChildren, setShown } from '../patch-dom.js';
import { FLAG, LAYERS, TEXT } from '../settings.js';
import type { WidgetOptions } from '../widget.js';
import { ITEM_STYLES, PARTS, type LegendItemStyle, type LegendPart } from './items.js';
import { LEGEND_CSS } from './legend-css.js';
import { Section } from './section.js';

export interface LegendOptions extends WidgetOptions {
  /** Default 'Legend'. '' leaves the head out. */
  readonly title?: string;
  /** Whether it is folded up into its title. Default false. */
  readonly collapsed?: boolean;
  /** Default 1. */
  readonly columns?: number;
  /** What is left out is not shown. Default: patch, label, description. */
  readonly order?: readonly LegendPart[];
  /** Default false. */
  readonly rightToLeft?: boolean;
  /** Default: all. A group stands for the layers within it. */
  readonly layers?: readonly Layer[];
  /** One for all layers, or a function that chooses for each. Default 'horizontal'. */
  readonly itemStyle?: LegendItemStyle | ((layer: Layer) => LegendItemStyle | undefined);
}

type Defaults = Required<Omit<LegendOptions, 'layers' | 'place'>>;

const MOST_COLUMNS = 12;

const KIND: PanelKind<LegendOptions, Defaults> = {
  name: 'Legend',
  className: 'liveglobe-panel liveglobe-card liveglobe-legend',
  css: LEGEND_CSS,
  defaults: {
    place: 'bottom-left',
    title: 'Legend',
    collapsed: false,
    columns: 1,
    order: PARTS,
    rightToLeft: false,
    itemStyle: 'horizontal',
  },
  rules: {
    place: PLACE,
    title: TEXT,
    collapsed: FLAG,
    columns: [
      `a whole number from 1 to ${MOST_COLUMNS}`,
      (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= MOST_COLUMNS,
    ],
    order: [
      `a list of one or more of ${PARTS.join(', ')}, without repeats`,
      (value) =>
        Array.isArray(value) &&
        value.length > 0 &&
        PARTS.filter((part) => value.includes(part)).length === value.length,
    ],
    rightToLeft: FLAG,
    layers: LAYERS,
    itemStyle: [
      `a function or one of ${ITEM_STYLES.join(', ')}`,
      (value) => typeof value === 'function' || ITEM_STYLES.includes(value as LegendItemStyle),
    ],
  },
};

/** Says what the symbols of the layers on show mean. It hides while none of them has a legend. */
export class Legend extends Panel<LegendOptions, Defaults> {
  readonly #card = new FoldingCard(this.element, 'Legend', () => this.update({ collapsed: !this.options.collapsed }));
  readonly #layers = html('div', { class: 'liveglobe-legend-layers' });
  readonly #sections = new WeakMap<Layer, Section>();

  constructor(globe: GlobeDisplay, options: LegendOptions = {}) {
    super(globe, options, KIND);
    this.#card.body.append(this.#layers);
    // It holds nothing else that takes the focus, and must scroll by keyboard.
    this.#card.body.tabIndex = 0;
    this.lifetime.add(layerChanges(globe).subscribe(() => this.render()));
    this.render();
  }

  /** @internal */
  protected override render(): void {
    const { title, collapsed, columns, order, rightToLeft, layers, itemStyle } = this.options;
    const sectionsOf = (nodes: readonly LayerNode[]): Element[] =>
      nodes.flatMap(({ layer, within }) => {
        const section = this.#sections.get(layer) ?? new Section(layer);
        this.#sections.set(layer, section);
        return section.refresh(itemStyle, order, sectionsOf(within)) ? section.element : [];
      });
    const sections = sectionsOf(shownTree(this.globe, layers));
    setChildren(this.#layers, sections);
    setShown(this.element, sections.length > 0);
    setAttribute(this.element, 'dir', rightToLeft ? 'rtl' : 'ltr');
    this.element.style.setProperty('--lg-columns', String(columns));
    this.#card.show(title, collapsed);
  }
}
