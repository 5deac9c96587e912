import { fetchRows } from '../gpu/prefetch.js';
import { capacityFor, grown } from '../gpu/record-table.js';
import { FIRST_SCATTER, Knowledge } from './knowledge.js';

const NOTHING = /* @__PURE__ */ new Knowledge();

/** Flags of the table's own, above those of `Knowledge`: which of the optional rows a slot uses. */
const APART = 1 << 8;
const SEEN = 1 << 9;

/** Above the flags lies `climbSeconds`, in milliseconds. That is enough for over half an hour. */
const CLIMB_SHIFT = 10;
const MOST_CLIMB_MS = 2 ** 21 - 1;

/**
 * What is known of each slot. All have 64 bytes: the fix in float64, exactly as it was given, and the rest in float32.
 * Two more rows exist only once some object needs them, and are touched only for those that do.
 */
export class KnowledgeTable {
  #doubles = new Float64Array(0);
  /** These two are the same memory as `#doubles`. */
  #floats = new Float32Array(0);
  #words = new Int32Array(0);
  /** For velocities and altitudes that come apart from positions. */
  #apart = new Float32Array(0);
  /** For feeds without velocity. */
  #seen = new Float32Array(0);

  reserve(slots: number): void {
    if (8 * slots <= this.#doubles.length) return;
    this.#doubles = grown(this.#doubles, 8 * capacityFor(slots));
    this.#floats = new Float32Array(this.#doubles.buffer);
    this.#words = new Int32Array(this.#doubles.buffer);
  }

  /** Makes everything about a slot unknown. */
  reset(slot: number): void {
    this.reserve(slot + 1);
    this.write(slot, NOTHING);
  }

  fixTime(slot: number): number {
    return Number.isNaN(this.#doubles[8 * slot]) ? NaN : this.#doubles[8 * slot + 3];
  }

  prefetch(): void {
    fetchRows(this.#words, 16);
    if (this.#apart.length > 0) fetchRows(new Int32Array(this.#apart.buffer), 6);
    if (this.#seen.length > 0) fetchRows(new Int32Array(this.#seen.buffer), 5);
  }

  read(slot: number, known: Knowledge): Knowledge {
    const doubles = this.#doubles;
    const floats = this.#floats;
    const at = 16 * slot + 8;
    known.lon = doubles[8 * slot];
    known.lat = doubles[8 * slot + 1];
    known.alt = doubles[8 * slot + 2];
    known.time = doubles[8 * slot + 3];
    known.speed = floats[at];
    known.course = floats[at + 1];
    known.heading = floats[at + 2];
    known.verticalRate = floats[at + 3];
    known.turnRate = floats[at + 4];
    known.acceleration = floats[at + 5];
    known.wobble = floats[at + 6];
    const flags = this.#words[at + 7];
    known.flags = flags & (APART - 1);

    const apart = flags & APART ? this.#apart : undefined;
    known.velocityAt = apart ? apart[6 * slot] : 0;
    known.altAt = apart ? apart[6 * slot + 1] : 0;
    known.lead = apart ? apart[6 * slot + 2] : 0;
    known.east = apart ? apart[6 * slot + 3] : 0;
    known.north = apart ? apart[6 * slot + 4] : 0;
    known.up = apart ? apart[6 * slot + 5] : 0;

    const seen = flags & SEEN ? this.#seen : undefined;
    known.seenEast = seen ? seen[5 * slot] : 0;
    known.seenNorth = seen ? seen[5 * slot + 1] : 0;
    known.seenSeconds = seen ? seen[5 * slot + 2] : 0;
    known.seenCourse = seen ? seen[5 * slot + 3] : NaN;
    known.scatter = seen ? seen[5 * slot + 4] : FIRST_SCATTER;

    known.climbSeconds = (flags >> CLIMB_SHIFT) / 1000;
    return known;
  }

  write(slot: number, known: Knowledge): void {
    let { flags } = known;
    if (known.velocityAt !== 0 || known.altAt !== 0 || known.lead !== 0 || known.up !== 0) {
      const apart = (this.#apart = this.#fitted(this.#apart, 6));
      apart[6 * slot] = known.velocityAt;
      apart[6 * slot + 1] = known.altAt;
      apart[6 * slot + 2] = known.lead;
      apart[6 * slot + 3] = known.east;
      apart[6 * slot + 4] = known.north;
      apart[6 * slot + 5] = known.up;
      flags |= APART;
    }
    if (known.seenSeconds > 0 || !Number.isNaN(known.seenCourse)) {
      const seen = (this.#seen = this.#fitted(this.#seen, 5));
      seen[5 * slot] = known.seenEast;
      seen[5 * slot + 1] = known.seenNorth;
      seen[5 * slot + 2] = known.seenSeconds;
      seen[5 * slot + 3] = known.seenCourse;
      seen[5 * slot + 4] = known.scatter;
      flags |= SEEN;
    }
    const doubles = this.#doubles;
    const floats = this.#floats;
    const at = 16 * slot + 8;
    doubles[8 * slot] = known.lon;
    doubles[8 * slot + 1] = known.lat;
    doubles[8 * slot + 2] = known.alt;
    doubles[8 * slot + 3] = known.time;
    floats[at] = known.speed;
    floats[at + 1] = known.course;
    floats[at + 2] = known.heading;
    floats[at + 3] = known.verticalRate;
    floats[at + 4] = known.turnRate;
    floats[at + 5] = known.acceleration;
    floats[at + 6] = known.wobble;
    this.#words[at + 7] = flags | (Math.min(1000 * known.climbSeconds + 0.5, MOST_CLIMB_MS) << CLIMB_SHIFT);
  }

  #fitted(rows: Float32Array<ArrayBuffer>, stride: number): Float32Array<ArrayBuffer> {
    const length = (stride * this.#doubles.length) / 8;
    return rows.length < length ? grown(rows, length) : rows;
  }
}

/** Gives back the 230.1 that float32 turned into 230.10000610351562. Longer numbers stay as float32 has them. */
export function asGiven(value: number): number {
  const scale = 10 ** (6 - Math.floor(Math.log10(Math.abs(value))));
  const short = Math.round(value * scale) / scale;
  return Math.fround(short) === value ? short : value;
}
