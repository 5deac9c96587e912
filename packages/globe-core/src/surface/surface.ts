import type { View, ViewSettings } from '../camera/view.js';
import type { Frame } from '../draw/frame.js';
import { EARTH_RADIUS, type Vector } from '../geo/coordinates.js';
import type { Extent } from '../geo/extent.js';
import { combine } from '../geo/rotation.js';
import type { Context } from '../gl/context.js';
import { Geometry, type GeometryBuffers } from '../gl/geometry.js';
import type { Shader } from '../gl/programs.js';
import { BudgetCache, type CacheEntry } from './budget-cache.js';
import type { DrapedLayer } from './draped-layer.js';
import { ImageLoader } from './image-loader.js';
import { planPaint, type PaintPlan } from './paint-plan.js';
import { buildTileMesh, FLAT, type HeightSource } from './tile-mesh.js';
import { BARE_SURFACE, TilePainter } from './tile-painter.js';
import { ROOTS, selectTiles, TILE_SIZE, type Tile } from './tile.js';

/** More would make a frame stutter. A tile that has to wait shows its part of an ancestor meanwhile. */
const PAINTS_PER_FRAME = 8;

const SHADER: Shader = {
  vertex: /* glsl */ `
    in vec3 position;
    in vec2 share;
    uniform vec3 origin;
    uniform vec4 window;
    out vec2 v_uv;
    void main() {
      v_uv = window.xy + share * window.zw;
      gl_Position = lg_project(origin + position);
    }`,
  fragment: /* glsl */ `
    in vec2 v_uv;
    uniform sampler2D tile;
    void main() { lg_color = texture(tile, v_uv); }`,
};

/** With nothing draped on the ground there is no texture to read. */
const BARE: Shader = {
  vertex: SHADER.vertex,
  fragment: `void main() { lg_color = vec4(vec3(${BARE_SURFACE.join()}) / 255.0, 1.0); }`,
};

const OCCLUDER: Shader = { vertex: SHADER.vertex, fragment: 'void main() { lg_id = uvec4(0u); }' };

interface MeshEntry extends CacheEntry {
  readonly origin: Vector;
  readonly geometry: Geometry;
  readonly buffers: GeometryBuffers;
}

interface Painting extends CacheEntry {
  readonly extent: Extent;
  readonly texture: WebGLTexture;
  /** The layers that it was painted with, and how. */
  stack: string;
  plan: PaintPlan;
}

interface TileDraw {
  readonly mesh: MeshEntry;
  readonly texture: WebGLTexture;
  readonly origin: Float32Array;
  readonly window: Float32Array;
}

/** The ground: chooses tiles, keeps them painted with the draped layers, and draws them. */
export class Surface {
  readonly #gl: WebGL2RenderingContext;
  readonly #cache: BudgetCache;
  readonly #loader: ImageLoader;
  readonly #painter: TilePainter;
  readonly #requestFrame: () => void;
  readonly #heights: HeightSource;
  #draws: TileDraw[] = [];
  #settings: ViewSettings | undefined;
  #stack = '';
  #outdated = true;
  #loading = false;
  #paintsLeft = 0;
  #shader = SHADER;
  #locations: Record<'origin' | 'window', WebGLUniformLocation | null> | undefined;

  constructor(context: Context, cacheBytes: number, requestFrame: () => void, heights: HeightSource = FLAT) {
    this.#gl = context.gl;
    this.#requestFrame = requestFrame;
    this.#heights = heights;
    this.#cache = new BudgetCache(cacheBytes);
    this.#loader = new ImageLoader(context.gl, this.#cache, () => this.#invalidate());
    this.#painter = new TilePainter(context);
  }

  get settled(): boolean {
    return !this.#outdated && !this.#loading;
  }

  needsUpdate(view: View, layers: readonly DrapedLayer[]): boolean {
    return this.#outdated || view.settings !== this.#settings || stackOf(view, layers) !== this.#stack;
  }

  update(frame: Frame, layers: readonly DrapedLayer[]): void {
    const { view } = frame;
    this.#settings = view.settings;
    this.#stack = stackOf(view, layers);
    this.#outdated = false;
    const shader = layers.length > 0 ? SHADER : BARE;
    if (shader !== this.#shader) [this.#shader, this.#locations] = [shader, undefined];
    this.#paintsLeft = PAINTS_PER_FRAME;
    const tiles = selectTiles(view);
    // Every root is always painted, however coarsely, so that no turn of the camera can show a blank.
    const roots = ROOTS.map((root) => this.#paint(frame, root, layers, !tiles.includes(root)));
    this.#draws = tiles.flatMap((tile) => {
      const own = tile.parent ? this.#paint(frame, tile, layers, false) : roots[ROOTS.indexOf(tile)];
      const painting = own ?? this.#standIn(tile);
      return painting ? this.#drawOf(view, tile, painting) : [];
    });
    this.#loading = this.#loader.endRound();
    this.#cache.endRound();
  }

  draw(frame: Frame): void {
    const gl = this.#gl;
    const program = frame.useShader(this.#shader);
    const { origin, window } = (this.#locations ??= {
      origin: gl.getUniformLocation(program, 'origin'),
      window: gl.getUniformLocation(program, 'window'),
    });
    gl.disable(gl.BLEND);
    setGroundState(gl);
    gl.bindSampler(0, null);
    for (const draw of this.#draws) {
      gl.bindTexture(gl.TEXTURE_2D, draw.texture);
      gl.uniform3fv(origin, draw.origin);
      gl.uniform4fv(window, draw.window);
      draw.mesh.geometry.draw(gl, draw.mesh.buffers, program);
    }
    gl.disable(gl.CULL_FACE);
    gl.enable(gl.BLEND);
  }

  /** Draws the ground as no object at all. A pick has a view of its own, which may never have been drawn. */
  drawOccluder(frame: Frame): void {
    setGroundState(this.#gl);
    for (const tile of selectTiles(frame.view)) {
      const { origin, geometry, buffers } = this.#meshOf(tile);
      geometry.draw(this.#gl, buffers, frame.useShader(OCCLUDER, { origin: fromEye(frame.view, origin) }));
    }
  }

  release(layer: DrapedLayer): void {
    this.#loader.release(layer);
    this.#invalidate();
  }

  destroy(): void {
    this.#loader.destroy();
    this.#cache.clear();
  }

  #invalidate(): void {
    this.#outdated = true;
    this.#requestFrame();
  }

  /** Brings a tile's painting up to date as far as this frame allows. Undefined while it has none. */
  #paint(frame: Frame, tile: Tile, layers: readonly DrapedLayer[], coarsestOnly: boolean): Painting | undefined {
    let painting = this.#usePainting(tile);
    if (painting?.stack === this.#stack && painting.plan.final) return painting;

    const plan = planPaint(tile, layers, this.#loader, frame.view.pixelRatio, coarsestOnly);
    if (painting?.plan.signature !== plan.signature) {
      // Painted from stand-ins alone, it would look no better than its ancestor does.
      if (tile.parent && !painting && plan.loading && !plan.anySharp) return undefined;
      if (tile.parent && this.#paintsLeft-- <= 0) {
        this.#invalidate();
        return painting;
      }
      painting ??= this.#createPainting(tile, plan);
      this.#painter.paint(frame, painting.texture, tile.extent, plan.strokes);
    }
    painting.stack = this.#stack;
    painting.plan = plan;
    return painting;
  }

  #createPainting({ key, extent }: Tile, plan: PaintPlan): Painting {
    const texture = this.#painter.createTexture();
    const free = (): void => this.#gl.deleteTexture(texture);
    const painting: Painting = { extent, texture, stack: '', plan, bytes: this.#painter.bytes, free };
    this.#cache.set(`painting ${key}`, painting);
    return painting;
  }

  /** A painting's pictures stay as long as it does: they are the stand-ins of its children's. */
  #usePainting(tile: Tile): Painting | undefined {
    const painting = this.#cache.use(`painting ${tile.key}`) as Painting | undefined;
    for (const source of painting?.plan.sources ?? []) this.#cache.use(source);
    return painting;
  }

  #standIn({ parent }: Tile): Painting | undefined {
    const painting = parent && this.#usePainting(parent);
    return painting?.stack === this.#stack ? painting : parent && this.#standIn(parent);
  }

  #drawOf(view: View, tile: Tile, { extent, texture }: Painting): TileDraw {
    const mesh = this.#meshOf(tile);
    const { west, south, east, north } = tile.extent;
    const inner = (TILE_SIZE - 1) / TILE_SIZE;
    const [perLon, perLat] = [inner / (extent.east - extent.west), inner / (extent.north - extent.south)];
    const [left, top] = [(west - extent.west) * perLon, (extent.north - north) * perLat];
    return {
      mesh,
      texture,
      origin: fromEye(view, mesh.origin),
      window: Float32Array.of(
        left + 0.5 / TILE_SIZE,
        top + 0.5 / TILE_SIZE,
        (east - west) * perLon,
        (north - south) * perLat,
      ),
    };
  }

  #meshOf({ key, extent }: Tile): MeshEntry {
    const known = this.#cache.use(`mesh ${key}`) as MeshEntry | undefined;
    if (known) return known;
    const { origin, positions, shares, indices } = buildTileMesh(extent, this.#heights);
    const attributes = { position: { data: positions, size: 3 }, share: { data: shares, size: 2 } };
    const geometry = new Geometry({ attributes, indices });
    const buffers = geometry.create();
    // Drivers hand out buffers in pages, so even the smallest mesh costs some.
    const bytes = 16_384 + positions.byteLength + shares.byteLength + indices.byteLength;
    const mesh: MeshEntry = { origin, geometry, buffers, bytes, free: () => geometry.destroy(this.#gl, buffers) };
    this.#cache.set(`mesh ${key}`, mesh);
    return mesh;
  }
}

/** The ground is pushed back by a pixel's worth of depth, so that what lies flat on it wins. */
function setGroundState(gl: WebGL2RenderingContext): void {
  gl.enable(gl.CULL_FACE);
  gl.enable(gl.POLYGON_OFFSET_FILL);
  gl.polygonOffset(1, 4);
}

function fromEye(view: View, point: Vector): Float32Array {
  return Float32Array.from(combine(point, EARTH_RADIUS, view.axes.eye, -EARTH_RADIUS));
}

function stackOf(view: View, layers: readonly DrapedLayer[]): string {
  const states = layers.map(({ serial, version, combinedOpacity }) => `${serial}.${version}*${combinedOpacity}`);
  return `${view.pixelRatio}:${states.join()}`;
}
