import type { Layer, LayerCollection } from 'liveglobe';
import { html } from '../element.js';
import { iconButton } from '../icons.js';
import { inRange } from '../layer-tree.js';
import { hasFocus, setAttribute, setChildren, setShown, setText } from '../patch-dom.js';

/** Where a row stands: the collection of its layer, and the layers that are listed next to it. */
export interface RowPlace {
  readonly collection: LayerCollection;
  readonly above: Layer | undefined;
  readonly below: Layer | undefined;
}

/** One layer in the list. Its elements last as long as it does, so they keep the focus. */
export class LayerRow {
  readonly element: HTMLElement;
  readonly #layer: Layer;
  readonly #changed: () => void;
  readonly #visible = html('input', { type: 'checkbox' });
  readonly #name = html('bdi', { dir: 'auto' });
  readonly #spinner = html('span', { class: 'liveglobe-spinner', role: 'img', 'aria-label': 'Loading' });
  readonly #fold = iconButton('down', 'Layers within', () => this.#act(() => (this.#folded = !this.#folded)));
  readonly #more = iconButton('tools', 'Options', () => this.#act(() => (this.#open = !this.#open)));
  readonly #opacity = html('input', { type: 'range', min: 0, max: 100, title: 'Opacity' });
  readonly #zoom = iconButton('zoom', 'Zoom to', () => this.#act(() => this.#zoomTo()));
  readonly #raise = iconButton('raise', 'Move up', () => this.#act(() => this.#pass(this.#place?.above)));
  readonly #lower = iconButton('lower', 'Move down', () => this.#act(() => this.#pass(this.#place?.below)));
  readonly #retry = iconButton('retry', 'Try again', () => this.#act(() => this.#forget(true)));
  readonly #dismiss = iconButton('close', 'Dismiss', () => this.#act(() => this.#forget(false)));
  readonly #note = html('div', { class: 'liveglobe-layer-note', role: 'status' });
  readonly #description = html('div', { class: 'liveglobe-layer-note', dir: 'auto' });
  readonly #message = html('span', { dir: 'auto', role: 'status' });
  readonly #problem = html('div', { class: 'liveglobe-problem' }, this.#message, this.#retry, this.#dismiss);
  readonly #tools = html(
    'div',
    { class: 'liveglobe-layer-tools' },
    this.#opacity,
    this.#zoom,
    this.#raise,
    this.#lower,
  );
  readonly #within = html('ul', { role: 'list' });
  #place: RowPlace | undefined;
  #open = false;
  #folded = false;
  #error: string | undefined;
  #noExtent = false;

  /** `changed` brings the whole list up to date. */
  constructor(layer: Layer, changed: () => void) {
    this.#layer = layer;
    this.#changed = changed;
    this.#fold.classList.add('liveglobe-layer-fold');
    this.#visible.addEventListener('change', () => this.#act(() => (layer.visible = this.#visible.checked)));
    this.#opacity.addEventListener('input', () => this.#act(() => (layer.opacity = this.#opacity.valueAsNumber / 100)));
    const label = html('label', {}, this.#visible, this.#name);
    const head = html('div', { class: 'liveglobe-layer-head' }, label, this.#spinner, this.#fold, this.#more);
    this.element = html('li', {}, head, this.#note, this.#problem, this.#description, this.#tools, this.#within);
  }

  /** Shows at the next refresh. */
  report(error: Error): void {
    this.#error = error.message;
  }

  refresh(place: RowPlace, range: number, within: readonly Element[]): void {
    const { name, visible, valid, opacity, loading, description, minDistance } = this.#layer;
    this.#place = place;
    setText(this.#name, name);
    const tools = [this.#opacity, this.#zoom, this.#raise, this.#lower];
    for (const control of [this.#fold, this.#more, ...tools, this.#retry, this.#dismiss]) {
      setAttribute(control, 'aria-label', `${control.title}: ${name}`);
    }
    this.#visible.checked = visible;
    const percent = Math.round(100 * opacity);
    if (this.#opacity.valueAsNumber !== percent) this.#opacity.valueAsNumber = percent;
    setAttribute(this.#opacity, 'aria-valuetext', `${percent}%`);
    setAttribute(this.#raise, 'aria-disabled', !place.above);
    setAttribute(this.#lower, 'aria-disabled', !place.below);
    setShown(this.#spinner, loading);

    const reached = inRange(this.#layer, range);
    const hint = reached || !visible ? '' : `Zoom ${range < minDistance ? 'out' : 'in'} to see it`;
    setText(this.#note, this.#noExtent ? 'Nothing to zoom to' : hint);
    this.element.toggleAttribute('data-off', !(visible && valid && reached));
    setText(this.#message, this.#error ?? (valid ? '' : 'Switched off after an error.'));
    setShown(this.#retry, !valid);
    setShown(this.#dismiss, valid && this.#error !== undefined);

    setAttribute(this.#more, 'aria-expanded', this.#open);
    setShown(this.#tools, this.#open);
    setText(this.#description, (this.#open && description) || '');
    setAttribute(this.#fold, 'aria-expanded', !this.#folded);
    setShown(this.#fold, within.length > 0);
    setShown(this.#within, within.length > 0 && !this.#folded);
    setChildren(this.#within, within);
  }

  #act(action: () => unknown): void {
    this.#noExtent = false;
    action();
    this.#changed();
  }

  /** An extent may take a look at every object, so it is asked for only here. */
  #zoomTo(): void {
    try {
      const { extent, globe } = this.#layer;
      this.#noExtent = !extent;
      if (extent) void globe?.camera.flyTo(extent);
    } catch (error) {
      this.report(error instanceof Error ? error : new Error(String(error)));
    }
  }

  #pass(neighbour: Layer | undefined): void {
    const layers = [...(this.#place?.collection ?? [])];
    if (!neighbour || !layers.includes(neighbour) || !layers.includes(this.#layer)) return;
    this.#place?.collection.move(this.#layer, layers.indexOf(neighbour));
  }

  #forget(retry: boolean): void {
    if (hasFocus(this.#problem)) this.#visible.focus();
    this.#error = undefined;
    if (retry) this.#layer.valid = true;
  }
}
