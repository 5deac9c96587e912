import { CompositeLayer, toRgba } from 'liveglobe';
import type { GroundOverlay } from '../../formats/feature-table.js';
import { download } from '../../imagery/download.js';
import { job } from '../../jobs/job.js';
import { TURNS } from '../../outlines/outlines.js';
import type { OverlayOrder, Picture } from './overlay-job.js';
import { ringOf } from './overlay-quad.js';
import { PainterThread } from './painter-thread.js';
import { PixelLayer } from './pixel-layer.js';
import type { Pixels } from './raster/easel.js';
import { meets, type Patch } from './raster/tile-grid.js';

const PAINT = job(() => import('./overlay-job.js'));

/** Pixels. A larger picture is scaled down to this many. */
const LARGEST = 4096 * 4096;

/** So many pictures are fetched and decoded at once. */
const AT_ONCE = 6;

/** Pictures that are stretched between four corners on the ground. Later ones lie on top. */
export class GroundOverlays extends CompositeLayer {
  readonly #overlays: readonly GroundOverlay[];
  readonly #thread = new PainterThread<OverlayOrder>(PAINT);
  readonly #surface = this.parts.add(new PixelLayer('Pictures', (patch, signal) => this.#paint(patch, signal)));
  /** By the index of its overlay. Null for one that has failed. */
  readonly #pictures: ((Picture & { readonly bounds: Float64Array }) | null | undefined)[];
  #loading: AbortController | undefined;

  constructor(overlays: readonly GroundOverlay[]) {
    super({ name: 'Ground overlays' });
    this.#overlays = overlays;
    this.#pictures = overlays.map(() => undefined);
  }

  override get loading(): boolean {
    return this.#loading !== undefined;
  }

  protected override activate(): void {
    const { signal } = (this.#loading = new AbortController());
    const queue = this.#overlays.keys();
    const work = async (): Promise<void> => {
      for (const index of queue)
        if (!signal.aborted && this.#pictures[index] === undefined) await this.#load(index, signal);
    };
    void Promise.all(Array.from({ length: AT_ONCE }, work)).then(() => {
      if (!signal.aborted) this.#loading = undefined;
      this.invalidate();
    });
  }

  protected override passivate(): void {
    this.#loading?.abort();
    this.#loading = undefined;
    this.#thread.stop();
  }

  async #load(index: number, signal: AbortSignal): Promise<void> {
    const { name, image, corners, color = '#fff' } = this.#overlays[index];
    try {
      const [ring, tint] = [ringOf(corners), toRgba(color)];
      const [lons, lats] = [0, 1].map((axis) => ring.filter((_, at) => at % 2 === axis));
      const bounds = Float64Array.of(Math.min(...lons), Math.min(...lats), Math.max(...lons), Math.max(...lats));
      const file = typeof image === 'string' ? await fetchPicture(image, signal) : image;
      const size = await sizeOf(file);
      if (signal.aborted) return;
      this.#pictures[index] = { file, ...size, ring, tint, bounds };
      this.#surface.refresh();
    } catch (cause) {
      if (signal.aborted) return;
      this.#pictures[index] = null;
      const reason = cause instanceof Error ? cause.message : String(cause);
      this.reportError(
        new Error(`The ground overlay ${name ? `"${name}"` : index + 1} is left out: ${reason}`, { cause }),
      );
    }
  }

  #paint(patch: Patch, signal: AbortSignal): Promise<Pixels> | undefined {
    const needs: Record<string, Picture> = {};
    this.#pictures.forEach((picture, index) => {
      if (picture && TURNS.some((turn) => meets(picture.bounds, 0, patch.extent, turn)))
        needs[`picture ${index}`] = picture;
    });
    const pictures = Object.keys(needs);
    return pictures.length > 0 ? this.#thread.paint({ type: 'paint', patch, pictures }, needs, signal) : undefined;
  }
}

async function fetchPicture(url: string, signal: AbortSignal): Promise<Blob> {
  // The query may hold a key, which has no place in a message.
  const name = url.replace(/\?.*/s, '').slice(0, 200);
  const { response, blob } = await download(url, name, signal);
  if (!response.ok) throw new Error(`${name} answered ${response.status} ${response.statusText}`.trim() + '.');
  return blob;
}

/** The size to use a picture at. It throws for one that cannot be read. */
async function sizeOf(file: Blob): Promise<{ width: number; height: number }> {
  const bitmap = await createImageBitmap(file).catch((cause: unknown) => {
    throw new Error('its picture is not one that this browser reads.', { cause });
  });
  const { width, height } = bitmap;
  bitmap.close();
  const scale = Math.min(1, Math.sqrt(LARGEST / (width * height)));
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}
