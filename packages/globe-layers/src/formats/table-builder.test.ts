import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buffersOf } from './feature-table.js';
import { TableBuilder } from './table-builder.js';
import { featureAt } from './table-features.js';

function throughTable(features) {
  const builder = new TableBuilder();
  for (const feature of features) builder.add(feature);
  const built = builder.finish();
  const table = structuredClone(built, { transfer: buffersOf(built) });
  return { table, features: features.map((_, index) => featureAt(table, index)) };
}

const RING = [
  [0, 0],
  [4, 0],
  [4, 4],
  [0, 0],
];

test('every type of geometry comes back as it went in', () => {
  const geometries = [
    { type: 'Point', coordinates: [1, 2] },
    { type: 'MultiPoint', coordinates: [[1, 2, 3]] },
    { type: 'LineString', coordinates: RING },
    { type: 'MultiLineString', coordinates: [RING, RING] },
    { type: 'Polygon', coordinates: [RING, RING] },
    { type: 'MultiPolygon', coordinates: [[RING, RING], [RING]] },
    null,
  ];
  geometries.push({ type: 'GeometryCollection', geometries: [geometries[0], geometries[4]] });
  expect(throughTable(geometries.map((geometry) => ({ geometry }))).features.map(({ geometry }) => geometry)).toEqual(
    geometries,
  );
});

test('a bad geometry costs only itself, and an open ring is closed', () => {
  const { table, features } = throughTable([
    {
      geometry: {
        type: 'LineString',
        coordinates: [
          [1, 2, 9],
          [1, 'x'],
        ],
      },
      properties: { name: 'kept' },
    },
    { geometry: { type: 'Polygon', coordinates: [RING.slice(0, 3)] } },
  ]);
  expect(features).toMatchObject([
    { geometry: null, properties: { name: 'kept' } },
    { geometry: { coordinates: [RING] } },
  ]);
  expect(table.warnings).toEqual(['Feature 1 has no shape: a position must start with two numbers, not 1 and "x".']);
});

test('values of any mix of types come back as they went in', () => {
  const value = fc.oneof(fc.string({ unit: 'grapheme' }), fc.integer(), fc.boolean(), fc.array(fc.integer()));
  const properties = fc.dictionary(fc.constantFrom('a', 'b', '__proto__', ''), value, { noNullPrototype: true });
  fc.assert(
    fc.property(fc.array(properties), (all) => {
      const { features } = throughTable(all.map((properties) => ({ properties })));
      expect(features.map(({ properties }) => Object.entries(properties).sort())).toEqual(
        all.map((each) => Object.entries(each).sort()),
      );
    }),
    { seed: 1 },
  );
});
