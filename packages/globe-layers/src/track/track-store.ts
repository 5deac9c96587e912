import { checkReport, type TrackReport } from 'liveglobe/feeds';
import { FETCHED } from '../gpu/prefetch.js';
import { Fix, type TimedPosition } from '../prediction/fix.js';
import { FILTERED_OUT, MOTION_TEXELS, SELECTED } from '../prediction/motion-records.js';
import { Motions, type MotionMode } from '../prediction/motions.js';
import { LATE } from '../prediction/outcome.js';
import { Reach } from '../prediction/reach.js';
import { CellTree, type Bounds } from './cell-tree.js';
import { cellKey } from './cube-cells.js';
import { ExpiryQueue } from './expiry-queue.js';
import { IdTable } from './id-table.js';
import { FAR_FUTURE_MS, RedrawSchedule, type TrackTiming } from './timing.js';

export type Properties = Readonly<Record<string, unknown>>;

/** As many records as the smallest texture limit of WebGL2 hardware holds. */
export const MAX_TRACKS = 4_194_304;

/** Hears of changes as they happen, also while no frames are drawn. */
export interface StoreWatcher {
  /** An object has got to a fix. That is good only during the call. */
  fixed?(slot: number, fix: TimedPosition): void;
  /** An object is about to be removed. */
  removing?(slot: number, id: string): void;
}

/** Gives objects their looks by their values. */
export interface Styler {
  /** An object is new, or its values may have changed. */
  restyle(slot: number): void;
  /** False for an object that has no look at any distance. */
  shows(slot: number): boolean;
}

/** The objects of a track layer: a slot for each id, and typed arrays by slot. Every change costs constant time. */
export class TrackStore {
  readonly motions: Motions;
  readonly #reach = new Reach();
  readonly #bounds: Bounds = (slot) => this.#reach.measure(this.motions.records, slot, this.reachSeconds);
  /** The objects that are drawn are in one of these two. The selected are apart because they never join clusters. */
  readonly cells = new CellTree(this.#bounds);
  readonly selectedCells = new CellTree(this.#bounds);
  readonly watchers = new Set<StoreWatcher>();
  readonly schedule: RedrawSchedule;
  styler: Styler | undefined;
  readonly #timing: TrackTiming;
  readonly #table = new IdTable();
  /** No longer than the last slot that has had any. */
  readonly #properties: (Properties | undefined)[] = [];
  readonly #expiry = new ExpiryQueue();
  /** While watchers hear of a fix: its slot, and the fix. Fields are read as of that, which may not be the newest. */
  #passing = -1;
  readonly #passed = new Fix();
  /** The last time given, on the reports' own clock. */
  #now = NaN;
  #lastFiled = -1;
  readonly #selected = new Set<number>();
  #filter: ((slot: number) => boolean) | undefined;
  readonly #freeSlots: number[] = [];
  /** For each pick that is out, oldest first: the slots freed after it began and before the next one did. */
  readonly #holds: { readonly slots: number[]; over: boolean }[] = [];

  constructor(timing: TrackTiming) {
    this.#timing = timing;
    this.schedule = new RedrawSchedule(timing);
    this.motions = new Motions(timing, {
      written: (slot, fixTime, movingUntil) => {
        this.schedule.noteFix(fixTime, movingUntil, this.#now - this.motions.delayMs);
        this.file(slot);
      },
      passed: (slot, fix) => this.#announce(slot, fix),
    });
  }

  /** The cells are padded by this much motion. It is never 0, so that their padding also bounds the speeds in them. */
  get reachSeconds(): number {
    return Math.max(this.motions.coastSeconds, 1);
  }

  get size(): number {
    return this.#table.size;
  }

  /** Every slot that was ever used lies below this. */
  get slotCount(): number {
    return this.#table.ids.length;
  }

  /** When the next object expires, on the clock that `upsert` was given as `heardAt`. */
  get nextExpiry(): number {
    return this.#expiry.oldestTime + 1000 * this.#timing.expireSeconds + this.motions.delayMs;
  }

  ids(): IterableIterator<string> {
    return this.#table.inOrder();
  }

  slotOf(id: string): number | undefined {
    return this.#table.slotOf(id);
  }

  idAt(slot: number): string | undefined {
    return this.#table.ids[slot];
  }

  fixAt(slot: number, fix: Fix = new Fix()): Fix {
    this.motions.reported(slot, fix);
    return slot === this.#passing ? fix.moveTo(this.#passed) : fix;
  }

  propertiesAt(slot: number): Properties {
    return this.#properties[slot] ?? {};
  }

  /** Has the data that the next `FETCHED` reports will need brought into the cache. It changes nothing. */
  prefetch(reports: readonly TrackReport[], start: number): void {
    if (reports.length < FETCHED / 4) return;
    this.#table.prefetch(reports, start);
    this.motions.prefetch();
    this.#expiry.prefetch();
    this.cells.prefetch();
  }

  /** Makes room for so many objects in the tables that are slow to grow. */
  reserve(count: number): void {
    this.#table.reserve(count);
    this.motions.reserve(count);
  }

  /**
   * Merges a report, or returns why it cannot. `now` is on the reports' own clock and `heardAt` on the globe's; both
   * are NaN while there is no clock yet. `likelySlot` saves the search for the id if it is right.
   */
  upsert(report: TrackReport, now: number, heardAt: number, likelySlot?: number): string | undefined {
    const problem = checkReport(report);
    if (problem !== undefined) return problem;
    const id = typeof report.id === 'string' ? report.id : String(report.id);
    let slot = this.#table.slotOf(id, likelySlot);
    if (slot === undefined) {
      slot = this.#open(id);
      if (slot === undefined) return `"${id}" is one too many: a layer holds ${MAX_TRACKS} objects.`;
    } else {
      this.#expiry.remove(slot);
    }
    this.#expiry.add(slot, heardAt);

    const time = report.time ?? NaN;
    if (time > now + FAR_FUTURE_MS && time > this.motions.timeOf(slot) + FAR_FUTURE_MS) {
      return `"${id}": its time, ${new Date(time).toISOString()}, is more than an hour ahead of the clock.`;
    }
    this.#now = now;
    const outcome = this.motions.merge(slot, report, now);
    const changed = report.properties != null && this.#mergeProperties(slot, report.properties, outcome);
    this.#lastFiled = -1;
    this.motions.show(slot, outcome, now);
    if (this.#lastFiled !== slot && (changed || !(outcome & LATE))) this.file(slot);
    return undefined;
  }

  /** Moves on the objects that have got to a fix in interpolation, and says whether there were any. */
  advance(now: number): boolean {
    return this.motions.advance((this.#now = now));
  }

  setMotion(mode: MotionMode, delaySeconds: number, now: number): void {
    if (mode !== this.motions.mode) this.schedule.clear();
    this.motions.setMode(mode, delaySeconds, this.#table.slots(), (this.#now = now));
  }

  remove(id: string): boolean {
    const slot = this.#table.slotOf(id);
    if (slot === undefined) return false;
    for (const watcher of this.watchers) watcher.removing?.(slot, id);
    this.#table.remove(id);
    if (this.#properties[slot]) this.#properties[slot] = undefined;
    this.#expiry.remove(slot);
    (this.#selected.delete(slot) ? this.selectedCells : this.cells).remove(slot);
    this.motions.close(slot);
    (this.#holds.at(-1)?.slots ?? this.#freeSlots).push(slot);
    return true;
  }

  /** Removes all objects but those whose slots are marked. */
  keepOnly(marks: readonly boolean[] = []): void {
    this.#table.ids.forEach((id, slot) => id === undefined || marks[slot] || this.remove(id));
  }

  /** Removes what has been silent for too long, and says whether there was any. */
  expire(heardBy: number): boolean {
    const size = this.size;
    while (this.nextExpiry < heardBy) this.remove(this.#table.ids[this.#expiry.oldest] ?? '');
    return this.size < size;
  }

  /** Starts the objects' lives on a clock: all count as just heard, and fixes with no time get the present one. */
  start(now: number, heardAt: number): void {
    this.#expiry.restart(heardAt);
    this.#now = now;
    for (const slot of this.#table.slots()) this.motions.start(slot, now);
  }

  /** Changes the timing, which every part of the layer shares with the store. */
  retime(timing: TrackTiming): void {
    Object.assign(this.#timing, timing);
    for (const slot of this.#table.slots()) this.motions.renew(slot);
  }

  clear(): void {
    this.keepOnly();
    this.schedule.clear();
  }

  isSelected(slot: number): boolean {
    return this.#selected.has(slot);
  }

  setSelected(slot: number, selected: boolean): void {
    (this.#selected.delete(slot) ? this.selectedCells : this.cells).remove(slot);
    if (selected) this.#selected.add(slot);
    this.file(slot);
  }

  /** Objects that fail the filter are kept, but are in no cell and are not drawn. It is asked again on each report. */
  setFilter(filter: ((slot: number) => boolean) | undefined): void {
    this.#filter = filter;
    for (const slot of this.#table.slots()) this.file(slot);
  }

  passesFilter(slot: number): boolean {
    return (this.styler?.shows(slot) ?? true) && (this.#filter?.(slot) ?? true);
  }

  /** Until `done`, no slot that is in use now is given to another object. */
  holdSlots(done: Promise<void>): void {
    const hold = { slots: [], over: false };
    this.#holds.push(hold);
    void done.then(() => {
      hold.over = true;
      while (this.#holds[0]?.over) for (const slot of this.#holds.shift()?.slots ?? []) this.#freeSlots.push(slot);
    });
  }

  #open(id: string): number | undefined {
    const slot = this.#freeSlots.pop() ?? this.#table.ids.length;
    if (slot === MAX_TRACKS) return undefined;
    this.#table.add(id, slot);
    this.motions.open(slot);
    return slot;
  }

  /** Says whether that changed any. */
  #mergeProperties(slot: number, added: Properties, outcome: number): boolean {
    // A gap would turn the array into a dictionary.
    while (this.#properties.length <= slot) this.#properties.push(undefined);
    const known = this.#properties[slot];
    if (known === added) return false;
    this.#properties[slot] = !known ? added : outcome & LATE ? withMissing(known, added) : { ...known, ...added };
    return this.#properties[slot] !== known;
  }

  /** Asks the styler and the filter, and puts the object into its cell. */
  file(slot: number): void {
    const { records } = this.motions;
    this.styler?.restyle(slot);
    const shown = this.passesFilter(slot);
    this.#lastFiled = slot;
    if (!records.has(slot)) return;
    const selected = this.#selected.size > 0 && this.#selected.has(slot);
    records.flag(slot, (selected ? SELECTED : 0) | (shown ? 0 : FILTERED_OUT));
    const cells = selected ? this.selectedCells : this.cells;
    if (shown) cells.place(slot, cellKey(records.motion.floats, 4 * MOTION_TEXELS * slot));
    else cells.remove(slot);
  }

  #announce(slot: number, fix: TimedPosition): void {
    if (this.watchers.size === 0 || Number.isNaN(this.#now)) return;
    this.#passing = slot;
    this.#passed.moveTo(fix);
    for (const watcher of this.watchers) watcher.fixed?.(slot, this.#passed);
    this.#passing = -1;
  }
}

/** A late report changes no property, but it may bring some that were unknown. */
function withMissing(known: Properties, late: Properties): Properties {
  const missing = Object.entries(late).filter(([name]) => !Object.hasOwn(known, name) || known[name] === undefined);
  return missing.length === 0 ? known : { ...known, ...Object.fromEntries(missing) };
}
