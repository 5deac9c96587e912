import { expect, test } from 'vitest';
import { expectSameWhereverCut, expectToSurviveDamage } from '../../../../test/support/stream-checks.js';
import { decodeBatch } from '../decode.js';
import { StreamDecoder } from './stream-decoder.js';

const NOON = Date.UTC(2025, 0, 31, 12);
const COLUMNS = [
  'callsign',
  'alt',
  'speed',
  'track',
  'lat',
  'lon',
  'rate',
  'squawk',
  'alert',
  'emergency',
  'spi',
  'ground',
];
const line = (type, values, when = '2025/01/31,12:00:00.250', hex = '4B00E1') =>
  `MSG,${type},1,1,${hex},1,${when},${when},${COLUMNS.map((name) => values[name] ?? '').join(',')}`;
const POSITION = { alt: 10000, lat: -33.5, lon: 151.25, alert: 0, emergency: 0, ground: 0 };
const read = (lines, options?) => decodeBatch('auto', lines.join('\r\n'), options);
const readOne = async (text, options?) => (await read([text], options)).reports[0];

test('each message gives only what it holds, with its time', async () => {
  const batch = await read([
    line(1, { callsign: 'TEST1___' }),
    line(3, POSITION),
    line(4, { speed: 360, track: 0, rate: -1000 }),
    line(6, { squawk: 571, emergency: -1 }),
  ]);
  const base = { id: '4b00e1', time: NOON + 250 };
  expect(batch.reports).toStrictEqual([
    { ...base, properties: { callsign: 'TEST1' } },
    { ...base, lon: 151.25, lat: -33.5, alt: expect.closeTo(3048, 9), properties: { onGround: false } },
    { ...base, speed: expect.closeTo(185.2, 9), course: 0, verticalRate: expect.closeTo(-5.08, 9) },
    { ...base, properties: { squawk: '0571', emergency: 'general' } },
  ]);
  expect(batch).toMatchObject({ format: 'sbs', time: NOON + 250, rejected: [], defaults: { kind: 'aircraft' } });
});

test('a surface position or the flag -1 is on the ground, but not at 34,000 ft', async () => {
  const grounded = { alt: 0, verticalRate: 0, properties: { onGround: true } };
  expect(await readOne(line(2, { lat: 1, lon: 2 }))).toMatchObject(grounded);
  expect(await readOne(line(5, { alt: 1400, ground: -1 }))).toMatchObject(grounded);
  expect(await readOne(line(7, { alt: 34000, ground: -1 }))).toStrictEqual({
    id: '4b00e1',
    alt: 34000 * 0.3048,
    time: NOON + 250,
  });
});

test('reads multilateration, addresses that are not ICAO, and altitudes from satellites', async () => {
  const text = line(3, { ...POSITION, alt: '1000H' }, ',', '~00F001').replace('MSG', 'MLAT');
  expect(await readOne(text)).toStrictEqual({
    id: '~00f001',
    lon: 151.25,
    lat: -33.5,
    alt: 304.8,
    properties: { onGround: false, source: 'MLAT' },
  });
});

test("live, the arrival is the time, and the receiver's clock is not looked at", async () => {
  const text = `${line(3, POSITION)}\n${line(4, { speed: 100 }, '31.01.2025,noon')}\n`;
  const [batch] = await new StreamDecoder('sbs').write(text, { arrival: 1234 });
  expect([batch.reports.map(({ time }) => time), batch.time]).toEqual([[1234, 1234], undefined]);
});

test("a logger's prefix shows the zone, or stands in for a missing time", async () => {
  const local = line(3, POSITION, '2025/01/31,22:30:00.250');
  expect((await readOne(`2025-01-31T12:00:01.5Z,${local}`)).time).toBe(NOON + 250);
  expect((await readOne(`${NOON / 1000} ${line(3, POSITION, ',')}`)).time).toBe(NOON);
  expect((await readOne(`[roof] ${line(3, POSITION)}`)).time).toBe(NOON + 250);
});

test('the timeZone option places a file, through the hour that comes twice', async () => {
  const lines = ['01:59:00', '02:20:00', '02:40:00', '02:59:00', '02:01:00'].map((time) =>
    line(3, POSITION, `2025/10/26,${time}`),
  );
  const { reports } = await read(lines, { timeZone: 'Europe/Zurich' });
  expect(reports.map(({ time }) => (time - Date.UTC(2025, 9, 26)) / 60_000)).toEqual([-1, 20, 40, 59, 61]);
});

test.each([
  ['semicolons and decimal commas', (text) => text.replaceAll(',', ';').replaceAll('.', ',')],
  ['tabs', (text) => text.replaceAll(',', '\t')],
  ['quotes', (text) => `"${text.replaceAll(',', '","')}"`],
  ['spaces after commas', (text) => text.replaceAll(',', ', ')],
])('reads a file that was saved with %s', async (_, save) => {
  const lines = [line(3, POSITION), line(1, { callsign: 'TEST1' })];
  expect(await read(lines.map(save))).toStrictEqual(await read(lines));
});

test('reads flags and squawks that pandas has written as floats, below the sep= line of a spreadsheet', async () => {
  const text = 'sep=,\nMSG,6,1,1,4B00E1,1,,,,,,2625.0,,,,,,730.0,0.0,-1.0,0.0,0.0\n';
  expect(await decodeBatch('auto', text)).toMatchObject({
    reports: [{ alt: 2625 * 0.3048, properties: { squawk: '0730', emergency: 'general', onGround: false } }],
    rejected: [],
  });
});

const SAMPLE = [
  line(3, POSITION),
  'STA,,1,1,4B00E1,1,2025/01/31,12:00:00.000,2025/01/31,12:00:00.000,RM',
  line(8, {}),
  line(3, POSITION).slice(0, -10),
  line(3, { ...POSITION, lat: 151.25, lon: -33.5 }),
  line(4, { speed: 'fast' }),
  line(3, POSITION, undefined, '4.00E+14'),
  line(3, POSITION, '01/02/2025,12:00:00'),
  line(5, { alt: '3.000' }),
  'Trying 127.0.0.1...',
  line(1, { callsign: 'T\uFFFDST' }),
  line(4, { speed: 100 }, undefined, '400E12'),
];

test('other records are skipped, and bad ones rejected with their line and cause', async () => {
  const { reports, skipped, rejected } = await read(SAMPLE);
  const causes = [
    'cut short',
    'swapped',
    'speed "fast"',
    'address',
    'the time',
    'thousands',
    'not an SBS record',
    'call sign',
  ];
  expect([reports.map(({ id }) => id), skipped]).toEqual([['4b00e1', '400e12'], 2]);
  expect(rejected).toEqual(causes.map((cause, at) => expect.stringMatching(`^line ${at + 4}: .*${cause}`)));
});

test('a stream split at every byte gives the same reports as unsplit, also when joined in mid-line', async () => {
  expect((await expectSameWhereverCut('sbs', SAMPLE.join('\r\n'))).reports).toHaveLength(2);
  expect(
    (await expectSameWhereverCut('sbs', `${SAMPLE[0].slice(20)}\n${SAMPLE[1]}\n${SAMPLE[0]}\n`)).reports,
  ).toHaveLength(1);
});

test('damage costs only its own lines', () => expectToSurviveDamage('sbs', SAMPLE));
