import { HAS_HISTORY, speedOf, type Knowledge } from './knowledge.js';
import { restsOnOneStep, TIME_SLACK, verticalRateOf } from './seen-motion.js';
import { Step, type Place } from './step.js';

/** Metres by which any fix may be off, and any altitude. */
export const POSITION_SLACK = 50;
const ALT_SLACK = 200;

/** An object may speed up at this rate, by at most this much: metres per second squared, and metres per second. */
const ACCELERATION = 5;
const MOST_SPEED_UP = 300;

/** Metres per second that anything may climb or sink, besides half its speed. */
const CLIMB_SLACK = 50;

/** After this many impossible fixes in a row, it is what was known of the object that is wrong. */
const MOST_DOUBTS = 2;

/** A fix that is this far ahead of the clock, in milliseconds, may have a wrong time. */
export const AHEAD_MS = 60_000;

export interface TimedPlace extends Place {
  readonly time: number;
}

/** How far an object at some speed can get from a fix. */
function reachOf(known: Knowledge, speed: number, seconds: number): number {
  // One stale fix makes a first step far too slow, and the good fixes after it must not wait for that.
  const speedUp = restsOnOneStep(known) ? MOST_SPEED_UP : Math.min((ACCELERATION * seconds) / 2, MOST_SPEED_UP);
  const mean = 1.5 * speed + speedUp;
  return POSITION_SLACK + 4 * known.scatter + speed * TIME_SLACK + mean * seconds;
}

/** Whether an object cannot have made a step. With nothing known of its speed, it can have made any. */
export function isImpossible(known: Knowledge, metres: number, seconds: number, reportedSpeed: number): boolean {
  // Within one instant and with no past, the second position simply takes the place of the first.
  if (metres < POSITION_SLACK || (seconds === 0 && !(known.flags & HAS_HISTORY))) return false;
  const speed = speedOf(known);
  return metres > reachOf(known, Number.isNaN(speed) ? reportedSpeed : Math.max(speed, reportedSpeed || 0), seconds);
}

export function isImpossibleClimb(known: Knowledge, metres: number, seconds: number): boolean {
  if (Math.abs(metres) < ALT_SLACK || (seconds === 0 && !(known.flags & HAS_HISTORY))) return false;
  const rate = CLIMB_SLACK + 2 * Math.abs(verticalRateOf(known)) + (speedOf(known) || 0) / 2;
  return Math.abs(metres) > ALT_SLACK + rate * seconds;
}

/** The fixes and altitudes that wait for a second one to confirm them. They are few, so they are kept in maps. */
export class Suspects {
  readonly #fixes = new Map<number, { readonly place: TimedPlace; readonly doubts: number }>();
  readonly #alts = new Map<number, { readonly alt: number; readonly time: number; readonly doubts: number }>();
  readonly #step = new Step();

  fixOf(slot: number): TimedPlace | undefined {
    return this.#fixes.size > 0 ? this.#fixes.get(slot)?.place : undefined;
  }

  altOf(slot: number): number | undefined {
    return this.#alts.size > 0 ? this.#alts.get(slot)?.alt : undefined;
  }

  /** Whether an impossible fix agrees with the one that waits. If not, it waits in that one's place. */
  confirmsFix(slot: number, known: Knowledge, { lon, lat, time }: TimedPlace, reportedSpeed: number): boolean {
    const { place: first, doubts = 0 } = this.#fixes.get(slot) ?? {};
    if (first) {
      const { length } = this.#step.measure(first, { lon, lat });
      const speed = Math.max(speedOf(known) || 0, reportedSpeed || 0);
      // A copy is no second witness, and nor is the same place again for something that moves.
      if (length === 0 && (time === first.time || speed * (time - first.time) > 1000 * POSITION_SLACK)) return false;
      const agrees = time >= first.time && length <= reachOf(known, speed, (time - first.time) / 1000);
      if (agrees || doubts >= MOST_DOUBTS) return true;
    }
    this.#fixes.set(slot, { place: { lon, lat, time }, doubts: doubts + 1 });
    return false;
  }

  confirmsAlt(slot: number, known: Knowledge, alt: number, time: number): boolean {
    const first = this.#alts.get(slot);
    if (first?.time === time && first.alt === alt) return false;
    if (first && !isImpossibleClimb(known, alt - first.alt, Math.abs(time - first.time) / 1000)) return true;
    if (first && first.doubts >= MOST_DOUBTS) return true;
    this.#alts.set(slot, { alt, time, doubts: (first?.doubts ?? 0) + 1 });
    return false;
  }

  dropFix(slot: number): void {
    if (this.#fixes.size > 0) this.#fixes.delete(slot);
  }

  dropAlt(slot: number): void {
    if (this.#alts.size > 0) this.#alts.delete(slot);
  }
}
