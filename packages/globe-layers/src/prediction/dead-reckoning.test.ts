import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { circling, HOME, metres, offset, oneTrack, turn } from '../../../../test/support/tracks.js';
import { Step } from './step.js';

const { WGS84 } = geographiclib.Geodesic;
const between = (min, max) => fc.double({ min, max, noNaN: true });

function after(seconds, fix, coastSeconds = 120) {
  const { report, at } = oneTrack({ coastSeconds });
  report(0, fix);
  const { estimated, course, heading } = at(seconds);
  return { ...estimated, course, heading };
}

describe('dead reckoning', () => {
  test('crosses the pole and comes out heading south', () => {
    const there = after(10, { lon: 0, lat: 89.99, course: 0, speed: 250 });
    expect(Math.abs(there.lon)).toBeCloseTo(180, 6);
    expect(there.lat).toBeCloseTo(89.98762, 5);
    expect(there.course).toBeCloseTo(180, 6);
    expect(there.heading).toBeCloseTo(180, 6);
  });

  test.each([
    [
      { lon: 10, lat: 0, course: 0 },
      { lon: 10, lat: 0.135655 },
    ],
    [
      { lon: 10, lat: 60, course: 90 },
      { lon: 10.268816, lat: 59.999726 },
    ],
  ])('from %o at 250 m/s is within 2 m of %o after a minute', (fix, expected) => {
    expect(metres(after(60, { ...fix, speed: 250 }), expected)).toBeLessThan(2);
  });

  test('stays within 2 m of the WGS84 geodesic for 15 km, anywhere and on any course', () => {
    const property = fc.property(between(-180, 180), between(-89.9, 89.9), between(0, 359), (lon, lat, course) => {
      const { lon2, lat2 } = WGS84.Direct(lat, lon, course, 15_000);
      return metres(after(60, { lon, lat, course, speed: 250 }), { lon: lon2, lat: lat2 }) < 2;
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('crosses the antimeridian', () => {
    // 0.2 degrees of the equator are 22,263.9 m.
    const fix = { lon: 179.9, lat: 0, course: 90, speed: 222.639 };
    expect(Math.abs(after(50, fix).lon)).toBeCloseTo(180, 5);
    expect(after(100, fix).lon).toBeCloseTo(-179.9, 5);
  });

  test('sinks at the vertical rate, and never below the ground', () => {
    const fix = { lon: 0, lat: 0, alt: 1000, verticalRate: -5 };
    expect(after(10, fix).alt).toBe(950);
    expect(after(900, fix, 1000).alt).toBe(0);
    expect(after(10, { ...fix, alt: -30 }).alt).toBe(-30);
  });

  test('stops at the cap, and does not run backwards from a fix in the future', () => {
    const fix = { lon: 5, lat: 5, course: 45, speed: 200 };
    expect(after(500, fix, 30)).toEqual(after(30, fix));
    expect(after(-20, fix)).toMatchObject({ lon: 5, lat: 5 });
  });

  test('leaves an object with a speed and no course where it is', () => {
    expect(after(60, { lon: 5, lat: 5, speed: 200 })).toMatchObject({ lon: 5, lat: 5, alt: undefined });
  });

  test('gives back reported numbers as they came', () => {
    const fields = { speed: 230.1, course: 75.3, heading: 71.9, verticalRate: -5.08 };
    expect(oneTrack().report(0, { ...HOME, alt: 9000.1, ...fields })).toMatchObject({
      ...fields,
      estimated: { ...HOME, alt: 9000.1 },
    });
  });

  test('measures the step between two fixes as GeographicLib does', () => {
    const property = fc.property(
      between(-180, 180),
      between(-89, 89),
      between(0, 359),
      between(1, 2e5),
      (lon, lat, course, length) => {
        const { lon2, lat2, azi2 } = WGS84.Direct(lat, lon, course, length);
        const step = new Step().measure({ lon, lat }, { lon: lon2, lat: lat2 });
        expect(step.length / length).toBeCloseTo(1, 3);
        expect(turn(azi2, (Math.atan2(step.east, step.north) * 180) / Math.PI)).toBeCloseTo(0, 1);
        expect(turn(course + step.convergence, azi2)).toBeCloseTo(0, 1);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 500 });
  });
});

describe('turns and changes of speed', () => {
  /** The path under rates that fade evenly over 40 s, summed in steps of 10 ms. */
  function faded(seconds, { speed, turnRate = 0, acceleration = 0 }) {
    let [east, north, course] = [0, 0, 0];
    for (let time = 0.005; time < seconds; time += 0.01) {
      const share = 0.01 * Math.max(0, 1 - time / 40);
      [course, speed] = [course + turnRate * share, speed + acceleration * share];
      east += 0.01 * speed * Math.sin((course * Math.PI) / 180);
      north += 0.01 * speed * Math.cos((course * Math.PI) / 180);
    }
    return { ...offset(east, north), course };
  }

  test.each([{ turnRate: 3 }, { turnRate: -4, acceleration: -1 }, { acceleration: 2 }])(
    'follow the reported %o, fading',
    (rates) => {
      for (const seconds of [5, 20, 60]) {
        const [got, expected] = [
          after(seconds, { ...HOME, course: 0, speed: 100, ...rates }),
          faded(seconds, { speed: 100, ...rates }),
        ];
        // The turn is made on the sphere, where east and north differ in scale by 0.3% here: 0.3 m for each second.
        expect(metres(got, expected)).toBeLessThan(0.3 * seconds);
        expect(Math.abs(turn(expected.course, got.course))).toBeLessThan(0.1);
        expect(got.heading).toBeCloseTo(got.course, 6);
      }
    },
  );

  test('never go round in circles, or backwards', () => {
    expect(after(100, { ...HOME, course: 0, speed: 10, turnRate: 45 }).course).toBeCloseTo(90, 1);
    const braking = [2, 5, 10, 100].map(
      (seconds) => after(seconds, { ...HOME, course: 0, speed: 20, acceleration: -5 }).lat,
    );
    expect(braking).toEqual(braking.toSorted());
    expect(braking[3]).toBeCloseTo(braking[2], 9);
  });

  test.each([
    ['courses', ({ lon, lat, speed, course }) => ({ lon, lat, speed, course }), 60],
    ['positions alone', ({ lon, lat }) => ({ lon, lat }), 200],
  ])('are learnt from %s', (_, fields, limit) => {
    const { report, at } = oneTrack();
    for (let second = 0; second <= 40; second++) report(second, fields(circling(second, 100, 3)));
    // The tangent misses by 100 m/s x 0.052 rad/s x (10 s)^2 / 2 = 260 m, and the last chord by 285 m.
    expect(metres(at(50).estimated, circling(50, 100, 3))).toBeLessThan(limit);
  });

  test("take 5 degrees a minute for a ship's turn, but for an airliner's trim", () => {
    const turnedAt = (speed) => {
      const { report, at } = oneTrack();
      for (let second = 0; second <= 60; second++) report(second, circling(second, speed, 5 / 60));
      return turn(circling(60, speed, 5 / 60).course, at(100).course);
    };
    // Fading over 40 s, the turn comes to that of 20 s.
    expect(turnedAt(8)).toBeCloseTo(5 / 3, 1);
    expect(Math.abs(turnedAt(230))).toBeLessThan(0.1);
  });

  test('find that an aircraft slows down, though its course jitters', () => {
    const { report, at } = oneTrack();
    const way = (second) => offset(0, 130 * second - 0.15 * second ** 2);
    for (let second = 0; second <= 60; second++)
      report(second, { ...way(second), speed: 130 - 0.3 * second, course: second % 2 ? 1 : 0 });
    // At a steady speed it would overshoot by 0.3 m/s² x (20 s)² / 2 = 60 m.
    expect(metres(at(80).estimated, way(80))).toBeLessThan(30);
  });

  test('are not read into a course that only jitters', () => {
    const { report, at } = oneTrack();
    for (let second = 0; second <= 30; second++)
      report(second, { ...offset(0, 5 * second), speed: 5, course: second % 2 ? -8 : 8 });
    expect(at(90).course).toBeCloseTo(8, 1);
  });

  test('are not read into a great circle near the pole, where the course changes all the time', () => {
    const { report, at } = oneTrack();
    const along = (seconds) => {
      const { lon2, lat2, azi2 } = WGS84.Direct(89.9, 0, 60, 250 * seconds);
      return { lon: lon2, lat: lat2, speed: 250, course: azi2 };
    };
    for (let second = 0; second <= 30; second++) report(second, along(second));
    expect(metres(at(60).estimated, along(60))).toBeLessThan(5);
  });
});
