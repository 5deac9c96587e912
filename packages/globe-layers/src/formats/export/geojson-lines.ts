import { valueAt } from '../columns.js';
import type { FeatureTable } from '../feature-table.js';
import { geometryAt } from '../table-features.js';
import { standardGeometry } from './standard-geometry.js';

/** A feature collection with one feature on each line. A field with no value is null, so the fields keep their order. */
export function* geoJsonLines(table: FeatureTable, features: Uint32Array): Generator<string> {
  const { ids, columns, shapes } = table;
  const keys = columns.map(({ name }) => JSON.stringify(name));
  let before = '\n';
  yield '{"type":"FeatureCollection","features":[';
  for (const index of features) {
    const id = JSON.stringify(ids ? valueAt(ids, index) : index);
    const geometry = geometryAt(shapes, index);
    const shape = JSON.stringify(geometry && standardGeometry(geometry));
    const properties = columns.map((column, at) => `${keys[at]}:${JSON.stringify(valueAt(column, index) ?? null)}`);
    yield `${before}{"type":"Feature","id":${id},"geometry":${shape},"properties":{${properties.join(',')}}}`;
    before = ',\n';
  }
  yield '\n]}\n';
}
