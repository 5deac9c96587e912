import type { Frame, Glyph, GpuResource, Shader, Uniforms } from 'liveglobe';
import { RecordTable } from '../gpu/record-table.js';
import { RecordTexture } from '../gpu/record-texture.js';
import type { RendererSymbol } from '../renderers/renderer.js';
import { enclosingTriangle } from '../symbols/enclosing-triangle.js';
import { hasOwnColors, iconGlyph } from '../symbols/icons.js';
import type { SceneHost } from '../track/track-scene.js';

type Icon = NonNullable<RendererSymbol['icon']>;

/** The texels across an icon's cell. With 32 by 32 cells the atlas fits the 4,096 texels that GPUs allow. */
export const CELL = 96;
const MAX_ICONS = 32 * 32;

/**
 * An icon's record. Each of the first three texels is a corner of the triangle round its ink, in half sizes, and the
 * way that the corner goes when the sides move out by 1. The last is its kind, and whether it has colours of its own.
 */
export const ICON_TEXELS = 4;

/** The kinds. An icon that has not loaded, or never will, is of kind 0. */
export const SHARP = 1;
export const SOFT = 2;

/** Milliseconds that a frame may spend on making pictures. */
const FRAME_MS = 8;

const COPY: Shader = {
  vertex: /* glsl */ `
    out vec2 v_place;
    void main() {
      v_place = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
      gl_Position = vec4(v_place * 2.0 - 1.0, 0.0, 1.0);
    }`,
  fragment: /* glsl */ `
    uniform sampler2D picture;
    in vec2 v_place;
    out vec4 texel;
    void main() { texel = textureLod(picture, v_place, 0.0); }`,
};

interface Entry {
  readonly index: number;
  readonly icon: Icon;
  readonly glyph: Glyph;
}

interface Handles {
  readonly framebuffer: WebGLFramebuffer;
  texture: WebGLTexture | null;
  columns: number;
  /** How many of the ready icons are in the texture. */
  copied: number;
}

/** All icons of a renderer in one texture, so that one draw call serves any number of them. */
export class IconAtlas implements GpuResource<Handles> {
  readonly #host: SceneHost;
  readonly #numbers = new Map<unknown, number>();
  /** Those that no frame has begun to load, and those that have their pictures, in the order of getting them. */
  readonly #fresh: Entry[] = [];
  readonly #ready: Entry[] = [];
  readonly #table = new RecordTable(ICON_TEXELS);
  readonly #records = new RecordTexture(this.#table);
  #behind = false;
  #full = false;

  constructor(host: SceneHost) {
    this.#host = host;
    this.#table.edit(0);
  }

  /** Whether the last frame left work for the next. */
  get loading(): boolean {
    return this.#behind;
  }

  /** An icon's number, from 1. Its cell is one less. It is 0 for no icon, and for one too many. */
  indexOf(icon: Icon | undefined): number {
    if (icon === undefined) return 0;
    const key = typeof icon === 'object' && 'image' in icon ? icon.image : JSON.stringify(icon);
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;
    if (this.#numbers.size === MAX_ICONS) {
      const problem = `A renderer may have ${MAX_ICONS} different icons. The rest are drawn as the layer's symbol.`;
      if (!this.#full) this.#host.reportError(new RangeError(problem));
      this.#full = true;
      return 0;
    }
    const index = this.#numbers.size + 1;
    this.#fresh.push({ index, icon, glyph: iconGlyph(icon) });
    this.#numbers.set(key, index);
    this.#table.edit(index);
    return index;
  }

  /** It leaves another framebuffer bound, so call it from `prepare`. */
  upload(frame: Frame): void {
    const handles = frame.resource(this);
    if (handles.columns ** 2 < Math.max(1, this.#numbers.size)) this.#allocate(frame.gl, handles);
    let spent = 0;
    while (spent < FRAME_MS && (handles.copied < this.#ready.length || this.#fresh.length > 0)) {
      const start = performance.now();
      if (handles.copied < this.#ready.length) this.#copy(frame, handles, this.#ready[handles.copied++]);
      else this.#load(frame, this.#fresh.splice(0, 1)[0]);
      spent += performance.now() - start;
    }
    this.#behind = handles.copied < this.#ready.length || this.#fresh.length > 0;
    if (this.#behind) this.#host.invalidate();
    this.#records.sync(frame);
  }

  uniforms(frame: Frame): Uniforms {
    const { texture, columns } = frame.resource(this);
    return { atlas: texture ?? 0, atlasColumns: columns, iconRecords: frame.resource(this.#records).texture ?? 0 };
  }

  release(frame: Frame): void {
    frame.release(this);
    frame.release(this.#records);
  }

  create(gl: WebGL2RenderingContext): Handles {
    return { framebuffer: gl.createFramebuffer(), texture: null, columns: 0, copied: 0 };
  }

  destroy(gl: WebGL2RenderingContext, { framebuffer, texture }: Handles): void {
    gl.deleteFramebuffer(framebuffer);
    gl.deleteTexture(texture);
  }

  #load(frame: Frame, entry: Entry): void {
    if (entry.glyph.ready) this.#ready.push(entry);
    else frame.waitFor(entry.glyph.load().then(() => this.#ready.push(entry)));
  }

  /** Until an icon has been copied into the new texture, a dot stands in for it. */
  #allocate(gl: WebGL2RenderingContext, handles: Handles): void {
    gl.deleteTexture(handles.texture);
    handles.texture = gl.createTexture();
    handles.columns = 2 ** Math.ceil(Math.log2(Math.max(4, this.#numbers.size)) / 2);
    handles.copied = 0;
    gl.bindTexture(gl.TEXTURE_2D, handles.texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, CELL * handles.columns, CELL * handles.columns);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.bindFramebuffer(gl.FRAMEBUFFER, handles.framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, handles.texture, 0);
    for (const { index } of this.#ready) this.#table.floats[this.#table.edit(index) + 12] = 0;
  }

  #copy(frame: Frame, { framebuffer, columns }: Handles, { index, icon, glyph }: Entry): void {
    const { gl } = frame;
    frame.useShader(COPY, { picture: frame.resource(glyph) });
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.viewport(CELL * ((index - 1) % columns), CELL * Math.floor((index - 1) / columns), CELL, CELL);
    gl.disable(gl.BLEND);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    frame.release(glyph);
    const record = [...cornersOf(glyph), glyph.soft ? SOFT : SHARP, Number(hasOwnColors(icon))];
    const at = this.#table.edit(index);
    this.#table.floats.set(record, at);
  }
}

function cornersOf(glyph: Glyph): number[] {
  // A picture with no ink must still give a triangle.
  const { cornersX: x, cornersY: y } = enclosingTriangle((x, y) => Math.max(0.05, glyph.reach(x, y)));
  // A triangle grows evenly about the centre of its inner circle.
  const sides = [0, 1, 2].map((at) => Math.hypot(x[(at + 1) % 3] - x[(at + 2) % 3], y[(at + 1) % 3] - y[(at + 2) % 3]));
  const round = sides[0] + sides[1] + sides[2];
  const [centerX, centerY] = [x, y].map((axis) => sides.reduce((sum, side, at) => sum + side * axis[at], 0) / round);
  const radius = Math.abs(centerY - y[0]);
  return [0, 1, 2].flatMap((at) => [x[at], y[at], (x[at] - centerX) / radius, (y[at] - centerY) / radius]);
}
