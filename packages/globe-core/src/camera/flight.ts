import { vec3 } from 'gl-matrix';
import { clamp, EARTH_RADIUS, localAxes, RADIANS, toVector } from '../geo/coordinates.js';
import { extentWidth, type Extent } from '../geo/extent.js';
import { angleAbout, angleBetween, cross, normalize, rotate } from '../geo/rotation.js';
import { fromBearing, HOME, toBearing, type CameraPose } from './pose.js';
import type { View } from './view.js';

export interface Flight {
  /** How long the flight should take to look unhurried. */
  readonly seconds: number;
  /** The pose at a progress from 0 to 1. */
  poseAt(progress: number): CameraPose;
}

/** The share of the canvas that a fitted extent fills. */
const FILL = 0.9;

/** The range for an extent with no size. */
const POINT_RANGE = 1000;

/** A path along the great circle that climbs just enough to keep the ground moving at an even pace on the screen. */
export function planFlight(from: CameraPose, to: CameraPose): Flight {
  const [start, end] = [toBearing(from), toBearing(to)];
  const angle = angleBetween(start.up, end.up);
  const axis = Math.sin(angle) > 1e-12 ? normalize(cross(start.up, end.up)) : cross(start.up, start.right);
  // The heading is carried along the path and turned evenly, so that it does not flip when passing a pole.
  const twist = angleAbout(end.up, rotate(start.right, axis, angle), end.right);
  const arc = planArc(from.range, to.range, angle * EARTH_RADIUS);
  return {
    seconds: clamp(0.6 + 0.22 * arc.length, 0.6, 4),
    poseAt(progress) {
      const eased = progress * progress * (3 - 2 * progress);
      const { along, range } = arc.at(eased);
      const up = rotate(start.up, axis, angle * along);
      const right = rotate(rotate(start.right, axis, angle * along), up, twist * eased);
      // Looking down while high above both ends shows where the flight is going.
      const level = Math.min(1, (2 * Math.max(from.range, to.range)) / range) ** 0.3;
      return {
        ...fromBearing({ up, right }),
        alt: from.alt + (to.alt - from.alt) * along,
        range,
        tilt: (from.tilt + (to.tilt - from.tilt) * eased) * level,
      };
    },
  };
}

/** With range as the height over a line, the path that looks shortest is a half circle centred on that line. */
function planArc(
  startRange: number,
  endRange: number,
  distance: number,
): { length: number; at(share: number): { along: number; range: number } } {
  if (distance < 1e-3 * Math.max(startRange, endRange)) {
    const ratio = endRange / startRange;
    return { length: Math.abs(Math.log(ratio)), at: (share) => ({ along: share, range: startRange * ratio ** share }) };
  }
  const center = (distance ** 2 + endRange ** 2 - startRange ** 2) / (2 * distance);
  const radius = Math.hypot(center, startRange);
  const first = Math.asinh(-center / startRange);
  const length = Math.asinh((distance - center) / endRange) - first;
  return {
    length,
    at(share) {
      const phase = first + length * share;
      return { along: (center + radius * Math.tanh(phase)) / distance, range: radius / Math.cosh(phase) };
    },
  };
}

/** The closest pose, looking straight down with north up, that shows all of an extent or else the whole Earth. */
export function fitExtent(view: View, extent: Extent): CameraPose {
  const width = extentWidth(extent);
  const lon = extent.west + width / 2;
  const middle = (extent.south + extent.north) / 2;
  const aroundPole = width === 360 && (extent.north === 90 || extent.south === -90) && Math.abs(middle) > 30;
  const lat = aroundPole ? 90 * Math.sign(middle) : middle;
  const { east, north, up } = localAxes(lon, lat);
  const [halfWidth, halfHeight] = [view.width, view.height].map((side) => (FILL * Math.max(1, side)) / 2);
  const steps = 8;
  let eyeRadius = 1;
  for (let column = 0; column <= steps; column++) {
    for (let row = 0; row <= steps; row++) {
      const point = toVector(
        extent.west + (width * column) / steps,
        extent.south + ((extent.north - extent.south) * row) / steps,
      );
      const rise = vec3.dot(point, up);
      const spread = Math.max(
        Math.abs(vec3.dot(point, east)) / halfWidth,
        Math.abs(vec3.dot(point, north)) / halfHeight,
      );
      const aboveHorizon = 1 / Math.max(rise, Math.cos(89 * RADIANS));
      eyeRadius = Math.max(eyeRadius, rise + spread * view.focalLength, aboveHorizon);
    }
  }
  const range = Math.min(HOME.range, (eyeRadius - 1) * EARTH_RADIUS);
  return {
    lon,
    lat,
    alt: 0,
    range: width === 0 && extent.north === extent.south ? POINT_RANGE : range,
    heading: 0,
    tilt: 0,
  };
}
