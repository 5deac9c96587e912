import type { Color, Shader } from 'liveglobe';
import { TRACK_GLSL } from '../track/track-scene.js';

/** What trails, leaders and drop lines have in common. */
export interface TrackLineOptions {
  /** CSS pixels. */
  readonly width?: number;
  /** Default: that of the object's class, or else of the furthest symbol. */
  readonly color?: Color;
  /** Metres from the camera to the object. Default: as far as the symbols are more than dots. */
  readonly maxDistance?: number;
  /** True draws them for the selected objects alone, at any distance. */
  readonly selectedOnly?: boolean;
}

/**
 * A shader for SEGMENTS straight lines per object. `glsl` defines `bool segmentOf(int slot, Motion motion, int index,
 * out End from, out End to)`. A colour's alpha may be negative, which ends the line where it passes 0.
 */
export function trackLineShader(glsl: string): Shader {
  return {
    vertex: /* glsl */ `
      ${TRACK_GLSL}
      struct End {
        vec3 fromEye;
        vec4 color;
      };
      uniform vec4 lineColor;
      vec4 color;
      uniform float halfWidth;
      out vec4 v_color;
      /** The share of the way along, pixels aside, and how far in front of the horizon. */
      out vec3 v_place;
      ${glsl}

      End between(End from, End to, float share) {
        return End(mix(from.fromEye, to.fromEye, share), mix(from.color, to.color, share));
      }

      // Metres by which lg_isAboveHorizon holds, which unlike its answer can be interpolated.
      float beforeHorizon(vec3 fromEye) {
        float distanceSquared = dot(fromEye, fromEye);
        float ownSquared = lg_horizonDistance * lg_horizonDistance + 2.0 * LG_RADIUS * dot(fromEye, lg_eyeHigh) + distanceSquared;
        return lg_horizonDistance + sqrt(max(ownSquared, 0.0)) - sqrt(distanceSquared);
      }

      void main() {
        gl_Position = LG_HIDDEN;
        int slot = slotAt(gl_VertexID / (3 * SEGMENTS));
        Motion motion = motionOf(slot);
        End from, to;
        if (!isDue(motion)) return;
        color = lineColor;
        #ifdef STYLED
        Look look = lookOf(slot);
        // What has neither size nor colour only bears a label.
        if (!look.shown || (look.size == 0.0 && look.color.a == 0.0)) return;
        if (CLASS_COLOR && look.tinted) color = look.color;
        #endif
        if (!segmentOf(slot, motion, gl_VertexID / 3 % SEGMENTS, from, to)) return;

        // What lies behind the camera is cut off here, because it has no place on the screen to widen the line from.
        vec2 depths = vec2(lg_project(from.fromEye).w, lg_project(to.fromEye).w);
        float near = 0.001 * max(depths.x, depths.y);
        if (near <= 0.0) return;
        if (depths.x < near) from = between(from, to, (near - depths.x) / (depths.y - depths.x));
        else if (depths.y < near) to = between(to, from, (near - depths.y) / (depths.x - depths.y));
        vec4 start = lg_project(from.fromEye);
        vec4 end = lg_project(to.fromEye);
        vec2 along = end.xy / end.w - start.xy / start.w;
        if (dot(along, along) == 0.0) return;

        // One triangle, twice as wide and as long, holds the line. That is half the vertices and set-up of two.
        int corner = gl_VertexID % 3;
        float share = corner == 2 ? 2.0 : 0.0;
        float aside = corner == 2 ? 0.0 : (2.0 * halfWidth + 1.0) * float(2 * corner - 1);
        vec2 shift = normalize(vec2(-along.y, along.x) * lg_canvasSize.yx) * aside * 2.0 / lg_canvasSize;
        gl_Position = vec4(start.xy / start.w + share * along + shift, 0.0, 1.0);
        v_color = mix(from.color, to.color, share);
        v_place = vec3(share, aside, mix(beforeHorizon(from.fromEye) / start.w, beforeHorizon(to.fromEye) / end.w, share));
      }`,
    fragment: /* glsl */ `
      uniform float halfWidth;
      in vec4 v_color;
      in vec3 v_place;

      void main() {
        float cover = clamp(halfWidth + 0.5 - abs(v_place.y), 0.0, 1.0) * float(v_place.x < 1.0 && v_place.z >= 0.0);
        lg_output(vec4(v_color.rgb, cover * clamp(v_color.a, 0.0, 1.0)), 0u);
      }`,
  };
}
