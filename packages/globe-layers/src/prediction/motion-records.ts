import { RADIANS } from '../degrees.js';
import { RecordTable } from '../gpu/record-table.js';
import { Angle } from './angle.js';
import type { Path } from './path.js';
import { eastRadius, northRadius } from './step.js';

/**
 * A motion record, which every object has:
 *
 *   texel 0   x, y, z on the unit sphere as float32; what float32 lost, as 3 x 10 bits, and two flags
 *   texel 1   velocity in radians per second; milliseconds into the time block
 *   texel 2   altitude; vertical rate; facing as 3 x 10 bits, and two flags; time block * 2 + 1, or 0 in an empty slot
 */
export const MOTION_TEXELS = 3;

/**
 * A bend record, for an object that does more than go straight on from its fix:
 *
 *   texel 0   the blend's offset over the ground in radians, and in altitude
 *   texel 1   the age at which the blend starts; the path's lead; the curve's turn and gain as 2 x 16 bits;
 *             the blend's offset in facing as 16 bits, the curve's seconds as 8 and the blend's as 8
 *
 * On the way to a fix the lead is negative and only the facing blends, so texel 0 holds the path's steady velocity.
 * A blend of no seconds then lasts until the age is 0.
 */
export const BEND_TEXELS = 2;

/** Flags beside the facing. */
export const SELECTED = 1 << 30;
export const FILTERED_OUT = 1 << 31;

/** Flags beside the place: there is a bend record, and it matters also when its blend is over. */
export const BENT = 1 << 30;
const LASTING = 1 << 31;

/** Time is a whole block and a float32 rest, which is exact for thousands of years with no origin to move. */
export const BLOCK_MS = 2 ** 18;

/** Float32 is off by at most 2^-25 on the unit sphere. Ten bits for that leave steps of 0.4 mm. */
export const LOW_RANGE = 2 ** -25;

/** The steps of a bend record's packed numbers. Angles and gains reach from -4 to 4. */
export const FINE_STEP = 2 ** -13;
export const CURVE_STEP = 1 / 4;
export const BLEND_STEP = 1 / 32;

/** A blend is under way from this many seconds before its start. Before that the clock has been set back. */
export const BLEND_SLACK = 1;

/** What is added to a path at first, and fades to nothing. */
export class Blend {
  /** Radians, in the plane that touches the globe at the path's point. */
  x = NaN;
  y = NaN;
  z = NaN;
  alt = NaN;
  /** Radians clockwise. */
  facing = NaN;
  /** The age at which it starts. */
  start = NaN;
  seconds = NaN;
}

const ANGLE = /* @__PURE__ */ new Angle();

/** Each slot's path, as the shaders read it. */
export class MotionRecords {
  readonly motion = new RecordTable(MOTION_TEXELS);
  /** It takes no memory until an object turns or blends. */
  readonly bends = new RecordTable(BEND_TEXELS);
  #lasting = 0;
  #blendingUntil = -Infinity;

  /** Whether any path is more than a straight line from its fix. */
  get anyLasting(): boolean {
    return this.#lasting > 0;
  }

  /** Whether a shader has to look at the bend records at all. */
  anyBent(time: number): boolean {
    return this.#lasting > 0 || time < this.#blendingUntil;
  }

  has(slot: number): boolean {
    return slot < this.motion.used && this.motion.words[4 * MOTION_TEXELS * slot + 11] !== 0;
  }

  isShown(slot: number): boolean {
    return this.has(slot) && (this.motion.words[4 * MOTION_TEXELS * slot + 10] & FILTERED_OUT) === 0;
  }

  /** Does all the trigonometry, once. The flags beside the facing stay as they are. */
  write(slot: number, path: Path): void {
    const at = this.motion.edit(slot);
    const { words, floats } = this.motion;
    if (words[at + 3] & LASTING) this.#lasting--;
    const { sin: sinLon, cos: cosLon } = ANGLE.set(path.lon);
    const { sin: sinLat, cos: cosLat } = ANGLE.set(path.lat);
    const radius = eastRadius(sinLat);
    const perEast = 1 / radius;
    const perNorth = 1 / northRadius(radius);
    const east = path.speed * ANGLE.set(path.course).sin * perEast;
    const north = path.speed * ANGLE.cos * perNorth;
    const { sin: toEast, cos: toNorth } = path.facing === path.course ? ANGLE : ANGLE.set(path.facing);
    const northX = -sinLat * cosLon;
    const northY = -sinLat * sinLon;
    let x = cosLat * cosLon;
    let y = cosLat * sinLon;
    let z = sinLat;
    let bendX = 0;
    let bendY = 0;
    let bendZ = 0;

    // The point may lie a short way from the place, and the directions are then carried there along the great circle.
    const goneEast = path.east * perEast;
    const goneNorth = path.north * perNorth;
    const goneSquared = goneEast * goneEast + goneNorth * goneNorth;
    if (goneSquared > 0) {
      const gone = Math.sqrt(goneSquared);
      const { sin, cos } = ANGLE.set((gone / 2 / RADIANS) % 360);
      const along = (2 * sin * cos) / gone;
      const drop = -2 * sin * sin;
      const goneX = goneNorth * northX - goneEast * sinLon;
      const goneY = goneNorth * northY + goneEast * cosLon;
      const goneZ = goneNorth * cosLat;
      bendX = (goneX * drop) / goneSquared - x * along;
      bendY = (goneY * drop) / goneSquared - y * along;
      bendZ = (goneZ * drop) / goneSquared - z * along;
      x += goneX * along + x * drop;
      y += goneY * along + y * drop;
      z += goneZ * along + z * drop;
    }
    const onwards = east * goneEast + north * goneNorth;
    const nose = toEast * goneEast + toNorth * goneNorth;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = z;
    words[at + 3] = pack(
      (x - floats[at]) / LOW_RANGE,
      (y - floats[at + 1]) / LOW_RANGE,
      (z - floats[at + 2]) / LOW_RANGE,
    );
    floats[at + 4] = north * northX - east * sinLon + onwards * bendX;
    floats[at + 5] = north * northY + east * cosLon + onwards * bendY;
    floats[at + 6] = north * cosLat + onwards * bendZ;
    const facing = pack(
      toNorth * northX - toEast * sinLon + nose * bendX,
      toNorth * northY + toEast * cosLon + nose * bendY,
      toNorth * cosLat + nose * bendZ,
    );
    const block = Math.floor((path.time || 0) / BLOCK_MS);
    floats[at + 7] = (path.time || 0) - block * BLOCK_MS;
    floats[at + 8] = path.alt || 0;
    floats[at + 9] = path.verticalRate;
    words[at + 10] = facing | (words[at + 10] & (SELECTED | FILTERED_OUT));
    words[at + 11] = block * 2 + 1;

    const { curve, lead } = path;
    if (curve.isStraight && lead === 0) return;
    const bend = this.#openBend(slot);
    this.bends.floats[bend + 5] = lead;
    this.bends.words[bend + 6] =
      (Math.round(curve.turn / FINE_STEP) << 16) | (Math.round(curve.gain / FINE_STEP) & 0xffff);
    this.bends.words[bend + 7] = Math.max(1, Math.round(curve.seconds / CURVE_STEP)) << 8;
    words[at + 3] |= LASTING;
    this.#lasting++;
    if (lead >= 0) return;
    const steadyEast = path.steadySpeed * ANGLE.set(path.steadyCourse).sin * perEast;
    const steadyNorth = path.steadySpeed * ANGLE.cos * perNorth;
    this.bends.floats[bend] = steadyNorth * northX - steadyEast * sinLon;
    this.bends.floats[bend + 1] = steadyNorth * northY + steadyEast * cosLon;
    this.bends.floats[bend + 2] = steadyNorth * cosLat;
    this.bends.floats[bend + 3] = path.steadyRate;
  }

  /** Copies a slot's records into the first slot of others. */
  copy(slot: number, { motion, bends }: MotionRecords): void {
    this.motion.copy(slot, motion);
    if (motion.words[3] & BENT) this.bends.copy(slot, bends);
  }

  /** Adds a blend to the path that has just been written. */
  blend(slot: number, blend: Blend): void {
    const at = 4 * MOTION_TEXELS * slot;
    const bend = this.motion.words[at + 3] & BENT ? 4 * BEND_TEXELS * slot : this.#openBend(slot);
    const { words, floats } = this.bends;
    const steps = Math.floor(blend.seconds / BLEND_STEP);
    if (floats[bend + 5] >= 0) {
      floats[bend] = blend.x;
      floats[bend + 1] = blend.y;
      floats[bend + 2] = blend.z;
      floats[bend + 3] = blend.alt;
    }
    floats[bend + 4] = blend.start;
    words[bend + 7] |= (Math.round(blend.facing / FINE_STEP) << 16) | steps;
    const end = readTime(this.motion.words[at + 11], this.motion.floats[at + 7]) + 1000 * (blend.start + blend.seconds);
    this.#blendingUntil = Math.max(this.#blendingUntil, end);
  }

  /** Sets `SELECTED` and `FILTERED_OUT`. It counts as a change either way, for the parts that watch for those. */
  flag(slot: number, flags: number): void {
    const at = this.motion.edit(slot) + 10;
    this.motion.words[at] = (this.motion.words[at] & ~(SELECTED | FILTERED_OUT)) | flags;
  }

  clear(slot: number): void {
    const at = this.motion.edit(slot);
    const { words } = this.motion;
    if (words[at + 3] & LASTING) this.#lasting--;
    words[at + 3] = words[at + 10] = words[at + 11] = 0;
  }

  #openBend(slot: number): number {
    const bend = this.bends.edit(slot);
    const { words } = this.bends;
    for (let word = 0; word < 7; word++) words[bend + word] = 0;
    words[bend + 7] = 1 << 8;
    this.motion.words[4 * MOTION_TEXELS * slot + 3] |= BENT;
    return bend;
  }
}

/** Puts a place into the texel that starts at a word, as a motion record has it. */
export function writePlace({ words, floats }: RecordTable, at: number, lon: number, lat: number): void {
  const { sin: z, cos: fromAxis } = ANGLE.set(lat);
  const x = (floats[at] = fromAxis * ANGLE.set(lon).cos);
  const y = (floats[at + 1] = fromAxis * ANGLE.sin);
  floats[at + 2] = z;
  words[at + 3] = pack(
    (x - floats[at]) / LOW_RANGE,
    (y - floats[at + 1]) / LOW_RANGE,
    (z - floats[at + 2]) / LOW_RANGE,
  );
}

/** Three numbers from -1 to 1 in one word. */
function pack(x: number, y: number, z: number): number {
  return (x * 511 + 512.5) | ((y * 511 + 512.5) << 10) | ((z * 511 + 512.5) << 20);
}

/** One axis of the place in the texel that starts at a word. */
export function readPlace({ words, floats }: RecordTable, at: number, axis: number): number {
  return floats[at + axis] + unpack(words[at + 3], axis) * LOW_RANGE;
}

/** One of three numbers from -1 to 1 in a word. */
export function unpack(word: number, axis: number): number {
  return (((word >> (10 * axis)) & 1023) - 512) * (1 / 511);
}

export function readTime(block: number, ms: number): number {
  return (block >> 1) * BLOCK_MS + ms;
}
