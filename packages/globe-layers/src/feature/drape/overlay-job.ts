import type { JobContext } from '../../jobs/job.js';
import { TURNS } from '../../outlines/outlines.js';
import { Quad } from './overlay-quad.js';
import { receive, type Parcel } from '../../jobs/parcels.js';
import { onEasel, type Easel, type Pixels } from './raster/easel.js';
import type { Patch } from './raster/tile-grid.js';

export interface Picture {
  /** Still encoded: handing a bitmap to a worker would copy its pixels on the main thread. */
  readonly file: Blob;
  /** The size to decode it to. */
  readonly width: number;
  readonly height: number;
  /** As `ringOf` gives it. */
  readonly ring: Float64Array;
  /** Red, green, blue and alpha from 0 to 1. */
  readonly tint: readonly number[];
}

export interface OverlayOrder {
  readonly type: 'paint';
  readonly patch: Patch;
  /** The names of the parcels that hold the pictures, from the bottom up. */
  readonly pictures: readonly string[];
}

interface KeptPicture extends Picture {
  bitmap?: ImageBitmap;
  /** Its pixels at its own size, at half of that and so on, as far as those have been needed. */
  sizes?: (ImageData | undefined)[];
}

export default async function paint(order: OverlayOrder | Parcel, context: JobContext): Promise<Pixels> {
  if (order.type !== 'paint') return void receive(order, context.kept);
  const pictures = order.pictures.map((name) => context.kept.get(name) as KeptPicture);
  for (const picture of pictures) {
    const { file, width: resizeWidth, height: resizeHeight } = picture;
    picture.bitmap ??= await createImageBitmap(file, { resizeWidth, resizeHeight, resizeQuality: 'high' });
  }
  return onEasel(order.patch, context, (easel) => {
    for (const picture of pictures) for (const turn of TURNS) paintPicture(easel, picture, turn);
  });
}

function paintPicture({ grid, sheet, coverage }: Easel, picture: KeptPicture, turn: number): void {
  const { bitmap, ring, tint } = picture;
  if (!bitmap) return;
  const corners = [0, 2, 4, 6].map((at) => ({ x: grid.x(ring[at] - turn), y: grid.y(ring[at + 1]) }));
  const quad = new Quad(corners);
  const side = (from: number, to: number): number =>
    Math.hypot(corners[to].x - corners[from].x, corners[to].y - corners[from].y);
  const [across, up] = [Math.max(1, side(0, 1), side(3, 2)), Math.max(1, side(0, 3), side(1, 2))];
  const halvings = Math.max(0, Math.floor(Math.log2((bitmap.width / across) * (bitmap.height / up)) / 2 + 0.25));
  const color = new Float64Array(4);
  let image: ImageData | undefined;
  coverage.addRing(grid, ring, 0, 5, turn);
  coverage.drain({
    cover(pixel, share) {
      image ??= (picture.sizes ??= [])[halvings] ??= halved(bitmap, halvings);
      quad.locate((pixel % grid.size) + 0.5, Math.floor(pixel / grid.size) + 0.5);
      sample(image, quad.u, 1 - quad.v, color);
      const alpha = tint[3];
      sheet.usePremultiplied(
        color[0] * tint[0] * alpha,
        color[1] * tint[1] * alpha,
        color[2] * tint[2] * alpha,
        color[3] * alpha,
      );
      sheet.cover(pixel, share);
    },
  });
}

function halved(bitmap: ImageBitmap, times: number): ImageData {
  const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.ceil(side / 2 ** times));
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no 2D canvas to read a picture with.');
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

/** Blends the four texels round a place, into a premultiplied colour from 0 to 1. */
function sample({ data, width, height }: ImageData, u: number, v: number, color: Float64Array): void {
  const x = Math.max(0, Math.min(width - 1, u * width - 0.5));
  const y = Math.max(0, Math.min(height - 1, v * height - 0.5));
  const left = Math.floor(x);
  const top = Math.floor(y);
  color[0] = color[1] = color[2] = color[3] = 0;
  for (let corner = 0; corner < 4; corner++) {
    const share = (corner & 1 ? x - left : 1 - x + left) * (corner & 2 ? y - top : 1 - y + top);
    if (share === 0) continue;
    const at = 4 * ((top + (corner >> 1)) * width + left + (corner & 1));
    const alpha = (share * data[at + 3]) / 255;
    for (let channel = 0; channel < 3; channel++) color[channel] += (alpha * data[at + channel]) / 255;
    color[3] += alpha;
  }
}
