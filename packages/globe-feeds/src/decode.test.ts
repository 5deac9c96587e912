import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkReport, decode, decodeBatch } from './index.js';

const report = { id: 'Zürich ✈', lon: 8.5, lat: 47.4 };
const text = JSON.stringify([report]);
const utf16 = (value) => Buffer.from(value, 'utf16le');

test.each([
  ['text', text],
  ['text with a byte-order mark', `\uFEFF${text}`],
  ['gzip', gzipSync(text)],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ['a view into a larger buffer', Buffer.from(`xx${text}yy`).subarray(2, -2)],
  ['a DataView', new DataView(new TextEncoder().encode(text).buffer)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}\r\n`)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${text}`)],
  ['UTF-16BE with a mark', utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16LE without a mark', utf16(text)],
  ['UTF-16BE without a mark', utf16(text).swap16()],
])('reads %s', async (_, data) => expect(await decode('auto', data)).toEqual([report]));

describe('input that is unusable as a whole', () => {
  test.each(
    [
      ['auto', ' \n', 'The data is empty.'],
      ['auto', new ArrayBuffer(0), 'The data is empty.'],
      ['readsb', '<!DOCTYPE html><title>502 Bad Gateway</title>', 'an HTML page ("502 Bad Gateway"), not JSON'],
      ['auto', '<?xml version="1.0"?><kml/>', 'XML'],
      ['opensky', 'Too many requests', 'not JSON: it starts with "Too many requests"'],
      ['readsb', '{"now":1,"aircraft":[{"hex":"a}]}', 'cut short'],
      ['readsb', '{"now":1,\n"aircraft":[\n{"hex":"a"},\n{"hex":"b"}', 'cut short'],
      ['json', '[\n{"id":"a"}', 'cut short'],
      ['json', Buffer.from('[{"id":"ü').subarray(0, -1), 'cut short'],
      ['json', '[{"id":"a"},]', 'not valid JSON'],
      ['readsb', '{"time":1,"states":[]}', 'not in the format "readsb": it looks like "opensky"'],
      ['json', '{"ac":[]}', 'not in the format "json": it looks like "readsb"'],
      ['opensky', '{"rows":[]}', 'expected an object with a list named "states"; found an object with the keys "rows"'],
      ['auto', '[{"name":"a"}]', 'no known format: it is an array of objects with the keys "name"'],
      ['auto', 'null', 'no known format'],
      ['auto', '{"error":{"code":401,"message":"Bad key"}}', 'in place of data: "Bad key"'],
      ['json', '{"errors":[{"detail":"Slow down"}]}', 'in place of data: "Slow down"'],
      ['readsb', '{"ac":[],"msg":"Radius too large","now":1}', 'in place of data: "Radius too large"'],
      ['auto', Uint8Array.of(0x89, 0x50, 0x4e, 0x47), 'not valid UTF-8 text'],
      ['auto', gzipSync(text).subarray(0, 30), 'gzip data is cut short'],
      ['auto', gzipSync(gzipSync(text)), 'compressed with gzip'],
      ['auto', Uint8Array.of(0xff, 0xfe, 0, 0, 0x5b, 0, 0, 0), 'UTF-32'],
      ['auto', new Uint8Array(256 * 2 ** 20 + 1), 'limit of 256 MiB'],
      ['auto', { id: 'a' }, 'must be a string, an ArrayBuffer or a typed array, not an object'],
      ['adsb', text, 'Unknown format "adsb". Use one of: auto, '],
      ['toString', text, 'Unknown format'],
    ].map(([format, data, cause]) => [cause, format, () => data]),
  )('rejects with: %s', async (cause, format, data) => {
    await expect(decode(format, data())).rejects.toThrow(cause);
  });

  test('a document that is cut at any byte rejects', async () => {
    const whole = Buffer.from(JSON.stringify({ reports: [report, { id: 'b', tags: [[1], {}] }] }, null, 1));
    for (let length = 1; length < whole.length; length++) {
      await expect(decode('auto', whole.subarray(0, length))).rejects.toThrow('cut short');
    }
  });
});

test('onReject hears of each bad record, and the good ones are kept', async () => {
  const reasons = [];
  const data = '[{"id":"a"},{"id":"b","alt":"NaN"},{"id":"c","alt":1e999},{"id":"d"}]';
  expect(await decode('json', data, { onReject: (reason) => reasons.push(reason) })).toEqual([
    { id: 'a' },
    { id: 'd' },
  ]);
  expect(reasons).toEqual([
    'reports[1]: id "b": alt must be a finite number, not "NaN".',
    'reports[2]: id "c": alt must be a finite number, not Infinity.',
  ]);
});

test('a bare NaN or Infinity, as Python writes them, costs only its record', async () => {
  const data = '[{"id":"a","alt":NaN},{"id":"say \\"NaN\\""},{"id":"c","speed":-Infinity}]';
  expect(await decodeBatch('auto', data)).toEqual({
    format: 'json',
    reports: [{ id: 'say "NaN"' }],
    rejected: [
      'reports[0]: id "a": alt must be a finite number, not NaN.',
      'reports[2]: id "c": speed must be a finite number, not -Infinity.',
    ],
  });
});

test('a byte that is not UTF-8 costs only the record whose text it spoils', async () => {
  expect(await decodeBatch('auto', Buffer.from('[{"id":"a","name":"café"},{"id":"b"}]', 'latin1'))).toEqual({
    format: 'json',
    reports: [{ id: 'b' }],
    rejected: [expect.stringMatching(/^reports\[0\]: id "a": it is not valid UTF-8 text.*save it as UTF-8/)],
  });
});

test('whatever one field of a record holds, its neighbours are kept and only usable reports come out', async () => {
  const formats = [
    [{ hex: 'a', lon: 1, lat: 2, alt_baro: 3, gs: 4, seen_pos: 5, flight: 'F' }, (ac) => ({ now: 1.7e12, ac })],
    [['a', 'F', 'X', 1, 1, 2, 3, 4, false, 5, 6, 7, null, 8, '1', false, 0, 2], (states) => ({ states })],
    [{ id: 'a', lon: 1, lat: 2, time: 3, properties: {}, name: 'F' }, (reports) => ({ reports })],
  ];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...formats), fc.nat(), fc.jsonValue(), async ([record, wrap], pick, value) => {
      const keys = Object.keys(record);
      const changed = Object.assign(structuredClone(record), { [keys[pick % keys.length]]: value });
      const { reports, rejected } = await decodeBatch('auto', JSON.stringify(wrap([record, changed, record])));
      expect(reports.length + rejected.length).toBe(3);
      expect([reports[0].id, reports.at(-1).id]).toEqual(['a', 'a']);
      expect(reports.filter((each) => typeof each.id !== 'string' || checkReport(each))).toEqual([]);
    }),
    { seed: 2, numRuns: 500 },
  );
});
