import { expect, test } from 'vitest';
import { anyPose, check, metresBetween, viewOf } from '../../../../test/support/poses.js';
import { fitExtent, planFlight } from './flight.js';
import { HOME } from './pose.js';

test('a flight starts and ends at its poses, and stays on the great circle between them', () => {
  check(anyPose, anyPose, (from, to) => {
    const flight = planFlight(from, to);
    for (const [progress, pose] of [from, to].entries()) {
      const [actual, expected] = [viewOf(flight.poseAt(progress)), viewOf(pose)];
      const shift = Math.hypot(...actual.fromEye(pose).map((part, axis) => part - expected.fromEye(pose)[axis]));
      expect(shift / pose.range).toBeLessThan(0.001);
    }
    const between = flight.poseAt(0.4);
    expect(Object.values(between).every(Number.isFinite)).toBe(true);
    expect(metresBetween(from, between) + metresBetween(between, to) - metresBetween(from, to)).toBeLessThan(1);
  });
});

test('a flight takes the short way over the antimeridian, and climbs to show both ends', () => {
  const low = { ...HOME, lat: 0, range: 1000 };
  const halfway = planFlight({ ...low, lon: 170 }, { ...low, lon: -170 }).poseAt(0.5);
  expect(Math.abs(halfway.lon)).toBeCloseTo(180, 6);
  expect(halfway.range).toBeGreaterThan(1e6);
});

test('from heading 359 to heading 1 a flight turns 2 degrees', () => {
  expect(planFlight({ ...HOME, heading: 359 }, { ...HOME, heading: 1 }).poseAt(0.5).heading).toBeCloseTo(0, 9);
});

test.each([
  ['a city', { west: 8.4, south: 47.3, east: 8.6, north: 47.45 }, 0.2],
  ['a box over the antimeridian', { west: 170, south: -25, east: -170, north: -10 }, 20],
  ['the north polar cap', { west: -180, south: 70, east: 180, north: 90 }, 360],
  ['the south polar cap', { west: -180, south: -90, east: 180, north: -60 }, 360],
  ['a continent', { west: -20, south: -35, east: 52, north: 38 }, 72],
])('%s is fitted whole and fills most of the canvas', (_, extent, width) => {
  const view = viewOf(fitExtent(viewOf({ tilt: 50, heading: 90 }), extent));
  let fill = 0;
  for (let column = 0; column <= 30; column++) {
    for (let row = 0; row <= 30; row++) {
      const lat = extent.south + ((extent.north - extent.south) * row) / 30;
      const place = { lon: extent.west + (width * column) / 30, lat };
      expect(view.isVisible(place)).toBe(true);
      const { x, y } = view.geographicToWindow(place);
      fill = Math.max(fill, Math.abs(x - 400) / 400, Math.abs(y - 300) / 300);
    }
  }
  expect(fill).toBeGreaterThan(0.85);
});

test('the whole world is fitted as the whole globe, and a single point from a kilometre', () => {
  expect(fitExtent(viewOf({}), { west: -180, south: -90, east: 180, north: 90 }).range).toBe(HOME.range);
  expect(fitExtent(viewOf({}), { west: 5, south: 6, east: 5, north: 6 })).toMatchObject({ lon: 5, lat: 6, range: 1e3 });
});

test('the countries of the world, which reach one pole only, are seen from the side', () => {
  expect(fitExtent(viewOf({}), { west: -180, south: -90, east: 180, north: 84 })).toMatchObject({ lon: 0, lat: -3 });
});
