import fc from 'fast-check';
import { expect, test } from 'vitest';
import { View } from '../../../globe-core/src/camera/view.js';
import { footprintOf, projectOutline } from './footprint.js';

const viewOf = (pose, width = 800, height = 500) =>
  new View({ pose: { lon: 0, lat: 0, alt: 0, range: 1e6, heading: 0, tilt: 0, ...pose }, width, height });

function contains(polygon, { x, y }) {
  const crossings = polygon.filter((a, index) => {
    const b = polygon.at(index - 1);
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  });
  return crossings.length % 2 === 1;
}

test('holds the ground that is visible and no other, with any tilt, over the poles and the antimeridian', () => {
  const poses = fc.record({
    lon: fc.constantFrom(180, -179, 20),
    lat: fc.constantFrom(90, 84, 0, -50, -90),
    range: fc.constantFrom(8e5, 3e6, 9e6, 4e7),
    heading: fc.integer({ min: 0, max: 359 }),
    tilt: fc.integer({ min: 0, max: 89 }),
  });
  const compared = { true: 0, false: 0 };
  const holds = (pose) => {
    const view = viewOf(pose);
    const small = viewOf({ lon: pose.lon, lat: pose.lat, range: 12.4e6 }, 140, 140);
    const polygon = projectOutline(footprintOf(view), small);
    expect(polygon.length).toBeLessThan(400);
    for (let cell = 0; cell < 400; cell++) {
      const [x, y] = [3.5 + 7 * (cell % 20), 3.5 + 7 * Math.floor(cell / 20)];
      const around = [-0.7, 0.7].flatMap((dx) => [-0.7, 0.7].map((dy) => ({ x: x + dx, y: y + dy })));
      const seen = around.map((pixel) => small.windowToGeographic(pixel)).map((at) => at && view.isVisible(at));
      if (seen[0] === undefined || new Set(seen).size > 1) continue;
      expect(contains(polygon, { x, y })).toBe(seen[0]);
      compared[seen[0]]++;
    }
  };
  fc.assert(fc.property(poses, holds), { seed: 6, numRuns: 60 });
  expect(Math.min(compared.true, compared.false)).toBeGreaterThan(1000);
});

test('is the horizon when the whole Earth is in view', () => {
  const outline = footprintOf(viewOf({ range: 3 * 6_371_008.8 }));
  expect(outline.length).toBeGreaterThan(100);
  for (const { x } of outline) expect(x).toBeCloseTo(1 / 4, 3);
});

test('is the strip at the bottom when the centre is in the sky, and empty with no ground in view', () => {
  const view = viewOf({ alt: 400_000, range: 1000, tilt: 80 });
  const rows = footprintOf(view).map((point) => view.geocentricToWindow(point).y);
  expect(Math.min(...rows)).toBeGreaterThan(250);
  expect(Math.max(...rows)).toBeCloseTo(500, 3);
  expect(footprintOf(viewOf({ alt: 2e7, range: 1000, tilt: 80 }))).toEqual([]);
});
