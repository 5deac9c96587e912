import { EARTH_RADIUS } from 'liveglobe';
import type { RecordTable } from '../gpu/record-table.js';
import { BENT, MOTION_TEXELS, readTime } from './motion-records.js';

/** Radians squared. Over a way of up to 32 km, two terms of the great circle's series are good to 0.2 m. */
const LONGEST_WAY = 25e-6;

/** Metres that this and float32 together may be off by. */
const ERROR = 1;

/** The facings may be this far apart, squared, in the steps that they are packed in. That makes 0.34 degrees. */
const MOST_STEPS = 9;

/**
 * Whether two straight motion records, the first of one table and a slot's in another, surely put an object within some
 * metres of the same place and facing the same way. Most reports only confirm a path, and this tells so in a fraction
 * of the time that two poses take. When in doubt it says no.
 */
export function agreeWithin(
  { words: oldWords, floats: old }: RecordTable,
  { words, floats }: RecordTable,
  slot: number,
  time: number,
  coastSeconds: number,
  metres: number,
): boolean {
  const at = 4 * MOTION_TEXELS * slot;
  if (metres < ERROR || (oldWords[3] | words[at + 3]) & BENT) return false;
  const oldSeconds = secondsGone(time - readTime(oldWords[11], old[7]), coastSeconds);
  const seconds = secondsGone(time - readTime(words[at + 11], floats[at + 7]), coastSeconds);
  const oldWay = (old[4] * old[4] + old[5] * old[5] + old[6] * old[6]) * oldSeconds * oldSeconds;
  const way = (floats[at + 4] ** 2 + floats[at + 5] ** 2 + floats[at + 6] ** 2) * seconds * seconds;
  let apart = 0;
  let steps = 0;
  for (let axis = 0; axis < 3; axis++) {
    const before = old[axis] * (1 - oldWay / 2) + old[4 + axis] * oldSeconds;
    const gap = floats[at + axis] * (1 - way / 2) + floats[at + 4 + axis] * seconds - before;
    const turn = ((oldWords[10] >> (10 * axis)) & 1023) - ((words[at + 10] >> (10 * axis)) & 1023);
    apart += gap * gap;
    steps += turn * turn;
  }
  const climb = floats[at + 8] + floats[at + 9] * seconds - old[8] - old[9] * oldSeconds;
  return (
    oldWay + way < LONGEST_WAY &&
    steps <= MOST_STEPS &&
    apart * EARTH_RADIUS * EARTH_RADIUS < (metres - ERROR) * (metres - ERROR) &&
    Math.abs(climb) < metres &&
    // What sinks stops at the ground, or at its own altitude if that is lower.
    floats[at + 8] >= 0 &&
    old[8] >= 0
  );
}

function secondsGone(ms: number, coastSeconds: number): number {
  return ms > 0 ? Math.min(ms * 0.001, coastSeconds) : 0;
}
