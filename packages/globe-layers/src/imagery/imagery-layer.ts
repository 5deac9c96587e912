import { CustomTileLayer, type TileAddress, type TileLayerOptions } from 'liveglobe';
import { download } from './download.js';

export interface ImageryLayerOptions extends TileLayerOptions {
  /**
   * A template with `{z}`, `{x}` and `{y}` (`{-y}` where rows count from the south, `{s}` for a subdomain), or the
   * address of one picture in plain longitude and latitude that covers the extent.
   */
  readonly url: string;
  /** What `{s}` takes turns at. Default a, b, c. */
  readonly subdomains?: readonly string[];
}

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
