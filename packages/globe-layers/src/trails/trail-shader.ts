import { trackLineShader } from './line-shader.js';

/** Pixels. Two segments are drawn as one if that moves the point between them by less. */
const UNSEEN_BEND = 0.25;

/** Joins each kept fix to the next in the object's ring of SEGMENTS points, and the newest to the moving object. */
export const TRAIL_SHADER = /* @__PURE__ */ trackLineShader(/* glsl */ `
  uniform usampler2D trailPoints;
  uniform float maxSeconds, gapSeconds;

  struct Point {
    vec3 fromEye;
    uint tint;
    float age;
  };

  // An empty point gets an age that no trail reaches.
  Point pointOf(int slot, Motion motion, int index) {
    ivec2 at = recordAt(slot * SEGMENTS + index % SEGMENTS, 2);
    uvec4 place = texelFetch(trailPoints, at, 0);
    uvec4 rest = texelFetch(trailPoints, at + ivec2(1, 0), 0);
    float age = rest.z == 0u ? 1e20 : ageOf(rest.z, uintBitsToFloat(rest.y));
    vec3 fromEye = placeFromEye(place) + uintBitsToFloat(place.xyz) * (uintBitsToFloat(rest.x) * lg_exaggeration);
    // While a correction blends in, the newest fix is as far off as the object, or the trail would run ahead of it.
    if (BENDS && abs(age - motion.age) < 0.001) fromEye += motion.offPath;
    return Point(fromEye, rest.w, age);
  }

  // Whether a line from the first to the last shows the middle one in its place, colour and fading.
  bool isInLine(Point first, Point middle, Point last) {
    vec3 off = mix(first.fromEye, last.fromEye, (first.age - middle.age) / (first.age - last.age)) - middle.fromEye;
    return first.age > middle.age && middle.age > last.age && first.age - last.age <= gapSeconds
      && first.tint == middle.tint && middle.tint == last.tint
      && length(off) * lg_focalLength < ${UNSEEN_BEND} * lg_project(middle.fromEye).w;
  }

  End endOf(Point point, Motion motion) {
    vec4 tint = agedColor(color * vec4(uvec4(point.tint) >> uvec4(0, 8, 16, 24) & 255u) / 255.0, motion);
    return End(point.fromEye, vec4(tint.rgb, tint.a * 2.5 * (1.0 - point.age / maxSeconds)));
  }

  bool segmentOf(int slot, Motion motion, int index, out End from, out End to) {
    // Rasterisers pay for each triangle, however small, so segments go in pairs of which the first may stand for both.
    Point start = pointOf(slot, motion, index & ~1);
    Point end = pointOf(slot, motion, index | 1);
    Point next = pointOf(slot, motion, (index | 1) + 1);
    bool second = (index & 1) == 1;
    bool joined = (index | 1) < SEGMENTS && isInLine(start, end, next);
    if (second) start = end;
    if (second || joined) end = next;

    // The newest point is the one that an older one follows in the ring.
    bool newest = end.age > start.age;
    if (newest) end = Point(motion.fromEye, start.tint, max(0.0, motion.age - coastSeconds));
    from = endOf(start, motion);
    to = endOf(end, motion);
    return !(second && joined) && start.age < 1e20 && end.age < maxSeconds && (newest || start.age - end.age <= gapSeconds);
  }`);
