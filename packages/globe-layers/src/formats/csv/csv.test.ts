import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readWith } from '../../../../../test/support/read-file.js';
import { valueAt } from '../columns.js';
import readCsv from './csv.js';

const read = (data, options) => readWith(readCsv, data, options);

const CLEAN =
  'id,name,lat,lon,area,founded\n007,Zürich,47.375,8.5,1087.5,2024-01-31\n012,São Paulo,-23.55,-46.625,1.25,2023-02-05\n';
const VALUES = [
  ['007', 'Zürich', 47.375, 8.5, 1087.5, '2024-01-31'],
  ['012', 'São Paulo', -23.55, -46.625, 1.25, '2023-02-05'],
];
const PLACES = [
  [8.5, 47.375],
  [-46.625, -23.55],
];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const withDates = (a, b) => CLEAN.replace('2024-01-31', a).replace('2023-02-05', b);

describe('a file as people save it gives what a clean one does', () => {
  test.each([
    ['clean', CLEAN],
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16 with tabs', utf16(`\uFEFF${CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`)],
    ['big-endian UTF-16', utf16(CLEAN).swap16()],
    ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replaceAll('.', ',').replace('1087', '1.087')],
    ['a declared separator', `sep=|\n${CLEAN.replaceAll(',', '|')}`],
    ['other headers', CLEAN.replace('lat,lon', 'LATITUDE (°), Long')],
    ['a title and empty rows', `Cities, 2024\n,,,,,\n${CLEAN.replaceAll('\n', '\n\n,,,,,\r')}`],
    ['padding', CLEAN.replaceAll('\n', ',,\n')],
    ['quotes everywhere', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['a row of units, and the header again', CLEAN.replace('\n007', '\n,,deg,deg,km2,\n007') + CLEAN.split('\n')[0]],
    [
      'degrees, minutes and seconds',
      CLEAN.replace('47.375,8.5', `47°22'30"N,8° 30′ E`).replace('-23.55,-46.625', 'S 23 33,46:37:30W'),
    ],
    ['the day first', withDates('31/01/2024', '05/02/2023')],
    ['the month first', withDates('1/31/2024', '2/5/2023')],
    ['dates with dots', withDates('31.01.2024', '05.02.2023')],
    ['months by name', withDates('"Jan 31, 2024"', '5-Feb-23')],
  ])('%s', (_, data) => {
    const { rows, places, warnings } = read(data);
    expect(rows.map(Object.values)).toEqual(VALUES);
    expect(places).toEqual(PLACES);
    expect(warnings).toEqual([]);
  });

  test('a code page is guessed with a warning, or named', () => {
    const { rows, warnings } = read(Buffer.from(CLEAN, 'latin1'));
    expect(rows.map(Object.values)).toEqual(VALUES);
    expect(warnings).toEqual([expect.stringMatching(/windows-1252.*"Zürich" in line 2.*"encoding"/)]);
    expect(read(Buffer.from('x,y,n\n1,2,\x80 caf\xE9', 'latin1')).rows[0].n).toBe('€ café');
    expect(read(Buffer.from('x,y,n\n1,2,caf\xE9', 'latin1')).rows[0].n).toBe('café');
    const named = read(Buffer.from('x,y,n\n1,2,\xCA\xE8\xE5\xE2', 'latin1'), { encoding: 'windows-1251' });
    expect([named.rows[0].n, named.warnings]).toEqual(['Киев', []]);
  });

  test('one bad byte does not turn UTF-8 into a code page', () => {
    const { rows, warnings } = read(Buffer.concat([Buffer.from(`${CLEAN}9,`), Buffer.from('\xFF,1,2\n', 'latin1')]));
    expect(rows[0].name).toBe('Zürich');
    expect(warnings).toEqual([expect.stringMatching(/^Line 4 is not valid UTF-8/)]);
  });
});

describe('the type of a column', () => {
  const column = (cells, options, header = 'v') => {
    const { rows, warnings } = read(`x;y;${header}\n${cells.map((cell) => `1;2;${cell}`).join('\n')}`, options);
    return { values: rows.map((row) => row[header]), warnings };
  };

  test.each([
    [['12', '007']],
    [['400123', '400E12']],
    [['1', '12345678901234567890']],
    [['1', 'two']],
    [['NA', 'DE']],
    [['1.2.10', '3.1.12']],
    [['+41', '+1']],
  ])('%j stay text', (cells) => {
    expect(column(cells)).toEqual({ values: cells, warnings: [] });
  });

  test.each([
    [
      ['1', '', 'n/a', '\\N', '-.5', '2.5E+3'],
      [1, undefined, undefined, undefined, -0.5, 2500],
    ],
    [
      ['1,234', '2,5'],
      [1.234, 2.5],
    ],
    [
      ['1,234', '1,234,567'],
      [1234, 1234567],
    ],
    [
      ['2024-01-31 13:00:00+01:00', 'Wed, 31 Jan 2024 12:00:00 GMT'],
      ['2024-01-31T12:00:00Z', '2024-01-31T12:00:00Z'],
    ],
    [
      ['1/31/2024 1:05 PM', '02/01/2024 08:30'],
      ['2024-01-31T13:05:00', '2024-02-01T08:30:00'],
    ],
  ])('%j are %j', (cells, values) => {
    expect(column(cells)).toEqual({ values, warnings: [] });
  });

  test.each([
    ['1,234', /row 3, "1,234" may have decimals or thousands.*"decimal"/, { decimal: ',' }, 1.234],
    [
      '01/02/2024',
      /row 3, "01\/02\/2024" does not show which is the day.*"dateOrder"/,
      { dateOrder: 'mdy' },
      '2024-01-02',
    ],
  ])('%s stays text with a warning, until an option settles it', (cell, warning, options, value) => {
    expect(column(['', cell])).toEqual({ values: [undefined, cell], warnings: [expect.stringMatching(warning)] });
    expect(column([cell], options)).toEqual({ values: [value], warnings: [] });
  });

  test('a time zone turns local times into UTC, and leaves days alone', () => {
    expect(column(['2024-07-01 12:00', '1.7.2024'], { timeZone: 'Europe/Zurich' }).values).toEqual([
      '2024-07-01T10:00:00Z',
      '2024-07-01',
    ]);
  });

  test("a spreadsheet's day counts are dates only under the name of a date", () => {
    expect(column(['45322', '45322.5'], {}, 'start_date').values).toEqual(['2024-01-31', '2024-01-31T12:00:00']);
    expect(column(['45322'], {}, 'updates').values).toEqual([45322]);
  });
});

describe('places', () => {
  test.each([
    ['stop_lat,stop_lon\n47.375,8.5', {}],
    ['POINT_X,POINT_Y\n8.5,47.375', {}],
    ['n,LatLng\na,"47.375, 8.5"', {}],
    ['n;lon/lat\na;(8,500 47,375)', {}],
    [`n,where\na,8°30'E 47°22'30''N`, {}],
    ['n,where\na,"8.500,47.375"', { axisOrder: 'lon-lat' }],
    ['n,geom\na,POINT (8.5 47.375)', {}],
    ['WKT\nPOINT(8.5 47.375)', {}],
    ['Survey\na,B\n47.375,8.5', { fields: { lat: 'A', lon: 'b' } }],
    ['a,B\n47.375,8.5', { fields: { lat: 0, lon: 1 } }],
    ['n,47.375,8.5', { fields: { lat: 1, lon: 2 } }],
  ])('%j with %j', (data, options) => {
    expect(read(data, options)).toMatchObject({ places: [PLACES[0]], warnings: [] });
  });

  test('with no header, a longitude beyond 90 shows the order, and without one there is a warning', () => {
    expect(read('a,8.541,47.377\nb,151.209,-33.869')).toMatchObject({
      places: [
        [8.541, 47.377],
        [151.209, -33.869],
      ],
      rows: [{ field_1: 'a', field_2: 8.541, field_3: 47.377 }, { field_1: 'b' }],
      warnings: [],
    });
    expect(read('a,47.377,8.541')).toMatchObject({
      places: [[8.541, 47.377]],
      warnings: [expect.stringMatching(/in row 1 is the latitude.*"axisOrder"/)],
    });
  });

  test('eastings need a coordinate system', () => {
    const data = 'Easting;Northing\n530.123,5;180.456,25';
    expect(read(data, { crs: 'EPSG:27700' })).toMatchObject({ crs: 'EPSG:27700', places: [[530123.5, 180456.25]] });
    expect(() => read(data)).toThrow(/Row 2.*not degrees.*"crs"/);
    expect(read('g\nSRID=27700;POINT(530123 180456)')).toMatchObject({ crs: 'EPSG:27700', places: [[530123, 180456]] });
  });

  test('heights and ids come from the columns that are named', () => {
    const { places, ids } = read('code,x,y,top_ft\n007,1,2,1000', { fields: { alt: 'top_ft', id: 'code' } });
    expect([places, valueAt(ids, 0)]).toEqual([[[1, 2, 304.8]], '007']);
  });

  test.each([
    ['POINT Z (1 2 3)', { type: 'Point', coordinates: [1, 2, 3] }],
    ['pointm(1 2 3)', { type: 'Point', coordinates: [1, 2] }],
    [
      'MULTIPOINT ((1 2), 3 4)',
      {
        type: 'MultiPoint',
        coordinates: [
          [1, 2],
          [3, 4],
        ],
      },
    ],
    [
      'MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)))',
      {
        type: 'MultiPolygon',
        coordinates: [
          [
            [
              [0, 0],
              [1, 0],
              [1, 1],
              [0, 0],
            ],
          ],
        ],
      },
    ],
    [
      'GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (1 2, 3 4))',
      {
        type: 'GeometryCollection',
        geometries: [
          { type: 'Point', coordinates: [1, 2] },
          {
            type: 'LineString',
            coordinates: [
              [1, 2],
              [3, 4],
            ],
          },
        ],
      },
    ],
    ['POLYGON EMPTY', null],
  ])('WKT: %s', (text, geometry) => {
    expect(read(`n,wkt\na,"${text}"`).geometries).toEqual([geometry]);
  });
});

describe('faults', () => {
  test('a bad row costs only itself', () => {
    const rows = ['a,1,2', 'b,151.2,-33', 'c,north,2', 'd,,', 'e,1,2,3', '"f,1,2', 'Total,3,4', 'Source: a survey'];
    const { places, warnings } = read(`name,lat,lon\n${rows.join('\n')}`);
    expect(places).toEqual([[2, 1], undefined, undefined, undefined, [4, 3]]);
    expect(warnings).toEqual([
      'Row 3 has no shape: latitude 151.2 is outside -90..90. Are the "lat" and "lon" columns swapped?',
      expect.stringMatching(/^Row 4 has no shape: latitude "north"/),
      expect.stringMatching(/^Row 6 is left out: it has 4 cells, not 3/),
      expect.stringMatching(/^Row 7 is left out: a quote/),
      expect.stringMatching(/^Row 9 is left out: it has nothing but "Source/),
      'Row 5 has no shape: its place is empty.',
    ]);
  });

  test('a row that sums the others is no place', () => {
    expect(read('n,lat,lon\na,1.5,2\nb,3,4\nTotal,4.5,6')).toMatchObject({
      size: 2,
      warnings: ['Row 4 is left out: it is a row of totals.'],
    });
  });

  test.each([
    ['a,b\n1.234,2.345', {}, /No columns are known.*row 1 has "a", "b".*fields\.lon/],
    [CLEAN, { fields: { lon: 'east', lat: 'lat' } }, /fields\.lon names "east", but row 1 has "id"/],
    [CLEAN, { fields: { alt: 'top' } }, /fields\.alt names "top"/],
    [CLEAN, { fields: { x: 'lon' } }, /fields has no key "x"/],
    [CLEAN, { axisOrder: 'xy' }, /axisOrder must be one of/],
    ['n,wkt\na,"LINESTRING (1 2, 3)"', {}, /Row 2.*"\)" where a number belongs/],
    [`wkt\n${'GEOMETRYCOLLECTION('.repeat(9999)}`, {}, /nested more than 32 deep/],
  ])('a file that cannot be read says why: %#', (data, options, reason) => {
    expect(() => read(data, options)).toThrow(reason);
  });
});

test('quoted text comes back as it was written', () => {
  const text = fc
    .string({ unit: fc.constantFrom(...'a,;"\n\t|é<= ') })
    .map((inner) => `x${inner.replace(/\n\s+/g, '\n')}x`);
  fc.assert(
    fc.property(fc.array(text, { minLength: 1 }), (names) => {
      const data = `name,lat,lon\n${names.map((name) => `"${name.replaceAll('"', '""')}",1,2`).join('\n')}`;
      expect(read(data).rows.map(({ name }) => name)).toEqual(names);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('progress rises through both passes', () => {
  const shares = [];
  readWith(readCsv, `x,y\n${'1,2\n'.repeat(200)}`, {}, { progress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0], shares.at(-1)]).toEqual([0, expect.closeTo(1, 1)]);
});
