import { expect, test } from 'vitest';
import { dataOf } from '../../../../../test/support/draped.js';
import { boxRing, polygon } from '../../../../../test/support/tables.js';
import { DotPlaces } from './dot-places.js';

function dotsIn(geometry, counts = [4000], seed = 0) {
  const places = new DotPlaces(dataOf([geometry]).outlines, Uint32Array.from(counts), seed);
  const [start, end] = places.rangeOf(0);
  return Array.from({ length: (end - start) / 3 }, (_, dot) => [...places.values.subarray(3 * dot, 3 * dot + 3)]);
}

const shareOf = (dots, holds) => dots.filter(holds).length / dots.length;
const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);

/** Three standard deviations for 4,000 dots are at most 0.024. */
const expectShare = (dots, holds, share) => expect(Math.abs(shareOf(dots, holds) - share)).toBeLessThan(0.024);

test('more dots leave the first where they were, and another seed moves them all', () => {
  const shape = polygon(boxRing(0, 0, 10, 10));
  const few = dotsIn(shape, [5, 5]);
  const many = dotsIn(shape, [20, 30]);
  expect([...many.slice(0, 5), ...many.slice(20, 25)]).toEqual(few);
  expect(new Set([...few, ...dotsIn(shape, [5, 5], 1), ...dotsIn(shape, [5, 5], 0.5)].map(([lon]) => lon)).size).toBe(
    30,
  );
});

test('dots are even by area on the globe, and not by degrees', () => {
  const dots = dotsIn(polygon(boxRing(170, 0, -170, 90)));
  expectShare(dots, ([, lat]) => lat < 30, sin(30));
  expectShare(dots, ([lon]) => lon < 0, 0.5);
  expect(shareOf(dots, ([lon]) => Math.abs(lon) >= 170 && Math.abs(lon) <= 180)).toBe(1);
});

test('the polygons of a feature share its dots by area, and a hole gets none', () => {
  const coordinates = [[boxRing(0, 0, 10, 10), boxRing(2, 2, 8, 8)], [boxRing(0, 60, 10, 70)]];
  const dots = dotsIn({ type: 'MultiPolygon', coordinates });
  const [low, high] = [10 * sin(10) - 6 * (sin(8) - sin(2)), 10 * (sin(70) - sin(60))];
  expectShare(dots, ([, lat]) => lat > 50, high / (low + high));
  expect(shareOf(dots, ([lon, lat]) => Math.abs(lon - 5) < 3 && Math.abs(lat - 5) < 3)).toBe(0);
});

test('a sliver that fills a millionth of its box has them all, along its whole length', () => {
  const dots = dotsIn(
    polygon([
      [0, 0],
      [1e-6, 0],
      [1 + 1e-6, 1],
      [1, 1],
      [0, 0],
    ]),
  );
  expect(shareOf(dots, ([lon, lat]) => lon >= lat && lon <= lat + 1e-6)).toBe(1);
  expectShare(dots, ([lon]) => lon < 0.25, 0.25);
});

test('both wings of a ring that crosses itself get dots, and the room between them none', () => {
  const dots = dotsIn(
    polygon([
      [-1, -1],
      [1, 1],
      [1, -1],
      [-1, 1],
      [-1, -1],
    ]),
  );
  expect(shareOf(dots, ([lon, lat]) => Math.abs(lat) <= Math.abs(lon))).toBe(1);
  expectShare(dots, ([lon]) => lon < 0, 0.5);
});

test('a cap round the pole has none in a hole across the antimeridian', () => {
  const dots = dotsIn(
    polygon(
      [45, 135, -135, -45, 45].map((lon) => [lon, 60]),
      boxRing(150, 65, -150, 75),
    ),
  );
  expect(shareOf(dots, ([lon, lat]) => lat < 60 || (Math.abs(lon) > 150 && Math.abs(lat - 70) < 5))).toBe(0);
  expectShare(dots, ([, lat]) => lat > 75, (1 - sin(75)) / (1 - sin(60) - (sin(75) - sin(65)) / 6));
});

test('a polygon with no area keeps its dots, on itself', () => {
  const dots = dotsIn(
    polygon([
      [0, 5],
      [1, 5],
      [2, 5],
      [0, 5],
    ]),
    [3],
  );
  expect(dots.map(([lon, lat]) => lon >= 0 && lon <= 2 && lat === 5)).toEqual([true, true, true]);
});
