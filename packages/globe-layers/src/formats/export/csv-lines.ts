import { valueAt } from '../columns.js';
import { GEOMETRY_TYPES, type FeatureTable } from '../feature-table.js';
import { withGuards } from '../formula-guards.js';
import type { FeatureGeometry, Position } from '../geojson-types.js';
import { geometryAt, idAt } from '../table-features.js';
import { standardGeometry } from './standard-geometry.js';

/** RFC 4180 with a byte-order mark, which tells Excel that it is UTF-8. */
export function* csvLines(table: FeatureTable, features: Uint32Array): Generator<string> {
  const { shapes, ids } = table;
  const { coordinates, altitudes, partStarts, featureStarts, geometryTypes } = shapes;
  const arePoints = features.every((index) => (GEOMETRY_TYPES[geometryTypes[index]] ?? 'Point') === 'Point');
  const own = ['id', ...(arePoints ? ['lon', 'lat', ...(altitudes ? ['alt'] : [])] : ['wkt'])];
  const placeOf = (index: number): unknown[] => {
    if (geometryTypes[index] === 0) return own.slice(1).map(() => undefined);
    if (!arePoints) return [wktOf(standardGeometry(geometryAt(shapes, index) as FeatureGeometry))];
    const vertex = partStarts[featureStarts[index]];
    return [coordinates[2 * vertex], coordinates[2 * vertex + 1], ...(altitudes ? [altitudes[vertex]] : [])];
  };

  // A file that was read from such columns has them as fields too, and they are written once.
  const columns = table.columns.filter((column) => {
    const at = own.indexOf(column.name.toLowerCase());
    const ownValue = (index: number): unknown => (at === 0 ? idAt(table, index) : placeOf(index)[at - 1]);
    return at < 0 || features.some((index) => textOf(valueAt(column, index)) !== textOf(ownValue(index)));
  });
  const taken = new Set([...own, ...columns.map(({ name }) => name.toLowerCase())]);
  const names = columns.map(({ name }) => {
    if (!own.includes(name.toLowerCase())) return name;
    let count = 2;
    while (taken.has(`${name.toLowerCase()}_${count}`)) count++;
    taken.add(`${name.toLowerCase()}_${count}`);
    return `${name}_${count}`;
  });

  yield `\uFEFF${rowOf([...own, ...names])}`;
  for (const index of features) {
    const id = ids ? valueAt(ids, index) : index;
    yield rowOf([id, ...placeOf(index), ...columns.map((column) => valueAt(column, index))]);
  }
}

function rowOf(values: readonly unknown[]): string {
  return `${values.map(cellOf).join(',')}\r\n`;
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : value === undefined || Number.isNaN(value) ? '' : JSON.stringify(value);
}

function cellOf(value: unknown): string {
  if (typeof value === 'number') return textOf(value);
  const safe = withGuards(textOf(value));
  // Semicolons and tabs are quoted too, because they part the cells in some countries.
  return /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

type Nested = Position | readonly Nested[];

function wktOf(geometry: FeatureGeometry, hasZ = hasAltitude(geometry)): string {
  const tag = `${geometry.type.toUpperCase()}${hasZ ? ' Z' : ''}`;
  if (geometry.type === 'GeometryCollection') {
    return `${tag} (${geometry.geometries.map((member) => wktOf(member, hasZ)).join(', ')})`;
  }
  const text = (list: Nested): string => {
    if (typeof list[0] !== 'number') return `(${(list as readonly Nested[]).map(text).join(', ')})`;
    const [lon, lat, alt = 0] = list as Position;
    return hasZ ? `${lon} ${lat} ${alt}` : `${lon} ${lat}`;
  };
  if (geometry.type === 'MultiPoint') return `${tag} ${text(geometry.coordinates.map((position) => [position]))}`;
  return `${tag} ${text(geometry.type === 'Point' ? [geometry.coordinates] : geometry.coordinates)}`;
}

function hasAltitude(geometry: FeatureGeometry): boolean {
  const has = (list: Nested): boolean =>
    typeof list[0] === 'number' ? list.length > 2 : (list as readonly Nested[]).some(has);
  return geometry.type === 'GeometryCollection' ? geometry.geometries.some(hasAltitude) : has(geometry.coordinates);
}
