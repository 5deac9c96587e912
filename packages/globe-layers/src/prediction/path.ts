import { RADIANS } from '../degrees.js';
import { Curve } from './curve.js';
import { courseOf, facingOf, HAS_HISTORY, speedOf, STUCK, type Knowledge } from './knowledge.js';
import { NEW_HEIGHT, NEW_PLACE } from './outcome.js';
import { verticalRateOf } from './seen-motion.js';
import { bearingOf, Step, wrapBearing } from './step.js';
import { curveOf } from './trend.js';
import type { Waypoint } from './waypoints.js';

/** Half a knot, in metres per second. Moored ships report as much, fix after fix, with a course that means nothing. */
const STANDING_SPEED = 0.26;

/** Seconds. Between fixes that are closer than this, their noise shows in the velocity. */
const SHORT_LEG = 3;

/** How an object goes on from one point: all that a motion record says. NaN stands for unknown. */
export class Path {
  /** The point lies `east` and `north` metres from this place. */
  lon = NaN;
  lat = NaN;
  east = NaN;
  north = NaN;
  alt = NaN;
  /** Of the fix that the object's age counts from, in epoch milliseconds. */
  time = NaN;
  /** The object is at the point this many seconds after that. Negative on the way to a fix. */
  lead = NaN;
  /** 0 for what does not move, also for want of a course. */
  speed = NaN;
  course = NaN;
  facing = NaN;
  verticalRate = NaN;
  /** On the way to a fix: a steadier velocity, for leaders and for the pitch of models. */
  steadySpeed = NaN;
  steadyCourse = NaN;
  steadyRate = NaN;
  readonly curve = new Curve();
  readonly #step = new Step();

  /** The best guess from all that is known. */
  predict(known: Knowledge, coastSeconds: number): this {
    this.standAt(known);
    this.east = known.east;
    this.north = known.north;
    this.alt += known.up;
    this.lead = known.lead;
    if (-known.altAt > coastSeconds) this.verticalRate = 0;
    const { curve } = this;
    if (curve.isStraight || known.lead <= known.velocityAt) return this;
    curve.skip(known.lead - known.velocityAt);
    this.speed *= curve.pace;
    this.course = wrapBearing(this.course + curve.turned / RADIANS);
    this.facing = wrapBearing(this.facing + curve.turned / RADIANS);
    return this;
  }

  /** From the fix itself, with the last velocity whenever that came. */
  standAt(known: Knowledge): this {
    const speed = speedOf(known);
    this.lon = known.lon;
    this.lat = known.lat;
    this.alt = known.alt;
    this.time = known.time;
    this.east = this.north = this.lead = 0;
    this.course = courseOf(known);
    this.facing = facingOf(known);
    const least = known.flags & HAS_HISTORY ? STANDING_SPEED : 0;
    this.speed = speed > least && !Number.isNaN(this.course) && !(known.flags & STUCK) ? speed : 0;
    this.verticalRate = Number.isNaN(known.alt) ? 0 : verticalRateOf(known) || 0;
    curveOf(known, this.speed, this.curve);
    return this;
  }

  /** Along the great circle from one waypoint to the next. Before a jump, the object waits where it is. */
  join(from: Waypoint, to: Waypoint): this {
    const seconds = Math.max((to.time - from.time) / 1000, 0.001);
    const back = this.#step.measure(to, from);
    const waits = (to.jumps & NEW_PLACE) !== 0;
    this.lon = from.lon;
    this.lat = from.lat;
    this.alt = from.alt;
    this.time = to.time;
    this.lead = -seconds;
    this.east = this.north = this.curve.turn = this.curve.gain = 0;
    this.speed = waits ? 0 : back.length / seconds;
    this.facing = waits ? from.facing : wrapBearing(to.facing + back.convergence);
    this.course = this.speed > 0 ? bearingOf(-back.east, -back.north) : this.facing;
    this.verticalRate = to.jumps & NEW_HEIGHT ? 0 : (to.alt - from.alt) / seconds || 0;
    const steady = seconds < SHORT_LEG && !waits ? to : this;
    this.steadySpeed = steady.speed;
    this.steadyCourse = steady.course;
    this.steadyRate = steady.verticalRate;
    return this;
  }
}
