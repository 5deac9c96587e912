import type { FeatureTable } from '../formats/feature-table.js';
import { idAt } from '../formats/table-features.js';
import { withoutShapes } from '../formats/without-shapes.js';

/** Degrees. Rounding and projecting leave a pole a little beyond 90. */
const SLACK = 1e-4;
/** Longitudes may run from 0 to 360, or on across the antimeridian. */
const MAX_LONGITUDE = 540;
/** Up to this share of the features, places off the Earth are slips. Beyond it, the others cannot be trusted either. */
const MAX_SHARE_OF_SLIPS = 0.05;

/** Throws where the coordinates are not longitude and latitude. A few features off the Earth only lose their shapes. */
export function checkRanges(table: FeatureTable): FeatureTable {
  const { coordinates, partStarts, featureStarts } = table.shapes;
  const slips = new Set<number>();
  let [first, shaped] = ['', 0];
  for (let feature = 0; feature < table.size; feature++) {
    const [start, end] = [partStarts[featureStarts[feature]], partStarts[featureStarts[feature + 1]]];
    shaped += Number(end > start);
    for (let at = 2 * start; at < 2 * end; at += 2) {
      const lat = coordinates[at + 1];
      if (Math.abs(coordinates[at]) <= MAX_LONGITUDE && Math.abs(lat) <= 90 + SLACK) {
        if (Math.abs(lat) > 90) coordinates[at + 1] = 90 * Math.sign(lat);
        continue;
      }
      first ||= describe(table, feature, coordinates[at], lat);
      slips.add(feature);
      break;
    }
  }
  if (slips.size === 0) return table;
  if (slips.size > MAX_SHARE_OF_SLIPS * shaped) throw new Error(first);
  const loss = slips.size === 1 ? 'It has no shape.' : `It and ${slips.size - 1} more such features have no shape.`;
  return { ...table, shapes: withoutShapes(table.shapes, slips), warnings: [...table.warnings, `${first} ${loss}`] };
}

function describe(table: FeatureTable, feature: number, lon: number, lat: number): string {
  const id = table.ids ? ` (id ${JSON.stringify(idAt(table, feature).slice(0, 40))})` : '';
  const fault =
    Math.abs(lat) <= 90 + SLACK ? `longitude ${lon} is outside -180..180` : `latitude ${lat} is outside -90..90`;
  const advice =
    Math.abs(lon) <= 90 && Math.abs(lat) <= 360
      ? 'Are longitude and latitude swapped?'
      : 'If the coordinates are projected, set the option "crs" to their system, such as "EPSG:3857".';
  return `Feature ${feature + 1}${id}: ${fault}. ${advice}`;
}
