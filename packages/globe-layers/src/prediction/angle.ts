import { RADIANS } from '../degrees.js';

/** The sine of each whole degree, twice round and a quarter more for the cosine. */
const SINES = /* @__PURE__ */ Float64Array.from({ length: 811 }, (_, degrees) =>
  degrees % 180 === 0 ? 0 : Math.sin((degrees % 360) * RADIANS),
);

/** Sine and cosine together, as exact as `Math`'s and several times sooner. A report takes half a dozen. */
export class Angle {
  sin = NaN;
  cos = NaN;

  /** Degrees from -360 to 360. An unknown angle counts as 0. */
  set(degrees: number): this {
    const whole = (degrees + 360.5) | 0;
    const rest = (degrees - (whole - 360)) * RADIANS || 0;
    const squared = rest * rest;
    const sin = rest * (1 - squared * (1 / 6 - squared * (1 / 120)));
    const cos = 1 - squared * (1 / 2 - squared * (1 / 24 - squared * (1 / 720)));
    this.sin = SINES[whole] * cos + SINES[whole + 90] * sin;
    this.cos = SINES[whole + 90] * cos - SINES[whole] * sin;
    return this;
  }
}
