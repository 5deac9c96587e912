import { readBack } from '../../gl/read-back.js';

/** A picture on the GPU that is drawn into like the canvas, and read back without stalling the page. */
export class ColorTarget {
  readonly framebuffer: WebGLFramebuffer;
  readonly width: number;
  readonly height: number;
  readonly #gl: WebGL2RenderingContext;
  /** Where the samples are averaged. Without multisampling it is the framebuffer itself. */
  readonly #resolved: WebGLFramebuffer;
  readonly #renderbuffers: WebGLRenderbuffer[] = [];

  constructor(gl: WebGL2RenderingContext, width: number, height: number) {
    const largest = Math.min(
      gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number,
      ...(gl.getParameter(gl.MAX_VIEWPORT_DIMS) as Int32Array),
    );
    if (Math.max(width, height) > largest) {
      throw new RangeError(`A picture of ${width} × ${height} pixels is too large: this GPU draws ${largest} a side.`);
    }
    this.#gl = gl;
    this.width = width;
    this.height = height;
    const samples = gl.getContextAttributes()?.antialias ? Math.min(4, gl.getParameter(gl.MAX_SAMPLES) as number) : 0;
    this.framebuffer = this.#createFramebuffer(samples);
    this.#attach(gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24, samples);
    const complete = gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE;
    this.#resolved = samples > 0 ? this.#createFramebuffer(0) : this.framebuffer;
    if (complete || gl.isContextLost()) return;
    this.destroy();
    throw new RangeError(`The GPU has no room for a picture of ${width} × ${height} pixels.`);
  }

  /** What has been drawn so far. Undefined if the context is lost before it arrives. */
  async read(lost: AbortSignal): Promise<ImageData | undefined> {
    const gl = this.#gl;
    const { width, height } = this;
    const rowBytes = 4 * width;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#resolved);
    if (this.#resolved !== this.framebuffer) {
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.framebuffer);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      gl.bindFramebuffer(gl.FRAMEBUFFER, this.#resolved);
    }
    const image = new ImageData(width, height);
    const reading = readBack(gl, [width, height], image.data, lost);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    if (!(await reading)) return undefined;
    flipRows(image.data, rowBytes);
    return image;
  }

  destroy(): void {
    for (const framebuffer of new Set([this.framebuffer, this.#resolved])) this.#gl.deleteFramebuffer(framebuffer);
    for (const renderbuffer of this.#renderbuffers) this.#gl.deleteRenderbuffer(renderbuffer);
  }

  /** It has no alpha, as the globe's canvas has none. */
  #createFramebuffer(samples: number): WebGLFramebuffer {
    const gl = this.#gl;
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    this.#attach(gl.COLOR_ATTACHMENT0, gl.RGB8, samples);
    return framebuffer;
  }

  #attach(attachment: number, format: number, samples: number): void {
    const gl = this.#gl;
    const renderbuffer = gl.createRenderbuffer();
    this.#renderbuffers.push(renderbuffer);
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, this.width, this.height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, renderbuffer);
  }
}

/** WebGL counts rows from the bottom, and a 2D canvas from the top. */
function flipRows(bytes: Uint8ClampedArray, rowBytes: number): void {
  const held = new Uint8ClampedArray(rowBytes);
  for (let top = 0, bottom = bytes.length - rowBytes; top < bottom; top += rowBytes, bottom -= rowBytes) {
    held.set(bytes.subarray(top, top + rowBytes));
    bytes.copyWithin(top, bottom, bottom + rowBytes);
    bytes.set(held, bottom);
  }
}
