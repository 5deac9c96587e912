import type { Shader } from 'liveglobe';
import { SMALLEST_OUTLINED } from '../track/sprite-level.js';
import { CELL, ICON_TEXELS, SOFT } from './icon-atlas.js';
import { MARK_FRAGMENT_GLSL, MARK_VERTEX_GLSL } from './look-glsl.js';

/** CSS pixels across the dot that stands in for an icon which has no picture. */
const STAND_IN_SIZE = 10;

/** A dot in each object's own colour and size. With ICONS, it is the object's icon where that has one. */
export const STYLED_SPRITE_SHADER: Shader = {
  vertex: /* glsl */ `
    ${MARK_VERTEX_GLSL}
    uniform usampler2D iconRecords;
    uniform vec4 color;
    uniform float levelSize, iconSize;
    uniform int levelIcon, atlasColumns;
    uniform bool upright;
    flat out vec4 v_color;
    /** The radius and the outline's width, in pixels. */
    flat out vec2 v_shape;
    /** The icon's column and row in the atlas, and its kind. */
    flat out vec3 v_icon;

    vec4 iconTexel(int icon, int texel) {
      return uintBitsToFloat(texelFetch(iconRecords, recordAt(icon, ${ICON_TEXELS}) + ivec2(texel, 0), 0));
    }

    void main() {
      int slot = slotOfVertex();
      Look look = lookOf(slot);
      bool swapped = ICONS && look.icon > 0;
      float size = look.size >= 0.0 ? look.size : swapped ? iconSize : levelSize;
      if (!look.shown || size <= tier.x || size > tier.y) return;

      int icon = swapped ? look.icon : levelIcon;
      vec2 about = ICONS ? iconTexel(icon, 3).xy : vec2(0.0);
      bool pictured = about.x > 0.0;
      if (ICONS && icon > 0 && !pictured) size = min(size, ${STAND_IN_SIZE}.0);
      float radius = 0.5 * size * lg_pixelRatio;
      float outline = size < ${SMALLEST_OUTLINED}.0 ? 0.0 : lg_pixelRatio;
      float rim = outline + 0.5;
      vec2 corner = cornerRound(radius + rim);
      if (ICONS && pictured) {
        vec4 own = iconTexel(icon, gl_VertexID % 3);
        corner = radius * own.xy + rim * own.zw;
      }
      Motion motion = motionOf(slot);
      bool turned = pictured && (look.stance == 0u ? !upright : look.stance == 1u);
      placeMark(slot, motion, radius * (pictured ? 1.4143 : 1.0) + rim, corner, turned);
      v_color = agedColor(look.tinted ? look.color : swapped && about.y > 0.0 ? vec4(1.0) : color, motion);
      v_shape = vec2(radius, outline);
      v_icon = ICONS && pictured ? vec3((icon - 1) % atlasColumns, (icon - 1) / atlasColumns, about.x) : vec3(0.0);
    }`,
  fragment: /* glsl */ `
    ${MARK_FRAGMENT_GLSL}
    uniform sampler2D atlas;
    uniform int atlasColumns;
    /** The opacity of a large dot, within its edge. */
    uniform float fill;
    flat in vec4 v_color;
    flat in vec2 v_shape;
    flat in vec3 v_icon;

    void main() {
      vec2 place = fromCenter();
      float depth = v_shape.x - length(place);
      vec4 texel = outlined(vec3(1.0), depth, v_shape.y);
      texel.a *= mix(1.0, fill, clamp(depth - lg_pixelRatio, 0.0, 1.0));
      if (ICONS && v_icon.z > 0.0) {
        vec2 inCell = clamp(place * vec2(1.0, -1.0) / (3.0 * v_shape.x) + 0.5, ${0.5 / CELL}, ${1 - 0.5 / CELL});
        texel = textureLod(atlas, (v_icon.xy + inCell) / float(atlasColumns), 0.0);
        // Far from the ink the field levels off, which must not pass for the outline of a small icon.
        if (v_icon.z < ${SOFT}.0) texel = outlined(texel.rgb, (texel.a - 0.5) * v_shape.x, v_shape.y) * step(0.002, texel.a);
      }
      lg_output(v_color * texel, v_slot);
    }`,
};
