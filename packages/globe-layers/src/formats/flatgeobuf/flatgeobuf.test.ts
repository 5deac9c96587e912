import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { serialize } from 'flatgeobuf/geojson';
import { describe, expect, test } from 'vitest';
import { gdal, hasGdal } from '../../../../../test/support/gdal.js';
import { boxRing, polygon } from '../../../../../test/support/tables.js';
import { featureAt } from '../table-features.js';
import readFlatGeobuf from './flatgeobuf.js';

function read(bytes) {
  const table = readFlatGeobuf({ files: [{ name: 'a.fgb', bytes }], options: {} }, { transfer() {}, progress() {} });
  const features = Array.from({ length: table.size }, (_, index) => featureAt(table, index));
  return { ...table, geometries: features.map((each) => each.geometry), rows: features.map((each) => each.properties) };
}

const written = (geometries, code) =>
  serialize(
    {
      type: 'FeatureCollection',
      features: geometries.map((geometry, n) => ({ type: 'Feature', geometry, properties: { n, name: `é${n}` } })),
    },
    code,
  );

const [RING, HOLE] = [boxRing(0, 0, 4, 4), boxRing(1, 1, 2, 2)];
const GEOMETRIES = [
  { type: 'Point', coordinates: [1, 2, 3] },
  { type: 'MultiPoint', coordinates: RING },
  { type: 'LineString', coordinates: RING.map(([x, y]) => [x, y, x + 100]) },
  { type: 'MultiLineString', coordinates: [RING, HOLE] },
  polygon(RING, HOLE),
  { type: 'MultiPolygon', coordinates: [[RING, HOLE], [RING]] },
  { type: 'GeometryCollection', geometries: [{ type: 'Point', coordinates: [1, 2] }, polygon(RING)] },
];

test('every type of geometry is read, with Z and the coordinate system, wherever the bytes lie in memory', () => {
  const table = read(Uint8Array.of(0, ...written(GEOMETRIES, 27700)).subarray(1));
  expect(table.geometries).toEqual(GEOMETRIES);
  expect([table.rows[6], table.crs, table.warnings]).toEqual([{ n: 6, name: 'é6' }, 'EPSG:27700', []]);
});

describe('damage', () => {
  const sound = written(GEOMETRIES);
  const firstFeature = 12 + Buffer.from(sound).readUInt32LE(8);
  const withWord = (at, value) => {
    const bytes = Buffer.from(sound);
    bytes.writeUInt32LE(value, at);
    return bytes;
  };

  test.each([
    ['another kind of file', Buffer.from('{"type":"Point"}'), 'does not start as FlatGeobuf does'],
    ['another version', withWord(3, 4), 'version 4'],
    ['a header of four gigabytes', withWord(8, 2 ** 32 - 1), 'inside its header'],
    [
      'a header that points away',
      withWord(12, 1e9),
      'header of the FlatGeobuf file is damaged: it points outside itself',
    ],
    ['a first feature of four gigabytes', withWord(firstFeature, 2 ** 32 - 1), 'before its first feature ends'],
  ])('%s is refused', (_, bytes, message) => expect(() => read(bytes)).toThrow(message));

  test('a cut file keeps its whole features', () => {
    expect(read(sound.subarray(0, -1))).toMatchObject({
      geometries: GEOMETRIES.slice(0, 6),
      warnings: ['The file is cut short or damaged after 6 of 7 features. The rest is missing.'],
    });
  });

  test('a damaged feature costs only itself', () => {
    expect(read(withWord(firstFeature + 4, 1e9))).toMatchObject({
      geometries: [null, ...GEOMETRIES.slice(1)],
      warnings: ['Feature 1 is damaged and has no shape: it points outside itself.'],
    });
  });

  test('whatever a word is changed to, the table is no larger than the file or the error is our own', () => {
    const value = fc.oneof(fc.nat(64), fc.constantFrom(2 ** 31 - 1, 2 ** 32 - 4, 1e6));
    fc.assert(
      fc.property(fc.nat(sound.length / 4 - 1), value, (word, value) => {
        let table;
        try {
          table = read(withWord(4 * word, value));
        } catch (error) {
          return void expect(error.message).toContain('FlatGeobuf');
        }
        expect(table.shapes.coordinates.byteLength).toBeLessThan(sound.length);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe.skipIf(!hasGdal)('as GDAL writes it', () => {
  async function fromCsv(rows, types, ...args) {
    const folder = mkdtempSync(join(tmpdir(), 'liveglobe-fgb-'));
    try {
      const [csv, fgb] = ['a.csv', 'a.fgb'].map((name) => join(folder, name));
      writeFileSync(csv, rows.join('\n'));
      writeFileSync(`${csv}t`, types);
      await gdal('ogr2ogr', [
        fgb,
        csv,
        '-oo',
        'KEEP_GEOM_COLUMNS=NO',
        '-lco',
        'SPATIAL_INDEX=NO',
        '-dim',
        'XYZ',
        ...args,
      ]);
      return read(readFileSync(fgb));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  test('long integers stay exact, and floats keep their few digits', async () => {
    const { rows, columns, crs } = await fromCsv(
      [
        'WKT,long,safe,float,flag,time,code',
        'POINT(1 2),9007199254740993,5,0.1,1,2024-02-29T12:00:00Z,007',
        'POINT(3 4),12,,,0,,x',
      ],
      'WKT,Integer64,Integer64,Real(Float32),Integer(Boolean),DateTime,String',
      ...['-a_srs', 'EPSG:2056'],
    );
    expect(rows[0]).toEqual({
      long: '9007199254740993',
      safe: 5,
      float: 0.1,
      flag: true,
      time: '2024-02-29T12:00:00Z',
      code: '007',
    });
    expect([rows[1].long, columns[0].type, crs]).toEqual(['12', 'text', expect.stringContaining('CH1903+ / LV95')]);
  });

  test('curves follow their circles, and surfaces become polygons', async () => {
    const shapes = [
      'COMPOUNDCURVE((0 -5,0 0),CIRCULARSTRING(0 0,1 1,2 0))',
      'MULTISURFACE(CURVEPOLYGON(CIRCULARSTRING(0 0,2 0,0 0)),((5 5,6 5,6 6,5 5)))',
      'TIN Z(((0 0 1,1 0 2,0 1 3,0 0 1)),((1 0 2,1 1 4,0 1 3,1 0 2)))',
    ];
    const { geometries, warnings } = await fromCsv(['WKT,n', ...shapes.map((shape) => `"${shape}",1`)], 'WKT,Integer');
    const [arc, circle] = [geometries[0].coordinates.slice(1), geometries[1].coordinates[0][0]];
    for (const [x, y] of [...arc, ...circle]) expect(Math.hypot(x - 1, y)).toBeCloseTo(1, 9);
    // A point every four degrees.
    expect([arc.length, circle.length, Math.min(...arc.map(([, y]) => y))]).toEqual([47, 91, 0]);
    expect(geometries[1].coordinates).toHaveLength(2);
    expect(geometries[2].coordinates.map(([ring]) => ring.map(([, , z]) => z))).toEqual([
      [1, 2, 3, 1],
      [2, 4, 3, 2],
    ]);
    expect(warnings).toEqual([]);
  });
});
