import { describe, expect, test } from 'vitest';
import { streamed } from '../../../../../test/support/stream-checks.js';
import { expectSameReportsWhereverCut, expectToSurviveMutation } from '../../../../../test/support/table-checks.js';
import { decodeBatch } from '../../decode.js';
import { Decoder } from '../decoder.js';
import { Message } from '../message.js';

const CLEAN = 'id,name,lat,lon,alt,load\n0730,Zürich,47.5,8.25,1250.5,12.5\n400E12,"Kite, red",-33.75,-70.5,3,7\n';
const REPORTS = [
  { id: '0730', lon: 8.25, lat: 47.5, alt: 1250.5, properties: { name: 'Zürich', load: 12.5 } },
  { id: '400E12', lon: -70.5, lat: -33.75, alt: 3, properties: { name: 'Kite, red', load: 7 } },
];
const GERMAN = 'id;name;lat;lon;alt;load\n0730;Zürich;47,5;8,25;1.250,5;12,5\n400E12;Kite, red;-33,75;-70,5;3;7\n';
const TABS = GERMAN.replaceAll(';', '\t');
const read = (data, options?) => decodeBatch('auto', data, options);

test.each([
  'id,lat,NS,lon,EW\na,33.5,S,70.75,W',
  'id,lat_deg,lat_min,lon_deg,lon_min\na,-33,30,-70,45',
  'id,lat,lon\na,33°30′ ю. ш.,70°45′ з. д.',
])('%j is a place in Chile', async (text) => {
  expect((await read(text)).reports).toMatchObject([{ lon: -70.75, lat: -33.5 }]);
});

test.each([
  ['a clean file', CLEAN],
  ['a byte-order mark', Buffer.from(`\uFEFF${CLEAN}`)],
  ['UTF-16 with tabs', Buffer.from(`\uFEFF${TABS}`, 'utf16le')],
  ['Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['no last line end', CLEAN.trim()],
  ['semicolons and decimal commas', GERMAN],
  ['bars', GERMAN.replaceAll(';', '|')],
  ['a line that names the separator', `sep=~\n${GERMAN.replaceAll(';', '~')}`],
  ['a title', `"Fleet, east"\nExported by,Ann\n,,,\n\n${CLEAN}`],
  ['empty rows and a comment', CLEAN.replace('\n400', '\n,,,,,\n  \n# checked\n400')],
  ['capitals in the header', CLEAN.replace('id,name,lat,lon,alt', ' ID ,name,Latitude,LNG,Altitude')],
  ['spaces after the commas', CLEAN.replace(/,(?! )/g, ', ')],
  ['an empty last column', CLEAN.replaceAll('\n', ',\n')],
  ['thousands', CLEAN.replace('1250.5', '"1,250.5"')],
  ['degrees, minutes and seconds', CLEAN.replace('47.5,8.25', `47°30'N,"8° 15' 00"" E"`).replace('-33.75', 'S33 45')],
])('reads %s, wherever a stream cuts it', async (_, data) => {
  expect(await read(data)).toMatchObject({ format: 'csv', rejected: [] });
  expect(await expectSameReportsWhereverCut('csv', data)).toStrictEqual(REPORTS);
});

test('a quoted cell keeps its line breaks and quotes, in the header too', async () => {
  const data = 'id,"Speed\r\n(km/h)",lat,lon,note\r\na,36,1,2,"one\r\n\r\n""two"",\r\nthree"\r\nb,0,3,4,5" nail\r\n';
  expect(await expectSameReportsWhereverCut('csv', data)).toEqual([
    { id: 'a', lon: 2, lat: 1, speed: 10, properties: { note: 'one\n\n"two",\nthree' } },
    { id: 'b', lon: 4, lat: 3, speed: 0, properties: { note: '5" nail' } },
  ]);
});

test.each([0, 3, 300])('a quote that is never closed costs its row and none of the %i after it', async (count) => {
  const rows = Array.from({ length: count }, (_, at) => `n${at},1,2,${at === 2 ? '"x"' : 'x'}\n`);
  const { reports, rejected } = await read(`id,lat,lon,note\na,1,2,"oops\n${rows.join('')}`);
  expect([reports.length, rejected]).toEqual([count, ['line 2: a quote opens a cell and none closes it.']]);
});

describe('code pages', () => {
  const latin = Buffer.from(CLEAN.replace('Zürich', 'Zürich \x80'), 'latin1');

  test("without the option, Western Europe's is read, also from a stream that is cut anywhere", async () => {
    const { reports, rejected } = await read(latin);
    expect(rejected).toEqual([]);
    expect(reports.map(({ properties }) => properties.name)).toEqual(['Zürich €', REPORTS[1].properties.name]);
    expect(await expectSameReportsWhereverCut('csv', latin)).toEqual(reports);
  });

  test.each([
    ['windows-1251', '\xCA\xE8\xE5\xE2'],
    ['windows-1250', '\xA3\xF3d\x9F Wroc\xB3aw'],
    ['windows-1254', 'Diyarbak\xFDr'],
    ['shift_jis', '\x93\x8C\x8B\x9E'],
    ['macintosh', 'Z\x9Frich'],
    ['code page 850', 'Z\x81rich'],
  ])('without the option, a row in %s is refused with the fix', async (_, name) => {
    const { reports, rejected } = await read(Buffer.from(CLEAN.replace('Zürich', name), 'latin1'));
    expect(reports).toEqual([REPORTS[1]]);
    expect(rejected).toEqual([expect.stringMatching(/^line 2: it is not valid UTF-8.*"encoding"/)]);
  });

  test.each([
    ['windows-1252', latin, 'Zürich €'],
    ['windows-1251', Buffer.from('name,lat,lon\n\xCA\xE8\xE5\xE2,1,2\n', 'latin1'), 'Киев'],
    ['shift_jis', Buffer.from('name|lat|lon\n\x83\x7C\x95\x5C|1|2\n', 'latin1'), 'ポ表'],
    ['windows-1252', Buffer.from(`\uFEFF${CLEAN}`), 'Zürich'],
  ])('%s is read where it is named, unless a mark says otherwise', async (encoding, data, name) => {
    expect((await read(data, { encoding })).reports[0].properties.name).toBe(name);
  });

  test('a stream in a code page may be cut anywhere', async () => {
    const [{ properties }] = await expectSameReportsWhereverCut('csv', latin, { encoding: 'windows-1252' });
    expect(properties.name).toBe('Zürich €');
  });
});

test('a poll repeats its title and header, and may change its columns; a socket sends the header once', async () => {
  const decoder = new Decoder('auto');
  const batches = [];
  for (const text of [
    'Fleet at 12:00,,\nid,lat,lon\na,1,2',
    'Fleet at 12:01,,\nBy,Ann\nid,lat,lon\na,3,4',
    'b,5,6',
    'lon;lat;id\n8;7;c',
  ]) {
    batches.push(await decoder.read(new Message(text)));
  }
  expect(batches.flatMap(({ rejected }) => rejected)).toEqual([]);
  expect(batches.map(({ reports, time }) => [time, ...reports.flatMap(({ id, lat, lon }) => [id, lat, lon])])).toEqual([
    [undefined, 'a', 1, 2],
    [undefined, 'a', 3, 4],
    [undefined, 'b', 5, 6],
    [undefined, 'c', 7, 8],
  ]);
});

test('columns may be given by number where there is no header', async () => {
  const options = { fields: { id: 0, lat: 1, lon: 2, properties: { fuel: 3 } } };
  expect(await expectSameReportsWhereverCut('csv', 'a;1;2;30\nb;3;4;\n', options)).toEqual([
    { id: 'a', lat: 1, lon: 2, properties: { fuel: 30 } },
    { id: 'b', lat: 3, lon: 4 },
  ]);
});

test('a row of units under the header is used', async () => {
  const data =
    'id,lat,lon,time,altitude,speed\n,degrees_north,degrees_east,UTC,[ft],km/h\na,1,2,1990-01-01 00:00,100,36';
  expect((await read(data)).reports).toEqual([
    { id: 'a', lat: 1, lon: 2, time: Date.UTC(1990, 0), alt: 30.48, speed: 10 },
  ]);
});

test('codes stay text, and what is plainly a number or a flag becomes one', async () => {
  const data =
    'id,lat,lon,squawk,a,b,c,d,e,f,g,a,__proto__\n1,1,2,7000,007,400E12,12345678901234567890,-1.5,TRUE,"1,2",=1+1,x,y';
  expect(Object.entries((await read(data)).reports[0].properties).flat()).toEqual([
    ...['squawk', '7000', 'a', '007', 'b', '400E12', 'c', '12345678901234567890', 'd', -1.5, 'e', true],
    ...['f', '1,2', 'g', '=1+1', 'a 2', 'x', '__proto__', 'y'],
  ]);
});

test('a list of places is numbered and never expires; a log takes the id that it is given', async () => {
  expect(await read('lat,lon\n1,2\n3,4')).toMatchObject({
    reports: [{ id: '1' }, { id: '2' }],
    defaults: { expireSeconds: Infinity },
  });
  expect((await read('Name,lat,lon\nMill,1,2')).defaults.label).toBe('Name');
  const log = 'time,lat,lon\n1700000000,1,2\n1700000001,3,4';
  await expect(read(log)).rejects.toThrow(/No column is known to hold the id.*fields\.id.*option "id"/);
  expect((await read(log, { id: 'me' })).reports.map(({ id }) => id)).toEqual(['me', 'me']);
  expect((await read(log, { fields: { id: '#' } })).reports.map(({ id }) => id)).toEqual(['1', '2']);
});

test.each([
  ['x,151.2,33,1', 'id "x": lat 151.2 is outside -90..90. Are "lat" and "lon" swapped?'],
  ['x,8°E,47°N,1', 'id "x": lon "47°N" is not E or W. Are the columns swapped?'],
  ['x,1,2,#DIV/0!', 'id "x": alt must be a finite number, not "#DIV/0!".'],
  ['x,1,2,"1,234"', 'id "x": alt "1,234" may have decimals or thousands. Set the option "decimal" to "." or ",".'],
  ['x,47,5,8,25,3', 'it has 6 cells and the header 4. Quote a cell that holds the separator.'],
  ['x', 'it has only 1 of 4 cells.'],
  [',1,2,3', 'its id, in "id", is empty.'],
  ['Total,,,12', 'it is a row of totals.'],
  ['"x"y",1,2,3', 'a quoted cell has text after its closing quote. Write a quote inside a cell twice.'],
])('the row %s is refused with its line and the cause', async (row, reason) => {
  const { reports, rejected } = await read(`id,lat,lon,alt\na,1,2,3\n\n${row}\nb,1,2,n/a`);
  expect([reports.map(({ id }) => id), rejected]).toEqual([['a', 'b'], [`line 4: ${reason}`]]);
});

test.each([
  ['id,north,east,speed\na,1,2,3', {}, 'No column is known to hold "lon": the header has "id", "north"'],
  [CLEAN, { fields: { alt: 'height' } }, 'fields.alt names "height", but the header has "id", "name"'],
  ['id,lat,lon,Speed (mach)\na,1,2,3', {}, 'the unit of "Speed (mach)" is not known. Set units.speed.'],
  ['Too many requests', {}, 'expected a header row with columns for longitude and latitude'],
  [CLEAN, { encoding: 'klingon' }, 'encoding must name a code page'],
])('a file that cannot be read says why: %#', async (data, options, reason) => {
  await expect(decodeBatch('csv', data, options)).rejects.toThrow(reason);
});

test('a stream with no header holds no more than a few rows back', async () => {
  const decoder = new Decoder('csv');
  await decoder.read(new Message('id,speed\n'));
  expect((await decoder.read(new Message('x\n'.repeat(1000)), true)).rejected.length).toBeGreaterThan(960);
});

test.each(['"', '" ', ' "a', '1', ',', '1,', ' ', '°', '"\n', '",\n"x'])('a long run of %j ends', async (unit) => {
  const cell = unit.repeat(unit.includes('\n') ? 3000 : 30_000);
  const { reports } = await streamed('csv', [`id,lat,lon,time,x\na,${cell},${cell},${cell},${cell}\n`, 'z,1,2,,\n']);
  expect(reports.at(-1).id).toBe('z');
});

test('damage anywhere gives sound reports or reasons', async () => {
  const text = `id;lat;lon;date;time;speed_kn;note\n${`a;47°30'N;8,25;13/02/2024;3:04 PM;1.200,5;"x\ny"\n`.repeat(4)}`;
  await expectToSurviveMutation('csv', text, { timeZone: 'Europe/Zurich' });
});
