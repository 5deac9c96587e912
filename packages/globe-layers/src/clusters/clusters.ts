import { EARTH_RADIUS, type Color, type Frame, type Geographic, type HitObject, type View } from 'liveglobe';
import { FETCHED, WANTED } from '../gpu/prefetch.js';
import { Chore, ViewWatch } from '../track/chore.js';
import type { Symbols } from '../track/symbol-levels.js';
import type { TrackPart } from '../track/track-part.js';
import type { TrackScene } from '../track/track-scene.js';
import { ClusterMarkers } from './cluster-markers.js';
import { Grouping, type Group, type Site } from './grouping.js';

export interface ClusterOptions {
  /** Nearer to the camera than this, in metres, nothing merges. Default: 6,000,000, but for overfull cells. */
  readonly minDistance?: number;
  /** The objects that a cell needs to become a cluster. Default 25. */
  readonly minCount?: number;
  /** Cells are between this and twice this many CSS pixels wide. Default 48. */
  readonly spacing?: number;
  /** Default: that of the furthest symbol. */
  readonly color?: Color;
}

/** A crowd that is shown as one marker. */
export interface Cluster {
  readonly id: string;
  readonly position: Geographic;
  /** Its objects that are in view. */
  readonly count: number;
}

/** Pick ids from here on are clusters: the rest of the id is the cell's key, with a bit that marks its depth. */
export const FIRST_CLUSTER_ID = 2 ** 31;

/** Objects that a frame may look at, where clusters lie across the horizon or the canvas's edge. */
const OBJECTS_PER_FRAME = 4096;

/** Where each object has fewer square pixels than this in the smallest cell, its symbols are a carpet. */
const OVERFULL_PIXELS = 6;

/** Merges far crowds into markers with counts. The cells are fixed to the Earth, and so are the markers. */
export class Clusters implements TrackPart {
  readonly #scene: TrackScene;
  readonly #color: () => Color;
  readonly #grouping: Grouping;
  readonly #markers = new ClusterMarkers();
  readonly #watch = new ViewWatch();
  readonly #recount = new Chore(() => this.#count());
  #view: View | undefined;
  #groups: readonly Group[] = [];
  /** How many objects were in view at the last count, for the groups that are only partly so. */
  #inView = new Map<Site, number>();
  #shown: readonly (Cluster & { readonly group: Group; readonly pickId: number })[] = [];
  #countedAt = NaN;

  constructor(scene: TrackScene, options: ClusterOptions, symbols: () => Symbols) {
    const { minDistance = 6_000_000, minCount = 25, spacing = 48, color } = options;
    this.#scene = scene;
    this.#color = () => color ?? symbols().color;
    const overfullCount = options.minDistance === undefined ? spacing ** 2 / OVERFULL_PIXELS : Infinity;
    this.#grouping = new Grouping(scene.store.cells, { minDistance, minCount, spacing, overfullCount });
  }

  get loading(): boolean {
    return this.#view !== undefined && this.#recount.behind;
  }

  get shown(): Cluster[] {
    return this.#shown.map(({ id, position, count }) => ({ id, position, count }));
  }

  /** Has the counts made again at once, after a change of filter or selection. */
  refresh(): void {
    this.#recount.request(true);
  }

  prepare(frame: Frame, changed: readonly number[]): void {
    const { now, store, host } = this.#scene;
    if (frame.view.magnified && changed.length === 0) return;
    // A pick's view is narrowed to the pointer.
    const view = (this.#view = host.view() ?? frame.view);
    const camera = this.#watch.check(view);
    const aged = store.schedule.isMoving(Math.min(now, this.#countedAt)) && now !== this.#countedAt;
    if (camera !== 'still') this.#regroup(view, false);
    if (changed.length > 0) this.#recount.request(this.#scene.surged);
    else if (this.#groups.length > 0 && (camera !== 'still' || aged)) this.#recount.request(camera === 'starts');
    this.#recount.step();
    if (this.#recount.busy && frame.pass === 'color') host.invalidate();
  }

  draw(frame: Frame): void {
    if (!frame.view.magnified) this.#markers.draw(frame);
  }

  retire(frame: Frame): void {
    this.#markers.retire(frame);
    this.#scene.clustered.set([]);
  }

  hit(pickId: number): HitObject | undefined {
    const cluster = this.#shown.find((shown) => shown.pickId === pickId);
    return (
      cluster && { id: cluster.id, position: cluster.position, properties: { cluster: true, count: cluster.count } }
    );
  }

  /** The camera's pose for a closer look at a cluster. */
  poseFor(id: string): (Geographic & { range: number }) | undefined {
    const cluster = this.#shown.find((shown) => shown.id === id);
    if (!cluster || !this.#view) return undefined;
    const { width, height, focalLength, eyeHeight } = this.#view;
    const fitting = (2.4 * cluster.group.site.angle * EARTH_RADIUS * focalLength) / Math.min(width, height);
    return { ...cluster.position, range: Math.min(fitting, eyeHeight / 2) };
  }

  #regroup(view: View, fresh: boolean): void {
    const groups = this.#grouping.groupsIn(view, fresh);
    this.#groups = this.#scene.styled?.clusterable(groups, view) ?? groups;
    this.#scene.clustered.set(this.#groups.map(({ site }) => site));
    this.#show(view);
  }

  *#count(): Generator<void> {
    const view = this.#view;
    if (!view) return;
    this.#countedAt = this.#scene.now;
    this.#regroup(view, true);
    const locator = this.#scene.locator(view);
    const inView = new Map<Site, number>();
    const { motion } = this.#scene.store.motions.records;
    let looked = 0;
    for (const { site } of this.#groups.filter(({ inside }) => !inside)) {
      let count = 0;
      for (const group of this.#scene.store.cells.groups((cell) => view.classify(cell), site)) {
        if (group.inside) {
          count += group.count;
          continue;
        }
        const slots = group.slots();
        for (let at = 0; at < slots.length; at += FETCHED) {
          const some = slots.slice(at, at + FETCHED);
          WANTED.set(some);
          motion.prefetch();
          for (const slot of some) if (locator.sees(slot)) count++;
        }
        if ((looked += group.count) < OBJECTS_PER_FRAME) continue;
        looked = 0;
        yield;
      }
      inView.set(site, count);
    }
    this.#inView = inView;
    this.#show(view);
  }

  #show(view: View): void {
    this.#shown = this.#groups.flatMap((group) => {
      const { site, place, inside } = group;
      const { lon, lat } = view.geocentricToGeographic(place);
      // Until a group at the edge has been counted, it goes by whether its marker is in view.
      const count = inside ? group.count : (this.#inView.get(site) ?? (view.isVisible({ lon, lat }) ? group.count : 0));
      const pickId = FIRST_CLUSTER_ID + site.key + 2 ** (27 - 2 * site.depth);
      return count > 0 ? { id: `cluster ${site.depth}/${site.key}`, position: { lon, lat }, count, group, pickId } : [];
    });
    const markers = this.#shown.map(({ group: { place }, count, pickId }) => ({ place, count, pickId }));
    // The order does not depend on the camera, so that moving it seldom uploads anything.
    this.#markers.set(
      markers.sort((a, b) => a.count - b.count),
      this.#color(),
    );
  }
}
