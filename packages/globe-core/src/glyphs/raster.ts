/**
 * A picture for the glyph atlas. Red, green and blue are its colour, carried on past its edge. Alpha is the signed
 * distance to that edge: 0.5 on it, 1 and 0 at `spread` texels inside and outside.
 */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
  /** 0 where alpha is plain opacity instead, as in a photograph. */
  readonly spread: number;
}

/** Stands for "no seed in reach". Infinity would make NaN in the transform. */
const FAR = 1e12;

let scratch: OffscreenCanvasRenderingContext2D | null | undefined;

/** A cleared 2D canvas of at least this size, which all rasterising shares. */
export function scratchCanvas(width = 1, height = 1): OffscreenCanvasRenderingContext2D {
  scratch ??= new OffscreenCanvas(256, 256).getContext('2d', { willReadFrequently: true });
  if (!scratch) throw new Error('The browser gave no 2D canvas to draw glyphs on.');
  const { canvas } = scratch;
  if (canvas.width < width) canvas.width = width;
  if (canvas.height < height) canvas.height = height;
  scratch.clearRect(0, 0, width, height);
  return scratch;
}

/** What `draw` paints in white or in colours of its own, as a distance field. */
export function rasterise(
  width: number,
  height: number,
  spread: number,
  draw: (context: OffscreenCanvasRenderingContext2D) => void,
): Raster {
  const context = scratchCanvas(width, height);
  context.fillStyle = '#fff';
  draw(context);
  const data = new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
  bleedColors(data, width);
  if (spread > 0) alphaToDistance(data, width, height, spread);
  return { width, height, data, spread };
}

/** The first and last inked texel of each row, as x and y from the middle with y up. */
export function rimOf({ width, height, data, spread }: Raster): number[] {
  const rim: number[] = [];
  // A line thinner than a texel may have none inside its edge.
  const faintest = spread > 0 ? 127.5 * (1 - 1 / spread) : 1;
  for (let y = 0; y < height; y++) {
    const inked = Array.from({ length: width }, (_, x) => data[4 * (y * width + x) + 3] >= faintest);
    for (const x of [inked.indexOf(true), inked.lastIndexOf(true)]) {
      if (x >= 0) rim.push(x - (width - 1) / 2, (height - 1) / 2 - y);
    }
  }
  return rim;
}

/** Filtering reads the colour of transparent texels too. Black there would put a dark seam round every glyph. */
function bleedColors(data: Uint8Array, width: number): void {
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] > 0) continue;
    const from = [at - 4, at + 4, at - 4 * width, at + 4 * width].find((beside) => data[beside + 3] > 0);
    if (from === undefined) data.fill(255, at, at + 3);
    else data.copyWithin(at, from, from + 3);
  }
}

function alphaToDistance(data: Uint8Array, width: number, height: number, spread: number): void {
  // A partly covered texel is a seed on both sides, as far from the edge as its coverage is from a half.
  const [outside, inside] = [1, -1].map((side) => {
    const squared = new Float64Array(width * height);
    for (let texel = 0; texel < squared.length; texel++) {
      const short = side * (0.5 - data[4 * texel + 3] / 255);
      squared[texel] = short === 0.5 ? FAR : Math.max(0, short) ** 2;
    }
    for (let x = 0; x < width; x++) spreadAlong(squared, x, width, height, spread + 1);
    for (let y = 0; y < height; y++) spreadAlong(squared, y * width, 1, width, spread + 1);
    return squared;
  });
  for (let texel = 0; texel < outside.length; texel++) {
    const depth = Math.sqrt(inside[texel]) - Math.sqrt(outside[texel]);
    data[4 * texel + 3] = Math.min(255, Math.max(0, Math.round(127.5 * (1 + depth / spread))));
  }
}

let line = new Float64Array(0);

/** One axis of the squared distance transform. Only short distances are kept, so a short search is exact. */
function spreadAlong(squared: Float64Array, start: number, step: number, length: number, reach: number): void {
  if (line.length < length) line = new Float64Array(length);
  for (let index = 0; index < length; index++) line[index] = squared[start + index * step];
  for (let index = 0; index < length; index++) {
    let best = line[index];
    for (let offset = 1; offset <= reach && offset * offset < best; offset++) {
      const nearer = Math.min(
        index >= offset ? line[index - offset] : FAR,
        index + offset < length ? line[index + offset] : FAR,
      );
      best = Math.min(best, nearer + offset * offset);
    }
    squared[start + index * step] = best;
  }
}
