import type { Extent, Geographic, View, WindowPoint } from 'liveglobe';
import type { Classify } from '../track/cell-tree.js';
import { fieldReader, whereTest, type Where } from '../track/fields.js';
import type { TrackScene } from '../track/track-scene.js';
import { extentRegion, polygonRegion, rectangleRegion, type Region } from './regions.js';

/** Which objects are meant: those that meet all that is given, at their estimated positions, and pass the filter. */
export interface TrackQuery {
  readonly ids?: Iterable<string>;
  readonly where?: Where;
  readonly extent?: Extent;
  /** The corners of an area smaller than a hemisphere. Its edges are great circles. */
  readonly polygon?: readonly Geographic[];
  /** Two opposite corners on the canvas. Objects behind others count, and those behind the globe do not. */
  readonly rectangle?: readonly [WindowPoint, WindowPoint];
  /** On the canvas and in front of the horizon. */
  readonly inView?: boolean;
}

export function checkQuery(query: object): void {
  const unknown = Object.keys(query).find((key) => !/^(ids|where|extent|polygon|rectangle|inView)$/.test(key));
  if (unknown === undefined) return;
  throw new TypeError(`A query has no "${unknown}". It takes ids, where, extent, polygon, rectangle and inView.`);
}

/** The slots that a query means. It visits only the cells that can hold them. */
export function findSlots(scene: TrackScene, view: View | undefined, query: TrackQuery): number[] {
  const { store } = scene;
  const { ids, where, extent, polygon, rectangle, inView } = query;
  checkQuery(query);
  const regions: Region[] = [];
  if (extent) regions.push(extentRegion(scene, extent));
  if (polygon) regions.push(polygonRegion(scene, polygon));
  if (rectangle || inView) {
    if (!view) return [];
    regions.push(
      rectangleRegion(
        scene,
        view,
        rectangle ?? [
          { x: 0, y: 0 },
          { x: view.width, y: view.height },
        ],
      ),
    );
  }
  const meets = where === undefined ? undefined : whereTest(where, (field) => fieldReader(scene, field));
  const matches = (slot: number): boolean => regions.every(({ holds }) => holds(slot)) && (meets?.(slot) ?? true);

  if (ids || regions.length === 0) {
    const named = [...new Set(typeof ids === 'string' ? [ids] : (ids ?? store.ids()))];
    return named
      .flatMap((id) => store.slotOf(String(id)) ?? [])
      .filter((slot) => store.passesFilter(slot) && matches(slot));
  }
  const classify: Classify = (cell) => (regions.every(({ touches }) => touches(cell)) ? 'partly' : 'outside');
  const groups = [store.cells, store.selectedCells].flatMap((cells) => [...cells.groups(classify)]);
  return groups.flatMap((group) => group.slots().filter(matches));
}
