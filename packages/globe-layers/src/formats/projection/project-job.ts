import type { JobFunction } from '../../jobs/job.js';
import { buffersOf, type FeatureTable } from '../feature-table.js';
import { withoutShapes } from '../without-shapes.js';
import { coordinateSystem } from './coordinate-system.js';
import { DatumShift } from './datum-shift.js';

/** Brings a table from its `crs` to WGS84. Ask `isWgs84` first, to spare the download. */
export default ((table, { transfer, progress }) => {
  const system = coordinateSystem(table.crs ?? 'EPSG:4326');
  const shift = new DatumShift(system);
  const { coordinates, altitudes, featureStarts, partStarts } = table.shapes;
  const failed = new Set<number>();
  let example = '';
  for (let index = 0; index < table.size; index++) {
    const end = 2 * partStarts[featureStarts[index + 1]];
    for (let at = 2 * partStarts[featureStarts[index]]; at < end; at += 2) {
      const degrees = system.toDegrees(coordinates[at], coordinates[at + 1]);
      if (!degrees) {
        example ||= `feature ${index + 1}, at ${coordinates[at]}, ${coordinates[at + 1]}`;
        failed.add(index);
        break;
      }
      const position = shift.apply(degrees);
      coordinates[at] = position[0];
      coordinates[at + 1] = position[1];
      progress(at / coordinates.length);
    }
  }
  if (system.metresPerHeight !== 1)
    altitudes?.forEach((height, at) => (altitudes[at] = height * system.metresPerHeight));
  const warnings = [...table.warnings, ...shift.warnings];
  if (failed.size > 0) {
    const count = failed.size === 1 ? 'One feature has' : `${failed.size} features have`;
    warnings.push(`${count} no shape, because a position is outside the coordinate system ${system.name}: ${example}.`);
  }
  const shapes = failed.size > 0 ? withoutShapes(table.shapes, failed) : table.shapes;
  const projected = { ...table, shapes, crs: undefined, warnings };
  transfer(...buffersOf(projected));
  return projected;
}) satisfies JobFunction<FeatureTable, FeatureTable>;
