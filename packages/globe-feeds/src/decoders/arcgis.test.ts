import { expect, test } from 'vitest';
import { decode, decodeBatch, StreamDecoder } from '../index.js';

const query = (features, rest?) =>
  JSON.stringify({ objectIdFieldName: 'OBJECTID', spatialReference: { wkid: 4326 }, features, ...rest });
const feature = (attributes, geometry = { x: 8, y: 47 }) => ({ attributes, geometry });

test('a query is a snapshot keyed by object id, unless more pages follow', async () => {
  const features = [feature({ OBJECTID: 5, Kind: 'Hydrant' }), { attributes: { OBJECTID: 6 } }];
  expect(await decodeBatch('auto', query(features))).toMatchObject({
    ...{ format: 'arcgis', snapshot: true, skipped: 1, defaults: { kind: 'event' } },
    reports: [{ id: '5', lon: 8, lat: 47 }],
  });
  expect(await decodeBatch('auto', query(features, { exceededTransferLimit: true }))).toMatchObject({
    snapshot: false,
    rejected: [expect.stringContaining('features are missing')],
  });
  expect(await decodeBatch('auto', query([]))).toMatchObject({ reports: [], snapshot: true });
});

test('Web Mercator metres become degrees', async () => {
  // The corner of the square world lies at 180 and 85.0511288 degrees.
  const corner = { x: -20_037_508.34, y: 20_037_508.34, spatialReference: { wkid: 102100 } };
  expect(await decode('auto', JSON.stringify(feature({ id: 'a' }, corner)))).toMatchObject([
    { lon: expect.closeTo(-180, 6), lat: expect.closeTo(85.0511288, 6) },
  ]);
});

test('another system is refused with the cure, and an error in the words of the service', async () => {
  await expect(decode('auto', query([feature({})], { spatialReference: { wkid: 2056 } }))).rejects.toThrow(
    /2056.*outSR=4326/,
  );
  await expect(decode('arcgis', '{"error":{"code":499,"message":"Token Required"}}')).rejects.toThrow('Token Required');
});

test('a stream is keyed by its track id, never by object id, and filter replies are passed over', async () => {
  const messages = [
    feature({ OBJECTID: 1, Unit: 'a' }),
    { filter: { where: '1=1' }, error: null },
    feature({ OBJECTID: 2, Unit: 'a' }),
  ];
  const text = messages.map((message) => JSON.stringify(message)).join('\n');
  expect(await new StreamDecoder('auto', { fields: { id: 'Unit' } }).write(text)).toMatchObject([
    { reports: [{ id: 'a' }, { id: 'a' }], rejected: [], snapshot: false },
  ]);
  const { rejected } = await decodeBatch('arcgis', JSON.stringify(feature({ OBJECTID: 1 })));
  expect(rejected).toEqual([expect.stringContaining('trackIdField in fields.id')]);
});
