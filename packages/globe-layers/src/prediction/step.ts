import { RADIANS, wrapLongitude } from '../degrees.js';
import { Angle } from './angle.js';

const WGS84_RADIUS = 6_378_137;
const WGS84_ECCENTRICITY_SQUARED = 0.00669437999014;

/** The radius of curvature towards the east, in metres. */
export function eastRadius(sinLat: number): number {
  return WGS84_RADIUS / Math.sqrt(1 - WGS84_ECCENTRICITY_SQUARED * sinLat * sinLat);
}

/** The radius of curvature towards the north, from that towards the east. */
export function northRadius(east: number): number {
  return east * east * east * ((1 - WGS84_ECCENTRICITY_SQUARED) / WGS84_RADIUS ** 2);
}

export interface Place {
  readonly lon: number;
  readonly lat: number;
}

/** The way from one place to another. One is kept and measured again, so that a report allocates none. */
export class Step {
  /** Metres, along the axes of the place where it ends. */
  east = NaN;
  north = NaN;
  length = NaN;
  /** Degrees by which the course changes on the way without any turn, because the meridians converge. */
  convergence = NaN;
  readonly #angle = new Angle();

  measure(from: Place, to: Place): this {
    const angle = this.#angle;
    const degrees = wrapLongitude(to.lon - from.lon);
    const across = degrees * RADIANS;
    const up = (to.lat - from.lat) * RADIANS;
    const { sin: sinLat, cos: cosLat } = angle.set(to.lat);
    const far = Math.abs(across) + Math.abs(up) > 0.02;
    const sinHalf = far ? Math.sin(across / 2) : smallSine(across / 2);
    const sinUp = far ? angle.set(to.lat - from.lat).sin : smallSine(up);
    const cosFrom = far ? angle.set(from.lat).cos : cosLat * Math.sqrt(1 - sinUp * sinUp) + sinLat * sinUp;
    const east = (far ? angle.set(degrees).sin : smallSine(across)) * cosFrom;
    const north = sinUp - 2 * sinHalf * sinHalf * sinLat * cosFrom;
    const squared = east * east + north * north;
    let stretch = 1 + squared * (1 / 6);
    let convergence = across * (sinLat - (up * cosFrom) / 2);
    if (far) {
      const sine = Math.sqrt(squared);
      stretch =
        Math.atan2(sine, Math.cos(up) - 2 * sinHalf * sinHalf * cosFrom * Math.cos(to.lat * RADIANS)) / sine || 1;
      convergence = 2 * Math.atan((Math.tan(across / 2) * Math.sin(from.lat * RADIANS + up / 2)) / Math.cos(up / 2));
    }
    const radius = eastRadius(sinLat);
    this.east = east * stretch * radius;
    this.north = north * stretch * northRadius(radius);
    this.length = Math.sqrt(this.east * this.east + this.north * this.north);
    this.convergence = convergence / RADIANS;
    return this;
  }
}

/** Exact up to 0.02 radians. */
function smallSine(x: number): number {
  return x * (1 - x * x * (1 / 6 - x * x * (1 / 120)));
}

export function bearingOf(east: number, north: number): number {
  return wrapBearing(Math.atan2(east, north) / RADIANS);
}

export function wrapBearing(degrees: number): number {
  return degrees < 0 || degrees >= 360 ? ((degrees % 360) + 360) % 360 : degrees;
}
