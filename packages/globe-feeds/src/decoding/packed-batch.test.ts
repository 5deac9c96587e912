import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { packBatch, unpackBatch } from './packed-batch.js';

const NUMBERS = ['lon', 'lat', 'alt', 'time', 'speed', 'course', 'heading', 'verticalRate', 'turnRate', 'acceleration'];

function cross(batch) {
  const transfer = [];
  return structuredClone(packBatch(batch, transfer), { transfer });
}

test('any batch comes out as a clone would, with odd values and unknown fields too', async () => {
  const plain = { noNullPrototype: true };
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.anything({ maxDepth: 1, withDate: true, withBigInt: true }));
  const fields = {
    id: fc.oneof(fc.string({ unit: 'binary' }), fc.constant('\ud800')),
    ...Object.fromEntries(NUMBERS.map((name) => [name, fc.double()])),
    properties: fc.dictionary(fc.string(), value, { maxKeys: 3, ...plain }),
  };
  const report = fc.oneof(
    { weight: 9, arbitrary: fc.record(fields, { requiredKeys: ['id'], ...plain }) },
    { weight: 1, arbitrary: fc.constantFrom({ id: 'a', other: 1 }, { id: 'b', alt: undefined }) },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(report, { maxLength: 1200, size: 'max' }), async (reports) => {
      const batch = { reports, time: 5, snapshot: true, removed: ['x'], rejected: ['why'] };
      expect(await unpackBatch(cross(batch))).toStrictEqual(structuredClone(batch));
    }),
    { seed: 1, numRuns: 8 },
  );
});

test('short strings come back in their places: empty, repeated, with commas, and under any key', async () => {
  const words = ['', 'a', 'a', ',', 'b,c', '', '\ud800', 'longer than ten', 'é'];
  const reports = Array.from({ length: 600 }, (_, at) => ({
    id: words[at % 9],
    properties: Object.fromEntries(['z', '__proto__', '1'].map((key, index) => [key, words[(at * index + 2) % 9]])),
  }));
  const before = JSON.stringify({ reports });
  expect([JSON.stringify(await unpackBatch(cross({ reports }))), JSON.stringify({ reports })]).toEqual([
    before,
    before,
  ]);
});

test('100,000 reports cross in three buffers, and are unpacked in slices', async () => {
  const reports = Array.from({ length: 100_000 }, (_, id) => ({ id: `${id}`, lon: 1, lat: 2, properties: { id } }));
  const transfer = [];
  const packed = packBatch({ reports }, transfer);
  expect([transfer.length, packed.rest]).toEqual([3, { reports: [] }]);
  const pause = vi.fn(async () => {});
  expect((await unpackBatch(packed, pause)).reports.at(-1)).toEqual(reports.at(-1));
  expect(pause.mock.calls.length).toBeGreaterThan(100);
});
