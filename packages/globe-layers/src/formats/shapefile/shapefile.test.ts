import fc from 'fast-check';
import { zipSync } from 'fflate';
import { FeatureSource } from 'liveglobe/layers';
import { describe, expect, test } from 'vitest';
import { dbf, shape, shpAndShx } from '../../../../../test/support/shapefiles.js';
import { boxRing } from '../../../../../test/support/tables.js';
import { featureAt } from '../table-features.js';
import readShapefile from './shapefile.js';

const PRJ = 'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]]]';

const named = (parts, stem = 'a') =>
  Object.entries(parts).flatMap(([extension, data]) =>
    data === undefined ? [] : { name: `${stem}.${extension}`, bytes: Buffer.from(data) },
  );

function readFiles(files, options = {}, progress = () => {}) {
  const table = readShapefile({ files, options }, { transfer() {}, progress });
  const features = Array.from({ length: table.size }, (_, index) => featureAt(table, index));
  return { ...table, geometries: features.map((each) => each.geometry), rows: features.map((each) => each.properties) };
}

const read = (parts, options) => readFiles(named(parts), options);
const points = (count) => Array.from({ length: count }, (_, index) => shape(1, [[[index, 1]]]));
const numbered = (count, options) =>
  dbf(
    [['n', 'N', 6]],
    Array.from({ length: count }, (_, n) => [`${n}`]),
    options,
  );
const whole = (shapes) => ({ ...shpAndShx(shapes), dbf: numbered(shapes.length), prj: PRJ });

function column(field, cells, { cpg, encoding, ...options } = {}) {
  const table = dbf(
    [['v', ...field]],
    cells.map((cell) => [cell]),
    options,
  );
  const { rows, warnings } = read({ ...whole(points(cells.length)), dbf: table, cpg }, { encoding });
  return { values: rows.map((row) => row.v), warnings };
}

describe('shapes', () => {
  const ring = boxRing(0, 0, 4, 4)
    .reverse()
    .map(([x, y]) => [x, y, 10 + x]);

  test.each([
    ['plain', 0, 2, {}],
    ['with Z and measures', 10, 3, {}],
    ['with Z alone', 10, 3, { measures: false }],
    ['with measures, which are no altitudes', 20, 2, {}],
  ])('every type is read %s', (_, offset, size, options) => {
    const shapes = [
      [1, [[ring[1]]]],
      [8, [ring]],
      [3, [ring]],
      [3, [ring, ring]],
      [5, [ring]],
    ].map(([type, parts]) => shape(type + offset, parts, options));
    const line = ring.map((position) => position.slice(0, size));
    expect(read(whole([...shapes, shape(0), shape(5)]))).toMatchObject({
      geometries: [
        { type: 'Point', coordinates: line[1] },
        { type: 'MultiPoint', coordinates: line },
        { type: 'LineString', coordinates: line },
        { type: 'MultiLineString', coordinates: [line, line] },
        { type: 'Polygon', coordinates: [line] },
        null,
        null,
      ],
      warnings: [],
      crs: PRJ,
      name: 'a',
    });
  });

  test('a hole goes to the ring round it, wherever it is listed', () => {
    const [left, right, hole] = [boxRing(0, 0, 4, 4).reverse(), boxRing(5, 0, 9, 4).reverse(), boxRing(1, 1, 2, 2)];
    expect(read(whole([shape(5, [left, right, hole])])).geometries).toEqual([
      { type: 'MultiPolygon', coordinates: [[left, hole], [right]] },
    ]);
  });

  test('a MultiPatch gives the triangles of its strips and fans, and its rings with their holes', () => {
    const [a, b, c, d] = ring;
    const parts = [[a, b, c, d], [a, b, c, d], ring, ring, ring, ring];
    const [{ coordinates }] = read(whole([shape(31, parts, { patchTypes: [0, 1, 2, 3, 4, 5] })])).geometries;
    expect(coordinates).toEqual([
      [[a, b, c, a]],
      [[b, c, d, b]],
      [[a, b, c, a]],
      [[a, c, d, a]],
      [ring, ring],
      [ring, ring],
    ]);
  });

  test('a record that counts two billion points costs only its own shape', () => {
    const bad = shape(3, [ring]);
    bad.writeInt32LE(2e9, 40);
    expect(read(whole([bad, ...points(1)]))).toMatchObject({
      geometries: [null, { type: 'Point' }],
      rows: [{ n: 0 }, { n: 1 }],
      warnings: ['Record 1 has no shape: it is shorter than its counts of parts and points need.'],
    });
  });

  test('the index leads past the gaps that an editor left', () => {
    const { geometries, warnings } = read({ ...whole(points(3)), ...shpAndShx(points(3), 12) });
    expect([geometries.map(({ coordinates }) => coordinates[0]), warnings]).toEqual([[0, 1, 2], []]);
  });
});

describe('values', () => {
  test.each([
    ['text', ['C', 8], ['007', ' a b', '', '1e3'], ['007', 'a b', undefined, '1e3']],
    ['numbers', ['N', 9], ['   -1.50', '2,5', '1.5E+03', '', '*********'], [-1.5, 2.5, 1500, undefined, undefined]],
    ['safe integers', ['N', 18], ['9007199254740991'], [2 ** 53 - 1]],
    ['long integers', ['N', 18], ['9007199254740993', '12'], ['9007199254740993', '12']],
    ['dates', ['D', 8], ['20240229', '', '00000000'], ['2024-02-29', undefined, undefined]],
    ['logicals', ['L', 1], [...'TyFn? '], [true, true, false, false, undefined, undefined]],
    ['binary integers', ['I', 4], [[0xfe, 0xff, 0xff, 0xff]], [-2]],
    ['binary times', ['T', 8], [new Uint8Array(Int32Array.of(2451545, 3_600_000).buffer)], ['2000-01-01T01:00:00']],
    ['text wider than 255 bytes', ['C', 300], ['x'.repeat(300)], ['x'.repeat(300)]],
  ])('%s come out as written, padded with spaces or NULs', (_, field, cells, values) => {
    for (const padding of [' ', '\0']) expect(column(field, cells, { padding })).toEqual({ values, warnings: [] });
  });

  test('a value that is no number is named with its row', () => {
    expect(column(['N', 4], ['1', '0x1F'])).toEqual({
      values: [1, undefined],
      warnings: [expect.stringMatching(/^Row 2 .*"0x1F" in the field "v"/)],
    });
  });

  test('a deleted row takes its shape with it', () => {
    const { geometries, rows } = read({ ...whole(points(3)), dbf: numbered(3, { deleted: [1] }) });
    expect([geometries.map(({ coordinates }) => coordinates[0]), rows]).toEqual([
      [0, 2],
      [{ n: 0 }, { n: 2 }],
    ]);
  });

  test('fields of one name are both kept', () => {
    const table = dbf(
      [
        ['population', 'N', 1],
        ['population', 'N', 1],
      ],
      [['1', '2']],
    );
    expect(read({ ...whole(points(1)), dbf: table }).rows).toEqual([{ population: 1, population_2: 2 }]);
  });
});

describe('code pages', () => {
  const text = (bytes, options) => column(['C', 12], [bytes], options);

  test.each([
    [['UTF-8', 'utf8', '65001', '\uFEFFUTF-8\r\n', 'UTF 8'], [0xc3, 0xa9], 'é'],
    [['1252', 'ANSI 1252', 'CP1252', 'Windows-1252', 'windows_1252', 'LDID/87'], [0x80, 0xe9], '€é'],
    [['1251', 'ANSI 1251', 'win1251'], [0xc6], 'Ж'],
    [['88592', '8859-2', 'ISO-8859-2', 'ISO 88592', '28592', 'latin2'], [0xb1], 'ą'],
    [['885915', 'ISO8859-15'], [0xa4], '€'],
    [['850', 'OEM 850', 'IBM850'], [0x9b], 'ø'],
    [['932', 'SJIS', 'Shift_JIS'], [0x93, 0x8c], '東'],
    [['936', 'GBK', 'GB2312'], [0xd6, 0xd0], '中'],
    [['950', 'Big5'], [0xa4, 0xa4], '中'],
    [['949', 'EUC-KR', 'EUCKR'], [0xc7, 0xd1], '한'],
  ])('a .cpg of %j overrules the language byte', (spellings, bytes, expected) => {
    for (const cpg of spellings)
      expect(text(bytes, { cpg, language: 0x65 }), cpg).toEqual({ values: [expected], warnings: [] });
  });

  test.each([
    [0x01, 0x9b, '¢'],
    [0x57, 0xe9, 'é'],
    [0x64, 0xa5, 'ą'],
    [0x65, 0x86, 'Ж'],
    [0xc8, 0xec, 'ě'],
  ])('the language byte %i counts where there is no .cpg', (language, byte, expected) =>
    expect(text([byte], { language })).toEqual({ values: [expected], warnings: [] }),
  );

  test('unmarked text is UTF-8 where it can be, and else windows-1252 with a warning', () => {
    for (const language of [0, 0x57]) expect(text('Köln', { language })).toEqual({ values: ['Köln'], warnings: [] });
    expect(text(Buffer.from('Bogotá', 'latin1'))).toEqual({
      values: ['Bogotá'],
      warnings: [expect.stringMatching(/read as windows-1252.*"encoding"/)],
    });
  });

  test('a letter that the width of the field cuts is dropped', () => {
    expect(column(['C', 5], ['ЖЖЖ', 'Ж'])).toEqual({ values: ['ЖЖ', 'Ж'], warnings: [] });
  });

  test('a wrong or unknown .cpg is pointed out, and the option overrules it', () => {
    expect(text([0xc6, 0x41], { cpg: 'UTF-8' }).warnings).toEqual([
      expect.stringContaining('not valid in its code page'),
    ]);
    expect(text('a', { cpg: 'Martian' }).warnings).toEqual([expect.stringContaining('unknown code page "Martian"')]);
    expect(text([0xc6], { cpg: 'UTF-8', encoding: 'windows-1251' })).toEqual({ values: ['Ж'], warnings: [] });
    expect(() => text('a', { encoding: 'Martian' })).toThrow('encoding must name a code page');
  });
});

describe('files', () => {
  const parts = whole(points(3));

  test.each([
    ['no .shx', { shx: undefined }, 3, 3, []],
    ['a cut .shx', { shx: parts.shx.subarray(0, 110) }, 3, 3, []],
    ['no .dbf', { dbf: undefined }, 3, 0, [/no \.dbf/]],
    ['no .prj', { prj: undefined }, 3, 3, [/no \.prj.*WGS84.*"crs"/]],
    ['an empty .prj and .cpg', { prj: '\r\n', cpg: '' }, 3, 3, [/no \.prj/]],
    ['a cut .shp', { shp: parts.shp.subarray(0, -1) }, 2, 2, [/cut short or damaged after 2 whole records/]],
    ['a .shp cut between records', { shp: parts.shp.subarray(0, -28) }, 2, 2, [/after 2 whole records/]],
    ['a cut .dbf', { dbf: parts.dbf.subarray(0, -2) }, 3, 2, [/cut short after 2 of 3 rows/]],
    ['a .dbf that is none', { dbf: '<html>Not found</html>'.repeat(9) }, 3, 0, [/no dBASE table/]],
    ["another file's .dbf", { dbf: numbered(5) }, 3, 3, [/3 shapes but the .dbf has 5 rows/]],
  ])('with %s, what is whole is kept', (_, change, shapes, filled, warnings) => {
    const table = read({ ...parts, ...change });
    expect([table.geometries.filter(Boolean).length, table.rows.filter((row) => 'n' in row).length]).toEqual([
      shapes,
      filled,
    ]);
    expect(table.warnings).toEqual(warnings.map((pattern) => expect.stringMatching(pattern)));
  });

  test('the parts are found in any letter case, and not in another folder', () => {
    const files = [
      ...named({ SHP: parts.shp }, 'x/Roads'),
      ...named({ dbf: numbered(1) }, 'y/Roads'),
      ...named({ Dbf: parts.dbf, prj: `\uFEFF${PRJ}\r\n` }, 'x/ROADS'),
    ];
    expect(readFiles(files)).toMatchObject({
      rows: [{ n: 0 }, { n: 1 }, { n: 2 }],
      crs: PRJ,
      name: 'Roads',
      warnings: [],
    });
  });

  test('what is no shapefile is refused', () => {
    expect(() => read({ shp: 'x'.repeat(200) })).toThrow('does not start as a shapefile does');
    expect(() => read({ shp: parts.shp.subarray(0, 60) })).toThrow('cut short inside its header');
  });

  test('progress rises through the records', () => {
    const shares = [];
    readFiles(named(whole(points(4))), {}, (share) => shares.push(share));
    expect(shares).toEqual([0, 0.25, 0.5, 0.75]);
  });

  test('a changed byte past the file code never costs the whole file, and never makes more features', () => {
    const sound = whole([shape(5, [boxRing(0, 0, 4, 4).reverse(), boxRing(1, 1, 2, 2)]), ...points(2)]);
    fc.assert(
      fc.property(fc.constantFrom('shp', 'shx', 'dbf'), fc.nat(), fc.nat(255), (extension, at, byte) => {
        const bytes = Buffer.from(sound[extension]);
        bytes[4 + (at % (bytes.length - 4))] = byte;
        const { size, warnings } = read({ ...sound, [extension]: bytes });
        expect(size).toBeLessThanOrEqual(3);
        expect(size > 0 || warnings.length > 0).toBe(true);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

test('"layer" chooses among the shapefiles of a zip, and only projected ones are projected', async () => {
  const files = [
    ...named(whole(points(1)), 'roads'),
    ...named({ ...whole(points(2)), prj: '+proj=merc +lon_0=9 +datum=WGS84' }, 'more/Rivers'),
  ];
  const data = zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])));
  const load = async (layer) => {
    const [source, stages] = [new FeatureSource({ data, layer }), []];
    source.progress$.subscribe(({ stage }) => stages.push(stage));
    const [{ geometry }] = await source.load();
    return [source.name, source.size, Math.round(geometry.coordinates[0]), stages.includes('project'), source.warnings];
  };
  expect(await load()).toEqual(['roads', 1, 0, false, [expect.stringMatching(/Rivers.*"layer"/)]]);
  expect(await load('rivers')).toEqual(['Rivers', 2, 9, true, []]);
});
