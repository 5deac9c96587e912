import fc from 'fast-check';
import { expect, test } from 'vitest';
import { enclosingTriangle } from './enclosing-triangle.js';

const reachOf = (points, margin) => (x, y) => Math.max(...points.map(([px, py]) => px * x + py * y)) + margin;
const areaOf = ({ cornersX: [ax, bx, cx], cornersY: [ay, by, cy] }) =>
  ((bx - ax) * (cy - ay) - (cx - ax) * (by - ay)) / 2;

test('the triangle holds every point of a shape, with its margin', () => {
  const coordinate = fc.integer({ min: -100, max: 100 });
  const holds = (points) => {
    const triangle = enclosingTriangle(reachOf(points, 2));
    const { cornersX: xs, cornersY: ys } = triangle;
    for (const from of [0, 1, 2]) {
      const [dx, dy] = [xs[(from + 1) % 3] - xs[from], ys[(from + 1) % 3] - ys[from]];
      for (const [x, y] of points) {
        const inside = (Math.sign(areaOf(triangle)) * (dx * (y - ys[from]) - dy * (x - xs[from]))) / Math.hypot(dx, dy);
        expect(inside).toBeGreaterThan(2 - 1e-9);
      }
    }
  };
  fc.assert(fc.property(fc.array(fc.tuple(coordinate, coordinate), { minLength: 1 }), holds), { seed: 1 });
});

test('it is within a tenth of the smallest: 3 sqrt(3) round a unit circle, and a triangle itself either way up', () => {
  expect(Math.abs(areaOf(enclosingTriangle(() => 1)))).toBeLessThan(1.1 * 3 * Math.sqrt(3));
  for (const up of [1, -1]) {
    const corners = [-1, 1].map((x) => [x, -up]).concat([[0, up]]);
    expect(Math.abs(areaOf(enclosingTriangle(reachOf(corners, 0))))).toBeLessThan(1.1 * 2);
  }
});
