import { Glyph, GlyphBatch, toRgba, type Color, type Frame } from 'liveglobe';
import { drawSprites, spriteDraw } from '../track/sprite-level.js';
import type { Symbols } from '../track/symbol-levels.js';
import type { TrackPart } from '../track/track-part.js';
import { TRACK_GLSL, type TrackScene } from '../track/track-scene.js';

const FLASH_MS = 1500;
const PULSES = 3;

/** Pixels from a symbol to the outside of its ring. */
export const RING_GAP = 6;

/** A ring larger than this would dwarf the picture, and a model that large is plain to see. */
const LARGEST_RING_RADIUS = 40;

const FLASH_GLSL = /* glsl */ `
${TRACK_GLSL}
uniform float flashMs;

Anchor anchorOf(vec4 flash, vec4 b, vec3 c, uint slot) {
  Motion motion = motionOf(int(slot));
  float phase = fract((flashMs - flash.x) * ${PULSES / FLASH_MS});
  float opacity = motion.exists && lg_isAboveHorizon(motion.fromEye) ? 0.85 * (1.0 - phase) : 0.0;
  return Anchor(motion.fromEye, vec3(0.0), vec3(0.0), 0.25 + 0.75 * sqrt(phase), vec4(1.0, 1.0, 1.0, opacity), slot);
}`;

/** Rings round the selected objects, and the pulses of `flash`. */
export class Highlight implements TrackPart {
  readonly #scene: TrackScene;
  readonly #symbols: () => Symbols;
  readonly #color: Color;
  /** When each flash began, on real time, so that it shows on a paused clock too. */
  readonly #flashes = new Map<number, number>();
  readonly #batch = new GlyphBatch(FLASH_GLSL);
  readonly #disc = new Glyph({ shape: 'circle' });
  #builtAt: number | undefined;

  constructor(scene: TrackScene, symbols: () => Symbols, color: Color = '#fff') {
    this.#scene = scene;
    this.#symbols = symbols;
    this.#color = color;
    scene.store.watchers.add({ removing: (slot) => this.#end(slot) });
  }

  flash(slot: number): void {
    this.#flashes.set(slot, performance.now());
    this.#builtAt = undefined;
    this.#scene.host.invalidate();
  }

  draw(frame: Frame): void {
    if (frame.pass === 'pick') return;
    if (this.#scene.store.selectedCells.count > 0) this.#drawRings(frame);
    if (this.#flashes.size > 0) this.#drawFlashes(frame);
  }

  #drawRings(frame: Frame): void {
    const color = toRgba(this.#color);
    for (const { minDistance, maxDistance, part } of this.#symbols().levels) {
      // A model grows as it comes nearer. Its ring has its smallest size, and ends where the model outgrows it.
      const radius = part.radiusAt(Infinity, frame.view);
      let from = Math.max(minDistance, 1);
      while (from < maxDistance && part.radiusAt(from, frame.view) > Math.max(radius + RING_GAP, LARGEST_RING_RADIUS))
        from *= 1.2;
      const ring = { minDistance: from, maxDistance, size: 2 * (radius + RING_GAP), color, ring: 2 };
      drawSprites(this.#scene, frame, {
        ...(part.ringDraw?.(frame, ring) ?? spriteDraw(frame, ring)),
        which: 'selected',
      });
    }
  }

  #drawFlashes(frame: Frame): void {
    const now = performance.now();
    for (const [slot, start] of this.#flashes) if (now - start >= FLASH_MS) this.#end(slot);
    if (this.#builtAt === undefined) {
      this.#builtAt = now;
      this.#batch.clear();
      for (const [slot, start] of this.#flashes) {
        this.#batch.anchor([start - now], slot).glyph(this.#disc, { size: 72, color: this.#color });
      }
    }
    this.#batch.draw(frame, { ...this.#scene.uniforms(frame), flashMs: now - this.#builtAt });
    if (this.#flashes.size > 0) this.#scene.host.invalidate();
  }

  #end(slot: number): void {
    if (this.#flashes.delete(slot)) this.#builtAt = undefined;
  }
}
