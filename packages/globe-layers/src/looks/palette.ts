import { toRgba, type Color, type Frame } from 'liveglobe';
import { RecordTable } from '../gpu/record-table.js';
import { RecordTexture } from '../gpu/record-texture.js';
import type { ModelName } from '../models/model-symbol.js';
import type { RendererSymbol } from '../renderers/renderer.js';
import type { IconAtlas } from './icon-atlas.js';

/** What a class lays over the layer's symbols, but for its size. */
export interface PaletteEntry {
  readonly color: Color | undefined;
  /** Its number in the atlas, or 0 for none. */
  readonly icon: number;
  readonly upright: boolean | undefined;
  readonly model: ModelName | undefined;
}

/** Numbers looks by their content, so that a class which looks the same after another fitting costs no upload. */
export class Palette {
  /** Number 0 stands for a hidden object. */
  readonly entries: (PaletteEntry | undefined)[] = [undefined];
  /** The colours of its entries as text, with '' for none, and their models. */
  readonly colors = new Set<string>();
  readonly models = new Set<ModelName | undefined>();
  anyIcon = false;
  /** A texel for each entry: its colour as four bytes; whether it has one; its icon; 1 if turned and 2 if upright. */
  readonly #table = new RecordTable(1);
  readonly texture = new RecordTexture(this.#table);
  readonly #numbers = new Map<string, number>();
  readonly #icons: IconAtlas;

  constructor(icons: IconAtlas) {
    this.#icons = icons;
  }

  indexOf({ color, icon, upright, model }: RendererSymbol): number {
    const entry = { color, icon: this.#icons.indexOf(icon), upright, model };
    const key = JSON.stringify(entry);
    let index = this.#numbers.get(key);
    if (index === undefined) {
      this.#numbers.set(key, (index = this.entries.push(entry) - 1));
      this.colors.add(String(color ?? ''));
      this.models.add(model);
      this.anyIcon ||= entry.icon > 0;
    }
    return index;
  }

  /** Colours are read here and not sooner, because that takes a browser. */
  upload(frame: Frame): void {
    const table = this.#table;
    for (let index = table.used; index < this.entries.length; index++) {
      const { color, icon = 0, upright } = this.entries[index] ?? {};
      const bytes = toRgba(color ?? '#fff').reduce((word, part, at) => word | (Math.round(255 * part) << (8 * at)), 0);
      const at = table.edit(index);
      table.words.set([bytes, Number(color !== undefined), icon, upright === undefined ? 0 : upright ? 2 : 1], at);
    }
    this.texture.sync(frame);
  }
}
