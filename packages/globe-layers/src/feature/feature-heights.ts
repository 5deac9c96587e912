import type { Shapes } from '../formats/feature-table.js';
import { numberReader, type Sliced } from '../renderers/fitting.js';
import { STRIDE } from './errand.js';
import type { FeatureData } from './feature-data.js';
import type { FeatureSettings } from './feature-options.js';
import type { Heights } from './feature-part.js';
import type { FeatureRows } from './feature-rows.js';

/** The heights of all features, with or without lines and polygons. */
export interface FeatureHeights extends Heights {
  readonly anyRaised: boolean;
  readonly anyPointExtruded: boolean;
}

/** Undefined where all lies on the ground. A field that does not exist is reported, and counts as 0. */
export function* findHeights(
  { table, outlines }: FeatureData,
  rows: FeatureRows,
  { altitude, height }: FeatureSettings,
): Sliced<FeatureHeights | undefined> {
  const isStored = altitude === undefined && table.styles.some(({ atHeight }) => atHeight);
  if (!isStored && (altitude ?? 'ground') === 'ground' && height === undefined) return undefined;
  const altitudeOf = metresReader(rows, altitude === 'ground' || altitude === 'absolute' ? 0 : altitude);
  const heightOf = metresReader(rows, height);
  const { size } = table;
  const [raised, bottoms, tops] = [new Uint8Array(size), new Float64Array(size), new Float64Array(size)];
  let [anyRaised, anyPointExtruded] = [false, false];
  for (let feature = 0; feature < size; feature++) {
    if (feature % STRIDE === 0) yield;
    const stored = rows.storedStyle?.(feature);
    const isOwn = altitude === 'absolute' || (isStored && stored?.atHeight);
    const highest = isOwn ? highestOf(table.shapes, feature) : NaN;
    const level = Number.isNaN(highest) ? altitudeOf(feature) : NaN;
    const extrusion = heightOf(feature);
    const isWalled = height === undefined && stored?.extruded === true;
    bottoms[feature] = isWalled ? 0 : level;
    tops[feature] = extrusion === 0 ? level : (Number.isNaN(highest) ? level : highest) + extrusion;
    if (bottoms[feature] === 0 && tops[feature] === 0) continue;
    if (outlines.featureStarts[feature] < outlines.featureStarts[feature + 1]) raised[feature] = 1;
    anyRaised ||= raised[feature] === 1;
    anyPointExtruded ||= raised[feature] === 0 && (isWalled || extrusion !== 0);
  }
  return { raised, bottoms, tops, anyRaised, anyPointExtruded };
}

/** Metres at which a feature's point, marker or label stands. `own` is the altitude that the file gives that place. */
export function topOf(heights: Heights | undefined, feature: number, own: number | undefined): number {
  const top = heights ? heights.tops[feature] : 0;
  return Number.isNaN(top) ? own || 0 : top;
}

function metresReader(rows: FeatureRows, given: FeatureSettings['height'] = 0): (feature: number) => number {
  if (typeof given === 'number') return () => given;
  try {
    const read = numberReader(rows, given);
    return (feature) => read(feature) || 0;
  } catch (error) {
    rows.report(error);
    return () => 0;
  }
}

/** NaN where no vertex is off the ground. */
function highestOf({ altitudes, partStarts, featureStarts }: Shapes, feature: number): number {
  let [highest, isOff] = [-Infinity, false];
  const end = partStarts[featureStarts[feature + 1]];
  for (let vertex = partStarts[featureStarts[feature]]; altitudes && vertex < end; vertex++) {
    highest = Math.max(highest, altitudes[vertex] || 0);
    isOff ||= Boolean(altitudes[vertex]);
  }
  return isOff ? highest : NaN;
}
