import { EARTH_RADIUS, type View } from 'liveglobe';
import { Reach } from '../prediction/reach.js';
import type { CellTree } from '../track/cell-tree.js';
import { MAX_DEPTH, type CellAddress } from '../track/cube-cells.js';
import type { DistanceRange, TrackScene } from '../track/track-scene.js';
import { ViewCone } from './view-cone.js';

/** How far a symbol reaches from its object: the greater of these. */
export interface SymbolReach {
  readonly metres: number;
  readonly pixels: number;
}

/**
 * The slots whose objects can coast into view within a range of distances. The list holds whatever the time, so it
 * changes only with reports, and is made again only when the camera has used up its slack.
 */
export class NearSlots {
  readonly #scene: TrackScene;
  readonly #range: Required<DistanceRange>;
  readonly #members = new Set<number>();
  /** Cells that were left out because they are clustered, and how many clusters there were. */
  readonly #clustered = new Set<CellAddress>();
  #clusterCount = 0;
  #cone: ViewCone | undefined;
  #reach: SymbolReach | undefined;
  #slots: Uint32Array | undefined;
  readonly #path = new Reach();

  constructor(scene: TrackScene, range: Required<DistanceRange>) {
    this.#scene = scene;
    this.#range = range;
  }

  /** Another array after each change. */
  get slots(): Uint32Array {
    return (this.#slots ??= Uint32Array.from(this.#members));
  }

  update(drawn: View, reach: SymbolReach, changed: readonly number[]): void {
    const { store, clustered, host } = this.#scene;
    // A magnified part of the globe's picture shares its list, or each would have it gathered again for the other.
    const main = host.view();
    const view = drawn.magnified && main?.eye.x === drawn.eye.x ? main : drawn;
    if (view !== drawn && this.#cone && reach === this.#reach && changed.length === 0) return;
    const highest = Math.max(store.cells.height, store.selectedCells.height) * view.exaggeration;
    if (view.eyeHeight - highest > this.#range.maxDistance) {
      // From this high no report matters, so none is looked at.
      this.#clear();
      return;
    }
    let cone = reach === this.#reach && clustered.size === this.#clusterCount ? this.#cone : undefined;
    for (const cell of this.#clustered) if (!clustered.covers(cell)) cone = undefined;
    if (cone?.holds(view)) {
      for (const slot of changed) this.#note(slot, !this.#isClustered(slot) && this.#canShow(slot, cone, view, reach));
      return;
    }
    this.#clear();
    this.#cone = cone = new ViewCone(view, this.#range, reach.pixels);
    this.#reach = reach;
    this.#clusterCount = clustered.size;
    for (const cells of [store.cells, store.selectedCells]) this.#gather(cells, cone, view, reach);
  }

  #clear(): void {
    if (this.#members.size > 0) this.#slots = undefined;
    this.#members.clear();
    this.#clustered.clear();
    this.#cone = undefined;
  }

  #gather(cells: CellTree, cone: ViewCone, view: View, reach: SymbolReach): void {
    const groups = cells.groups((cell) => {
      const { x, y, z } = cell.center;
      const height = cell.height * view.exaggeration;
      if (!cone.touches(x, y, z, EARTH_RADIUS * cell.angle + height, height, reach.metres)) return 'outside';
      return cells === this.#scene.store.cells && this.#leaveOut(cell) ? 'outside' : 'partly';
    });
    for (const group of groups) {
      for (const slot of group.slots()) if (this.#canShow(slot, cone, view, reach)) this.#note(slot, true);
    }
  }

  #note(slot: number, near: boolean): void {
    if (near === this.#members.has(slot)) return;
    if (near) this.#members.add(slot);
    else this.#members.delete(slot);
    this.#slots = undefined;
  }

  #isClustered(slot: number): boolean {
    const { store, clustered } = this.#scene;
    if (clustered.size === 0 || store.isSelected(slot)) return false;
    const key = store.cells.keyOf(slot);
    return clustered.holds(key) && this.#leaveOut(store.cells.cellAround({ key, depth: MAX_DEPTH }));
  }

  #leaveOut(cell: CellAddress): boolean {
    const covered = this.#scene.clustered.covers(cell);
    if (covered) this.#clustered.add(cell);
    return covered;
  }

  /** Tests the ball round the middle of the path that the object will coast along. */
  #canShow(slot: number, cone: ViewCone, { exaggeration }: View, reach: SymbolReach): boolean {
    const { records, coastSeconds } = this.#scene.store.motions;
    if (!records.isShown(slot)) return false;
    const { x, y, z, radius, lowest, highest } = this.#path.measure(records, slot, coastSeconds).center(records, slot);
    const height = Math.max(highest, 0) * exaggeration;
    const lift = 1 + ((lowest + highest) * exaggeration) / 2 / EARTH_RADIUS;
    const metres = radius * (EARTH_RADIUS + height) + ((highest - lowest) * exaggeration) / 2;
    return cone.touches(x * lift, y * lift, z * lift, metres, height, reach.metres);
  }
}
