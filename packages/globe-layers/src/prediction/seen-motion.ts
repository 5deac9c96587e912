import { wrapLongitude } from '../degrees.js';
import { Angle } from './angle.js';
import { FIRST_SCATTER, RATE_REPORTED, SEEN_MOVING, speedOf, type Knowledge } from './knowledge.js';
import { bearingOf, type Step } from './step.js';

/** The mean velocity is taken over the time that the object needs to go this many times its scatter, within limits. */
const SCATTERS_PER_WINDOW = 25;
const SHORTEST_WINDOW = 3;
const LONGEST_WINDOW = 20;

/** It counts as moving once the window's way is this many times its scatter, within limits in metres. */
const SCATTERS_TO_MOVE = 2.5;
const SHORTEST_WAY = 2;
const LONGEST_WAY = 60;

/** Metres per second. Slower than this is the drift of a receiver, or a ship that swings at anchor. */
const SLOWEST = 0.5;

/** Arrival times that lie closer together than this are a burst, and say nothing of speed. */
const SHORTEST_SECONDS = 0.4;

const CLIMB_WINDOW = 8;

/** Metres that the altitude must change within the window: twice a transponder's step, and more for what stands. */
const LEAST_CLIMB = 15;
const LEAST_CLIMB_AT_REST = 40;

/** How long a reported speed, course or vertical rate is kept while positions come without it. */
export const REPORTED_SECONDS = 30;

/** Seconds by which a fix's time may be off. */
export const TIME_SLACK = 2;

const ANGLE = /* @__PURE__ */ new Angle();

/** Learns the velocity from the step to a new fix. */
export function noteStep(known: Knowledge, step: Step, seconds: number): void {
  // The mean is turned as the object is, or it would lag behind in every bend.
  const { sin, cos } = ANGLE.set(
    wrapLongitude(step.convergence + known.turnRate * Math.min(seconds, LONGEST_WINDOW / 2)),
  );
  const east = known.seenEast * cos + known.seenNorth * sin;
  const north = known.seenNorth * cos - known.seenEast * sin;
  const missEast = step.east - east * seconds;
  const missNorth = step.north - north * seconds;
  const miss = Math.sqrt(missEast * missEast + missNorth * missNorth);

  const before = Math.sqrt(east * east + north * north);
  const wanted = (SCATTERS_PER_WINDOW * known.scatter) / before || LONGEST_WINDOW;
  // A miss far beyond the usual is a real change, which the past would only water down.
  const changed = miss > LONGEST_WAY + 6 * known.scatter + TIME_SLACK * before && seconds > SHORTEST_SECONDS;
  const longest = Math.min(Math.max(wanted, SHORTEST_WINDOW), LONGEST_WINDOW) + seconds / 2;
  const window = changed ? seconds : Math.max(seconds, Math.min(known.seenSeconds + seconds, longest));
  if (known.seenSeconds > 0) known.scatter += 0.2 * (miss - known.scatter);
  known.seenEast = east + missEast / window;
  known.seenNorth = north + missNorth / window;
  known.seenSeconds = window;

  const speed = Math.sqrt(known.seenEast ** 2 + known.seenNorth ** 2);
  const went = speed * window > Math.min(Math.max(SCATTERS_TO_MOVE * known.scatter, SHORTEST_WAY), LONGEST_WAY);
  const moving = went && speed > SLOWEST && window > SHORTEST_SECONDS;
  if (moving || step.length > SCATTERS_TO_MOVE * Math.max(known.scatter, FIRST_SCATTER)) {
    known.seenCourse = bearingOf(known.seenEast, known.seenNorth);
  }
  known.flags = moving ? known.flags | SEEN_MOVING : known.flags & ~SEEN_MOVING;
}

/** For a step that has no speed, as within one instant: all that it tells is which way the object went. */
export function noteDirection(known: Knowledge, step: Step): void {
  if (known.flags & SEEN_MOVING || step.length < SCATTERS_TO_MOVE * FIRST_SCATTER) return;
  known.seenCourse = bearingOf(step.east, step.north);
}

/** Whether the speed comes from two fixes and no more. It takes a third to measure their scatter. */
export function restsOnOneStep(known: Knowledge): boolean {
  return known.seenSeconds > 0 && known.scatter === FIRST_SCATTER && Number.isNaN(known.speed);
}

export function forgetSteps(known: Knowledge): void {
  known.seenEast = known.seenNorth = known.seenSeconds = 0;
  known.scatter = FIRST_SCATTER;
  known.flags &= ~SEEN_MOVING;
}

/** Learns the vertical rate from a new altitude that came without one. */
export function noteClimb(known: Knowledge, metres: number, seconds: number): void {
  if (known.flags & RATE_REPORTED) {
    if ((known.climbSeconds += seconds) <= REPORTED_SECONDS) return;
    known.flags &= ~RATE_REPORTED;
    known.climbSeconds = 0;
  }
  const rate = known.verticalRate || 0;
  known.climbSeconds = Math.max(seconds, Math.min(known.climbSeconds + seconds, CLIMB_WINDOW));
  known.verticalRate = rate + (metres - rate * seconds) / known.climbSeconds;
}

/** Metres per second up, as reported or else as seen. */
export function verticalRateOf(known: Knowledge): number {
  const rate = known.verticalRate;
  if (known.flags & RATE_REPORTED || !rate) return rate;
  const least = speedOf(known) > 5 ? LEAST_CLIMB : Math.max(LEAST_CLIMB_AT_REST, SLOWEST * known.climbSeconds);
  return Math.abs(rate) * known.climbSeconds > least && known.climbSeconds > SHORTEST_SECONDS ? rate : 0;
}
