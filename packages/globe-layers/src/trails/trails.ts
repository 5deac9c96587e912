import type { Color, Frame } from 'liveglobe';
import { RecordTexture } from '../gpu/record-texture.js';
import type { TimedPosition } from '../prediction/fix.js';
import type { Symbols } from '../track/symbol-levels.js';
import type { TrackPart } from '../track/track-part.js';
import type { TrackScene } from '../track/track-scene.js';
import type { StoreWatcher } from '../track/track-store.js';
import { rampReader, type ColorRamp } from './color-ramp.js';
import type { TrackLineOptions } from './line-shader.js';
import { lineCode } from './load-line-code.js';
import { MAX_TRAIL_POINTS, TrailTable, type TrailPoint } from './trail-table.js';

export interface TrailOptions extends Omit<TrackLineOptions, 'color'> {
  /** A trail fades with age, and ends at this one. Default 300. */
  readonly maxSeconds?: number;
  /** The fixes that are kept of each object, 32 bytes each, from 2 to 1,024. Default 32. */
  readonly maxPoints?: number;
  /** A fix that comes sooner than this after the last kept one is not kept. Default 0. */
  readonly intervalSeconds?: number;
  /** Fixes further apart than this are not joined. Default 120. */
  readonly gapSeconds?: number;
  /** One colour, or one for each fix by a value. Default: that of the object's class, or of the furthest symbol. */
  readonly color?: Color | ColorRamp;
}

const WHITE = 0xffffffff;

/** Where the objects have been. A fix costs one point, and the GPU joins the newest to the moving object. */
export class Trails implements TrackPart, StoreWatcher {
  readonly #scene: TrackScene;
  readonly #symbols: () => Symbols;
  readonly #style: TrackLineOptions & { readonly width: number };
  readonly #limits: Required<Pick<TrailOptions, 'maxSeconds' | 'maxPoints' | 'intervalSeconds' | 'gapSeconds'>>;
  readonly #colorOf: (slot: number) => number;
  readonly #table: TrailTable;
  readonly #texture: RecordTexture;
  /** How far trails reach from their objects, in radians: in this stretch of `maxSeconds` and the one before. */
  #reach = { stretch: 0, present: 0, previous: 0 };
  #full = false;

  constructor(scene: TrackScene, options: TrailOptions, symbols: () => Symbols) {
    const { maxSeconds = 300, maxPoints = 32, intervalSeconds = 0, gapSeconds = 120, width = 2, color } = options;
    if (gapSeconds <= intervalSeconds) {
      throw new RangeError(
        `trail.gapSeconds (${gapSeconds}) must be above trail.intervalSeconds (${intervalSeconds}).`,
      );
    }
    const ramp = typeof color === 'object' && 'stops' in color ? color : undefined;
    this.#scene = scene;
    this.#symbols = symbols;
    this.#style = { ...options, width, color: ramp ? '#fff' : (color as Color | undefined) };
    this.#limits = {
      maxSeconds: Math.min(maxSeconds, 1e12),
      maxPoints,
      intervalSeconds,
      gapSeconds: Math.min(gapSeconds, 1e12),
    };
    this.#colorOf = ramp ? rampReader(scene, ramp) : () => WHITE;
    this.#table = new TrailTable(maxPoints);
    this.#texture = new RecordTexture(this.#table.points);
  }

  start(): void {
    const { store } = this.#scene;
    store.watchers.add(this);
    for (const id of store.ids()) {
      const slot = store.slotOf(id) ?? 0;
      const { lon, lat, alt, time } = store.motions.lastPassed(slot);
      if (!Number.isNaN(lon + time)) this.fixed(slot, { lon, lat, alt, time });
    }
  }

  /** The kept fixes of a slot that are not too old, oldest first. */
  pointsOf(slot: number): TrailPoint[] {
    const since = this.#scene.host.now() - 1000 * this.#limits.maxSeconds;
    return this.#table.read(slot).filter(({ time }) => time >= since);
  }

  fixed(slot: number, fix: TimedPosition): void {
    const { intervalSeconds, maxSeconds, maxPoints } = this.#limits;
    // The table keeps times to a thirtieth of a millisecond.
    const since = Math.round(fix.time - this.#table.lastTime(slot));
    if (since > 0 && since < 1000 * intervalSeconds) return;
    if (since < 0) this.#table.clear(slot);
    const reach = this.#table.add(slot, fix, this.#colorOf(slot), since === 0);
    if (Number.isNaN(reach)) {
      const problem = `Only ${Math.floor(MAX_TRAIL_POINTS / maxPoints)} objects can have trails of ${maxPoints} points. Lower maxPoints.`;
      if (!this.#full) this.#scene.host.reportError(new RangeError(problem));
      this.#full = true;
      return;
    }
    const stretch = Math.floor(this.#scene.now / 1000 / maxSeconds);
    if (stretch !== this.#reach.stretch) this.#reach = { stretch, present: 0, previous: this.#reach.present };
    this.#reach.present = Math.max(this.#reach.present, reach);
  }

  removing(slot: number): void {
    this.#table.clear(slot);
  }

  prepare(frame: Frame): void {
    this.#texture.sync(frame);
  }

  draw(frame: Frame): void {
    const trailPoints = frame.resource(this.#texture).texture;
    const code = lineCode(frame);
    if (!trailPoints || !code) return;
    const { maxSeconds, gapSeconds, maxPoints } = this.#limits;
    code.drawTrackLines(this.#scene, frame, this.#symbols(), this.#style, {
      shader: code.TRAIL_SHADER,
      segments: maxPoints,
      uniforms: { trailPoints, maxSeconds, gapSeconds },
      angle: Math.max(this.#reach.present, this.#reach.previous),
    });
  }

  stop(): void {
    this.#scene.store.watchers.delete(this);
  }

  retire(frame: Frame): void {
    frame.release(this.#texture);
  }
}
