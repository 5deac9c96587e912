import type { View } from 'liveglobe';
import type { Feature } from '../../formats/geojson-types.js';
import type { Sliced } from '../../renderers/fitting.js';
import type { TrackQuery } from '../../selection/query.js';
import { whereTest, type Where } from '../../track/fields.js';
import { STRIDE } from '../errand.js';
import type { FeatureData } from '../feature-data.js';
import { indexOfId } from '../feature-ids.js';
import type { Heights } from '../feature-part.js';
import type { FeatureRows } from '../feature-rows.js';
import { extentArea, polygonArea, type Area } from './areas.js';
import { meetingTest } from './meeting.js';
import { screenArea } from './screen-area.js';

/** Which features are meant: those that are shown and meet all that is given. Any part of a shape may meet a region. */
export interface FeatureQuery extends Omit<TrackQuery, 'where'> {
  readonly where?: Where<Feature>;
}

export interface Searched {
  readonly data: FeatureData;
  readonly rows: FeatureRows;
  readonly heights: Heights | undefined;
  readonly isShown: (feature: number) => boolean;
}

/** In the order of the query's ids, or else of the file. */
export function* findFeatures(searched: Searched, view: View | undefined, query: FeatureQuery): Sliced<Uint32Array> {
  const { data, rows, heights, isShown } = searched;
  const { ids, where, extent, polygon, rectangle, inView } = query;
  const areas: Area[] = [];
  if (extent) areas.push(extentArea(extent));
  if (polygon) areas.push(polygonArea(polygon));
  if (rectangle || inView) {
    if (!view) return new Uint32Array();
    areas.push(screenArea(view, rectangle));
  }
  const tests = [...areas.map((area) => meetingTest(data, heights, area)), isShown];
  if (where !== undefined) tests.push(whereTest(where, rows.checkedReader));

  const named = ids && (yield* namedFeatures(data, ids));
  const found = new Uint32Array(named ? named.length : rows.count);
  let count = 0;
  for (let at = 0; at < found.length; at++) {
    if (at % STRIDE === STRIDE - 1) yield;
    const feature = named ? named[at] : at;
    let passed = 0;
    while (passed < tests.length && tests[passed](feature)) passed++;
    if (passed === tests.length) found[count++] = feature;
  }
  return found.subarray(0, count);
}

/** Each feature once, in the order given. Unknown ids are passed over. */
export function* namedFeatures(data: FeatureData, ids: string | Iterable<string>): Sliced<Uint32Array> {
  const isListed = new Uint8Array(data.table.size);
  const features: number[] = [];
  let seen = 0;
  for (const id of typeof ids === 'object' ? ids : [ids]) {
    if (++seen % STRIDE === 0) yield;
    const feature = indexOfId(data, String(id));
    if (feature === undefined || isListed[feature]) continue;
    isListed[feature] = 1;
    features.push(feature);
  }
  return new Uint32Array(features);
}
