import type { View, ViewSettings } from '../camera/view.js';
import { OwnedFrame, type Frame, type PassState } from '../draw/frame.js';
import type { Context } from '../gl/context.js';
import { IdTarget } from '../gl/id-target.js';
import { viewUniforms, type Uniforms } from '../gl/prelude.js';
import { Programs } from '../gl/programs.js';
import { resetState } from '../gl/state.js';
import { CustomGlobeLayer } from '../layer/custom-globe-layer.js';
import { Layer } from '../layer/layer.js';
import { Atmosphere } from '../surface/atmosphere.js';
import { DrapedLayer } from '../surface/draped-layer.js';
import { Surface } from '../surface/surface.js';

export interface RendererOptions {
  readonly atmosphere: boolean;
  readonly tileCacheBytes: number;
  readonly requestFrame: () => void;
}

type BufferSize = Pick<WebGL2RenderingContext, 'drawingBufferWidth' | 'drawingBufferHeight'>;

const SPACE = [0.012, 0.02, 0.04] as const;
const FINISHED = Promise.resolve();
const OPAQUE: Uniforms = { lg_opacity: 1, lg_targetOrigin: [0, 0] };

/** Owns everything on the GPU. When the context is lost it is thrown away, and a new one rebuilds from the layers. */
export class Renderer {
  readonly gl: WebGL2RenderingContext;
  readonly #lifetime = new AbortController();
  readonly signal: AbortSignal = this.#lifetime.signal;
  readonly #programs: Programs;
  readonly #surface: Surface;
  readonly #atmosphere: Atmosphere | undefined;
  readonly #frames = new Map<object, OwnedFrame>();
  #idTarget: IdTarget | undefined;
  #lastView: { readonly settings: ViewSettings; readonly uniforms: Uniforms } | undefined;

  constructor(context: Context, { atmosphere, tileCacheBytes, requestFrame }: RendererOptions) {
    this.gl = context.gl;
    this.#programs = new Programs(this.gl);
    this.#surface = new Surface(context, tileCacheBytes, requestFrame);
    this.#atmosphere = atmosphere ? new Atmosphere() : undefined;
  }

  get idTarget(): IdTarget {
    return (this.#idTarget ??= new IdTarget(this.gl));
  }

  /** Whether the last frame showed the surface in its final state. */
  get settled(): boolean {
    return this.#surface.settled;
  }

  /** Draws a frame, on the canvas unless told otherwise, and returns the clock time at which the layers want the next. */
  draw(
    view: View,
    time: number,
    layers: readonly Layer[],
    surface = this.#surface,
    framebuffer: WebGLFramebuffer | null = null,
    { drawingBufferWidth: width, drawingBufferHeight: height }: BufferSize = this.gl,
  ): number {
    const { gl } = this;
    if (this.#lastView?.settings !== view.settings) {
      this.#lastView = { settings: view.settings, uniforms: viewUniforms(view, width, height) };
    }
    const state: PassState = {
      target: { pass: 'color', framebuffer, viewport: [0, 0, width, height] },
      time,
      view,
      viewUniforms: this.#lastView.uniforms,
      finished: FINISHED,
      redrawAt: Infinity,
    };
    const custom = layers.filter((layer) => layer instanceof CustomGlobeLayer);
    const draped = layers.filter((layer) => layer instanceof DrapedLayer);

    this.prepare(custom, state);
    if (surface.needsUpdate(view, draped)) this.#runOwn(state, (frame) => surface.update(frame, draped));
    this.#runOwn(state, (frame) => {
      gl.clearColor(...SPACE, 1);
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      surface.draw(frame);
      this.#atmosphere?.draw(frame);
    });
    for (const layer of custom) this.drawLayer(layer, state, { ...OPAQUE, lg_opacity: layer.combinedOpacity });
    // Pictures are uploaded between frames, in whatever state the last layer leaves.
    if (custom.length > 0) resetState(gl, state.target);
    return state.redrawAt;
  }

  prepare(layers: readonly CustomGlobeLayer[], state: PassState): void {
    for (const layer of layers) {
      if (layer.prepare) this.#runLayer(layer, state, OPAQUE, (frame) => layer.prepare?.(frame));
    }
  }

  drawLayer(layer: CustomGlobeLayer, state: PassState, uniforms: Uniforms): void {
    this.#runLayer(layer, state, uniforms, (frame) => layer.render(frame));
  }

  /** Draws the ground into a pick, so that what it hides is not picked. */
  drawOccluder(state: PassState): void {
    this.#runOwn(state, (frame) => this.#surface.drawOccluder(frame));
  }

  /** Frees what a layer holds on the GPU. */
  release(layer: Layer): void {
    const frame = this.#frames.get(layer);
    this.#frames.delete(layer);
    layer.guard(() => frame?.destroy());
    if (layer instanceof DrapedLayer) this.#surface.release(layer);
  }

  destroy(): void {
    this.#lifetime.abort();
    for (const owner of this.#frames.keys()) if (owner instanceof CustomGlobeLayer) this.release(owner);
    this.#frames.get(this)?.destroy();
    this.#surface.destroy();
    this.#idTarget?.destroy();
    this.#programs.destroy();
  }

  #runLayer(layer: Layer, state: PassState, uniforms: Uniforms, draw: (frame: Frame) => void): void {
    if (!layer.valid || !layer.globe) return;
    const frame = this.#frameOf(layer);
    layer.guard(() => this.#unlessLost(() => frame.run(state, uniforms, draw)));
    // A layer that has just removed itself may have gone on to draw.
    if (this.#frames.get(layer) !== frame) layer.guard(() => frame.destroy());
  }

  #runOwn(state: PassState, draw: (frame: Frame) => void): void {
    this.#unlessLost(() => this.#frameOf(this).run(state, OPAQUE, draw));
  }

  /** A context can go in the middle of a frame, and what fails then is nobody's fault. */
  #unlessLost(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!this.gl.isContextLost()) throw error;
    }
  }

  #frameOf(owner: object): OwnedFrame {
    let frame = this.#frames.get(owner);
    const waitFor = (loading: Promise<unknown>): void => void (owner instanceof Layer && owner.wait(loading));
    if (!frame) this.#frames.set(owner, (frame = new OwnedFrame(this.gl, this.#programs, waitFor)));
    return frame;
  }
}
