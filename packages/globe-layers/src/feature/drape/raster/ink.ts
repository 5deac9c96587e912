import type { PackedColor } from './packed-color.js';
import type { Sheet } from './sheet.js';
import type { TileGrid } from './tile-grid.js';

/** Lengths are rows. */
export interface Stroke {
  readonly color: PackedColor;
  readonly width: number;
  /** A factor on the colour's alpha. */
  readonly strength: number;
  /** Opaque fills of a higher rank hide it. */
  readonly rank: number;
  readonly dash: number;
  /** 0 for a solid line. */
  readonly gap: number;
}

/** Up to this many radians of longitude, the arc of a parallel is as long as its chord. */
const SHORT_ARC = 0.2;

/**
 * Lines and dots, shaded by each pixel's distance from them on the ground: so they are as wide in every direction at
 * any latitude. Marks of one colour merge before they reach the sheet, and a join or a shared border is no darker.
 */
export class Ink {
  readonly #sheet: Sheet;
  readonly #shares: Float32Array;
  readonly #colors: Int32Array;
  /** How high the dot lies that gives a pixel its colour. */
  readonly #heights: Float32Array;
  /** The pixels whose share is not 0. */
  readonly #wet: Int32Array;
  #wetCount = 0;

  constructor(sheet: Sheet) {
    const count = sheet.size ** 2;
    this.#sheet = sheet;
    this.#shares = new Float32Array(count);
    this.#colors = new Int32Array(count);
    this.#heights = new Float32Array(count);
    this.#wet = new Int32Array(count);
  }

  /** A straight piece with round ends. `before` and `length` measure the line for its dashes. */
  segment(
    grid: TileGrid,
    stroke: Stroke,
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    before = 0,
    length = 0,
  ): void {
    const { size, aspects } = grid;
    const { color, strength, rank, dash, gap } = stroke;
    const { hiders } = this.#sheet;
    const half = stroke.width / 2;
    const reach = half + Math.max(1, grid.widestAspect) / 2;
    const dy = y1 - y0;
    const lastRow = Math.min(size - 1, Math.floor(Math.max(y0, y1) + reach - 0.5));
    for (let row = Math.max(0, Math.ceil(Math.min(y0, y1) - reach - 0.5)); row <= lastRow; row++) {
      const aspect = aspects[row];
      const down = row + 0.5 - y0;
      // Where the piece comes within reach of this row, and where it leaves.
      const enters = dy === 0 ? x0 : x0 + (x1 - x0) * clamp01((down - reach) / dy);
      const leaves = dy === 0 ? x1 : x0 + (x1 - x0) * clamp01((down + reach) / dy);
      const first = Math.max(0, Math.ceil(Math.min(enters, leaves) - reach / aspect - 0.5));
      const last = Math.min(size - 1, Math.floor(Math.max(enters, leaves) + reach / aspect - 0.5));
      const dx = (x1 - x0) * aspect;
      const perSquare = 1 / (dx * dx + dy * dy || 1);
      // The size of a pixel across the line.
      const blur = aspect > 1 ? Math.max(1, Math.sqrt((dx * dx + (dy * aspect) ** 2) * perSquare)) : 1;
      for (let column = first; column <= last; column++) {
        const across = (column + 0.5 - x0) * aspect;
        const along = (across * dx + down * dy) * perSquare;
        const nearest = clamp01(along);
        const distance = Math.sqrt((across - nearest * dx) ** 2 + (down - nearest * dy) ** 2);
        let share = Math.min(half - distance + blur / 2, 2 * half, blur) / blur;
        if (share <= 0 || hiders[row * size + column] > rank) continue;
        if (gap > 0) share *= dashShare(before + along * length, dash, gap);
        this.#mark(row * size + column, color, share * strength);
      }
    }
  }

  /** Where dots overlap, the one with the greatest `height`, from 0 to 1, shows: whichever came first. */
  dot(grid: TileGrid, color: PackedColor, x: number, y: number, diameter: number, height: number): void {
    const { size, aspects } = grid;
    const reach = Math.max(1, diameter) / 2 + 0.5;
    const strength = Math.min(1, diameter) ** 2;
    const lastRow = Math.min(size - 1, Math.floor(y + reach - 0.5));
    const ownAspect = grid.aspectAt(y);
    const perRadian = (grid.perLon * 180) / Math.PI;
    for (let row = Math.max(0, Math.ceil(y - reach - 0.5)); row <= lastRow; row++) {
      // The haversine formula, which keeps a dot round even on a pole.
      const aspect = Math.sqrt(aspects[row] * ownAspect);
      const isShort = reach / aspect < SHORT_ARC * perRadian;
      const first = isShort ? Math.max(0, Math.ceil(x - reach / aspect - 0.5)) : 0;
      const last = isShort ? Math.min(size - 1, Math.floor(x + reach / aspect - 0.5)) : size - 1;
      for (let column = first; column <= last; column++) {
        const arc = column + 0.5 - x;
        const chord = isShort ? arc : 2 * perRadian * Math.sin(arc / perRadian / 2);
        const share = Math.min(1, reach - Math.sqrt((chord * aspect) ** 2 + (row + 0.5 - y) ** 2));
        if (share > 0) this.#stack(row * size + column, color, share * strength, share < 0.5 ? share : 1 + height);
      }
    }
  }

  /** Moves all marks to the sheet. Call it between lines and dots, and at the end. */
  dry(): void {
    for (const pixel of this.#wet.subarray(0, this.#wetCount)) {
      this.#sheet.overlay(pixel, this.#colors[pixel], this.#shares[pixel]);
      this.#shares[pixel] = this.#heights[pixel] = 0;
    }
    this.#wetCount = 0;
  }

  #mark(pixel: number, color: PackedColor, share: number): void {
    if (!(share > 1e-3)) return;
    const had = this.#shares[pixel];
    if (had === 0) this.#wet[this.#wetCount++] = pixel;
    else if (this.#colors[pixel] !== color) this.#sheet.overlay(pixel, this.#colors[pixel], had);
    else if (had >= share) return;
    this.#shares[pixel] = share;
    this.#colors[pixel] = color;
  }

  #stack(pixel: number, color: PackedColor, share: number, height: number): void {
    if (!(share > 1e-3)) return;
    const had = this.#shares[pixel];
    if (had === 0) this.#wet[this.#wetCount++] = pixel;
    this.#shares[pixel] = had + share * (1 - had);
    if (height <= this.#heights[pixel]) return;
    this.#heights[pixel] = height;
    this.#colors[pixel] = color;
  }
}

const clamp01 = (value: number): number => (value < 0 ? 0 : value > 1 ? 1 : value);

/** How much of the pixel at a distance along a line is dash. */
function dashShare(distance: number, dash: number, gap: number): number {
  return inkBefore(distance + 0.5, dash, dash + gap) - inkBefore(distance - 0.5, dash, dash + gap);
}

function inkBefore(distance: number, dash: number, period: number): number {
  const whole = Math.floor(distance / period);
  return whole * dash + Math.min(dash, distance - whole * period);
}
