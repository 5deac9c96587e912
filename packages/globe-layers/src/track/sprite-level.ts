import { toRgba, type Color, type Frame, type Glyph, type GpuResource } from 'liveglobe';
import { DEFAULT_MIN_PIXELS } from '../models/model-symbol.js';
import { enclosingTriangle } from '../symbols/enclosing-triangle.js';
import { hasOwnColors, iconGlyph, ICONS, type IconName } from '../symbols/icons.js';
import { DEFAULT_COLOR, type IconSymbol, type TrackSymbol } from '../symbols/symbol.js';
import { SPRITE_SHADER } from './sprite-shader.js';
import type { LevelPart } from './symbol-levels.js';
import type { DistanceRange, SlotDraw, TrackScene } from './track-scene.js';

/** Smaller symbols have no room for a dark outline. */
export const SMALLEST_OUTLINED = 6;

export const LARGEST_POINT: GpuResource<number> = {
  create: (gl) => (gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE) as Float32Array)[1],
  destroy: () => {},
};

/** A dot, a ring or an icon at each object. */
export interface Sprite extends DistanceRange {
  readonly size: number;
  readonly color: readonly number[];
  readonly glyph?: Glyph;
  readonly turned?: boolean;
  /** Makes a dot a ring of this width in pixels, which does not age. */
  readonly ring?: number;
}

/** The draw call of a sprite whose glyph is ready. It holds until the pixel ratio changes. */
export function spriteDraw(frame: Frame, sprite: Sprite): SlotDraw {
  const { size, color, glyph, turned = false, ring = 0 } = sprite;
  const { pixelRatio } = frame.view;
  const radius = (size * pixelRatio) / 2;
  const outline = size < SMALLEST_OUTLINED || glyph?.soft ? 0 : pixelRatio;
  const rim = glyph?.soft ? 0 : outline + 0.5;
  const reach = radius * (glyph ? Math.SQRT2 : 1) + rim;
  // A triangle that turns with an icon covers far fewer pixels than the square that the icon needs at every angle.
  const point = !glyph && 2 * reach <= frame.resource(LARGEST_POINT);
  return {
    ...sprite,
    shader: SPRITE_SHADER,
    defines: {
      POINT: point,
      ICON: glyph !== undefined,
      SOFT: glyph?.soft ?? false,
      OUTLINED: outline > 0,
      TURNED: turned,
      RING: ring > 0,
    },
    uniforms: {
      ...(glyph && { picture: frame.resource(glyph) }),
      ...(!point && enclosingTriangle((x, y) => radius * (glyph?.reach(x, y) ?? 1) + rim)),
      color,
      radius,
      outline,
      reach,
      ring: ring * pixelRatio,
    },
    verticesPerSlot: point ? 1 : 3,
    margin: reach / pixelRatio + 1,
  };
}

export function drawSprites(scene: TrackScene, frame: Frame, draw: SlotDraw): void {
  // Whether a symbol shows is decided at its anchor, so the ground never cuts it.
  frame.gl.disable(frame.gl.DEPTH_TEST);
  scene.drawSlots(frame, draw);
  frame.gl.enable(frame.gl.DEPTH_TEST);
}

/** A dot, or an icon, with its defaults filled in. */
export interface FlatSymbol extends Pick<IconSymbol, 'icon' | 'upright'> {
  readonly size: number;
  readonly color: Color;
}

/** A model gives the icon that stands in for it. */
export function flatSymbol(symbol: TrackSymbol): FlatSymbol {
  if (symbol.type === 'model') {
    const { model = 'arrow', minPixels, color } = symbol;
    const icon = Object.hasOwn(ICONS, model) ? (model as IconName) : ({ shape: 'circle' } as const);
    return flatSymbol({ type: 'icon', icon, size: minPixels || DEFAULT_MIN_PIXELS, color });
  }
  const icon = symbol.type === 'icon' ? (symbol.icon ?? 'arrow') : undefined;
  const { size = icon ? 20 : 4, color = hasOwnColors(icon) ? '#fff' : DEFAULT_COLOR } = symbol;
  return { ...symbol, icon, size, color };
}

/** A level of dots or icons. */
export class SpriteLevel implements LevelPart {
  #loading: Promise<void> | undefined;
  readonly #scene: TrackScene;
  #sprite: Sprite;
  #made:
    | { readonly frame: Frame; readonly pixelRatio: number; readonly picture?: WebGLTexture; readonly draw: SlotDraw }
    | undefined;

  constructor(scene: TrackScene, symbol: TrackSymbol, range: DistanceRange) {
    const { icon, size, color, upright } = flatSymbol(symbol);
    if (!(size > 0 && size < Infinity)) throw new RangeError(`A symbol's size is in pixels above 0, but got ${size}.`);
    const turned = icon !== undefined && !upright;
    this.#scene = scene;
    this.#sprite = {
      ...range,
      size,
      color: toRgba(color),
      glyph: icon === undefined ? undefined : iconGlyph(icon),
      turned,
    };
  }

  radiusAt(): number {
    return this.#sprite.size / 2;
  }

  draw(frame: Frame): void {
    const { glyph } = this.#sprite;
    if (!glyph || glyph.ready) drawSprites(this.#scene, frame, this.#drawFor(frame));
    else frame.waitFor((this.#loading ??= glyph.load().catch((error: unknown) => this.#fallBack(error))));
  }

  retire(frame: Frame): void {
    if (this.#sprite.glyph) frame.release(this.#sprite.glyph);
  }

  /** A restored context comes with a new frame. Levels share a glyph, so one that retires frees the others' texture. */
  #drawFor(frame: Frame): SlotDraw {
    const { pixelRatio } = frame.view;
    const picture = this.#sprite.glyph && frame.resource(this.#sprite.glyph);
    if (this.#made?.frame !== frame || this.#made.pixelRatio !== pixelRatio || this.#made.picture !== picture) {
      this.#made = { frame, pixelRatio, picture, draw: spriteDraw(frame, this.#sprite) };
    }
    return this.#made.draw;
  }

  /** The objects matter more than their picture. */
  #fallBack(error: unknown): never {
    this.#sprite = { ...this.#sprite, glyph: iconGlyph('arrow') };
    throw error;
  }
}
