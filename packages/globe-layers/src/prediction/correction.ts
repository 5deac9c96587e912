import { EARTH_RADIUS, type View } from 'liveglobe';
import { RADIANS } from '../degrees.js';
import { agreeWithin } from './agreement.js';
import { Blend, MOTION_TEXELS, MotionRecords, readPlace } from './motion-records.js';
import { NEW_FACING, NEW_HEIGHT, NEW_PLACE, SEEN_FACING } from './outcome.js';
import type { Path } from './path.js';
import { Pose } from './pose.js';
import { POSITION_SLACK } from './suspects.js';

/** Seconds. A long correction takes longer, within these, so that the object slows down rather than backs up. */
const SHORTEST_BLEND = 1;
const LONGEST_BLEND = 4;

/** Less than this is not worth a blend: metres, and radians, of which the records round away a half. */
const LEAST_OFFSET = 0.02;
const LEAST_SWING = 0.4 * RADIANS;

/** Nor is less than this share of a device pixel, up to the metres by which any fix may be off. */
const LEAST_PIXELS = 0.25;

/** Replaces an object's path with no jump: what the new one differs by at that moment is added to it, and fades. */
export class Correction {
  readonly #records: MotionRecords;
  /** Its one slot has the record that is being replaced. */
  readonly #old = new MotionRecords();
  readonly #before = new Pose(this.#old);
  readonly #after: Pose;
  readonly #blend = new Blend();
  /** Of the view: metres, its exaggeration if that is above 1, and the angle of `LEAST_PIXELS` over that. */
  #eyeHeight = 0;
  #lift = 1;
  #leastAngle = 0;

  constructor(records: MotionRecords) {
    this.#records = records;
    this.#after = new Pose(records);
  }

  /** Corrections that are too small to see in this view do not blend. With no view, all do. */
  set view(view: View | undefined) {
    this.#eyeHeight = view?.eyeHeight ?? 0;
    this.#lift = Math.max(view?.exaggeration ?? 1, 1);
    this.#leastAngle = view?.width ? LEAST_PIXELS / view.focalLength / view.pixelRatio / this.#lift : 0;
  }

  /**
   * `jumps` has the `NEW_` flags of what is not to blend. On the way to a fix, a reported facing takes all the way to turn.
   * Returns the seconds that the blend lasts.
   */
  apply(slot: number, path: Path, time: number, coastSeconds: number, jumps: number): number {
    const records = this.#records;
    const blends = !(jumps & NEW_PLACE && jumps & NEW_FACING) && records.has(slot);
    if (blends) records.copy(slot, this.#old);
    records.write(slot, path);
    if (!blends || agreeWithin(this.#old.motion, records.motion, slot, time, coastSeconds, this.#least(path.alt || 0)))
      return 0;
    return this.#startBlend(slot, path, time, coastSeconds, jumps);
  }

  /** The metres that are worth a blend. The object is at least as far from the camera as their heights are apart. */
  #least(alt: number): number {
    const distance = this.#eyeHeight - this.#lift * Math.abs(alt);
    return Math.max(LEAST_OFFSET, Math.min(this.#leastAngle * distance, POSITION_SLACK));
  }

  #startBlend(slot: number, path: Path, time: number, coastSeconds: number, jumps: number): number {
    const before = this.#before;
    const after = this.#after;
    const blend = this.#blend;
    before.read(0, time, coastSeconds);
    before.face(0);
    after.read(slot, time, coastSeconds);
    after.face(slot);

    blend.x = blend.y = blend.z = blend.alt = 0;
    if (!(jumps & NEW_PLACE)) this.#measureOffset(slot);
    const metres = EARTH_RADIUS * Math.sqrt(blend.x * blend.x + blend.y * blend.y + blend.z * blend.z);
    if (!(jumps & NEW_HEIGHT)) blend.alt = before.alt - after.alt;
    blend.facing = jumps & NEW_FACING ? 0 : this.#measureSwing();
    const least = this.#least(after.alt);
    if (metres < least && Math.abs(blend.alt) < least && blend.facing === 0) return 0;

    const catchUp = path.speed > 0 ? (2 * metres) / path.speed : 0;
    blend.start = after.age;
    blend.seconds =
      path.lead < 0 && !(jumps & SEEN_FACING) ? 0 : Math.min(Math.max(catchUp, SHORTEST_BLEND), LONGEST_BLEND);
    this.#records.blend(slot, blend);
    return blend.seconds;
  }

  /** The old place is taken into the plane of the new path's point, so the blend starts exactly there at any distance. */
  #measureOffset(slot: number): void {
    const { motion } = this.#records;
    const before = this.#before;
    const blend = this.#blend;
    const at = 4 * MOTION_TEXELS * slot;
    const x = readPlace(motion, at, 0);
    const y = readPlace(motion, at, 1);
    const z = readPlace(motion, at, 2);
    const cos = before.x * x + before.y * y + before.z * z;
    const asideX = before.x - cos * x;
    const asideY = before.y - cos * y;
    const asideZ = before.z - cos * z;
    const squared = asideX * asideX + asideY * asideY + asideZ * asideZ;
    const stretch = squared < 25e-6 ? 1 + squared * (1 / 6) : Math.atan2(Math.sqrt(squared), cos) / Math.sqrt(squared);
    blend.x = asideX * stretch - this.#after.travelX;
    blend.y = asideY * stretch - this.#after.travelY;
    blend.z = asideZ * stretch - this.#after.travelZ;
  }

  /** From the new facing to the old, clockwise and the short way round. */
  #measureSwing(): number {
    const { facingX: oldX, facingY: oldY, facingZ: oldZ } = this.#before;
    const { facingX, facingY, facingZ, x, y, z } = this.#after;
    const sin =
      oldX * (facingY * z - facingZ * y) + oldY * (facingZ * x - facingX * z) + oldZ * (facingX * y - facingY * x);
    const cos = oldX * facingX + oldY * facingY + oldZ * facingZ;
    return Math.abs(sin) < LEAST_SWING * cos ? 0 : Math.atan2(sin, cos);
  }
}
