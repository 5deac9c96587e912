import type { TrackReport } from 'liveglobe/feeds';
import { RADIANS } from '../degrees.js';
import { Correction } from './correction.js';
import type { Estimate, Fix, TimedPosition } from './fix.js';
import { asGiven } from './knowledge-table.js';
import { Knowledge } from './knowledge.js';
import { MomentMarks } from './moment-marks.js';
import { MotionRecords } from './motion-records.js';
import { ALL_NEW, CHANGED, FIXED, NEW_PLACE } from './outcome.js';
import { Path } from './path.js';
import { Playback, type Stage } from './playback.js';
import { Pose } from './pose.js';
import { Predictor } from './predictor.js';
import { Step, wrapBearing } from './step.js';

/** How objects get from fix to fix: they jump, they move on by prediction, or they travel between them with a delay. */
export type MotionMode = 'reported' | 'predicted' | 'interpolated';

export const MOTION_MODES: readonly MotionMode[] = ['reported', 'predicted', 'interpolated'];

/** Times are those that are shown. */
export interface MotionListener {
  /** A slot's record was written. Its age counts from `fixTime`. */
  written(slot: number, fixTime: number, movingUntil: number): void;
  /** An object has got to a fix, which is good only during the call. */
  passed(slot: number, fix: TimedPosition): void;
}

/** Turns reports into motion records, in the layer's mode. `now` is on the reports' own clock, or NaN without one. */
export class Motions {
  readonly records = new MotionRecords();
  readonly correction = new Correction(this.records);
  #mode: MotionMode = 'predicted';
  #delayMs = 0;
  /** It exists only while the mode is 'interpolated'. */
  #playback: Playback | undefined;
  readonly #timing: { readonly coastSeconds: number };
  readonly #listener: MotionListener;
  readonly #predictor: Predictor;
  /** The objects that have just been put somewhere with no blend. */
  readonly #put = new MomentMarks();
  readonly #known = new Knowledge();
  readonly #path = new Path();
  readonly #pose = new Pose(this.records);
  readonly #step = new Step();

  readonly #stage: Stage = {
    follow: (slot, path, time, jumps) => this.#follow(slot, path, time, jumps),
    coast: (slot, time, jumps) => this.#coast(slot, this.#read(slot), time, jumps),
    locate: (slot, time, point) => {
      const { lon, lat, alt } = this.#locate(slot, time);
      point.lon = lon;
      point.lat = lat;
      if (!Number.isNaN(point.alt)) point.alt = alt;
    },
    passed: (slot, fix) => this.#listener.passed(slot, fix),
  };

  constructor(timing: { readonly coastSeconds: number }, listener: MotionListener) {
    this.#timing = timing;
    this.#listener = listener;
    this.#predictor = new Predictor(timing);
  }

  get mode(): MotionMode {
    return this.#mode;
  }

  /** How far the time that is shown lies behind `now`. */
  get delayMs(): number {
    return this.#delayMs;
  }

  /** How long after its fix an object moves on. */
  get coastSeconds(): number {
    return this.#mode === 'reported' ? 0 : this.#timing.coastSeconds;
  }

  /** The shown time at which `advance` next has work. */
  get nextDue(): number {
    return this.#playback?.nextDue ?? Infinity;
  }

  /** Another mode puts every object in its new place at once. */
  setMode(mode: MotionMode, delaySeconds: number, slots: Iterable<number>, now: number): void {
    this.#delayMs = mode === 'interpolated' ? 1000 * delaySeconds : 0;
    if (mode === this.#mode) return;
    const before = this.#playback;
    this.#mode = mode;
    this.#predictor.wary = mode !== 'reported';
    this.#playback = mode === 'interpolated' ? new Playback(this.#stage) : undefined;
    for (const slot of slots) {
      before?.finish(slot);
      const waiting = mode === 'reported' ? this.#predictor.suspects.fixOf(slot) : undefined;
      if (waiting) this.#predictor.take(slot, { id: '', ...waiting }, now);
      if (this.records.has(slot)) this.#show(slot, this.#read(slot), CHANGED | FIXED | ALL_NEW, now);
    }
  }

  /** Makes room for so many objects at once. Doubling on the way there copies megabytes, all for one report. */
  reserve(slots: number): void {
    this.#predictor.table.reserve(slots);
    this.records.motion.reserve(slots);
  }

  open(slot: number): void {
    this.#predictor.table.reset(slot);
  }

  close(slot: number): void {
    this.#predictor.suspects.dropFix(slot);
    this.#predictor.suspects.dropAlt(slot);
    this.#playback?.remove(slot);
    this.records.clear(slot);
  }

  /** The time of an object's last fix that was believed. */
  timeOf(slot: number): number {
    return this.#predictor.table.fixTime(slot);
  }

  prefetch(): void {
    this.#predictor.table.prefetch();
    this.records.motion.prefetch();
    this.records.bends.prefetch();
  }

  /** Merges a report into what is known, and returns the flags of `outcome.ts`. `show` must follow at once. */
  merge(slot: number, report: TrackReport, now: number): number {
    return this.#predictor.take(slot, report, now);
  }

  show(slot: number, outcome: number, now: number): void {
    const { known } = this.#predictor;
    if (outcome & CHANGED && !Number.isNaN(known.lon)) this.#show(slot, known, outcome, now);
  }

  /** Tells the listener of a slot's record again, as is needed when the time for coasting has changed. */
  renew(slot: number): void {
    if (this.records.has(slot)) this.#tell(slot, this.#presentPath(slot), -Infinity);
  }

  /** Does what has come due by `now`, and says whether any record changed. */
  advance(now: number): boolean {
    return this.#playback?.advance(now - this.#delayMs) ?? false;
  }

  /** For when there is a clock at last. A fix with no time gets the present one. */
  start(slot: number, now: number): void {
    this.#put.moment ||= now | 0;
    const known = this.#read(slot);
    if (Number.isNaN(known.lon)) return;
    if (Number.isNaN(known.time)) {
      known.time = now;
      this.#predictor.table.write(slot, known);
      this.#show(slot, known, CHANGED | FIXED | ALL_NEW, now);
      return;
    }
    this.#listener.passed(slot, this.lastPassed(slot));
  }

  /** The last fix that an object has got to. It is good until the next call. */
  lastPassed(slot: number): TimedPosition {
    return this.#playback?.isUnderWay(slot) ? this.#playback.originOf(slot) : this.#read(slot);
  }

  /** What was last reported, also where that waits to be confirmed. */
  reported(slot: number, fix: Fix): Fix {
    const { suspects } = this.#predictor;
    fix.take(this.#read(slot));
    fix.alt = suspects.altOf(slot) ?? fix.alt;
    return Object.assign(fix, suspects.fixOf(slot));
  }

  /** Where an object is drawn at a shown time, if it has a position. */
  estimate(slot: number, time: number): Estimate | undefined {
    if (!this.records.has(slot)) return undefined;
    const path = this.#presentPath(slot);
    const drawn = this.#locate(slot, Number.isNaN(path.time) ? NaN : time);
    const { travelX, travelY, travelZ, turned, swing, age } = this.#pose;
    // The records are float32. What has not moved is given back exactly as it came.
    const { lon, lat } = Math.hypot(travelX, travelY, travelZ, path.east, path.north) === 0 ? path : drawn;
    const alt = Math.fround(path.alt || 0) === drawn.alt || Number.isNaN(path.alt) ? path.alt : drawn.alt;
    const turn = this.#step.measure(path, { lon, lat }).convergence + turned / RADIANS;
    const course = wrapBearing(asGiven(Math.fround(path.course)) + turn);
    const facing = wrapBearing(asGiven(Math.fround(path.facing)) + turn + swing / RADIANS);
    return { lon, lat, alt, course, facing, age };
  }

  #read(slot: number): Knowledge {
    return this.#predictor.table.read(slot, this.#known);
  }

  #locate(slot: number, time: number): { lon: number; lat: number; alt: number } {
    this.#pose.read(slot, time, this.coastSeconds);
    const { x, y, z, alt } = this.#pose;
    return { lon: Math.atan2(y, x) / RADIANS, lat: Math.atan2(z, Math.sqrt(x * x + y * y)) / RADIANS, alt };
  }

  #presentPath(slot: number): Path {
    return this.#playback?.isUnderWay(slot) ? this.#playback.legOf(slot, this.#path) : this.#pathOf(this.#read(slot));
  }

  #pathOf(known: Knowledge): Path {
    return this.#mode === 'reported' ? this.#path.standAt(known) : this.#path.predict(known, this.#timing.coastSeconds);
  }

  #show(slot: number, known: Knowledge, outcome: number, now: number): void {
    const shown = now - this.#delayMs;
    // What was put somewhere in this very moment has not been seen there, as when a history comes in one batch.
    const unseen = this.#put.has(slot, now) || Number.isNaN(now);
    if (outcome & NEW_PLACE && !(this.#playback && this.records.has(slot))) this.#put.add(slot, now);
    if (this.#playback && outcome & FIXED) {
      this.#playback.add(slot, known, outcome, shown, unseen);
    } else if (!this.#playback?.isUnderWay(slot)) {
      this.#coast(slot, known, shown, unseen || this.#mode === 'reported' ? ALL_NEW : outcome);
      if (outcome & FIXED) this.#listener.passed(slot, known);
    }
  }

  #coast(slot: number, known: Knowledge, time: number, jumps: number): void {
    this.#follow(slot, this.#pathOf(known), time, jumps);
  }

  #follow(slot: number, path: Path, time: number, jumps: number): void {
    const seconds = this.correction.apply(slot, path, time, this.coastSeconds, jumps);
    this.#tell(slot, path, seconds > 0 ? time + 1000 * seconds : -Infinity);
  }

  #tell(slot: number, path: Path, blendEnd: number): void {
    const { coastSeconds } = this;
    const moves = coastSeconds > 0 && (path.speed > 0 || path.verticalRate !== 0);
    const pathEnd = path.lead < 0 ? path.time : moves ? path.time + 1000 * coastSeconds : -Infinity;
    this.#listener.written(slot, path.time, Math.max(pathEnd, blendEnd));
  }
}
