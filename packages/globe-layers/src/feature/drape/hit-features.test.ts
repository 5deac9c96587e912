import Flatbush from 'flatbush';
import { EARTH_RADIUS } from 'liveglobe';
import { expect, test } from 'vitest';
import { groundOf } from '../../../../../test/support/draped.js';
import { boxRing, lineString, polygon } from '../../../../../test/support/tables.js';
import { FILTERED_OUT } from '../feature-part.js';
import { featuresAt } from './hit-features.js';

/** A pixel is a hundredth of a degree of arc, and the tolerance 4 pixels. */
function finder(features, symbol = {}, states = []) {
  const ground = groundOf(features, { type: 'simple', symbol });
  ground.states.set(states);
  const index = Flatbush.from(ground.outlines.partIndex);
  const metresPerPixel = (EARTH_RADIUS * Math.PI) / 18_000;
  return (lon, lat) => featuresAt(ground, index, { position: { lon, lat }, tolerance: 4, metresPerPixel });
}

test('a line is hit within the tolerance and half its width, measured on the ground', () => {
  const at = finder([lineString([180, 50], [180, 70])], { width: 6 });
  // At 60 degrees, 7 pixels are 0.14 degrees of longitude.
  expect([at(179.865, 60), at(-179.865, 60), at(179.855, 60), at(180, 70.065), at(180, 70.075)]).toEqual([
    [0],
    [0],
    [],
    [0],
    [],
  ]);
});

test('a polygon is hit inside, and beside its edge only where it has an outline', () => {
  const shapes = [polygon(boxRing(0, 0, 3, 3), boxRing(1, 1, 2, 2))];
  const places = [
    [0.5, 0.5],
    [1.5, 1.5],
    [1.5, 1.04],
    [1.5, -0.04],
    [1.5, -0.06],
  ];
  const found = (symbol) => places.map(([lon, lat]) => finder(shapes, symbol)(lon, lat).length);
  expect([found({}), found({ outline: { width: 2 } })]).toEqual([
    [1, 0, 0, 0, 0],
    [1, 0, 1, 1, 0],
  ]);
});

test('beside a border, the side that the spot is on comes first', () => {
  const at = finder([polygon(boxRing(0, 0, 1, 1)), polygon(boxRing(1, 0, 2, 1))], { outline: {} });
  expect([at(0.998, 0.5), at(1.002, 0.5)]).toEqual([
    [0, 1],
    [1, 0],
  ]);
});

test('a speck is hit from nearby', () => {
  const at = finder([polygon(boxRing(0, 0, 1e-4, 1e-4))]);
  expect([at(0.03, 0), at(0.05, 0)]).toEqual([[0], []]);
});

test('of a crowd within the tolerance, the nearest thousand that show are found, and what lies under them', () => {
  const houses = Array.from({ length: 3000 }, (_, at) => polygon(boxRing((at + 1) * 1e-5, 0, (at + 1.5) * 1e-5, 1e-5)));
  const found = finder([...houses, polygon(boxRing(-9, -9, 9, 9))], {}, Array(1500).fill(FILTERED_OUT))(0, 0);
  expect(found).toEqual([3000, ...Array.from({ length: 1000 }, (_, at) => 1500 + at)]);
});
