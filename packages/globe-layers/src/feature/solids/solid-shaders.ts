import type { Shader } from 'liveglobe';
import { FILTERED_OUT, SELECTED } from '../feature-part.js';
import { OF_LINE, ROW, ROW_BITS } from './chunk.js';

/** Reads the layouts of chunk.ts and solid-styles.ts. */
const HEAD = /* glsl */ `
uniform usampler2D records, styles, states;
uniform vec4 selectionColor;
flat out vec4 v_color;
flat out uint v_feature;

struct Corner {
  vec3 fromEye;
  vec3 up;
  uint feature;
  bool ofLine;
};

uvec4 texelAt(usampler2D table, uint index) {
  return texelFetch(table, ivec2(index & ${ROW - 1}u, index >> ${ROW_BITS}), 0);
}

Corner cornerAt(uint vertex) {
  vec4 high = uintBitsToFloat(texelAt(records, 2u * vertex));
  uvec4 low = texelAt(records, 2u * vertex + 1u);
  vec3 fromEye = lg_fromEye(high.xyz, uintBitsToFloat(low.xyz)) + high.xyz * (high.w * lg_exaggeration);
  return Corner(fromEye, high.xyz, low.w % ${OF_LINE}u, low.w >= ${OF_LINE}u);
}

vec4 colorOf(uint word) {
  return vec4((uvec4(word) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
}`;

export const FACE_SHADER: Shader = {
  vertex: /* glsl */ `
    ${HEAD}
    uniform bool opaque;
    out vec3 v_fromEye;
    flat out vec3 v_up;

    void main() {
      Corner corner = cornerAt(uint(gl_VertexID));
      uvec4 style = texelAt(styles, corner.feature);
      uint state = texelAt(states, corner.feature).x;
      v_color = corner.ofLine ? colorOf(style.z) * vec4(1.0, 1.0, 1.0, 0.4) : colorOf(style.x);
      if ((state & ${SELECTED}u) != 0u) v_color.rgb = mix(v_color.rgb, selectionColor.rgb, 0.3);
      bool shown = v_color.a > 0.0 && (state & ${FILTERED_OUT}u) == 0u;
    #ifdef LG_PICK
      v_color.a = 1.0;
    #else
      shown = shown && opaque == (v_color.a == 1.0);
    #endif
      v_feature = corner.feature;
      v_fromEye = corner.fromEye;
      v_up = corner.up;
      gl_Position = shown ? lg_project(corner.fromEye) : LG_HIDDEN;
    }`,
  fragment: /* glsl */ `
    uniform mat4 lg_viewProjection;
    flat in vec4 v_color;
    flat in uint v_feature;
    flat in vec3 v_up;
    in vec3 v_fromEye;

    void main() {
      vec3 normal = normalize(cross(normalize(dFdx(v_fromEye)), normalize(dFdy(v_fromEye))));
      vec3 right = normalize(vec3(lg_viewProjection[0].x, lg_viewProjection[1].x, lg_viewProjection[2].x));
      // What is level has just the colour of its legend. Walls are lit from the left of the screen.
      float level = abs(dot(normal, v_up));
      float shade = mix(0.68 - 0.17 * dot(normal, right), 1.0, smoothstep(0.0, 0.97, level));
      lg_output(vec4(v_color.rgb * clamp(shade, 0.5, 1.0), v_color.a), v_feature);
    }`,
};

export const EDGE_SHADER: Shader = {
  vertex: /* glsl */ `
    ${HEAD}
    uniform uint firstSegment;
    uniform float metresPerPixel;
    /** Pixels aside and along, times the depth that undoes the interpolation's perspective; then that depth. */
    out vec3 v_place;
    /** Half the width, a dash, and a dash with its gap. */
    flat out vec3 v_stroke;

    void main() {
      gl_Position = LG_HIDDEN;
      uvec4 segment = texelAt(records, firstSegment + uint(gl_VertexID / 6));
      Corner from = cornerAt(segment.x);
      uvec4 style = texelAt(styles, from.feature);
      uint state = texelAt(states, from.feature).x;
      uvec4 stroke = (uvec4(style.w) >> uvec4(0, 10, 20, 26)) & uvec4(1023, 1023, 63, 63);
      float width = float(from.ofLine ? stroke.y : stroke.x) / 8.0;
      v_color = colorOf(from.ofLine ? style.z : style.y);
      if ((state & ${SELECTED}u) != 0u && style != uvec4(0)) {
        v_color = selectionColor;
        width = max(width + 1.0, 2.5);
      }
      if (width * v_color.a == 0.0 || (state & ${FILTERED_OUT}u) != 0u) return;

      // A little nearer to the eye, so that an edge wins over its own faces.
      vec4 start = lg_project(0.998 * from.fromEye);
      vec4 end = lg_project(0.998 * cornerAt(segment.y).fromEye);
      vec2 inFront = vec2(start.z + start.w, end.z + end.w);
      if (inFront.x <= 0.0 && inFront.y <= 0.0) return;
      vec4 cut = mix(start, end, inFront.x / (inFront.x - inFront.y));
      if (inFront.x < 0.0) start = cut;
      if (inFront.y < 0.0) end = cut;
      vec2 along = (end.xy / end.w - start.xy / start.w) * lg_canvasSize;
      if (dot(along, along) == 0.0) return;
      along = normalize(along);

      vec2 corner = vec2((0x32 >> gl_VertexID % 6) & 1, (0x2c >> gl_VertexID % 6) & 1) * 2.0 - 1.0;
      float halfWidth = width * lg_pixelRatio / 2.0;
      vec2 shift = vec2(-along.y, along.x) * corner.y * (halfWidth + 0.5);
      // Opaque segments overlap at their ends, which closes the joins. Others would show the overlap.
      if (v_color.a == 1.0) shift += along * corner.x * halfWidth * 0.7;
      gl_Position = corner.x < 0.0 ? start : end;
      gl_Position.xy += shift * 2.0 / lg_canvasSize * gl_Position.w;
      float metres = uintBitsToFloat(corner.x < 0.0 ? segment.z : segment.w);
      v_place = vec3(corner.y * (halfWidth + 0.5), metres / metresPerPixel, 1.0) * gl_Position.w;
      v_stroke = vec3(halfWidth, from.ofLine ? vec2(stroke.z, stroke.z + stroke.w) : vec2(0.0));
      v_feature = from.feature;
    }`,
  fragment: /* glsl */ `
    flat in vec4 v_color;
    flat in uint v_feature;
    flat in vec3 v_stroke;
    in vec3 v_place;

    void main() {
      vec2 place = v_place.xy / v_place.z;
      float cover = clamp(v_stroke.x + 0.5 - abs(place.x), 0.0, min(1.0, 2.0 * v_stroke.x));
    #ifndef LG_PICK
      if (v_stroke.z > 0.0 && mod(place.y, v_stroke.z) > v_stroke.y) cover = 0.0;
    #endif
      lg_output(vec4(v_color.rgb, v_color.a * cover), v_feature);
    }`,
};
