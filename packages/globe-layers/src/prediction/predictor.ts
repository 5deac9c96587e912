import type { TrackReport } from 'liveglobe/feeds';
import { RADIANS, wrapLongitude } from '../degrees.js';
import { KnowledgeTable } from './knowledge-table.js';
import {
  ACCELERATION_REPORTED,
  courseOf,
  facingOf,
  HAS_HISTORY,
  Knowledge,
  RATE_REPORTED,
  SEEN_MOVING,
  speedOf,
  STUCK,
  TURN_REPORTED,
} from './knowledge.js';
import { ALL_NEW, CHANGED, FIXED, LATE, NEW_FACING, NEW_HEIGHT } from './outcome.js';
import { Path } from './path.js';
import {
  forgetSteps,
  noteClimb,
  noteDirection,
  noteStep,
  REPORTED_SECONDS,
  restsOnOneStep,
  verticalRateOf,
} from './seen-motion.js';
import { Step, wrapBearing } from './step.js';
import { AHEAD_MS, isImpossible, isImpossibleClimb, Suspects } from './suspects.js';
import { noteTrend } from './trend.js';

/** Metres per second. No step is travel that is faster than escape from the Earth. */
const FASTEST = 12_000;

/** A position that repeats is stale until the object could have braked at this many metres per second squared. */
const BRAKING = 1;

/** With only the fixes to tell the speed, a repeat is believed after this many seconds at the latest. */
const LONGEST_REPEAT = 20;

/** Seconds by which a velocity may be older than the fix and still be the best there is. */
const VELOCITY_LAG = 5;

/** Merges each report into what is known of its object. It has no clock of its own, and knows nothing of drawing. */
export class Predictor {
  readonly table = new KnowledgeTable();
  readonly suspects = new Suspects();
  /** Of the object that the last report was about. */
  readonly known = new Knowledge();
  /** Whether impossible and repeated positions are doubted. */
  wary = true;
  readonly #timing: { readonly coastSeconds: number };
  readonly #fix = { lon: NaN, lat: NaN, time: NaN };
  readonly #step = new Step();
  readonly #path = new Path();

  constructor(timing: { readonly coastSeconds: number }) {
    this.#timing = timing;
  }

  /** `now` stands in for a missing time, and is NaN while there is no clock. */
  take(slot: number, report: TrackReport, now: number): number {
    const known = this.table.read(slot, this.known);
    const fix = this.#fix;
    fix.time = report.time ?? now;
    if (Number.isNaN(known.time)) known.time = fix.time;
    const fresh = (Number.isNaN(known.alt) ? NEW_HEIGHT : 0) | (Number.isNaN(facingOf(known)) ? NEW_FACING : 0);
    const ahead = fix.time > now + AHEAD_MS && known.time <= now + AHEAD_MS && fix.time > known.time + AHEAD_MS;
    let outcome = 0;
    if (report.lon != null && report.lat != null) {
      fix.lon = wrapLongitude(report.lon);
      fix.lat = report.lat;
      outcome = this.#takePosition(slot, report, now, ahead);
      if (!(outcome & CHANGED)) return outcome;
    } else if (ahead) {
      return 0;
    }
    let at = (fix.time - known.time) / 1000 || 0;
    if (report.time == null) at = Math.max(at, known.velocityAt, known.altAt, 0);
    if (at >= -VELOCITY_LAG) outcome |= this.#takeVelocity(report, at) | this.#takeAlt(slot, report, at);
    if (outcome === 0) return at < 0 ? LATE : 0;
    this.table.write(slot, known);
    return outcome | fresh;
  }

  #takePosition(slot: number, report: TrackReport, now: number, ahead: boolean): number {
    const { known } = this;
    const fix = this.#fix;
    const seconds = (fix.time - known.time) / 1000 || 0;
    if (Number.isNaN(known.lon)) return this.#startAt(slot, seconds);
    if (seconds < 0) {
      // It is not late if what makes it look so is a wrong time on the last fix.
      const misdated = known.time > now + AHEAD_MS && fix.time < (known.time + now - AHEAD_MS) / 2;
      if (!misdated && report.time != null) return LATE;
      known.velocityAt = known.altAt = seconds;
      return this.#startAt(slot, seconds);
    }
    const step = this.#step.measure(known, fix);
    const speed = report.speed ?? NaN;
    if (step.length > 0) {
      known.flags &= ~STUCK;
    } else if (seconds > 0) {
      const toStop = (report.speed ?? speedOf(known)) / BRAKING;
      const patience = Number.isNaN(known.speed) ? Math.min(toStop, LONGEST_REPEAT) : toStop;
      if (this.wary && seconds < patience && !(known.flags & STUCK)) return CHANGED;
      if (this.wary && toStop > 0) known.flags |= STUCK;
      if (known.flags & SEEN_MOVING) forgetSteps(known);
    }
    const impossible = isImpossible(known, step.length, seconds, speed);
    if (this.wary && (impossible || ahead) && !this.suspects.confirmsFix(slot, known, fix, speed)) return 0;
    if (impossible || step.length > FASTEST * Math.max(seconds, 0.5)) {
      const first = this.suspects.fixOf(slot);
      const outcome = this.#startAt(slot, seconds);
      if (!Number.isNaN((report.course ?? known.course) + (report.speed ?? known.speed))) return outcome;
      if (first && fix.time > first.time) noteStep(known, step.measure(first, fix), (fix.time - first.time) / 1000);
      else if (!impossible) noteDirection(known, step);
      return outcome;
    }
    this.#learnFromStep(report, seconds);
    this.#moveTo(slot, seconds);
    return CHANGED | FIXED;
  }

  #learnFromStep(report: TrackReport, seconds: number): void {
    const { known } = this;
    const step = this.#step;
    if (seconds > 0) known.flags |= HAS_HISTORY;
    // A course that is kept stays as it was reported, unless it is carried so far that north has turned.
    if (report.course != null || Math.abs(step.convergence) > 0.1) {
      known.course = wrapBearing(known.course + step.convergence);
    }
    if (report.speed != null && report.course != null) {
      if (known.seenSeconds > 0) forgetSteps(known);
      return;
    }
    const silent = report.speed == null && report.course == null;
    if (silent && seconds - known.velocityAt > REPORTED_SECONDS && step.length > 0) {
      known.speed = known.course = NaN;
      known.velocityAt = seconds;
    }
    if (!Number.isNaN(known.speed + known.course)) return;
    if (seconds === 0) return noteDirection(known, step);
    // A first step is too unsure to tell a change from.
    const speed = restsOnOneStep(known) ? NaN : speedOf(known);
    const course = known.flags & SEEN_MOVING ? known.seenCourse + step.convergence : NaN;
    noteStep(known, step, seconds);
    if (!silent || !Number.isNaN(known.speed) || !Number.isNaN(known.course)) return;
    known.velocityAt = seconds;
    noteTrend(known, speed, speedOf(known) - speed, known.seenCourse - course, seconds);
  }

  /** For a fix that the past says nothing about. */
  #startAt(slot: number, seconds: number): number {
    const { known } = this;
    if (!Number.isNaN(known.lon)) known.lead = known.turnRate = known.acceleration = 0;
    known.flags &= ~(STUCK | HAS_HISTORY);
    forgetSteps(known);
    this.#moveTo(slot, seconds);
    return CHANGED | FIXED | ALL_NEW;
  }

  /** Makes the new fix the one that all counts from. */
  #moveTo(slot: number, seconds: number): void {
    const { known } = this;
    if (seconds > known.lead) this.#climb(seconds - known.lead);
    // A position that is older than the last velocity keeps the share of the way that was gone after it.
    const share = known.lead > seconds && known.lead > 0 ? 1 - seconds / known.lead : 0;
    known.lead *= share;
    known.east *= share;
    known.north *= share;
    const hasVelocity = !Number.isNaN(known.speed) || !Number.isNaN(known.course) || !Number.isNaN(known.heading);
    known.velocityAt = hasVelocity ? known.velocityAt - seconds : 0;
    known.altAt = Number.isNaN(known.alt) ? 0 : known.altAt - seconds;
    known.lon = this.#fix.lon;
    known.lat = this.#fix.lat;
    known.time = this.#fix.time;
    this.suspects.dropFix(slot);
  }

  #takeVelocity(report: TrackReport, at: number): number {
    const { known } = this;
    const { speed, course, heading, verticalRate, turnRate, acceleration } = report;
    const steers = speed != null || course != null;
    if (!steers && heading == null && verticalRate == null && turnRate == null && acceleration == null) return 0;
    const seconds = at - known.velocityAt;
    // Float32 may have moved the last time by a little.
    if (seconds < -0.001 && !Number.isNaN(known.speed + known.course)) return 0;
    if (at > known.lead) this.#carryTo(at);

    const speedBefore = known.speed;
    const courseBefore = courseOf(known);
    if (speed != null) known.speed = speed;
    if (course != null) known.course = wrapBearing(course);
    // An aircraft reports its heading while it taxis and then only its course: the old heading must not stick.
    if (heading != null || course != null) known.heading = heading == null ? NaN : wrapBearing(heading);
    if (steers && seconds > 0.001) {
      noteTrend(known, speedOf(known), known.speed - speedBefore || 0, courseOf(known) - courseBefore, seconds);
      known.flags &= ~(TURN_REPORTED | ACCELERATION_REPORTED);
    }
    if (steers || turnRate != null || acceleration != null) known.velocityAt = at;
    if (turnRate != null) known.turnRate = turnRate;
    if (acceleration != null) known.acceleration = acceleration;
    known.flags |= (turnRate != null ? TURN_REPORTED : 0) | (acceleration != null ? ACCELERATION_REPORTED : 0);
    if (verticalRate != null) {
      known.verticalRate = verticalRate;
      known.climbSeconds = 0;
      known.flags |= RATE_REPORTED;
    }
    return CHANGED;
  }

  /** Moves on along the old path, so that a new velocity starts from where the object is, and not from its fix. */
  #carryTo(at: number): void {
    const { known } = this;
    const seconds = Math.min(at, this.#timing.coastSeconds) - known.lead;
    // A first velocity has most likely held since the fix.
    if (!(seconds > 0) || Number.isNaN(known.lon + speedOf(known))) return;
    const { speed, course, curve } = this.#path.predict(known, this.#timing.coastSeconds);
    if (speed > 0) {
      const { ahead, right } = curve.follow(seconds);
      const sin = Math.sin(course * RADIANS);
      const cos = Math.cos(course * RADIANS);
      known.east += speed * (ahead * sin + right * cos);
      known.north += speed * (ahead * cos - right * sin);
    }
    this.#climb(seconds);
    known.lead += seconds;
  }

  #climb(seconds: number): void {
    const { known } = this;
    const rate = verticalRateOf(known);
    if (!rate || Number.isNaN(known.alt)) return;
    const left = this.#timing.coastSeconds + known.altAt - known.lead;
    known.up = Math.max(known.up + rate * Math.max(0, Math.min(seconds, left)), -Math.max(known.alt, 0));
  }

  #takeAlt(slot: number, { alt, verticalRate }: TrackReport, at: number): number {
    const { known, suspects } = this;
    const seconds = at - known.altAt;
    if (alt == null || (seconds < -0.001 && !Number.isNaN(known.alt))) return 0;
    const metres = alt - known.alt;
    const impossible = isImpossibleClimb(known, metres, seconds);
    if (impossible && this.wary && !suspects.confirmsAlt(slot, known, alt, this.#fix.time)) return 0;
    suspects.dropAlt(slot);
    if (verticalRate == null && !impossible && seconds > 0.001 && !Number.isNaN(metres)) {
      noteClimb(known, metres, seconds);
    }
    known.alt = alt;
    known.altAt = at;
    known.up = (verticalRateOf(known) || 0) * (known.lead - Math.min(at, this.#timing.coastSeconds)) || 0;
    return impossible ? CHANGED | NEW_HEIGHT : CHANGED;
  }
}
