import type { Frame, Shader, View } from 'liveglobe';
import { RING_GAP } from '../selection/highlight.js';
import { drawSprites, LARGEST_POINT, type Sprite } from '../track/sprite-level.js';
import type { LevelPart } from '../track/symbol-levels.js';
import type { SlotDraw, TrackScene } from '../track/track-scene.js';
import type { BandTable } from './band-table.js';
import { MARK_FRAGMENT_GLSL, MARK_VERTEX_GLSL } from './look-glsl.js';

/** Draws the objects that are both in one band and in one level. */
export interface StyledPart extends LevelPart {
  /** How far the symbol of an object that is shown reaches, in CSS pixels. */
  radiusOf(slot: number, distance: number, view: View): number;
}

/** A crowd of more objects than this covers itself in any order, so it is not worth further passes. */
const MOST_TO_ORDER = 200_000;

const ENDLESS = 1e9;

/** Whether a mark that reaches so many CSS pixels can be a point. */
export function fitsPoint(frame: Frame, reach: number): boolean {
  return 2 * reach * frame.view.pixelRatio <= frame.resource(LARGEST_POINT);
}

/** Draws large marks before small ones, in up to three passes, so that the small are seen and picked on top. */
export function drawInTiers(scene: TrackScene, frame: Frame, draw: SlotDraw, smallest: number, largest: number): void {
  const cuts = scene.store.size > MOST_TO_ORDER ? [] : [0.6 * largest, 0.3 * largest].filter((cut) => cut >= smallest);
  [...cuts, 0].forEach((above, index) => {
    const tier = [above, cuts[index - 1] ?? ENDLESS];
    drawSprites(scene, frame, { ...draw, uniforms: { ...draw.uniforms, tier } });
  });
}

const RING_SHADER: Shader = {
  vertex: /* glsl */ `
    ${MARK_VERTEX_GLSL}
    uniform float levelSize, iconSize, leastSize, halfWidth;
    uniform bool ownSizes;
    flat out float v_radius;

    void main() {
      int slot = slotOfVertex();
      Look look = lookOf(slot);
      if (!look.shown) return;
      float size = ownSizes && look.size >= 0.0 ? max(look.size, leastSize) : look.icon > 0 ? iconSize : levelSize;
      v_radius = (length(vec2(halfWidth, 0.5 * size)) + ${RING_GAP}.0) * lg_pixelRatio;
      float reach = v_radius + lg_pixelRatio + 0.5;
      placeMark(slot, motionOf(slot), reach, cornerRound(reach), false);
    }`,
  fragment: /* glsl */ `
    ${MARK_FRAGMENT_GLSL}
    uniform vec4 color;
    uniform float ring;
    flat in float v_radius;

    void main() {
      float depth = v_radius - length(fromCenter());
      lg_output(color * outlined(vec3(1.0), min(depth, ring * lg_pixelRatio - depth), lg_pixelRatio), v_slot);
    }`,
};

/** What a ring goes round, in CSS pixels. */
export interface RingSizes {
  /** Of an object with no size of its own: where its class has no icon, and where it has one. */
  readonly levelSize: number;
  readonly iconSize?: number;
  /** False where the sizes in the table do not apply. */
  readonly ownSizes?: boolean;
  readonly leastSize?: number;
  /** Of a mark that is a box, whose size is its height. */
  readonly halfWidth?: number;
}

/** The draw call of rings that each keep clear of their object's own symbol. */
export function ringDraw(frame: Frame, table: BandTable, ring: Sprite, sizes: RingSizes): SlotDraw {
  const { levelSize, iconSize = levelSize, ownSizes = true, leastSize = 0, halfWidth = 0 } = sizes;
  const { minDistance, maxDistance, color, ring: width = 0 } = ring;
  return {
    minDistance,
    maxDistance,
    shader: RING_SHADER,
    defines: { POINT: false },
    uniforms: { ...table.uniforms(frame), color, ring: width, levelSize, iconSize, ownSizes, leastSize, halfWidth },
    verticesPerSlot: 3,
    margin: Math.max(table.largest, levelSize, iconSize) / 2 + halfWidth + RING_GAP + 3,
  };
}
