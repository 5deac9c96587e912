import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { feature, point } from '../../../../../test/support/features.js';
import { boxRing, lineString, polygon, tableOf } from '../../../../../test/support/tables.js';
import { View } from '../../../../globe-core/src/camera/view.js';
import { makeOutlines } from '../../outlines/make-outlines.js';
import { atOnce } from '../errand.js';
import { withIdIndex } from '../feature-ids.js';
import { featureRows } from '../feature-rows.js';
import { findFeatures } from './find-features.js';

function finder(shapes, view) {
  const names = Object.keys(shapes);
  const table = tableOf(names.map((name) => feature(name, shapes[name], { letters: name.length })));
  const data = { ...withIdIndex(table), outlines: makeOutlines(table.shapes) };
  const searched = { data, rows: featureRows(data, expect.unreachable), isShown: () => true };
  return (query) => Array.from(atOnce(findFeatures(searched, view, query)), (index) => names[index]);
}

const extent = (west, south, east, north) => ({ extent: { west, south, east, north } });
const corners = (...box) => ({ polygon: boxRing(...box).map(([lon, lat]) => ({ lon, lat })) });

describe.each([
  ['an extent', extent],
  ['a polygon', corners],
])('%s', (_, region) => {
  test('finds what lies in it, passes through it or covers it, but not what has it in a hole or passes by', () => {
    const find = finder({
      in: point(0.5, 0.5),
      out: point(1.01, 0.5),
      through: lineString([-20, 0.5], [20, 0.5]),
      corner: lineString([-4.01, 6], [6, -4.01]),
      by: lineString([-3.99, 6], [6, -3.99]),
      cover: polygon(boxRing(-9, -9, 9, 9)),
      hole: polygon(boxRing(-9, -9, 9, 9), boxRing(-0.1, -0.1, 1.1, 1.1)),
      within: polygon(boxRing(0.2, 0.2, 0.3, 0.3)),
      none: null,
    });
    expect(find(region(0, 0, 1, 1))).toEqual(['in', 'through', 'corner', 'cover', 'within']);
  });

  test('is right across the antimeridian and round a pole', () => {
    const find = finder({
      island: point(-179.5, 0),
      strait: polygon(boxRing(175, -5, -175, 5)),
      ferry: lineString([170, 0], [-170, 0]),
      cap: polygon([0, 90, 180, -90, 0].map((lon) => [lon, 80])),
    });
    expect(find(region(179, -1, -179, 1))).toEqual(['island', 'strait', 'ferry']);
    expect(find(region(-178, 1, -177, 2))).toEqual(['strait']);
    expect(find(region(-1, -1, 1, 1))).toEqual([]);
    expect(find(region(-100, 85, -99, 86))).toEqual(['cap']);
  });
});

test('a box meets an extent where their ranges overlap', () => {
  const box = fc.tuple(
    ...[
      [-180, 179],
      [-80, 40],
      [1, 170],
      [1, 40],
    ].map(([min, max]) => fc.integer({ min, max })),
  );
  const wrap = (lon) => ((lon + 180) % 360) - 180;
  const property = fc.property(box, box, ([west, south, width, height], [x, y, across, up]) => {
    const find = finder({ box: polygon(boxRing(west, south, wrap(west + width), south + height)) });
    const [left, bottom] = [x + 0.5, y + 0.5];
    const overlaps = [-360, 0, 360].some((turn) => left + turn < west + width && left + turn + across > west);
    const meets = overlaps && bottom < south + height && bottom + up > south;
    expect(find(extent(left, bottom, wrap(left + across), bottom + up))).toEqual(meets ? ['box'] : []);
  });
  fc.assert(property, { seed: 6, numRuns: 200 });
});

test('the view and a rectangle find shapes with no vertex on the canvas, and nothing behind the globe', () => {
  const pose = { lon: 180, lat: 0, alt: 0, range: 20_000, heading: 0, tilt: 0 };
  const view = new View({ pose, width: 400, height: 300 });
  const shapes = {
    sea: polygon(boxRing(170, -10, -170, 10)),
    cable: lineString([175, 0.02], [-175, 0.02]),
    buoy: point(-179.98, -0.02),
    beside: lineString([175, 0.2], [-175, 0.2]),
    behind: polygon(boxRing(-10, -10, 10, 10)),
    antipode: point(0, 0),
  };
  const find = finder(shapes, view);
  expect(find({ inView: true })).toEqual(['sea', 'cable', 'buoy']);
  const middle = { x: 200, y: 150 };
  expect(find({ rectangle: [middle, { x: 0, y: 0 }] })).toEqual(['sea', 'cable']);
  expect(find({ rectangle: [middle, { x: 400, y: 300 }] })).toEqual(['sea', 'buoy']);
  expect(finder(shapes)({ inView: true })).toEqual([]);
});

test('ids and conditions narrow each other, and a field that does not exist is refused', () => {
  const find = finder({ a: point(0, 0), bb: point(0, 0), ccc: point(0, 0) });
  expect(find({ ids: ['ccc', 'x', 'a', 'bb', 'ccc'], where: { letters: { min: 2 } } })).toEqual(['ccc', 'bb']);
  expect(find({ where: ({ id, geometry }) => id === 'a' && geometry.type === 'Point' })).toEqual(['a']);
  expect(() => find({ where: { Letters: 1 } })).toThrow('Is it "letters"?');
});
