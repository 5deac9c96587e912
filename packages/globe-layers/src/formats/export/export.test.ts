import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readWith } from '../../../../../test/support/read-file.js';
import { boxRing, lineString, polygon, tableOf } from '../../../../../test/support/tables.js';
import { makeOutlines } from '../../outlines/make-outlines.js';
import readCsv from '../csv/csv.js';
import { signedArea } from '../rings.js';
import { featureAt } from '../table-features.js';
import exportTable from './export-job.js';

const write = (format, features, indices) =>
  Buffer.concat(exportTable({ table: tableOf(features), format, features: indices }, { transfer() {} })).toString();
const exported = (geometry) => JSON.parse(write('geojson', [geometry])).features[0].geometry;
const at = (lon, lat, properties, id) => ({ id, geometry: { type: 'Point', coordinates: [lon, lat] }, properties });
const polygonsOf = ({ type, coordinates }) => (type === 'Polygon' ? [coordinates] : coordinates);
const areasOf = (geometry) => polygonsOf(exported(geometry)).map((rings) => rings.map((ring) => signedArea(ring) / 2));

describe('CSV', () => {
  test('points have lon and lat, and text that a spreadsheet would run stays text', () => {
    const values = ['=1+1', '+41 44', '-5', '@a', '\tx', '\ry', -5, 'a "b", c', { k: 1 }];
    const text = write(
      'csv',
      values.map((value, index) => at(-1.5, index, { '=cmd': value }, index === 0 ? '=id' : `0${index}`)),
    );
    expect(text.split('\r\n')).toEqual([
      "\uFEFFid,lon,lat,'=cmd",
      "'=id,-1.5,0,'=1+1",
      "01,-1.5,1,'+41 44",
      "02,-1.5,2,'-5",
      "03,-1.5,3,'@a",
      `04,-1.5,4,"'\tx"`,
      `05,-1.5,5,"'\ry"`,
      '06,-1.5,6,-5',
      '07,-1.5,7,"a ""b"", c"',
      '08,-1.5,8,"{""k"":1}"',
      '',
    ]);
  });

  test('a spreadsheet that parts cells by semicolons or tabs finds no formula either', () => {
    const text = write('csv', [at(1, 2, { a: 'x;=1+1;', b: 'x\n@a', c: 'x\t +1' })]);
    expect(text.split('\r\n')[1]).toBe(`0,1,2,"x;'=1+1;","x\n'@a","x\t' +1"`);
  });

  test('it reads back with its ids, heights and text, with no option', () => {
    const features = [
      ['007', '=1+1'],
      ['-12', "'=a;-b"],
      ['1.10', "'tis"],
    ].map(([id, note]) => ({ id, geometry: { type: 'Point', coordinates: [1, 2, 30] }, properties: { note } }));
    const table = readWith(readCsv, write('csv', features));
    expect(features.map((_, index) => featureAt(table, index))).toMatchObject(features);
  });

  test('other shapes are WKT', () => {
    const geometries = [
      {
        type: 'MultiPoint',
        coordinates: [
          [1, 2],
          [3, 4],
        ],
      },
      { type: 'Point', coordinates: [5, 6] },
    ];
    const features = [
      lineString([1, 2, 3], [4, 5, 6]),
      polygon(boxRing(0, 0, 1, 1)),
      { geometry: { type: 'GeometryCollection', geometries } },
      {},
    ];
    expect(write('csv', features).split('\r\n')).toEqual([
      '\uFEFFid,wkt',
      '0,"LINESTRING Z (1 2 3, 4 5 6)"',
      '1,"POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))"',
      '2,"GEOMETRYCOLLECTION (MULTIPOINT ((1 2), (3 4)), POINT (5 6))"',
      '3,',
      '',
    ]);
  });

  test('a field with the name of a column is written once where they agree, and renamed where not', () => {
    const features = [at(0, 0, {}), at(1, 2, { Lon: 1, lat: 'north', id: 9 })];
    expect(write('csv', features, Uint32Array.of(1))).toBe('\uFEFFid,lon,lat,lat_2,id_2\r\n1,1,2,north,9\r\n');
  });
});

describe('GeoJSON', () => {
  test('rings follow the right-hand rule', () => {
    const [outer, hole] = [boxRing(0, 0, 4, 4), boxRing(1, 1, 2, 2)];
    expect(exported(polygon(outer.toReversed(), hole))).toEqual(polygon(outer, hole.toReversed()));
  });

  test('a line is cut at the antimeridian, as in the example of RFC 7946', () => {
    expect(exported(lineString([170, 45], [-170, 45])).coordinates).toEqual([
      [
        [170, 45],
        [180, 45],
      ],
      [
        [-180, 45],
        [-170, 45],
      ],
    ]);
    expect(exported(lineString([190.1, 0], [200, 5]))).toEqual(lineString([-169.9, 0], [-160, 5]));
  });

  test('a polygon is cut with its holes, a cap is closed along its pole, and a box round the world stays', () => {
    const holes = [boxRing(178, 41, -179, 42), boxRing(-175, 44, -173, 46)];
    expect(areasOf(polygon(boxRing(170, 40, -170, 50), ...holes))).toEqual([[100 - 1, -4], [100 - 2]]);
    expect(
      areasOf(
        polygon([
          [0, 80],
          [120, 80],
          [-120, 80],
          [0, 80],
        ]),
      ),
    ).toEqual([[3600]]);
    expect(exported(polygon(boxRing(-180, -10, 180, 10)))).toEqual(polygon(boxRing(-180, -10, 180, 10)));
  });

  test('the pieces of any star lie on the map and have its area', () => {
    const radii = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 5, maxLength: 24 });
    const check = (lengths, centre) => {
      const ring = lengths.map((radius, index) => {
        const angle = (2 * Math.PI * index) / lengths.length;
        return [centre + radius * Math.cos(angle), radius * Math.sin(angle)];
      });
      const cut = exported(polygon(ring.map(([lon, lat]) => [lon > 180 ? lon - 360 : lon, lat])));
      const rings = polygonsOf(cut).flat();
      expect(Math.max(...rings.flat().map(([lon]) => Math.abs(lon)))).toBeLessThanOrEqual(180);
      expect(rings.reduce((sum, each) => sum + Math.abs(signedArea(each)), 0)).toBeCloseTo(signedArea(ring), 6);
      expect(makeOutlines(tableOf([cut]).shapes).partKinds).toHaveLength(rings.length);
    };
    fc.assert(fc.property(radii, fc.integer({ min: 165, max: 195 }), check), { seed: 3, numRuns: 200 });
  });
});
