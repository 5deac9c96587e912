import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { listen } from '../../../../test/feeds/loopback.js';
import { boxRing, lineString, polygon, tableOf } from '../../../../test/support/tables.js';
import { download } from '../formats/intake/download.js';
import { featureAt } from '../formats/table-features.js';
import { checkRanges } from './check-ranges.js';
import { indexOfId, withIdIndex } from './feature-ids.js';
import { FeatureSource } from './feature-source.js';

const point = (...coordinates) => ({ type: 'Point', coordinates });
const features = [
  { type: 'Feature', id: '007', geometry: point(8, 47, 400), properties: { name: 'Zürich', n: 1 } },
  { type: 'Feature', id: 'equator', geometry: lineString([0, 0], [1, 0]), properties: { tags: ['a'] } },
  { type: 'Feature', id: 'box', geometry: polygon(boxRing(2, 2, 3, 3)), properties: { n: -2.5 } },
  { type: 'Feature', id: 'nowhere', geometry: null, properties: {} },
];
const collection = { type: 'FeatureCollection', features };
const text = JSON.stringify(collection);
const load = (options) => new FeatureSource(options).load();
const addressOf = async (handler) => `http://${(await listen(handler)).host}`;

describe('a source', () => {
  test('tells what it has read, and the stages on the way', async () => {
    const source = new FeatureSource({ data: new File([gzipSync(text)], 'places.geojson.gz') });
    const stages = new Set();
    source.progress$.subscribe(({ stage }) => stages.add(stage));
    expect([source.size, source.get('007'), ...source]).toEqual([0, undefined]);
    await source.load();
    expect(source).toMatchObject({ name: 'places', format: 'geojson', size: 4, warnings: [] });
    expect(source.extent).toMatchObject({ west: 0, south: 0, east: 8, north: 47 });
    expect(source.fields.map(({ name, type }) => `${name} ${type}`)).toEqual(['name text', 'n number', 'tags json']);
    expect([...source]).toEqual(features);
    expect([source.get('box'), source.get('7')]).toEqual([features[2], undefined]);
    expect([...stages]).toEqual(['download', 'unpack', 'read', 'prepare']);
  });

  test("takes bytes, which stay the caller's, and text, to which no encoding applies", async () => {
    const bytes = new TextEncoder().encode(text);
    const sources = await Promise.all([load({ data: bytes }), load({ data: text, encoding: 'shift_jis' })]);
    expect(sources.map((source) => [...source])).toEqual([features, features]);
    expect(new TextDecoder().decode(bytes)).toBe(text);
  });

  test('measures and exports all features or some, and its GeoJSON reads back equal', async () => {
    const source = await load({ data: collection });
    // A degree of the equator is the major radius times π / 180.
    const length = expect.closeTo((6_378_137 * Math.PI) / 180, 3);
    expect(await source.measure(['equator', 'equator', 'unknown'])).toEqual({ area: 0, perimeter: 0, length });
    expect([...(await load({ data: await source.export('geojson') }))]).toEqual(features);
    const csv = await source.export('csv', new Set(['007']));
    expect([csv.type, await csv.text()]).toEqual([
      'text/csv;charset=utf-8',
      'id,lon,lat,alt,name,n,tags\r\n007,8,47,400,Zürich,1,\r\n',
    ]);
    await expect(source.export('kml')).rejects.toThrow('one of geojson, csv, not "kml"');
  });

  test('reads its CSV export back, with points or with WKT', async () => {
    const source = await load({ data: collection });
    const [points, all] = await Promise.all(
      [['007'], undefined].map(async (ids) =>
        load({ data: await source.export('csv', ids), fields: { id: 'id', alt: ids && 'alt' } }),
      ),
    );
    expect(points.get('007')).toMatchObject(features[0]);
    expect([...all].map(({ id, geometry }) => [id, geometry])).toEqual(
      features.map(({ id, geometry }) => [id, geometry]),
    );
  });

  test.each([
    [{}, 'either the option "url" or the option "data"'],
    [{ url: 'a', data: 'b' }, 'either the option'],
    [{ url: 'a', encodeing: 'gbk' }, 'no option "encodeing"'],
    [{ url: 'a', format: 'gpkg' }, 'format must be one of geojson, '],
    [{ url: 'a', crs: 27700 }, 'crs must be text, such as "EPSG:27700"'],
  ])('refuses the options %j', (options, message) => {
    expect(() => new FeatureSource(options)).toThrow(message);
  });
});

describe('a download', () => {
  test('sends the headers, keeps keys out of its error, and can be tried again', async () => {
    let isUp = false;
    const address = await addressOf((request, response) => {
      if (isUp) response.end(text);
      else response.writeHead(503).end(`No ${request.url} for ${request.headers.authorization}`);
    });
    const source = new FeatureSource({
      url: `${address}/a.json?key=s3cret-1`,
      headers: { Authorization: 'Bearer t0ken-22' },
    });
    const error = await source.load().catch((thrown) => thrown);
    expect(error.message).toBe('a.json: The server answered 503 Service Unavailable: "No /a.json?*** for ***".');
    expect(error.cause).toBeUndefined();
    isUp = true;
    expect((await source.load()).size).toBe(4);
  });

  test('ends with cancel, and a load right after it starts anew', async () => {
    let closed;
    const url = await addressOf((_, response) => {
      if (closed) return response.end(text);
      closed = once(response, 'close');
      response.writeHead(200, { 'Content-Length': 10 }).write('{"fea');
    });
    const source = new FeatureSource({ url });
    const first = source.load();
    await new Promise((resolve) => source.progress$.subscribe(({ share }) => share === 0.5 && resolve()));
    source.cancel();
    const second = source.load();
    await expect(first).rejects.toMatchObject({ name: 'AbortError' });
    await closed;
    expect((await second).size).toBe(4);
  });

  test('that announces too much is refused before its body comes', async () => {
    const url = await addressOf((_, response) => response.writeHead(200, { 'Content-Length': 2 ** 30 }).write('{'));
    await expect(load({ url })).rejects.toThrow('larger than the limit of 512 MiB');
  });

  test('of a .shp brings the files beside it in either case, and fails where one is there but cannot be had', async () => {
    const statuses = { '/a.shp?k=1': 200, '/a.DBF?k=1': 200, '/a.prj?k=1': 200 };
    const address = await addressOf(({ url }, response) =>
      url.includes('.cpg')
        ? response.setHeader('Content-Type', 'text/html').end('<html>')
        : response.writeHead(statuses[url] ?? 404).end('x'),
    );
    const files = () =>
      download(new URL(`${address}/a.shp?k=1`), {}, { signal: new AbortController().signal, progress() {} });
    expect((await files()).map(({ name }) => name)).toEqual(['a.shp', 'a.DBF', 'a.prj']);
    statuses['/a.prj?k=1'] = 500;
    await expect(files()).rejects.toThrow('Its .prj file cannot be loaded. The server answered 500');
  });
});

describe('ids', () => {
  test('each of many is found, and no other', () => {
    const ids = Array.from({ length: 5000 }, (_, index) => (index % 2 ? index : `é${index}`));
    const data = withIdIndex(tableOf(ids.map((id) => ({ id }))));
    expect(ids.map((id) => indexOfId(data, String(id)))).toEqual([...ids.keys()]);
    expect(['0', '01', ''].map((id) => indexOfId(data, id))).toEqual([undefined, undefined, undefined]);
  });

  test.each([
    [[7, '7'], 'Features 1 and 2 have the same id "7"'],
    [['a', undefined], 'Feature 2 has no id'],
  ])('%j give way to indices, and stay as a field', (ids, cause) => {
    const data = withIdIndex(tableOf(ids.map((id) => ({ id, properties: { id: 'own' } }))));
    expect(data.table.warnings).toEqual([
      `${cause}, so all features are numbered from 0. The file's ids are in the field "id_2".`,
    ]);
    expect(featureAt(data.table, 0)).toMatchObject({ id: '0', properties: { id: 'own', id_2: ids[0] } });
    expect(['1', '2', '01'].map((id) => indexOfId(data, id))).toEqual([1, undefined, undefined]);
  });
});

describe('coordinates off the Earth', () => {
  test('name the feature and the likely cause', () => {
    const swapped = tableOf([
      { id: 'a', geometry: point(1, 2) },
      { id: 'SYD', geometry: point(-33.9, 151.2) },
    ]);
    expect(() => checkRanges(swapped)).toThrow(
      'Feature 2 (id "SYD"): latitude 151.2 is outside -90..90. Are longitude and latitude swapped?',
    );
    expect(() => checkRanges(tableOf([point(530_000, 180_000)]))).toThrow('projected, set the option "crs"');
  });

  test('cost only their own shape where they are a slip among many', () => {
    const shapes = Array.from({ length: 30 }, (_, index) =>
      lineString([index, 0, 5], [index, index === 3 ? 999 : 1, 6]),
    );
    const table = checkRanges(tableOf(shapes));
    expect(shapes.map((_, index) => featureAt(table, index).geometry)).toEqual(shapes.with(3, null));
    expect(table.warnings).toEqual([expect.stringMatching(/^Feature 4: latitude 999 .* It has no shape\.$/)]);
  });
});
