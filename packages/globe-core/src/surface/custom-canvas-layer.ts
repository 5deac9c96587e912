import { extentWidth, type Extent } from '../geo/extent.js';
import { DrapedLayer, type SurfaceImage } from './draped-layer.js';
import { partsWithin, type ExtentPart } from './extent-parts.js';
import { TILE_SIZE, type Tile } from './tile.js';

/** A part of the surface, as a square canvas with north up and degrees spread evenly over it. */
export interface CanvasPatch {
  readonly context: OffscreenCanvasRenderingContext2D;
  /** What the canvas covers. Its longitudes run on past 180 where the layer's extent crosses the antimeridian. */
  readonly extent: Extent;
  /** The canvas's width and height in pixels. */
  readonly size: number;
  /** Canvas pixels per CSS pixel, roughly: multiply line widths and font sizes by it. */
  readonly pixelRatio: number;
  /** The canvas position of a longitude. In an extent that crosses the antimeridian, -170 and 190 are the same. */
  readonly x: (lon: number) => number;
  /** The canvas position of a latitude. */
  readonly y: (lat: number) => number;
  /** Aborts when the patch leaves the view before it is painted. */
  readonly signal: AbortSignal;
}

/** A layer on the surface that paints itself with the 2D canvas API, patch by patch and anew for each level of detail. */
export abstract class CustomCanvasLayer extends DrapedLayer {
  /** @internal Painting takes the main thread, so a frame starts little of it. */
  readonly maxLoads = 2;

  /** Paints one patch. Call `refresh` when what it paints has changed. */
  abstract paint(patch: CanvasPatch): void | Promise<void>;

  /** @internal */
  imagesFor(tile: Tile, pixelRatio: number): SurfaceImage[] {
    return partsWithin(tile.extent, this.extent).map((part) => this.#imageOf(tile, pixelRatio, part));
  }

  #imageOf(tile: Tile, pixelRatio: number, part: ExtentPart): SurfaceImage {
    // The outermost texels of a tile are centred on its edges. The canvas matches them one to one.
    const { west, south, east, north } = tile.extent;
    const [dx, dy] = [east - west, north - south].map((span) => span / (TILE_SIZE - 1) / 2);
    const extent = { west: west - dx, south: south - dy, east: east + dx, north: north + dy };
    const { shift, coverage } = part;
    return {
      key: `${tile.key}@${pixelRatio}@${shift}`,
      level: tile.level,
      extent,
      coverage,
      mercator: false,
      parent: () => tile.parent && this.#imageOf(tile.parent, pixelRatio, part),
      load: (signal) =>
        this.#paintPatch({ ...extent, west: extent.west - shift, east: extent.east - shift }, pixelRatio, signal),
    };
  }

  async #paintPatch(extent: Extent, pixelRatio: number, signal: AbortSignal): Promise<OffscreenCanvas> {
    const unwrap = unwrapper(this.extent);
    const canvas = new OffscreenCanvas(TILE_SIZE, TILE_SIZE);
    // A canvas in main memory: accelerated ones are slower for long thin paths, and are wiped when the GPU resets.
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('The browser gave no 2D canvas to paint on.');
    await this.paint({
      context,
      extent,
      size: TILE_SIZE,
      pixelRatio,
      signal,
      x: (lon) => ((unwrap(lon) - extent.west) / (extent.east - extent.west)) * TILE_SIZE,
      y: (lat) => ((extent.north - lat) / (extent.north - extent.south)) * TILE_SIZE,
    });
    return canvas;
  }
}

/** Brings longitudes to the same turn as an extent that crosses the antimeridian, so that shapes stay whole there. */
function unwrapper(extent: Extent): (lon: number) => number {
  const half = extentWidth(extent) / 2;
  const middle = extent.west + half;
  if (Math.abs(middle) + half <= 180 + 1e-9) return (lon) => lon;
  return (lon) => (Math.abs(lon - middle) > 180 ? lon - 360 * Math.round((lon - middle) / 360) : lon);
}
