import type { Frame, Uniforms } from 'liveglobe';
import { RecordTable } from '../gpu/record-table.js';
import { RecordTexture } from '../gpu/record-texture.js';
import { HIDDEN, type Band, type Chart } from '../renderers/scheme.js';
import type { IconAtlas } from './icon-atlas.js';
import { NO_SIZE, SHARE_STEPS, SIZE_STEPS } from './look-glsl.js';
import { Palette, type PaletteEntry } from './palette.js';

const SHARES: number[] = [];
const PACKED = /* @__PURE__ */ new Uint32Array(4);

/**
 * Each slot's look within one band. It is one word, four to a texel: the entry of the palette, or 0 for a hidden
 * object, and above that the size. A chart's eight shares are one more texel, in a table of their own.
 */
export class BandTable {
  readonly palette: Palette;
  /** Counts the words that have changed. */
  version = 0;
  /** The bounds of the sizes that were ever written, and whether any object has had none of its own. */
  smallest = Infinity;
  largest = 0;
  anyUnsized = false;
  #band: Band;
  /** By class of the present band: its entry in the palette. */
  #entries: number[] = [];
  readonly #looks = new RecordTable(1);
  readonly #shares = new RecordTable(1);
  readonly #looksTexture = new RecordTexture(this.#looks);
  readonly #sharesTexture = new RecordTexture(this.#shares);

  constructor(band: Band, icons: IconAtlas) {
    this.#band = band;
    this.palette = new Palette(icons);
    // A table with no record has no texture.
    this.#looks.edit(0);
    if (band.chart) this.#shares.edit(0);
  }

  get band(): Band {
    return this.#band;
  }

  /** Takes the same renderer's band from another fitting. The palette stays, so the words that were written hold. */
  set band(band: Band) {
    this.#band = band;
    this.#entries = [];
  }

  /** Works out a slot's look, and says whether it has one. What has not changed is not marked for upload. */
  write(slot: number, row: number): boolean {
    const { symbols, sizeOf, chart } = this.#band;
    const index = this.#band.classOf(row, 'point');
    let word = 0;
    if (index !== HIDDEN) {
      const size = chart ? this.#writeChart(slot, row, chart) : (sizeOf?.(row, 'point') ?? symbols[index].size);
      word = (this.#entries[index] ??= this.palette.indexOf(symbols[index])) | (this.#noteSize(size) << 16);
    }
    if (word !== this.#wordOf(slot)) {
      this.#looks.edit(slot >> 2);
      this.#looks.words[slot] = word;
      this.version++;
    }
    return word !== 0;
  }

  /** Undefined for a hidden object. */
  entryOf(slot: number): PaletteEntry | undefined {
    return this.palette.entries[this.#wordOf(slot) & 0xffff];
  }

  /** CSS pixels, or undefined where the level's symbol decides. */
  sizeOf(slot: number): number | undefined {
    const steps = this.#wordOf(slot) >>> 16;
    return steps === NO_SIZE ? undefined : steps / SIZE_STEPS;
  }

  upload(frame: Frame): void {
    this.palette.upload(frame);
    this.#looksTexture.sync(frame);
    if (this.#band.chart) this.#sharesTexture.sync(frame);
  }

  /** Those of `LOOK_GLSL`, and a chart's shares. */
  uniforms(frame: Frame): Uniforms {
    return {
      lookRecords: frame.resource(this.#looksTexture).texture ?? 0,
      lookPalette: frame.resource(this.palette.texture).texture ?? 0,
      ...(this.#band.chart && { shareRecords: frame.resource(this.#sharesTexture).texture ?? 0 }),
    };
  }

  release(frame: Frame): void {
    for (const texture of [this.#looksTexture, this.#sharesTexture, this.palette.texture]) frame.release(texture);
  }

  #wordOf(slot: number): number {
    const { words } = this.#looks;
    return slot < words.length ? words[slot] | 0 : 0;
  }

  #noteSize(size: number | undefined): number {
    if (size === undefined) {
      this.anyUnsized = true;
      return NO_SIZE;
    }
    const steps = Math.min(NO_SIZE - 1, Math.ceil(size * SIZE_STEPS) || 0);
    this.smallest = Math.min(this.smallest, steps / SIZE_STEPS);
    this.largest = Math.max(this.largest, steps / SIZE_STEPS);
    return steps;
  }

  /** Returns the chart's height. That of bars is the tallest one's, so that the chart can be centred on its object. */
  #writeChart(slot: number, row: number, chart: Chart): number {
    const count = chart.colors.length;
    chart.sharesOf(row, SHARES);
    let whole = chart.type === 'bar' ? 0 : 1;
    for (let series = 0; series < count; series++) whole = Math.max(whole, SHARES[series]);
    PACKED.fill(0);
    for (let series = 0; series < count; series++) {
      PACKED[series >> 1] |= Math.round((SHARES[series] / whole) * SHARE_STEPS) << (16 * (series & 1));
    }
    const table = this.#shares;
    for (let word = 0; word < 4; word++) {
      if (PACKED[word] === table.words[4 * slot + word]) continue;
      table.edit(slot);
      table.words.set(PACKED, 4 * slot);
      break;
    }
    return whole * chart.sizeOf(row);
  }
}
