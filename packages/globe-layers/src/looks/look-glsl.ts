import { RECORDS_PER_ROW, ROW_SHIFT } from '../gpu/record-table.js';
import { TRACK_GLSL } from '../track/track-scene.js';

/** A size is kept in so many steps to the pixel, in 16 bits, whose greatest value stands for none. */
export const SIZE_STEPS = 8;
export const NO_SIZE = 0xffff;

/** A chart's share is kept in so many steps. Finer ones could not be seen, and would be uploaded more often. */
export const SHARE_STEPS = 4095;

/** `lookOf(slot)` reads a band's table. It stands alone, so that it can be put before any shader of tracks. */
export const LOOK_GLSL = /* glsl */ `
#define STYLED
uniform usampler2D lookRecords, lookPalette;

struct Look {
  bool shown;
  bool tinted;
  vec4 color;
  /** CSS pixels. Negative where the level's symbol decides. */
  float size;
  int icon;
  /** 0 where the level's symbol decides, 1 for turned and 2 for upright. */
  uint stance;
};

uvec4 texelOf(usampler2D table, int index) {
  return texelFetch(table, ivec2(index & ${RECORDS_PER_ROW - 1}, index >> ${ROW_SHIFT}), 0);
}

Look lookOf(int slot) {
  uint word = texelOf(lookRecords, slot >> 2)[slot & 3];
  uvec4 entry = texelOf(lookPalette, int(word & 0xffffu));
  vec4 color = vec4(uvec4(entry.x) >> uvec4(0, 8, 16, 24) & 255u) / 255.0;
  float size = word >> 16 == ${NO_SIZE}u ? -1.0 : float(word >> 16) / ${SIZE_STEPS}.0;
  return Look(word != 0u, entry.y != 0u, color, size, int(entry.z), entry.w);
}
`;

/** The start of a vertex stage that draws a point, or without POINT a triangle, of its own size at each object. */
export const MARK_VERTEX_GLSL = /* glsl */ `
${LOOK_GLSL}
${TRACK_GLSL}
/** This call draws the sizes above the first, up to the second. */
uniform vec2 tier;
flat out uint v_slot;
/** A point's centre on the canvas. In a triangle, the pixels from the object. */
out vec2 v_place;

int slotOfVertex() {
  gl_Position = LG_HIDDEN;
  gl_PointSize = 1.0;
  return slotAt(POINT ? gl_VertexID : gl_VertexID / 3);
}

// This vertex's corner of the triangle round a circle.
vec2 cornerRound(float radius) {
  int corner = gl_VertexID % 3;
  return radius * (corner == 2 ? vec2(0.0, 2.0) : vec2(corner == 0 ? -1.7321 : 1.7321, -1.0));
}

void placeMark(int slot, Motion motion, float reach, vec2 corner, bool turned) {
  vec4 clip = lg_project(motion.fromEye);
  vec2 center = (clip.xy / clip.w * 0.5 + 0.5) * lg_canvasSize;
  // Some drivers drop a point whose centre is off the canvas.
  vec2 vertex = clamp(center, vec2(0.5), lg_canvasSize - 0.5);
  bool shown = clip.w > 0.0 && all(lessThan(abs(center - vertex), vec2(reach)))
    && lg_isAboveHorizon(motion.fromEye) && isDue(motion);
  if (!POINT) {
    vec4 ahead = lg_viewProjection * vec4(motion.facing, 0.0);
    vec2 nose = vec2(0.0, 1.0);
    if (turned) nose = normalize((ahead.xy - clip.xy / clip.w * ahead.w) * lg_canvasSize + vec2(0.0, 1e-6));
    vertex = center + corner.x * vec2(nose.y, -nose.x) + corner.y * nose;
  }
  if (shown) gl_Position = vec4(vertex / lg_canvasSize * 2.0 - 1.0, 0.0, 1.0);
  gl_PointSize = 2.0 * reach;
  v_place = POINT ? center : corner;
  v_slot = uint(slot);
}
`;

/** The start of the fragment stage that goes with it. */
export const MARK_FRAGMENT_GLSL = /* glsl */ `
flat in uint v_slot;
in vec2 v_place;

vec2 fromCenter() {
  return POINT ? lg_fragCoord() - v_place : v_place;
}

// A colour so many pixels inside an edge, round which lies a dark line.
vec4 outlined(vec3 color, float depth, float outline) {
  float inside = clamp(depth + 0.5, 0.0, 1.0);
  float cover = max(inside, 0.7 * clamp(depth + 0.5 + outline, 0.0, 1.0));
  return vec4(color * (inside / max(cover, 0.001)), cover);
}
`;
