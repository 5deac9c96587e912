import { CustomTileLayer, type TileAddress, type TileLayerOptions } from 'liveglobe';

export interface ImageryLayerOptions extends TileLayerOptions {
  /**
   * A template with `{z}`, `{x}` and `{y}` (`{-y}` where rows count from the south, `{s}` for a subdomain), or the
   * address of one picture in plain longitude and latitude that covers the extent.
   */
  readonly url: string;
  /** What `{s}` takes turns at. Default a, b, c. */
  readonly subdomains?: readonly string[];
}

/** A server that never answers must not hold its place in the queue for ever. */
const TIMEOUT_MS = 60_000;

/** Pictures on the ground: XYZ tiles, or one image of the whole world. */
export class ImageryLayer extends CustomTileLayer {
  readonly url: string;
  readonly #subdomains: readonly string[];
  readonly #tiled: boolean;
  #sawJpeg = false;
  #sawOther = false;

  constructor(options: ImageryLayerOptions) {
    const url: unknown = options?.url;
    if (typeof url !== 'string' || url === '') throw new TypeError('An imagery layer needs a url.');
    const parts = [/\{z\}/, /\{x\}/, /\{-?y\}/].filter((part) => part.test(url)).length;
    if (parts % 3 !== 0) throw new RangeError('A tile url needs all of {z}, {x} and {y}.');
    const { name = 'Imagery', tiling = parts > 0 ? 'mercator' : 'single', subdomains = ['a', 'b', 'c'] } = options;
    if (parts === 0 && tiling !== 'single')
      throw new RangeError(`tiling "${tiling}" needs a url with {z}, {x} and {y}.`);
    if (url.includes('{s}') && subdomains.length === 0) throw new RangeError('A url with {s} needs subdomains.');
    super({ ...options, name, tiling });
    this.url = url;
    this.#subdomains = subdomains;
    this.#tiled = parts > 0;
  }

  /** JPEG has no transparency. */
  override get opaque(): boolean {
    const { west, south, east, north } = this.extent;
    return this.#sawJpeg && !this.#sawOther && east - west === 360 && north - south === 180;
  }

  async getTile(tile: TileAddress, signal: AbortSignal): Promise<ImageBitmap | undefined> {
    const url = this.#urlOf(tile);
    // The query may hold a key, which has no place in a message.
    const name = url.replace(/\?.*/s, '').slice(0, 200);
    const { response, blob } = await download(url, name, signal);
    // Tile sets have gaps, such as the open sea. One with nothing at zoom 0 has a wrong address.
    if (this.#tiled && (response.status === 204 || (response.status === 404 && tile.z > 0))) return undefined;
    if (!response.ok) throw new Error(`${name} answered ${response.status} ${response.statusText}`.trim() + '.');
    const bitmap = await createImageBitmap(blob, { premultiplyAlpha: 'premultiply' }).catch((cause: unknown) => {
      throw new Error(`${name} is not a picture that this browser reads (its type is "${blob.type}").`, { cause });
    });
    if (blob.type === 'image/jpeg') this.#sawJpeg = true;
    else this.#sawOther = true;
    return bitmap;
  }

  #urlOf({ z, x, y }: TileAddress): string {
    const values = { z, x, y, '-y': 2 ** z - 1 - y, s: this.#subdomains[(x + y) % this.#subdomains.length] };
    return this.url.replace(/\{(z|x|y|-y|s)\}/g, (_, name: keyof typeof values) => String(values[name]));
  }
}

/** Reads the body of an error too, which frees the connection. */
async function download(url: string, name: string, signal: AbortSignal): Promise<{ response: Response; blob: Blob }> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), TIMEOUT_MS);
  let response: Response | undefined;
  try {
    response = await fetch(url, { signal: AbortSignal.any([signal, timeout.signal]) });
    return { response, blob: await response.blob() };
  } catch (cause) {
    if (timeout.signal.aborted) throw new Error(`${name} did not arrive within ${TIMEOUT_MS / 1000} s.`, { cause });
    if (response) throw new Error(`${name} broke off before the end of its answer.`, { cause });
    throw new Error(`${name} could not be fetched. Is the server up, and does it allow this page (CORS)?`, { cause });
  } finally {
    clearTimeout(timer);
  }
}
