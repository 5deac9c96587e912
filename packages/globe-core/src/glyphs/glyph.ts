import type { GpuResource } from '../gl/resources.js';
import { rasterise, rimOf, scratchCanvas, type Raster } from './raster.js';
import { rasteriseOutline, SHAPES, type ShapeName } from './shapes.js';
import { DEFAULT_FONT } from './text-layout.js';

/** What a glyph is made from. White takes the colour that it is drawn with; other colours are multiplied by it. */
export type GlyphSource =
  /** A name, or an outline as x and y from -1 to 1 with y up. */
  | { readonly shape: ShapeName | readonly number[] }
  /** `font` is a CSS font family. */
  | { readonly character: string; readonly font?: string }
  /** The text of an SVG document. */
  | { readonly svg: string }
  /** A URL or a picture. It keeps its soft edges, and cannot have a halo. */
  | { readonly image: string | ImageBitmap | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas };

/** The texels across a glyph's square, and the margin round it. */
export const GLYPH_BOX = 64;
const MARGIN = GLYPH_BOX / 4;
const SIDE = GLYPH_BOX + 2 * MARGIN;

/**
 * A small picture for markers, fitted into a square, which stays sharp at any size.
 *
 * For shaders of your own, `frame.resource(glyph)` is its texture, top row first. The square is its middle two thirds,
 * and alpha is 0.5 plus the depth inside the edge, in half sides of the square; where `soft` is true it is opacity.
 */
export class Glyph implements GpuResource<WebGLTexture> {
  readonly soft: boolean;
  readonly #source: GlyphSource;
  #raster: Raster | undefined;
  #loading: Promise<void> | undefined;
  #rim: number[] | undefined;

  constructor(source: GlyphSource) {
    if (!['shape', 'character', 'svg', 'image'].some((kind) => kind in Object(source))) {
      throw new TypeError(`A glyph needs a shape, a character, an svg or an image, but got ${JSON.stringify(source)}.`);
    }
    if ('shape' in source) outlineOf(source.shape);
    this.#source = source;
    this.soft = 'image' in source;
  }

  /** False until an SVG or an image has loaded. */
  get ready(): boolean {
    return this.raster !== undefined;
  }

  /** @internal */
  get raster(): Raster | undefined {
    const source = this.#source;
    if (this.#raster) return this.#raster;
    if ('shape' in source) this.#raster = rasteriseOutline(outlineOf(source.shape), GLYPH_BOX, MARGIN);
    else if ('character' in source) this.#raster = rasteriseCharacter(source.character, source.font ?? DEFAULT_FONT);
    return this.#raster;
  }

  /** How far its ink reaches from the middle along a unit direction with y up, in half sides of its square. */
  reach(x: number, y: number): number {
    const { raster } = this;
    if (!raster) return 0;
    const rim = (this.#rim ??= rimOf(raster));
    let texels = 0;
    for (let at = 0; at < rim.length; at += 2) texels = Math.max(texels, rim[at] * x + rim[at + 1] * y);
    // Filtering carries a texel's ink as far as its neighbours.
    return (texels + Math.abs(x) + Math.abs(y)) / (GLYPH_BOX / 2);
  }

  /** Resolves once the glyph is ready, or rejects with the reason. Drawing calls do this for you. */
  load(): Promise<void> {
    return (this.#loading ??= this.#load());
  }

  create(gl: WebGL2RenderingContext): WebGLTexture {
    const { raster } = this;
    if (!raster) throw new Error('A glyph has no texture until it is ready.');
    const texture = createGlyphTexture(gl, SIDE);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, raster.data);
    return texture;
  }

  destroy(gl: WebGL2RenderingContext, texture: WebGLTexture): void {
    gl.deleteTexture(texture);
  }

  async #load(): Promise<void> {
    const source = this.#source;
    if ('shape' in source || 'character' in source) return;
    const given = 'svg' in source ? svgUrl(source.svg) : source.image;
    const name = 'svg' in source ? 'The SVG' : 'The image';
    const picture = typeof given === 'string' || given instanceof HTMLImageElement ? await decode(given, name) : given;
    const scale = GLYPH_BOX / Math.max(picture.width, picture.height);
    const [width, height] = [picture.width * scale || GLYPH_BOX, picture.height * scale || GLYPH_BOX];
    this.#raster = rasterise(SIDE, SIDE, this.soft ? 0 : MARGIN, (context) => {
      context.imageSmoothingQuality = 'high';
      context.drawImage(picture, (SIDE - width) / 2, (SIDE - height) / 2, width, height);
    });
  }
}

/** An empty square texture, left bound. */
export function createGlyphTexture(gl: WebGL2RenderingContext, size: number): WebGLTexture {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, size, size);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  return texture;
}

function outlineOf(shape: ShapeName | readonly number[]): readonly number[] {
  if (typeof shape === 'string') {
    if (Object.hasOwn(SHAPES, shape)) return SHAPES[shape]();
    throw new RangeError(`There is no shape "${shape}". The shapes are ${Object.keys(SHAPES).join(', ')}.`);
  }
  if (shape?.length >= 6 && shape.length % 2 === 0 && shape.every((part) => Math.abs(part) <= 1)) return shape;
  throw new RangeError('An outline needs x and y, from -1 to 1, for three corners or more.');
}

function rasteriseCharacter(character: string, family: string): Raster {
  const probe = scratchCanvas();
  probe.font = `100px ${family}`;
  const ink = probe.measureText(character);
  const width = ink.actualBoundingBoxRight + ink.actualBoundingBoxLeft;
  const height = ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent;
  const scale = GLYPH_BOX / Math.max(width, height, 10);
  return rasterise(SIDE, SIDE, MARGIN, (context) => {
    context.font = `${100 * scale}px ${family}`;
    const [left, top] = [ink.actualBoundingBoxLeft - width / 2, ink.actualBoundingBoxAscent - height / 2];
    context.fillText(character, SIDE / 2 + left * scale, SIDE / 2 + top * scale);
  });
}

/** As an image, an SVG runs no script and loads nothing. Markup copied from a page often lacks the namespace. */
function svgUrl(svg: string): string {
  const named = /\sxmlns=/.test(svg) ? svg : svg.replace(/<svg\b/, '<svg xmlns="http://www.w3.org/2000/svg"');
  return `data:image/svg+xml,${encodeURIComponent(named)}`;
}

async function decode(given: string | HTMLImageElement, name: string): Promise<HTMLImageElement> {
  const image =
    typeof given === 'string' ? Object.assign(new Image(), { crossOrigin: 'anonymous', src: given }) : given;
  await image.decode().catch((cause: unknown) => {
    const where = image.src.startsWith('data:') ? '' : ` at ${image.src.replace(/\?.*/s, '')}`;
    throw new Error(`${name}${where} could not be read as a picture.`, { cause });
  });
  return image;
}
