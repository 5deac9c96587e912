import type { Frame } from '../draw/frame.js';
import type { Extent } from '../geo/extent.js';
import { latToMercator } from '../geo/mercator.js';
import type { Context } from '../gl/context.js';
import { Geometry } from '../gl/geometry.js';
import type { Shader } from '../gl/programs.js';
import type { GpuResource } from '../gl/resources.js';
import type { SurfaceImage } from './draped-layer.js';
import { TILE_SIZE } from './tile.js';

/** One picture, laid over a part of a tile. */
export interface Stroke {
  readonly area: Extent;
  readonly image: SurfaceImage;
  readonly texture: WebGLTexture;
  readonly opacity: number;
}

/** The colour of the surface where no layer covers it. */
export const BARE_SURFACE = [11, 22, 38] as const;

/** A picture is reprojected in this many bands, whose edges are worked out in float64. */
const BANDS = 48;

const SHADER: Shader = {
  vertex: /* glsl */ `
    in vec2 corner;
    uniform vec4 area;
    uniform vec2 columns;
    uniform float rows[${BANDS + 1}];
    out vec2 v_uv;
    void main() {
      v_uv = vec2(mix(columns.x, columns.y, corner.x), rows[int(corner.y)]);
      gl_Position = vec4(mix(area.xy, area.zw, vec2(corner.x, corner.y / ${BANDS}.0)), 0.0, 1.0);
    }`,
  fragment: /* glsl */ `
    in vec2 v_uv;
    uniform sampler2D picture;
    uniform float opacity;
    void main() { lg_color = texture(picture, v_uv) * opacity; }`,
};

const STRIP = /* @__PURE__ */ new Geometry({
  mode: 'triangle-strip',
  attributes: {
    corner: {
      size: 2,
      data: new Float32Array(Array.from({ length: BANDS + 1 }, (_, band) => [0, band, 1, band]).flat()),
    },
  },
});

const FRAMEBUFFER: GpuResource<WebGLFramebuffer> = {
  create: (gl) => gl.createFramebuffer(),
  destroy: (gl, framebuffer) => gl.deleteFramebuffer(framebuffer),
};

/** Paints the draped layers into a tile's one texture, so that a frame reads one texel however many layers there are. */
export class TilePainter {
  /** GPU memory per texture. */
  readonly bytes: number;
  readonly #gl: WebGL2RenderingContext;
  readonly #mipmaps: boolean;

  constructor({ gl, software }: Context) {
    this.#gl = gl;
    this.#mipmaps = !software;
    this.bytes = Math.ceil(4 * TILE_SIZE ** 2 * (this.#mipmaps ? 4 / 3 : 1));
  }

  createTexture(): WebGLTexture {
    const gl = this.#gl;
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, this.#mipmaps ? Math.log2(TILE_SIZE) + 1 : 1, gl.RGBA8, TILE_SIZE, TILE_SIZE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, this.#mipmaps ? gl.LINEAR_MIPMAP_LINEAR : gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    const anisotropy = this.#mipmaps && gl.getExtension('EXT_texture_filter_anisotropic');
    if (anisotropy) gl.texParameterf(gl.TEXTURE_2D, anisotropy.TEXTURE_MAX_ANISOTROPY_EXT, 8);
    return texture;
  }

  paint(frame: Frame, texture: WebGLTexture, tile: Extent, strokes: readonly Stroke[]): void {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, frame.resource(FRAMEBUFFER));
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    gl.viewport(0, 0, TILE_SIZE, TILE_SIZE);
    gl.clearBufferfv(gl.COLOR, 0, [...BARE_SURFACE.map((part) => part / 255), 1]);
    for (const stroke of strokes) this.#lay(frame, tile, stroke);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, null, 0);
    if (!this.#mipmaps) return;
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.generateMipmap(gl.TEXTURE_2D);
  }

  #lay(frame: Frame, tile: Extent, { area, image: { extent, mercator }, texture, opacity }: Stroke): void {
    const across = span(tile.west, tile.east, area.west, area.east);
    const down = span(tile.north, tile.south, area.north, area.south);
    if (!across || !down) return;
    const toRow = mercator ? latToMercator : (lat: number): number => -lat;
    const [top, bottom] = [toRow(extent.north), toRow(extent.south)];
    const [north, south] = down.degrees;
    frame.drawGeometry(SHADER, STRIP, {
      area: [across.clip[0], down.clip[0], across.clip[1], down.clip[1]],
      columns: across.degrees.map((lon) => (lon - extent.west) / (extent.east - extent.west)),
      rows: Array.from(
        { length: BANDS + 1 },
        (_, band) => (toRow(north + ((south - north) * band) / BANDS) - top) / (bottom - top),
      ),
      picture: texture,
      opacity,
    });
  }
}

/**
 * The part of a tile's side, `start` to `end`, that lies between `from` and `to`. The outermost texels are centred on
 * the tile's edges, so that neighbours agree there; what reaches an edge is therefore carried half a texel past it.
 */
function span(start: number, end: number, from: number, to: number): { clip: number[]; degrees: number[] } | undefined {
  const overhang = 0.5 / (TILE_SIZE - 1);
  const [first, last] = [from, to].map((degrees) => (degrees - start) / (end - start));
  if (first >= 1 || last <= 0) return undefined;
  const shares = [first <= 0 ? -overhang : first, last >= 1 ? 1 + overhang : last];
  return {
    clip: shares.map((share) => (2 * (share + overhang)) / (1 + 2 * overhang) - 1),
    degrees: shares.map((share) => start + (end - start) * share),
  };
}
