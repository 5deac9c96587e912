import type { View } from '../camera/view.js';
import type { Renderer } from '../display/renderer.js';
import type { WindowPoint } from '../geo/coordinates.js';
import type { PickedId } from '../gl/id-target.js';
import { viewUniforms } from '../gl/prelude.js';
import { resetState, type Target } from '../gl/state.js';
import type { CustomGlobeLayer, Hit } from '../layer/custom-globe-layer.js';
import type { Layer } from '../layer/layer.js';
import { groundHits, toHit, withoutRepeats } from './hits.js';

export interface LocateOptions {
  /** How many CSS pixels an object may be from the point. Default 4, at most 100. */
  readonly tolerance?: number;
}

export interface PickRequest extends LocateOptions {
  readonly point: WindowPoint;
  /** Whether to find every object there, those behind others too. */
  readonly all: boolean;
  readonly view: View;
  readonly time: number;
  readonly layers: readonly CustomGlobeLayer[];
  /** Those that are asked what they have on the ground. */
  readonly groundLayers: readonly Layer[];
}

export const POINTER_TOLERANCE = 4;
/** With a small symbol, this makes the 44 px target that a fingertip needs. */
export const FINGER_TOLERANCE = 16;
const MAX_TOLERANCE = 100;

/**
 * A round finds one object per pixel. From the third on, each round draws this many pictures, each with a share of
 * the ids, so that a deep pile takes few trips to the GPU.
 */
const SHARES = 16;
const WHOLE_ROUNDS = 2;

/** The objects at a point, nearest first and then topmost first. */
export async function pick(renderer: Renderer, request: PickRequest): Promise<Hit[]> {
  const { point, all, view, groundLayers, tolerance = POINTER_TOLERANCE } = request;
  if (!Number.isFinite(point.x) || !Number.isFinite(point.y)) {
    throw new RangeError(`Picking needs x and y as numbers, but got ${point.x}, ${point.y}.`);
  }
  if (!(tolerance >= 0 && tolerance <= MAX_TOLERANCE)) {
    throw new RangeError(`tolerance must be from 0 to ${MAX_TOLERANCE} pixels, but got ${tolerance}.`);
  }
  const onCanvas = point.x >= 0 && point.x < view.width && point.y >= 0 && point.y < view.height;
  if (!onCanvas) return [];
  const held = view.with({});
  const drawn = await drawnHits(renderer, request, tolerance);
  if (!all && drawn.length > 0) return drawn;
  return withoutRepeats([...drawn, ...(await groundHits(groundLayers, held, point, tolerance))]);
}

async function drawnHits(renderer: Renderer, request: PickRequest, tolerance: number): Promise<Hit[]> {
  const { point, all, time, layers } = request;
  if (layers.length === 0) return [];
  let finish = (): void => {};
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const picture = new PickPicture(renderer, request, tolerance, finished, time);
  const found: (Seen & { hit: Hit | undefined; round: number })[] = [];
  try {
    for (let round = 0; ; round++) {
      const seen = await picture.take(found, round < WHOLE_ROUNDS ? 1 : SHARES);
      for (const entry of seen) {
        const layer = layers[entry.id[0] - 1];
        const object = layer.globe && layer.guard(() => layer.hit?.(entry.id[1]));
        const hit = toHit(layer, object, picture.view.windowToGeographic(point));
        if (hit && !all) return [hit];
        found.push({ ...entry, hit, round: Math.min(round, WHOLE_ROUNDS) });
      }
      if (!all || seen.length === 0) break;
    }
  } finally {
    finish();
  }
  // Only a whole round shows which object covers which.
  found.sort((a, b) => a.distance - b.distance || a.round - b.round || topFirst(a, b));
  return found.flatMap(({ hit }) => hit ?? []);
}

interface Seen {
  readonly id: PickedId;
  /** Device pixels from the point to the object's nearest pixel. */
  readonly distance: number;
  /** The depth of that pixel. */
  readonly depth: number;
}

/** At equal depth, as billboards are, later layers lie on top, and higher ids are taken to be drawn later. */
function topFirst(a: Seen, b: Seen): number {
  return a.depth - b.depth || b.id[0] - a.id[0] || b.id[1] - a.id[1];
}

/** The square of the canvas around the point, with the camera and the time held as they were when it was asked for. */
class PickPicture {
  readonly view: View;
  readonly #renderer: Renderer;
  readonly #layers: readonly CustomGlobeLayer[];
  readonly #finished: Promise<void>;
  readonly #time: number;
  readonly #radius: number;
  readonly #canvasSize: readonly [number, number];
  /** The square's lower left corner on the canvas, in device pixels. */
  readonly #corner: readonly [number, number];

  constructor(
    renderer: Renderer,
    { point: { x, y }, view, layers }: PickRequest,
    tolerance: number,
    finished: Promise<void>,
    time: number,
  ) {
    const { drawingBufferWidth: width, drawingBufferHeight: height } = renderer.gl;
    const reach = tolerance + 2;
    this.view = view.with({ region: { left: x - reach, top: y - reach, right: x + reach, bottom: y + reach } });
    this.#renderer = renderer;
    this.#layers = layers;
    this.#finished = finished;
    this.#time = time;
    this.#radius = Math.round(tolerance * view.pixelRatio);
    this.#canvasSize = [width, height];
    const column = Math.floor((x * width) / view.width);
    const row = height - 1 - Math.floor((y * height) / view.height);
    this.#corner = [column - this.#radius, row - this.#radius];
  }

  /** Draws the square without what is found already, and lists what shows, nearest first. */
  async take(found: readonly Seen[], shares: number): Promise<Seen[]> {
    const renderer = this.#renderer;
    const { gl, idTarget } = renderer;
    const side = 2 * this.#radius + 1;
    const columns = Math.sqrt(shares);
    const layers = this.#layers.filter((layer) => layer.globe && layer.valid);
    const base = {
      time: this.#time,
      view: this.view,
      viewUniforms: viewUniforms(this.view, ...this.#canvasSize),
      finished: this.#finished,
      redrawAt: Infinity,
    };
    const whole: Target = { pass: 'pick', framebuffer: idTarget.framebuffer, viewport: [0, 0, side, side] };
    renderer.prepare(layers, { ...base, target: whole });
    resetState(gl, whole);
    idTarget.begin(
      side * columns,
      side * columns,
      found.map(({ id }) => id),
    );

    for (let share = 0; share < shares; share++) {
      const [left, bottom] = [side * (share % columns), side * Math.floor(share / columns)];
      const [x, y] = [left - this.#corner[0], bottom - this.#corner[1]];
      const target: Target = { ...whole, viewport: [x, y, ...this.#canvasSize], scissor: [left, bottom, side, side] };
      renderer.drawOccluder({ ...base, target });
      for (const layer of layers) {
        renderer.drawLayer(
          layer,
          { ...base, target },
          {
            lg_targetOrigin: [-x, -y],
            lg_layer: this.#layers.indexOf(layer) + 1,
            lg_share: [share, shares],
            lg_found: idTarget.found,
            lg_foundCount: found.length,
          },
        );
      }
    }
    resetState(gl, whole);
    const pixels = await idTarget.read(renderer.signal);
    return pixels ? this.#list(pixels, side * columns, found) : [];
  }

  #list(pixels: Uint32Array, width: number, found: readonly Seen[]): Seen[] {
    const radius = this.#radius;
    const side = 2 * radius + 1;
    const nearest = new Map<string, Seen>();
    for (let pixel = 0; pixel < pixels.length / 4; pixel++) {
      const id: PickedId = [pixels[4 * pixel], pixels[4 * pixel + 1]];
      if (id[0] === 0 || id[0] > this.#layers.length) continue;
      const distance = Math.hypot(((pixel % width) % side) - radius, (Math.floor(pixel / width) % side) - radius);
      if (distance < (nearest.get(id.join())?.distance ?? radius + 0.5)) {
        nearest.set(id.join(), { id, distance, depth: pixels[4 * pixel + 2] });
      }
    }
    // A shader that bypasses the prelude's output would show its objects again in every round, for ever.
    for (const { id } of found) nearest.delete(id.join());
    return [...nearest.values()].sort((a, b) => a.distance - b.distance || topFirst(a, b));
  }
}
