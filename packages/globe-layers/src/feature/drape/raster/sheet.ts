import { channelOf, type PackedColor } from './packed-color.js';

/** From this share on, a shape has a pixel to itself. */
const WHOLE = 0.999;

/** Neighbours in real files overlap a little. Up to this sum of shares they count as lying side by side. */
const CROWDED = 1.05;

/** The share that a speck has at least. */
const TRACE = 1e-7;

/**
 * The picture of one patch. Shapes that each cover a part of a pixel are taken to lie side by side for as long as they
 * fit, and their colours add up. A 2D canvas lays each over the other, which lets the ground shine through along every
 * shared border, and washes out polygons that are smaller than a pixel.
 */
export class Sheet {
  readonly size: number;
  /** For each pixel, the rank of the last shape that has hidden all that was there. */
  readonly hiders: Int32Array;
  /** Premultiplied: what is done, and above it the shapes that lie side by side. */
  readonly #done: Float32Array;
  readonly #open: Float32Array;
  readonly #openShares: Float32Array;
  readonly #specks: Uint8Array;
  readonly #brush = new Float32Array(4);
  #rank = 0;
  /** The pixels that may have been touched. */
  #first = Infinity;
  #last = -1;

  constructor(size: number) {
    this.size = size;
    this.hiders = new Int32Array(size * size);
    this.#done = new Float32Array(4 * size * size);
    this.#open = new Float32Array(4 * size * size);
    this.#openShares = new Float32Array(size * size);
    this.#specks = new Uint8Array(size * size);
  }

  /** Sets what `cover` and `speck` paint with. */
  useColor(color: PackedColor, rank: number): void {
    const alpha = channelOf(color, 3);
    this.usePremultiplied(channelOf(color, 0) * alpha, channelOf(color, 1) * alpha, channelOf(color, 2) * alpha, alpha);
    this.#rank = alpha === 1 ? rank : 0;
  }

  usePremultiplied(red: number, green: number, blue: number, alpha: number): void {
    const brush = this.#brush;
    brush[0] = red;
    brush[1] = green;
    brush[2] = blue;
    brush[3] = alpha;
  }

  cover(pixel: number, share: number): void {
    this.#touch(pixel);
    const taken = this.#openShares[pixel];
    if (share >= WHOLE) {
      if (taken > 0) this.#close(pixel);
      const brush = this.#brush;
      this.#lay(pixel, brush[0], brush[1], brush[2], brush[3]);
      if (this.#rank > 0) this.hiders[pixel] = this.#rank;
    } else if (taken + share <= CROWDED) this.#add(pixel, share);
    else {
      const room = Math.max(0, 1 - taken);
      this.#add(pixel, room);
      this.#close(pixel);
      this.#add(pixel, share - room);
    }
  }

  /** Lets the shapes within a pixel fill it, however small they are. */
  speck(pixel: number): void {
    this.cover(pixel, TRACE);
    this.#specks[pixel] = 1;
  }

  /** Lays a colour over all that a pixel has. */
  overlay(pixel: number, color: PackedColor, share: number): void {
    this.#touch(pixel);
    if (this.#openShares[pixel] > 0) this.#close(pixel);
    const alpha = channelOf(color, 3) * share;
    this.#lay(pixel, channelOf(color, 0) * alpha, channelOf(color, 1) * alpha, channelOf(color, 2) * alpha, alpha);
  }

  /** The picture as `ImageData` has it, or undefined if nothing was painted. The sheet is blank afterwards. */
  take(): Uint8ClampedArray<ArrayBuffer> | undefined {
    const [first, end] = [this.#first, this.#last + 1];
    if (end === 0) return undefined;
    const done = this.#done;
    const pixels = new Uint8ClampedArray(done.length);
    for (let pixel = first; pixel < end; pixel++) {
      if (this.#openShares[pixel] > 0) this.#close(pixel);
      const at = 4 * pixel;
      if (done[at + 3] === 0) continue;
      const scale = 255 / done[at + 3];
      pixels[at] = done[at] * scale;
      pixels[at + 1] = done[at + 1] * scale;
      pixels[at + 2] = done[at + 2] * scale;
      pixels[at + 3] = done[at + 3] * 255;
    }
    done.fill(0, 4 * first, 4 * end);
    this.hiders.fill(0, first, end);
    [this.#first, this.#last] = [Infinity, -1];
    return pixels;
  }

  #touch(pixel: number): void {
    if (pixel < this.#first) this.#first = pixel;
    if (pixel > this.#last) this.#last = pixel;
  }

  #add(pixel: number, share: number): void {
    for (let channel = 0; channel < 4; channel++) this.#open[4 * pixel + channel] += share * this.#brush[channel];
    this.#openShares[pixel] += share;
  }

  #close(pixel: number): void {
    const open = this.#open;
    const at = 4 * pixel;
    const taken = this.#openShares[pixel];
    const scale = taken > 1 || this.#specks[pixel] ? 1 / taken : 1;
    this.#lay(pixel, open[at] * scale, open[at + 1] * scale, open[at + 2] * scale, open[at + 3] * scale);
    open[at] = open[at + 1] = open[at + 2] = open[at + 3] = 0;
    this.#openShares[pixel] = this.#specks[pixel] = 0;
  }

  #lay(pixel: number, red: number, green: number, blue: number, alpha: number): void {
    const done = this.#done;
    const at = 4 * pixel;
    const through = 1 - alpha;
    done[at] = red + done[at] * through;
    done[at + 1] = green + done[at + 1] * through;
    done[at + 2] = blue + done[at + 2] * through;
    done[at + 3] = alpha + done[at + 3] * through;
  }
}
