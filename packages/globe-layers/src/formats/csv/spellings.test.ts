import { expect, test } from 'vitest';
import { readWith } from '../../../../../test/support/read-file.js';
import { withIdIndex } from '../../feature/feature-ids.js';
import { idAt } from '../table-features.js';
import readCsv from './csv.js';

const read = (data, options) => readWith(readCsv, data, options);

test.each([
  'lat,NS,lon,EW\n33.5,S,70.75,W',
  'lat,lon,lat_dir,lon_dir\n33.5,-70.75,s,w',
  'Latitude (S),Longitude (°W)\n33.5,70.75',
  'lat_deg,lat_min,lon_deg,lon_min\n-33,30,-70,45',
  'lat_deg,lat_min,lat_sec,h,lon_deg,lon_min,lon_sec,h2\n33,30,,S,70,45,0,W',
  'lat,lon,lat_min,lon_min\n-33.5,-70.75,10,20',
  'lon,lat,active\n-70.75,-33.5,N',
  'Breite;Länge\n-33,500;-70,750',
  'широта;долгота\n33°30′ ю. ш.;70°45′ з. д.',
  '緯度,経度\n南緯33度30分00秒,西経70度45分00秒',
  'lat,lon\n33-30-00S,070-45-00.0W',
  'name,lat,lon,note\n# a comment, and more\n#1 pump,-33.5,-70.75',
])('%j is a place in Chile', (data) => {
  expect(read(data)).toMatchObject({ places: [[-70.75, -33.5]], warnings: [] });
});

test.each([
  ['lat;lon\n48°23′ N;4°29′ O', /Row 2.*east \(Ost\) or west/],
  ['Breite;Länge\n2,5;12', /No columns are known/],
  ['lat,lon\n8.5,47.3\n151.2,-33.8\n139.7,35.6', /2 rows are off the Earth.*Row 3.*swapped/],
  [Buffer.from('98a8e0aee2a03b84aeaba3aee2a00a35353b3337', 'hex'), /not UTF-8.*"encoding"/],
])('what cannot be trusted is refused with its cause (%#)', (data, message) => {
  expect(() => read(data)).toThrow(message);
});

test('a spreadsheet drops the last zeros of degrees', () => {
  expect(read('Breite;Länge\n50,9375;6,9603\n50,58;8,67').places[1]).toEqual([8.67, 50.58]);
});

test('points in the degrees do not settle what 1.084 is beside decimal commas', () => {
  const { rows, warnings } = read('lat;lon;people;share\n50.9375;6.9603;1.084;2,5');
  expect(rows[0]).toMatchObject({ people: '1.084', share: 2.5 });
  expect(warnings).toEqual([expect.stringMatching(/"people" stays text: in row 2.*"decimal"/)]);
});

test('a column "id" gives the ids, unless they repeat', () => {
  const idsOf = (data) => {
    const { table } = withIdIndex(read(data));
    return [idAt(table, 0), idAt(table, 1), ...table.warnings];
  };
  expect(idsOf('lat,lon,ID\n1,2,007\n1,2,7')).toEqual(['007', '7']);
  expect(idsOf('lat,lon,ID\n1,2,7\n1,2,7')).toEqual(['0', '1']);
});

test('spaces between thousands are a number beside decimals or by the option, and otherwise get a warning', () => {
  const file = (second) => `lon;lat;people\n1;2;116 000\n3;4;${second}`;
  const people = (...given) => read(...given).rows.map(({ people }) => people);
  expect([people(file('2,5')), people(file('25'), { decimal: ',' })]).toEqual([
    [116_000, 2.5],
    [116_000, 25],
  ]);
  expect(people(file('25'))).toEqual(['116 000', '25']);
  expect(read(file('25')).warnings).toEqual([expect.stringContaining('row 2, "116 000" may be a number or a code')]);
});

test('a Russian spreadsheet is read with no option, and the guess is told', () => {
  const { places, warnings } = read(Buffer.from('d8e8f0eef2e03bc4eeebe3eef2e00a35353b3337', 'hex'));
  expect([places, warnings]).toEqual([[[37, 55]], [expect.stringContaining('read as windows-1251. If "Широта"')]]);
});
