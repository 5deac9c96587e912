import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasSharedData, readShared, sharedPath } from '../../../../test/support/shared-data.js';
import { boxRing, lineString, polygon, tableOf } from '../../../../test/support/tables.js';
import { featureContains } from './contains.js';
import { makeOutlines } from './make-outlines.js';
import measure from './measure.js';

const outlinesOf = (geometry, edges?) => makeOutlines(tableOf([geometry].flat()).shapes, edges);
const holds = (geometry, ...places) => places.map(([lon, lat]) => featureContains(outlinesOf(geometry), 0, lon, lat));
const circle = (lat, start = 0) => [0, 90, 180, 270, 0].map((lon) => [((lon + start + 180) % 360) - 180, lat]);

describe.skipIf(!hasSharedData)('the antimeridian shapes', () => {
  const read = (path) => JSON.parse(readShared(`gis/geojson/antimeridian/${path}`));
  const names = hasSharedData
    ? readdirSync(sharedPath('gis/geojson/antimeridian/input')).filter((name) => !/^(line|force-)/.test(name))
    : [];

  /** In the plane, with no thought of the antimeridian: the expected shapes are cut there already. */
  const isInCut = ({ type, coordinates }, x, y) =>
    (type === 'Polygon' ? [coordinates] : coordinates).some(
      (rings) =>
        rings.flatMap((ring) =>
          ring.slice(1).filter(([bx, by], index) => {
            const [ax, ay] = ring[index];
            return ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
          }),
        ).length %
          2 ===
        1,
    );

  test.each(names)('%s fills the same side as the published cut, also wound the other way and when cut', (name) => {
    const [input, cut] = [read(`input/${name}`), read(`cut/${name}`)];
    const reverse = (lists) => (typeof lists[0][0] === 'number' ? lists.toReversed() : lists.map(reverse));
    const all = outlinesOf([input, { ...input, coordinates: reverse(input.coordinates) }, cut]);
    const wrong = [];
    let inside = 0;
    for (let lon = -179.13; lon < 180; lon += 3.5) {
      for (let lat = -88.71; lat < 90; lat += 3.5) {
        const expected = isInCut(cut, lon, lat);
        inside += Number(expected);
        for (const feature of [0, 1, 2])
          if (featureContains(all, feature, lon, lat) !== expected) wrong.push([feature, lon, lat]);
      }
    }
    expect(wrong.slice(0, 3)).toEqual([]);
    expect(inside).toBeGreaterThan(5);
  });

  // The published cut of this one was told to take the north pole, and so its pieces overlap and cover the whole
  // hemisphere that the swath goes round. Left to itself, a ring holds its smaller side: the swath.
  test('force-north-pole.json fills the swath of one orbit, and neither side of it', () => {
    const places = [
      [-95, 0],
      [90, 0],
      [0, -78],
      [-175, 83],
      [0, 0],
      [180, 0],
    ];
    expect(holds(read('input/force-north-pole.json'), ...places)).toEqual([true, true, true, true, false, false]);
  });

  test("Natural Earth's countries each hold their anchor, and cover the land", () => {
    const { features } = JSON.parse(readShared('gis/geojson/ne-countries.geojson'));
    const outlines = outlinesOf(features);
    const { anchors } = outlines;
    expect(
      features.filter((_, index) => !featureContains(outlines, index, anchors[3 * index], anchors[3 * index + 1])),
    ).toEqual([]);
    expect(measure({ outlines }).area / 1e12).toBeCloseTo(147.4, 0);
  });
});

test('a ring of ocean round a pole has its hole there', () => {
  expect(
    holds(polygon(circle(-50, 20), circle(-70, 65)), [0, -60], [179, -60], [-170, -60], [0, -80], [179, -80], [0, -40]),
  ).toEqual([true, true, true, false, false, false]);
});

test('boxes that reach the edge of the map are meant as they are written', () => {
  expect(holds(polygon(boxRing(-180, -90, 180, 90), boxRing(0, 0, 10, 10)), [170, 0], [5, 5])).toEqual([true, false]);
  expect(holds(polygon(boxRing(-180, 0, 100, 10)), [0, 5], [140, 5])).toEqual([true, false]);
});

test('a line across the antimeridian is short, and its box and anchor are there', () => {
  const { coordinates, extent, anchors } = outlinesOf(lineString([170, -10], [-170, 10]));
  expect(Math.abs(coordinates[2] - coordinates[0])).toBe(20);
  expect(extent).toEqual({ west: 170, south: -10, east: -170, north: 10 });
  expect([Math.abs(anchors[0]), anchors[1]]).toEqual([180, 0]);
});

test('a line from 180 to -180 is a whole parallel, or else runs along the antimeridian', () => {
  const widthOf = (lat) => {
    const [west, , east] = outlinesOf(lineString([180, -5], [-180, lat])).partBounds;
    return east - west;
  };
  expect([widthOf(-5), widthOf(-10)]).toEqual([360, 0]);
});

test('the box round points leaves out the widest gap', () => {
  const extentOf = (...lons) => outlinesOf({ type: 'MultiPoint', coordinates: lons.map((lon) => [lon, 0]) }).extent;
  expect([extentOf(-10, 20), extentOf(179, -179, 100), extentOf(5)]).toMatchObject([
    { west: -10, east: 20 },
    { west: 100, east: -179 },
    { west: 5, east: 5 },
  ]);
});

test('a great circle from (0, 80) to (180, 80) passes over the pole', () => {
  expect(outlinesOf(lineString([0, 80], [180, 80]), 'great-circle').extent.north).toBeCloseTo(90, 6);
});

test('the edges that close a pole are seams, and the coast is none', () => {
  const { seams, coordinates } = outlinesOf(polygon(circle(60, 45)));
  const marked = [...seams.keys()].filter((vertex) => seams[vertex]).map((vertex) => coordinates[2 * vertex + 1]);
  expect(marked).toEqual([60, 90, 90]);
});

describe('measures', () => {
  // WGS84: the area of the ellipsoid, a quarter of the equator, and the meridian from the equator to a pole.
  const [EARTH, EQUATOR, MERIDIAN] = [510_065_621_724_088, 10_018_754.171, 10_001_965.729];
  const octant = polygon([
    [135, 0],
    [-135, 0],
    [-135, 90],
    [135, 90],
    [135, 0],
  ]);

  test('an eighth of the Earth across the antimeridian', () => {
    const { area, perimeter, length } = measure({ outlines: outlinesOf(octant) });
    expect([area / EARTH, perimeter, length]).toEqual([
      expect.closeTo(1 / 8, 10),
      expect.closeTo(EQUATOR + 2 * MERIDIAN, 1),
      0,
    ]);
  });

  test('the world less a hole, whose cut adds nothing to the perimeter', () => {
    const hole = boxRing(0, 0, 90, 90);
    const { area, perimeter } = measure({ outlines: outlinesOf(polygon(boxRing(-180, -90, 180, 90), hole)) });
    expect([area / EARTH, perimeter]).toEqual([expect.closeTo(7 / 8, 10), expect.closeTo(EQUATOR + 2 * MERIDIAN, 1)]);
  });

  test('only the features that are named', () => {
    const outlines = outlinesOf([octant, lineString([135, 0], [-135, 0])]);
    expect(measure({ outlines, features: Uint32Array.of(1) })).toEqual({
      area: 0,
      perimeter: 0,
      length: expect.closeTo(EQUATOR, 1),
    });
  });
});
