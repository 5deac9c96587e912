import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxRing } from '../../../../../test/support/tables.js';
import esriJson from '../esri/esri-json.js';
import geoJson from '../geojson.js';
import { featureAt } from '../table-features.js';
import topoJson from '../topojson.js';

function read(reader, content, options = {}) {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  const bytes = content instanceof Uint8Array ? content : Buffer.from(text);
  const table = reader({ files: [{ name: 'a', bytes }], options }, { transfer() {}, progress() {} });
  return { ...table, features: Array.from({ length: table.size }, (_, index) => featureAt(table, index)) };
}

const point = (...coordinates) => ({ type: 'Point', coordinates });
const zurich = { type: 'Feature', id: '007', geometry: point(8.5, 47.4), properties: { name: 'Zürich €' } };
const oslo = { type: 'Feature', id: 'b', geometry: point(10.7, 59.9, 23), properties: { name: 'Oslo' } };
const collection = { type: 'FeatureCollection', features: [zurich, oslo] };
const lines = collection.features.map((feature) => JSON.stringify(feature));
const pretty = collection.features.map((feature) => JSON.stringify(feature, null, 2));

describe('GeoJSON', () => {
  const text = JSON.stringify(collection);
  test.each([
    ['a collection', text],
    ['a collection with a feature on each line', `{"features":[\n${lines.join(',\n')}\n],"type":"FeatureCollection"}`],
    ['a list', collection.features],
    ['lines', `${lines.join('\r\n\r\n')}\r\n`],
    ['lines that end in commas', `${lines.join(',\n')},\n`],
    ['a sequence', pretty.map((each) => `\x1e${each}\n`).join('')],
    ['documents end to end', pretty.join('\n')],
    [
      'a pasted block with comments and last commas',
      `\`\`\`json\n# a\n[${lines[0]}, // "b\n${lines[1]}, /* ] */]\n\`\`\`\n`,
    ],
    ['coordinates as text', text.replace('8.5,47.4', '"8.5"," 47.4"')],
    ['UTF-8 with a mark', `\uFEFF${text}`],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(text, 'utf16le').swap16()],
  ])('%s gives the same features', (_, content) => {
    expect(read(geoJson, content)).toMatchObject({ features: collection.features, warnings: [] });
  });

  test('a legacy code page is taken as Western with a warning, unless the option names it', () => {
    const bytes = Buffer.from(text.replace('€', '\x80'), 'latin1');
    const warnings = [expect.stringContaining('read as windows-1252')];
    expect(read(geoJson, bytes)).toMatchObject({ features: collection.features, warnings });
    const russian = read(geoJson, bytes, { encoding: 'windows-1251' });
    expect([russian.features[0].properties.name, russian.warnings]).toEqual(['Zьrich Ђ', []]);
  });

  test('a bare geometry is one feature', () => {
    expect(read(geoJson, point(1, 2)).features).toEqual([
      { type: 'Feature', id: '0', geometry: point(1, 2), properties: {} },
    ]);
  });

  test.each([
    [{ type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::27700' } }, 'EPSG:27700'],
    [{ type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG:6.6:2056' } }, 'EPSG:2056'],
    [{ type: 'EPSG', properties: { code: 3857 } }, 'EPSG:3857'],
    [{ type: 'link', properties: { href: 'http://example.org/ref/epsg/2154/proj4/' } }, 'EPSG:2154'],
    [{ type: 'name', properties: { name: 'urn:ogc:def:crs:OGC:1.3:CRS84' } }, undefined],
    [{ type: 'name', properties: { name: 'EPSG:4326' } }, undefined],
  ])('the member crs %j is %s', (crs, expected) => {
    expect(read(geoJson, { ...collection, crs }).crs).toBe(expected);
  });

  test('NaN is no value, a 64-bit id keeps its digits, and text is left alone', () => {
    const properties =
      '{"a":NaN,"b":-Infinity,"c":"NaN \\" 9007199254740993","d":0.12345678901234567,"e":1700000000000000}';
    const [feature] = read(geoJson, `{"type":"Feature","id":9007199254740993,"properties":${properties}}`).features;
    expect(feature.id).toBe('9007199254740993');
    expect(feature.properties).toEqual({ c: 'NaN " 9007199254740993', d: Number('0.12345678901234567'), e: 1.7e15 });
  });

  test.each([
    ['{\n "type": "Feature",\n "id": 1 "a": 2}', 'line 3, column 10: a comma or } belongs where'],
    ['{"a": [{}, ], /* " */ "b": }', 'line 1, column 28: a value belongs'],
    ["{'type': 1}", 'line 1, column 2: a name in double quotes'],
    ['{"a": "C:\\maps"}', 'column 10: a closing quote or a valid escape'],
    [text.slice(0, 70), 'cut short at line 1, column 71'],
    ['{"name": "x", "rows": []}', 'not GeoJSON: it has the members "name", "rows"'],
    ['{"error": {"code": 499, "message": "Token Required"}}', 'in place of data: "Token Required"'],
    ['['.repeat(100_000), 'limit of 200 deep'],
  ])('error %#: the message names the place or the cause', (content, message) => {
    expect(() => read(geoJson, content)).toThrow(message);
  });

  test('a broken line costs only itself, also the first', () => {
    const { features, warnings } = read(geoJson, [lines[0].slice(0, 30), lines[0], '{"a" 1}', lines[1]].join('\n'));
    expect(features).toEqual(collection.features);
    expect(warnings).toEqual([expect.stringContaining('line 1,'), expect.stringContaining('line 3, column 6')]);
  });

  test('any JSON in properties is read as JSON.parse reads it', () => {
    const check = (value) => {
      const written = JSON.stringify({ ...oslo, properties: { list: [value] } }, null, 1);
      expect(read(geoJson, written).features).toEqual([JSON.parse(written)]);
    };
    fc.assert(fc.property(fc.jsonValue(), check), { seed: 1, numRuns: 200 });
  });
});

describe('TopoJSON', () => {
  const topology = {
    type: 'Topology',
    transform: { scale: [0.5, 2], translate: [100, 10] },
    arcs: [
      [
        [0, 0],
        [2, 0],
        [0, 1],
      ],
      [
        [0, 0],
        [0, 1],
        [2, 0],
      ],
    ],
    objects: {
      land: {
        type: 'GeometryCollection',
        geometries: [{ type: 'Polygon', id: 4, arcs: [[0, -2]], properties: { n: 1 } }],
      },
      towns: point(4, 3),
    },
  };

  test('all objects are read, with the name of each', () => {
    expect(read(topoJson, topology).features).toMatchObject([
      { id: '4', geometry: { coordinates: [boxRing(100, 10, 101, 12)] }, properties: { n: 1, layer: 'land' } },
      { geometry: point(102, 16), properties: { layer: 'towns' } },
    ]);
  });

  test('layer picks one object, and a wrong name lists them', () => {
    expect(read(topoJson, topology, { layer: 'towns' }).features.map(({ geometry }) => geometry)).toEqual([
      point(102, 16),
    ]);
    expect(() => read(topoJson, topology, { layer: 'sea' })).toThrow('no layer "sea". There is "land", "towns"');
  });

  test('steps that are written as text are added, not joined', () => {
    const arcs = topology.arcs.map((arc) => arc.map((step) => step.map(String)));
    expect(read(topoJson, { ...topology, arcs }).features[0].geometry.coordinates).toEqual([boxRing(100, 10, 101, 12)]);
  });

  test('a missing arc costs one shape', () => {
    const { features, warnings } = read(topoJson, { ...topology, arcs: topology.arcs.slice(0, 1) });
    expect(features.map(({ geometry }) => geometry)).toEqual([null, point(102, 16)]);
    expect(warnings).toEqual(['Feature 1 (in "land") has no shape: it refers to an arc that is not there.']);
  });

  test('one arc used over and over is refused before it is expanded', () => {
    const objects = { a: { type: 'LineString', arcs: Array(10_000).fill(0) } };
    expect(() => read(topoJson, { objects, arcs: [Array(10_000).fill([1, 1])] })).toThrow('30 million vertices');
  });
});

describe('Esri JSON', () => {
  const geometryOf = (geometry, set = {}) => read(esriJson, { ...set, features: [{ geometry }] }).features[0].geometry;

  test('a feature set gives ids, dates and its coordinate system', () => {
    const fields = [
      { name: 'FID', type: 'esriFieldTypeOID' },
      { name: 'seen', type: 'esriFieldTypeDate' },
    ];
    const features = [{ attributes: { seen: 86_400_000, FID: 7 }, geometry: { x: 1, y: 2, z: 3 } }];
    expect(
      read(esriJson, { fields, features, spatialReference: { wkid: 102100 }, exceededTransferLimit: true }),
    ).toMatchObject({
      crs: 'EPSG:3857',
      features: [{ id: '7', geometry: point(1, 2, 3), properties: { FID: 7, seen: '1970-01-02T00:00:00.000Z' } }],
      warnings: [expect.stringContaining('Features are missing')],
    });
    expect(read(esriJson, { features, spatialReference: { wkt: 'PROJCS["x"]' } }).crs).toBe('PROJCS["x"]');
  });

  test('each hole goes to the smallest ring round it, in any order', () => {
    const [land, island] = [boxRing(0, 0, 9, 9).reverse(), boxRing(3, 3, 6, 6).reverse()];
    const [lake, pond, astray] = [boxRing(0, 1, 8, 8), boxRing(4, 4, 5, 5), boxRing(20, 0, 21, 1)];
    expect(geometryOf({ rings: [pond, land, astray, island, lake] }).coordinates).toEqual([
      [land, lake],
      [astray],
      [island, pond],
    ]);
  });

  test('a measure is no altitude, an empty point is no shape, and quantised steps are summed', () => {
    expect(
      geometryOf(
        {
          paths: [
            [
              [1, 2, 70],
              [3, 4, 80],
            ],
          ],
        },
        { hasM: true },
      ).coordinates,
    ).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(geometryOf({ x: 'NaN', y: 'NaN' })).toBeNull();
    const transform = { originPosition: 'upperLeft', scale: [2, 2], translate: [10, 50] };
    expect(
      geometryOf(
        {
          paths: [
            [
              [1, 1],
              [2, 3],
            ],
          ],
        },
        { transform },
      ).coordinates,
    ).toEqual([
      [12, 48],
      [16, 42],
    ]);
  });

  test('a feature collection gives one layer with its drawingInfo, and names the others', () => {
    const layers = ['wells', 'pumps'].map((name, x) => ({
      layerDefinition: { name, drawingInfo: { renderer: name } },
      featureSet: { features: [{ geometry: { x, y: 0, spatialReference: { wkid: 4326 } } }] },
    }));
    const warnings = ['Only "wells" was read. To read "pumps", set the option "layer".'];
    expect(read(esriJson, { layers })).toMatchObject({ name: 'wells', crs: undefined, size: 1, warnings });
    expect(read(esriJson, { layers }, { layer: 'pumps' })).toMatchObject({
      drawingInfo: { renderer: 'pumps' },
      features: [{ geometry: point(1, 0) }],
    });
  });

  test('the description of a layer says how to ask for its features', () => {
    expect(() => read(esriJson, { geometryType: 'esriGeometryPoint', fields: [] })).toThrow('query?where=1=1');
  });
});
