import { readBack } from './read-back.js';
import { FOUND_WIDTH } from './prelude.js';

/** A layer's number in a pick, from 1, and the pick id that it drew. */
export type PickedId = readonly [layer: number, pickId: number];

/** A small integer framebuffer that picks are drawn into, and the way back from it that does not stall the page. */
export class IdTarget {
  readonly framebuffer: WebGLFramebuffer;
  /** The ids that the prelude discards, so that those behind them show. */
  readonly found: WebGLTexture;
  readonly #gl: WebGL2RenderingContext;
  readonly #ids: WebGLRenderbuffer;
  readonly #depth: WebGLRenderbuffer;
  #width = 0;
  #height = 0;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.framebuffer = gl.createFramebuffer();
    this.#ids = gl.createRenderbuffer();
    this.#depth = gl.createRenderbuffer();
    this.found = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, this.found);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  }

  /** Clears the target at a size, and sets the ids that are found already. */
  begin(width: number, height: number, found: readonly PickedId[]): void {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    if (width !== this.#width || height !== this.#height) {
      [this.#width, this.#height] = [width, height];
      this.#allocate(this.#ids, gl.RGBA32UI, gl.COLOR_ATTACHMENT0);
      this.#allocate(this.#depth, gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT);
    }
    gl.clearBufferuiv(gl.COLOR, 0, [0, 0, 0, 0]);
    gl.clearBufferfv(gl.DEPTH, 0, [1]);

    const columns = Math.min(FOUND_WIDTH, found.length + 1);
    const rows = Math.floor(found.length / FOUND_WIDTH) + 1;
    const sorted = new Uint32Array(2 * columns * rows);
    sorted.set(found.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]).flat());
    gl.bindTexture(gl.TEXTURE_2D, this.found);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RG32UI, columns, rows, 0, gl.RG_INTEGER, gl.UNSIGNED_INT, sorted);
  }

  /** Four numbers for each pixel, from the bottom row up. Undefined if the context is lost before they arrive. */
  read(signal: AbortSignal): Promise<Uint32Array | undefined> {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    return readBack(gl, [this.#width, this.#height], new Uint32Array(4 * this.#width * this.#height), signal);
  }

  destroy(): void {
    this.#gl.deleteFramebuffer(this.framebuffer);
    this.#gl.deleteRenderbuffer(this.#ids);
    this.#gl.deleteRenderbuffer(this.#depth);
    this.#gl.deleteTexture(this.found);
  }

  #allocate(renderbuffer: WebGLRenderbuffer, format: number, attachment: number): void {
    const gl = this.#gl;
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorage(gl.RENDERBUFFER, format, this.#width, this.#height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, renderbuffer);
  }
}
