import type { Shader } from 'liveglobe';
import { TRACK_GLSL } from './track-scene.js';

/** A symbol is a point, or without POINT the triangle of `cornersX` and `cornersY`, in pixels from the object. */
export const SPRITE_SHADER: Shader = {
  vertex: /* glsl */ `
    ${TRACK_GLSL}
    uniform vec4 color;
    uniform vec3 cornersX, cornersY;
    uniform float radius, reach;
    flat out vec4 v_color;
    flat out uint v_slot;
    /** A point's centre on the canvas. In a triangle, the place in the icon's picture or from the dot's centre. */
    out vec2 v_place;

    void main() {
      int slot = slotAt(POINT ? gl_VertexID : gl_VertexID / 3);
      Motion motion = motionOf(slot);
      vec4 clip = lg_project(motion.fromEye);
      vec2 center = (clip.xy / clip.w * 0.5 + 0.5) * lg_canvasSize;
      // Some drivers drop a point whose centre is off the canvas. Moved onto it, the point still covers all that shows.
      vec2 vertex = clamp(center, vec2(0.5), lg_canvasSize - 0.5);
      bool shown = clip.w > 0.0 && all(lessThan(abs(center - vertex), vec2(reach)))
        && lg_isAboveHorizon(motion.fromEye) && isDue(motion);

      v_place = center;
      if (!POINT) {
        vec2 nose = vec2(0.0, 1.0);
        if (TURNED) {
          vec4 ahead = lg_viewProjection * vec4(motion.facing, 0.0);
          nose = normalize((ahead.xy - clip.xy / clip.w * ahead.w) * lg_canvasSize + vec2(0.0, 1e-6));
        }
        vec3 which = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
        vec2 corner = vec2(dot(which, cornersX), dot(which, cornersY));
        vertex = center + corner.x * vec2(nose.y, -nose.x) + corner.y * nose;
        v_place = ICON ? corner * vec2(1.0, -1.0) / (3.0 * radius) + 0.5 : corner;
      }
      gl_Position = shown ? vec4(vertex / lg_canvasSize * 2.0 - 1.0, 0.0, 1.0) : LG_HIDDEN;
      gl_PointSize = 2.0 * reach;
      v_slot = uint(slot);
      v_color = RING ? color : agedColor(color, motion);
    }`,
  fragment: /* glsl */ `
    uniform sampler2D picture;
    uniform float radius, outline, ring;
    flat in vec4 v_color;
    flat in uint v_slot;
    in vec2 v_place;

    void main() {
      vec4 texel = ICON ? textureLod(picture, v_place, 0.0) : vec4(1.0);
      float depth = ICON ? (texel.a - 0.5) * radius : radius - length(POINT ? lg_fragCoord() - v_place : v_place);
      if (RING) depth = min(depth, ring - depth);
      if (!SOFT) texel.a = clamp(depth + 0.5, 0.0, 1.0);
      if (OUTLINED) {
        float cover = max(texel.a, 0.7 * clamp(depth + 0.5 + outline, 0.0, 1.0));
        texel = vec4(texel.rgb * (texel.a / max(cover, 0.001)), cover);
      }
      lg_output(v_color * texel, v_slot);
    }`,
};
