import { CustomCanvasLayer, type CanvasPatch } from 'liveglobe';
import type { Pixels } from './raster/easel.js';
import type { Patch } from './raster/tile-grid.js';

type PixelSource = (patch: Patch, signal: AbortSignal) => Promise<Pixels> | undefined;

/** Lays on the surface what has been painted elsewhere. */
export class PixelLayer extends CustomCanvasLayer {
  readonly #pixelsOf: PixelSource;

  constructor(name: string, pixelsOf: PixelSource) {
    super({ name });
    this.#pixelsOf = pixelsOf;
  }

  async paint({ context, extent, size, pixelRatio, signal }: CanvasPatch): Promise<void> {
    const pixels = await this.#pixelsOf({ extent, size, pixelRatio }, signal);
    if (pixels) return context.putImageData(new ImageData(pixels, size), 0, 0);
    // A blank patch needs no megabyte of texture.
    context.canvas.width = context.canvas.height = 1;
  }
}
