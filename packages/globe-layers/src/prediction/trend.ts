import { RADIANS, wrapLongitude } from '../degrees.js';
import { MOST_GAIN, MOST_TURN, type Curve } from './curve.js';
import { ACCELERATION_REPORTED, TURN_REPORTED, type Knowledge } from './knowledge.js';

/** Seconds over which changes of course and of speed are averaged. Inertia stretches the second. */
const TURN_WINDOW = 3;
const SPEED_WINDOW = 8;

/** Metres per second. Above this, speed takes ever longer to change: a car's in seconds, an airliner's in minutes. */
const NIMBLE_SPEED = 30;
const MOST_INERTIA = 3;

/** Degrees per second at the most inertia. A slower turn only holds an aircraft on its line, and is soon taken back. */
const TRIM = 0.1;

/** Seconds in which a turn and an acceleration fade to nothing. */
const FADE_SECONDS = 40;

/** Two velocities further apart than this tell nothing of what the object is doing now. */
const LONGEST_GAP = 30;

/** An estimated turn counts only as far as it exceeds this many times the wobble. */
const DOUBT = 2;

/** A curve that strays from the straight line by less than this share of the way is not worth drawing. */
const SLIGHTEST = 0.005;

/** Learns from a change of velocity over some seconds. Without a speed or a course before, it starts afresh. */
export function noteTrend(known: Knowledge, speed: number, faster: number, turned: number, seconds: number): void {
  const turn = wrapLongitude(turned) - known.turnRate * seconds;
  const gain = faster - known.acceleration * seconds;
  if (!(seconds <= LONGEST_GAP) || Number.isNaN(turn + gain)) {
    known.turnRate = known.acceleration = 0;
    return;
  }
  known.turnRate += turn / Math.max(seconds, TURN_WINDOW + seconds / 2);
  // A speed that comes from the fixes is a mean already.
  const window = Number.isNaN(known.speed) ? SPEED_WINDOW : SPEED_WINDOW * inertiaAt(speed);
  known.acceleration += gain / Math.max(seconds, window + seconds / 2);
  const miss = Math.sqrt(gain * gain + (turn * RADIANS * speed) ** 2);
  known.wobble += 0.2 * (miss / Math.max(seconds, TURN_WINDOW + seconds / 2) - known.wobble);
}

/** The curve that starts with the last velocity. A reported rate is taken whole, an estimate as far as it stands out. */
export function curveOf(known: Knowledge, speed: number, curve: Curve): void {
  curve.turn = curve.gain = 0;
  const slight = SLIGHTEST / (FADE_SECONDS / 2);
  if (!(speed > 0) || (Math.abs(known.turnRate) < slight / RADIANS && Math.abs(known.acceleration) < slight * speed))
    return;
  const turn = trustedTurn(known, speed);
  const gain = trustedAcceleration(known, speed) / speed;

  // A sharp turn or hard braking is over sooner: nothing goes round in circles, or backwards.
  const strain = Math.max(Math.abs(turn) / MOST_TURN, -gain, gain / MOST_GAIN);
  const half = Math.min(FADE_SECONDS / 2, 1 / strain);
  curve.seconds = 2 * half;
  if (Math.abs(turn * half) > SLIGHTEST) curve.turn = turn * half;
  if (Math.abs(gain * half) > SLIGHTEST) curve.gain = gain * half;
}

/** Radians per second, clockwise. */
function trustedTurn(known: Knowledge, speed: number): number {
  const turn = known.turnRate * RADIANS;
  if (known.flags & TURN_REPORTED) return turn;
  const trim = (TRIM * RADIANS * (inertiaAt(speed) - 1)) / (MOST_INERTIA - 1);
  return beyondNoise(turn, (DOUBT * known.wobble) / speed + trim);
}

/**
 * With inertia, a reported speed is averaged for longer and has less part in the wobble, which is then mostly the
 * course's. One from the fixes gets worse instead, because an error in their times grows with the speed.
 */
function trustedAcceleration(known: Knowledge, speed: number): number {
  if (known.flags & ACCELERATION_REPORTED) return known.acceleration;
  const inertia = inertiaAt(speed);
  return beyondNoise(
    known.acceleration,
    known.wobble * (Number.isNaN(known.speed) ? inertia : 1 / (inertia * inertia)),
  );
}

function inertiaAt(speed: number): number {
  return speed > NIMBLE_SPEED ? Math.min(speed / NIMBLE_SPEED, MOST_INERTIA) : 1;
}

/** What is left of an estimate when the share that may be noise is taken off. */
function beyondNoise(estimate: number, noise: number): number {
  return Math.abs(estimate) > noise ? estimate - (noise * noise) / estimate : 0;
}
