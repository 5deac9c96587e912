import type { Cap } from 'liveglobe';
import { FETCHED, fetchRows, WANTED } from '../gpu/prefetch.js';
import { capacityFor, grown, RecordTable } from '../gpu/record-table.js';
import { Cell } from './cell.js';
import {
  childrenOf,
  faceOf,
  FACES,
  keysAt,
  MAX_DEPTH,
  quadrantOf,
  ROOT_CELLS,
  type CellAddress,
} from './cube-cells.js';

/** Entries in a page of the slot list. A leaf has one page, and is split when that is full. */
export const PAGE = 1024;

/** A branch with no more objects than this becomes a leaf again. */
const MERGE_AT = PAGE / 4;

/** How far an object can get from its fix before it stops coasting: radians, and metres above or below the surface. */
export type Bounds = (slot: number) => { readonly angle: number; readonly height: number };

/** Runs of the slot list. */
export interface Runs {
  readonly starts: number[];
  readonly lengths: number[];
}

/** How much of a cell, padded by what its objects can do, is wanted. */
export type Classify = (cell: Cap & CellAddress) => 'outside' | 'partly' | 'inside';

/** A key and a slot fit one float64, which sorts by key. */
const SLOT_RANGE = 2 ** 22;

/**
 * Keeps slots in Earth-fixed cells that adapt to the crowd, each padded by how far its objects can coast. The leaves'
 * members lie in pages of one list on the GPU, so that drawing a region means drawing a few runs of that list.
 */
export class CellTree {
  /** Four slots to a texel. */
  readonly list = new RecordTable(1);
  /** Counts the changes that can make `findRuns` find something else. Most reports make none. */
  version = 0;
  readonly #bounds: Bounds;
  readonly #roots = ROOT_CELLS.map((address) => new Cell(address));
  readonly #leafOfPage: Cell[] = [];
  readonly #freePages: number[] = [];
  /** For each slot: its key, and 1 + its place in the list, or 0 when it has none. */
  #members = new Int32Array(0);
  /** Kept for `findRuns`, which is called in every frame and would otherwise allocate for each cell. */
  readonly #queue = [...this.#roots];
  readonly #starts: number[] = [];
  readonly #lengths: number[] = [];
  #runCount = 0;

  constructor(bounds: Bounds) {
    this.#bounds = bounds;
  }

  get count(): number {
    return this.#roots.reduce((sum, root) => sum + root.count, 0);
  }

  /** No object is further above or below the surface than this. */
  get height(): number {
    return this.#roots.reduce((most, root) => Math.max(most, root.height), 0);
  }

  /** No object coasts further than this, in radians. */
  get reach(): number {
    return this.#roots.reduce((most, root) => Math.max(most, root.reach), 0);
  }

  /** Adds a slot, or takes note that it has a new fix. */
  place(slot: number, key: number): void {
    if (2 * slot >= this.#members.length) this.#members = grown(this.#members, 2 * capacityFor(slot + 1));
    this.#members[2 * slot] = key;
    const leaf = this.#leafOf(slot);
    if (leaf && key >= leaf.key && key < leaf.end) {
      this.#widen(leaf, slot);
      this.#noteChange(leaf);
      return;
    }
    this.remove(slot);
    let cell = this.#roots[faceOf(key)];
    for (;;) {
      if (!cell.children && cell.count === PAGE && cell.depth < MAX_DEPTH) this.#split(cell);
      if (!cell.children) break;
      cell.count++;
      cell = cell.children[quadrantOf(key, cell.depth)];
    }
    this.#append(cell, slot);
  }

  remove(slot: number): void {
    const leaf = this.#leafOf(slot);
    if (!leaf) return;
    this.version++;
    const place = this.placeOf(slot);
    const last = this.#slotAt(leaf, --leaf.count);
    if (last !== slot) this.#write(place, last);
    this.#members[2 * slot + 1] = 0;
    if (leaf.count % PAGE === 0) this.#freePages.push(...leaf.pages.splice(-1));

    let sparse: Cell | undefined;
    for (let cell = leaf.parent; cell; cell = cell.parent) if (--cell.count <= MERGE_AT) sparse = cell;
    if (sparse) this.#merge(sparse);
    else this.#noteChange(leaf);
  }

  /** The runs of the list that may be visible, or undefined as soon as they hold more than `limit` objects. */
  findRuns(classify: Classify, limit: number): Runs | undefined {
    const queue = this.#queue;
    let queued = FACES;
    let total = 0;
    this.#runCount = 0;
    // Breadth first, so that a view of most of the globe gives up after a few large cells.
    for (let at = 0; at < queued; at++) {
      const cell = queue[at];
      const seen = cell.count > 0 ? classify(cell) : 'outside';
      if (seen === 'outside') continue;
      if (seen === 'partly' && cell.children)
        for (let child = 0; child < 4; child++) queue[queued++] = cell.children[child];
      else if ((total += cell.count) > limit) return undefined;
      else this.#addRuns(cell);
    }
    return { starts: this.#starts.slice(0, this.#runCount), lengths: this.#lengths.slice(0, this.#runCount) };
  }

  prefetch(): void {
    fetchRows(this.#members, 2);
    let sum = 0;
    for (let row = 0; row < FETCHED; row++) {
      const leaf = this.#leafOf(WANTED[row]);
      if (leaf) sum += leaf.end + leaf.reach + leaf.height;
    }
    WANTED[FETCHED] = sum;
  }

  /** Where a slot is in the list. It is negative or NaN for one that is not. */
  placeOf(slot: number): number {
    return this.#members[2 * slot + 1] - 1;
  }

  /** The key that a slot was last placed with. */
  keyOf(slot: number): number {
    return this.#members[2 * slot];
  }

  /** The smallest cell of the tree that holds a cell. */
  cellAround({ key, depth }: CellAddress): Cell {
    let cell = this.#roots[faceOf(key)];
    while (cell.children && cell.depth < depth) cell = cell.children[quadrantOf(key, cell.depth)];
    return cell;
  }

  /** The objects in any cell. Unless `fresh`, a leaf that has changed may answer as it was, which saves sorting it. */
  countIn(address: CellAddress, fresh: boolean): number {
    const cell = this.cellAround(address);
    return cell.depth === address.depth ? cell.count : this.#partOf(cell, address, fresh).length;
  }

  /**
   * Goes through the objects in a cell that `classify` does not rule out, a leaf at a time. `inside` says that it has
   * passed all of them, and `slots` lists them on demand.
   */
  *groups(classify: Classify, address?: CellAddress): Generator<{ count: number; inside: boolean; slots(): number[] }> {
    const cells = address ? [this.cellAround(address)] : [...this.#roots];
    if (address && cells[0].depth < address.depth) {
      const slots = Array.from(this.#partOf(cells[0], address, true), (member) => member % SLOT_RANGE);
      yield { count: slots.length, inside: false, slots: () => slots };
      return;
    }
    for (const cell of cells) {
      const seen = cell.count > 0 ? classify(cell) : 'outside';
      if (seen === 'partly' && cell.children) cells.push(...cell.children);
      else if (seen !== 'outside') {
        const slots = (): number[] => cell.leaves.flatMap((leaf) => this.#slotsOf(leaf));
        yield { count: cell.count, inside: seen === 'inside', slots };
      }
    }
  }

  #addRuns({ children, pages, count }: Cell): void {
    for (let child = 0; children && child < 4; child++) this.#addRuns(children[child]);
    for (let index = 0; index < pages.length; index++) {
      this.#starts[this.#runCount] = pages[index] * PAGE;
      this.#lengths[this.#runCount++] = Math.min(PAGE, count - index * PAGE);
    }
  }

  #partOf(leaf: Cell, { key, depth }: CellAddress, fresh: boolean): Float64Array {
    if (!leaf.sorted || (fresh && leaf.unsorted)) {
      leaf.sorted = new Float64Array(this.#slotsOf(leaf).map((slot) => this.keyOf(slot) * SLOT_RANGE + slot)).sort();
      leaf.unsorted = false;
    }
    const { sorted } = leaf;
    return sorted.subarray(
      lowerBound(sorted, key * SLOT_RANGE),
      lowerBound(sorted, (key + keysAt(depth)) * SLOT_RANGE),
    );
  }

  #slotsOf(leaf: Cell): number[] {
    const slots: number[] = [];
    // A cell that was merged away while a slow walk had it in hand has a count, but no pages.
    const count = Math.min(leaf.count, leaf.pages.length * PAGE);
    for (let index = 0; index < count; index++) slots.push(this.#slotAt(leaf, index));
    return slots;
  }

  #leafOf(slot: number): Cell | undefined {
    const place = this.placeOf(slot);
    return place >= 0 ? this.#leafOfPage[(place / PAGE) | 0] : undefined;
  }

  #slotAt(leaf: Cell, index: number): number {
    return this.list.words[leaf.pages[(index / PAGE) | 0] * PAGE + (index % PAGE)];
  }

  #write(place: number, slot: number): void {
    this.list.edit(place >> 2);
    this.list.words[place] = slot;
    this.#members[2 * slot + 1] = place + 1;
  }

  #append(leaf: Cell, slot: number): void {
    if (leaf.count % PAGE === 0) {
      const page = this.#freePages.pop() ?? this.#leafOfPage.length;
      this.#leafOfPage[page] = leaf;
      leaf.pages.push(page);
    }
    this.version++;
    leaf.unsorted = true;
    this.#write(leaf.pages[leaf.pages.length - 1] * PAGE + (leaf.count++ % PAGE), slot);
    this.#widen(leaf, slot);
  }

  #widen(leaf: Cell, slot: number): void {
    const { angle: reach, height } = this.#bounds(slot);
    for (let cell: Cell | undefined = leaf; cell && (reach > cell.reach || height > cell.height); cell = cell.parent) {
      this.version++;
      cell.reach = Math.max(cell.reach, reach);
      cell.height = Math.max(cell.height, height);
    }
  }

  /** Bounds only grow as reports arrive. Once in a while they are made tight, so that one outlier is not for ever. */
  #noteChange(leaf: Cell): void {
    leaf.unsorted = true;
    if (++leaf.changes <= 8 * leaf.count) return;
    leaf.changes = leaf.reach = leaf.height = 0;
    for (let index = 0; index < leaf.count; index++) this.#widen(leaf, this.#slotAt(leaf, index));
    for (let cell = leaf.parent; cell?.children; cell = cell.parent) {
      cell.reach = Math.max(...cell.children.map(({ reach }) => reach));
      cell.height = Math.max(...cell.children.map(({ height }) => height));
    }
  }

  /** Takes all slots out of a leaf, and frees its pages. */
  #drain(leaf: Cell): number[] {
    const slots = this.#slotsOf(leaf);
    this.#freePages.push(...leaf.pages.splice(0));
    leaf.sorted = undefined;
    return slots;
  }

  #split(cell: Cell): void {
    const slots = this.#drain(cell);
    const children = childrenOf(cell).map((address) => new Cell(address, cell));
    cell.children = children;
    for (const slot of slots) this.#append(children[quadrantOf(this.#members[2 * slot], cell.depth)], slot);
  }

  #merge(cell: Cell): void {
    const slots = cell.leaves.flatMap((leaf) => this.#drain(leaf));
    cell.children = undefined;
    cell.count = cell.reach = cell.height = 0;
    for (const slot of slots) this.#append(cell, slot);
  }
}

/** The index of the first value that is no less than `limit`. */
export function lowerBound(sorted: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
