import { Panel, type PanelKind } from '../panel.js';
import type { WidgetOptions } from '../widget.js';
import { followView } from './follow-view.js';

export type Defaults<Options> = Required<Omit<Options, 'place'>> & Partial<Options>;

export type SurroundKind<Options> = PanelKind<Options, Defaults<Options>>;

/** A widget that follows the view as well as its options. */
export abstract class Surround<Options extends WidgetOptions> extends Panel<Options, Defaults<Options>> {
  /** @internal The last call of a constructor. */
  protected start(): void {
    this.restyle();
    this.lifetime.add(followView(this.globe, () => this.follow()));
  }

  /** @internal */
  protected override render(): void {
    this.restyle();
    this.follow();
  }

  /** @internal Brings up to date what depends on the options alone. */
  protected abstract restyle(): void;

  /** @internal Brings up to date what depends on the view. */
  protected abstract follow(): void;
}
