import { expect, test } from 'vitest';
import { readWith } from '../../../../../test/support/read-file.js';
import readGpx from './gpx.js';

const read = (body, options) =>
  readWith(readGpx, `<gpx version="1.1"><metadata><name>Walk</name></metadata>${body}</gpx>`, options);
const fix = (lon, time) =>
  `<trkpt lat="1" lon="${lon}"><ele>${10 * lon}</ele>${time ? `<time>${time}</time>` : ''}</trkpt>`;

test('waypoints come first, then routes, then tracks with their segments and times', () => {
  const { name, geometries, rows, shapes, warnings } = read(
    `<trk><name>T</name><trkseg>${fix(1, '1970-01-01T00:00:01Z')}${fix(2)}</trkseg><trkseg/><trkseg>${fix(3, '1970-01-01T01:00:03+01:00')}${fix(4, '1970-01-01T00:00:04.5')}</trkseg></trk>` +
      '<rte><number>2</number><rtept lat="1" lon="2"><name>Turn</name></rtept><rtept lat="3" lon="4"/></rte>' +
      `<wpt lon='8,5' lat='47.5'><ele>400</ele><name>007</name><link href="a.html"><text>More</text></link></wpt>`,
  );
  expect([name, warnings]).toEqual(['Walk', []]);
  expect(geometries).toEqual([
    { type: 'Point', coordinates: [8.5, 47.5, 400] },
    {
      type: 'LineString',
      coordinates: [
        [2, 1],
        [4, 3],
      ],
    },
    {
      type: 'MultiLineString',
      coordinates: [
        [
          [1, 1, 10],
          [2, 1, 20],
        ],
        [
          [3, 1, 30],
          [4, 1, 40],
        ],
      ],
    },
  ]);
  expect(rows).toEqual([
    { kind: 'waypoint', ele: 400, name: '007', url: 'a.html', urlname: 'More' },
    { kind: 'route', number: 2 },
    { kind: 'track', name: 'T', begin: '1970-01-01T00:00:01Z', end: '1970-01-01T00:00:04.500Z' },
  ]);
  expect([...shapes.times]).toEqual([NaN, NaN, NaN, 1000, NaN, 3000, 4500]);
});

test("extensions' simple values are properties, and replace none of GPX's own", () => {
  const extensions =
    '<extensions><x:Waypoint><x:Depth>2.5</x:Depth><x:PostalCode>01234</x:PostalCode><x:name>B</x:name></x:Waypoint></extensions>';
  expect(read(`<wpt lat="1" lon="2">${extensions}<name>A</name></wpt>`).rows).toEqual([
    { kind: 'waypoint', name: 'A', 'name 2': 'B', Depth: 2.5, PostalCode: '01234' },
  ]);
});

test('a bad point or time costs only itself', () => {
  const { places, warnings } = read(
    `<wpt lat="151" lon="2"/>\n<trk><trkseg>${fix(1, 'noon')}\n<trkpt lat="1"/>${fix(2)}</trkseg></trk>`,
  );
  expect(places).toEqual([
    undefined,
    [
      [
        [1, 1, 10],
        [2, 1, 20],
      ],
    ],
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/line 1 has no shape: latitude 151 is outside/),
    expect.stringMatching(/^Line 2: "noon" is not a date/),
    'The point in line 3 is left out: it has no "lon".',
  ]);
});

test('a log that ends with the battery keeps its points', () => {
  const { places, warnings } = readWith(readGpx, `<gpx><trk><trkseg>${fix(1)}${fix(2)}<trkpt lat="1" lo`);
  expect(places).toEqual([
    [
      [
        [1, 1, 10],
        [2, 1, 20],
      ],
    ],
  ]);
  expect(warnings).toEqual([expect.stringMatching(/cut short/)]);
});
