import type { Shader } from 'liveglobe';
import { MAX_SERIES } from '../renderers/scheme.js';
import { MARK_FRAGMENT_GLSL, MARK_VERTEX_GLSL, SHARE_STEPS } from './look-glsl.js';

/** CSS pixels across the grey dot of an object that has nothing to chart, and up the lowest chart. */
export const LEAST_CHART_SIZE = 4;

/** A chart of SERIES shares, centred on each object: a PIE, clockwise from the top; BARS; or else a stack. */
export const CHART_SHADER: Shader = {
  vertex: /* glsl */ `
    ${MARK_VERTEX_GLSL}
    uniform usampler2D shareRecords;
    uniform float halfWidth;
    flat out vec4 v_first, v_last, v_tint;
    /** Half the height in pixels. Negative where there is nothing to chart. */
    flat out float v_half;

    void main() {
      int slot = slotOfVertex();
      Look look = lookOf(slot);
      float size = max(look.size, ${LEAST_CHART_SIZE}.0);
      if (!look.shown || size <= tier.x || size > tier.y) return;
      Motion motion = motionOf(slot);
      vec2 box = vec2(halfWidth, 0.5 * size) * lg_pixelRatio + lg_pixelRatio + 0.5;
      placeMark(slot, motion, max(box.x, box.y), cornerRound(PIE ? box.y : length(box)), false);
      uvec4 shares = texelOf(shareRecords, slot);
      v_first = vec4(shares.xxyy >> uvec4(0, 16, 0, 16) & 0xffffu) / ${SHARE_STEPS}.0;
      v_last = vec4(shares.zzww >> uvec4(0, 16, 0, 16) & 0xffffu) / ${SHARE_STEPS}.0;
      v_tint = agedColor(vec4(1.0), motion);
      v_half = (look.size > 0.0 ? 0.5 : -0.5) * size * lg_pixelRatio;
    }`,
  fragment: /* glsl */ `
    ${MARK_FRAGMENT_GLSL}
    uniform vec4 colors[${MAX_SERIES}];
    uniform vec4 emptyColor;
    uniform float halfWidth;
    flat in vec4 v_first, v_last, v_tint;
    flat in float v_half;

    float shareOf(int series) {
      return series < 4 ? v_first[series & 3] : v_last[series & 3];
    }

    // The colour of a pixel that spans so much of the whole, round a place from 0 to 1 along the shares.
    vec4 colorAlong(float place, float span) {
      vec4 sum = vec4(0.0);
      float start = 0.0, weights = 0.0;
      for (int series = 0; series < SERIES; series++) {
        float end = start + shareOf(series);
        float weight = max(0.0, min(end, place + 0.5 * span) - max(start, place - 0.5 * span));
        sum += weight * colors[series];
        weights += weight;
        start = end;
      }
      return sum / max(weights, 1e-6);
    }

    void main() {
      vec2 place = fromCenter();
      vec2 box = vec2(halfWidth * lg_pixelRatio, v_half);
      vec2 inside = box - abs(place);
      float depth = PIE || v_half < 0.0 ? abs(v_half) - length(place) : min(inside.x, inside.y);
      vec4 color;
      if (v_half < 0.0) {
        color = emptyColor;
      } else if (PIE) {
        float turn = fract(atan(place.x, place.y + 1e-6) / 6.2831853);
        color = colorAlong(turn, max(0.004, 1.0 / (6.2831853 * max(length(place), 0.5))));
      } else if (BARS) {
        float across = clamp(0.5 + 0.5 * place.x / box.x, 0.0, 0.999) * float(SERIES);
        int series = int(across);
        float filled = clamp(2.0 * v_half * shareOf(series) - max(place.y + v_half, 0.5) + 0.5, 0.0, 1.0);
        // A dark plate behind the bars shows how many there are, and makes the chart one thing to pick.
        color = mix(vec4(0.08, 0.1, 0.13, 0.7), colors[series], filled);
      } else {
        color = colorAlong(clamp(0.5 + 0.5 * place.y / v_half, 0.0, 1.0), max(0.004, 0.5 / v_half));
      }
      lg_output(v_tint * color * outlined(vec3(1.0), depth, lg_pixelRatio), v_slot);
    }`,
};
