import { valueAt } from './columns.js';
import { GEOMETRY_TYPES, HOLE, LINE, POINTS, type FeatureTable, type Shapes } from './feature-table.js';
import type { Feature, FeatureGeometry, Position } from './geojson-types.js';

/** The file's id, or else the index. A source drops the file's ids unless each feature has one of its own. */
export function idAt({ ids }: FeatureTable, index: number): string {
  return String((ids && (valueAt(ids, index) as string | number | undefined)) ?? index);
}

export function propertiesAt({ columns }: FeatureTable, index: number): Record<string, unknown> {
  const entries = columns.map((column) => [column.name, valueAt(column, index)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function featureAt(table: FeatureTable, index: number): Feature {
  return {
    type: 'Feature',
    id: idAt(table, index),
    geometry: geometryAt(table.shapes, index),
    properties: propertiesAt(table, index),
  };
}

/** In a collection, each line and each polygon is a member of its own. */
export function geometryAt(shapes: Shapes, index: number): FeatureGeometry | null {
  const { featureStarts, partKinds } = shapes;
  const type = GEOMETRY_TYPES[shapes.geometryTypes[index]];
  const members: FeatureGeometry[] = [];
  let rings: Position[][] = [];
  for (let part = featureStarts[index]; part < featureStarts[index + 1]; part++) {
    const [kind, coordinates] = [partKinds[part], positionsOf(shapes, part)];
    if (kind === HOLE) rings.push(coordinates);
    else if (kind === LINE) members.push({ type: 'LineString', coordinates });
    else if (kind !== POINTS) members.push({ type: 'Polygon', coordinates: (rings = [coordinates]) });
    else if (coordinates.length > 1 || type === 'MultiPoint') members.push({ type: 'MultiPoint', coordinates });
    else members.push({ type: 'Point', coordinates: coordinates[0] });
  }
  if (type === 'GeometryCollection') return { type, geometries: members };
  if (type !== 'MultiLineString' && type !== 'MultiPolygon') return members[0] ?? null;
  return {
    type,
    coordinates: members.map((member) => 'coordinates' in member && member.coordinates),
  } as FeatureGeometry;
}

function positionsOf({ coordinates, altitudes, partStarts }: Shapes, part: number): Position[] {
  const positions: Position[] = [];
  for (let vertex = partStarts[part]; vertex < partStarts[part + 1]; vertex++) {
    const [lon, lat, alt = NaN] = [coordinates[2 * vertex], coordinates[2 * vertex + 1], altitudes?.[vertex]];
    positions.push(Number.isNaN(alt) ? [lon, lat] : [lon, lat, alt]);
  }
  return positions;
}
