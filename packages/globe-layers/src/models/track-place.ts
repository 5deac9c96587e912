import { TRACK_GLSL } from '../track/track-scene.js';

/** Places a mesh batch's instances on the objects of a track layer. */
export const TRACK_PLACE_GLSL = /* glsl */ `
${TRACK_GLSL}
in uint modelSlot;
uniform vec4 modelColor;
uniform float modelScale, modelPixels;

Place placeOf() {
  Motion motion = motionOf(int(modelSlot));
  vec3 up = normalize(motion.up);
  vec3 right = normalize(cross(motion.facing, up));

  // What rises on the spot stays level, and so does what has come down to the ground.
  float speed = LG_RADIUS * motion.speed;
  float climb = motion.alt > 0.0 || motion.verticalRate > 0.0 ? motion.verticalRate * lg_exaggeration : 0.0;
  float slope = smoothstep(5.0, 20.0, speed) * clamp(climb / max(speed, 1.0), -2.0, 2.0);
  vec3 nose = normalize(cross(up, right) + slope * up);
  mat3 axes = modelScale * mat3(right, nose, cross(right, nose));
  axes *= lg_enlargement(motion.fromEye, axes, modelPixels);

  // Its origin is at the object's place, unless that would put some of it under the ground.
  vec3 below = min(up * axes * lg_meshLow, up * axes * lg_meshHigh);
  float bottom = below.x + below.y + below.z;
  vec3 fromEye = motion.fromEye + up * max(0.0, -bottom - motion.alt * lg_exaggeration);

  // Where the horizon would cut it, it is shrunk towards the eye, which changes nothing but its depth.
  float reach = length(axes * max(-lg_meshLow, lg_meshHigh));
  float range = length(fromEye);
  bool cut = range > lg_horizonDistance && !lg_isAboveHorizon(fromEye - up * reach);
  float nearer = cut ? 0.5 * lg_horizonDistance / range : 1.0;

  bool shown = isShown(motion) && lg_isAboveHorizon(motion.fromEye);
  vec4 color = modelColor;
  #ifdef STYLED
  Look look = lookOf(int(modelSlot));
  if (look.tinted) color = look.color;
  #endif
  return Place(fromEye * nearer, axes * nearer, shown ? agedColor(color, motion) : vec4(0.0), modelSlot, 0.0);
}
`;
