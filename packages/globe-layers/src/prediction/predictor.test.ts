import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../../bench/objects.js';
import { HOME, metres, offset, oneTrack, T, turn } from '../../../../test/support/tracks.js';

const { WGS84 } = geographiclib.Geodesic;
const north = (speed, seconds) => ({ ...offset(0, speed * seconds), speed, course: 0 });

/** Normal noise. */
function noise(seed, deviation) {
  const random = seededRandom(48_271 * seed);
  return () => deviation * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
}

describe('a feed with positions only', () => {
  test('has speed, course and vertical rate from its second fix on', () => {
    const { report, at } = oneTrack();
    expect(report(0, { ...HOME, alt: 1000 })).toMatchObject({ speed: undefined, verticalRate: undefined });
    const track = report(10, { ...offset(1000), alt: 950 });
    expect(track).toMatchObject({ speed: expect.closeTo(100, 1), course: expect.closeTo(90, 1), verticalRate: -5 });
    expect(metres(at(20).estimated, offset(2000))).toBeLessThan(0.5);
    expect(at(20).estimated.alt).toBeCloseTo(900, 3);
  });

  test.each([
    [1, 3],
    [5, 5],
    [30, 8],
    [180, 20],
  ])('leaves a parked thing at its fixes, with one every %d s that is %d m off', (interval, deviation) => {
    const { report, at } = oneTrack({ coastSeconds: 600 });
    const error = noise(interval, deviation);
    let moved = 0;
    for (let fix = 0; fix < 500; fix++) {
      const place = { ...offset(error(), error()), alt: 50 + error() };
      report(fix * interval, place);
      const { estimated } = at(fix * interval + 60);
      if (metres(estimated, place) + Math.abs(estimated.alt - place.alt) > 0.01) moved++;
    }
    expect(moved).toBeLessThan(10);
  });

  test('finds the pace of a walker whose fixes are off by more than a step', () => {
    const { report } = oneTrack();
    const error = noise(4, 3);
    for (let second = 0; second < 120; second++) {
      const { speed, course } = report(second, offset(1.4 * second + error(), error()));
      if (second < 40) continue;
      expect(Math.abs(speed - 1.4)).toBeLessThan(0.6);
      expect(Math.abs(turn(90, course))).toBeLessThan(25);
    }
  });

  test('comes to rest when its fixes do, and keeps its heading', () => {
    const { report, at } = oneTrack();
    for (let second = 0; second <= 30; second++) report(second, offset(10 * Math.min(second, 10)));
    expect(at(60)).toMatchObject({ speed: 0, heading: expect.closeTo(90, 1), estimated: offset(100) });
  });

  test('makes no speed of fixes that arrive in a burst', () => {
    const { layer, at } = oneTrack();
    for (const [arrival, second] of [
      [0, 0],
      [0.002, 1],
    ]) {
      at(arrival);
      layer.upsert({ id: 'a', ...offset(200 * second) });
    }
    expect(metres(at(10).estimated, offset(200))).toBeLessThan(0.01);
  });

  test('believes a third fix that shows the first step to have been too slow, but not one that is far off', () => {
    const [good, wild] = [oneTrack(), oneTrack()];
    for (const { report } of [good, wild]) {
      report(0, offset(2000));
      report(10, offset(2400));
    }
    good.report(20, offset(4800));
    wild.report(20, offset(50_000));
    expect(metres(good.at(30).estimated, offset(7200))).toBeLessThan(5);
    expect(metres(wild.at(30).estimated, offset(3200))).toBeLessThan(5);
  });

  test('takes over from a reported velocity that has stopped coming', () => {
    const { report, at } = oneTrack();
    report(0, { ...HOME, speed: 20, course: 0, alt: 100, verticalRate: 5 });
    for (let second = 5; second <= 60; second += 5) report(second, { ...offset(20 * second), alt: 100 });
    expect(metres(at(70).estimated, offset(1400))).toBeLessThan(1);
    expect(at(70).estimated.alt).toBe(100);
  });
});

test('a moored ship that reports a fifth of a knot stays put', () => {
  const { report, at } = oneTrack({ coastSeconds: 600 });
  report(0, { ...HOME, speed: 0.1, course: 20 });
  report(180, { ...offset(2), speed: 0.1, course: 200 });
  expect(at(700)).toMatchObject({ estimated: offset(2), speed: 0.1 });
});

describe('position and velocity in separate reports', () => {
  test('a new course starts from where the object is, not from its fix', () => {
    const { report, at } = oneTrack();
    report(0, { ...north(100, 0), alt: 1000, verticalRate: 10 });
    const track = report(40, { speed: 100, course: 90, verticalRate: 0 });
    expect(track).toMatchObject({ reported: { ...HOME, time: T }, status: 'coasting' });
    expect(metres(track.estimated, offset(0, 4000))).toBeLessThan(0.5);
    expect(metres(at(50).estimated, offset(1000, 4000))).toBeLessThan(0.5);
    expect(at(50).estimated.alt).toBeCloseTo(1400, 2);
  });

  test('a position that is older than the last velocity is not late', () => {
    const { report, at } = oneTrack();
    report(0, north(100, 0));
    report(2, { speed: 100, course: 0 });
    expect(report(1.5, offset(30, 150), 2.1).reported.time).toBe(T + 1500);
    expect(metres(at(10).estimated, offset(30, 1000))).toBeLessThan(0.1);
  });

  test('a velocity that is a little older than the last position counts, but not one older than the last velocity', () => {
    const { report } = oneTrack();
    report(0, north(100, 0));
    report(2, offset(0, 200));
    expect(report(1.5, { speed: 101, course: 0 }, 2.1).speed).toBe(101);
    expect(report(1, { speed: 50, course: 0 }, 2.2).speed).toBe(101);
  });

  test('a velocity may come before any position, and an altitude has its own time', () => {
    const { report, at } = oneTrack();
    report(0, { speed: 100, course: 0, verticalRate: 10 });
    report(1, HOME);
    report(5, { alt: 1000 });
    expect(metres(at(11).estimated, offset(0, 1000))).toBeLessThan(0.1);
    expect(at(11).estimated.alt).toBeCloseTo(1060, 3);
  });
});

describe('an impossible jump', () => {
  const orbit = (seconds, aside = 0) => {
    const { lon2, lat2, azi2 } = WGS84.Direct(0, aside / 111_000, 10, 7000 * seconds);
    return { lon: lon2, lat: lat2, speed: 7000, course: azi2 };
  };
  const line =
    (speed) =>
    (seconds, aside = 0) => ({ ...offset(aside, speed * seconds), speed, course: 0 });
  const bare = (path) => (seconds, aside) => ({ ...path(seconds, aside), speed: undefined, course: undefined });

  describe.each([
    ['a walker', line(1.4), 1, 300],
    ['a walker without speeds', bare(line(1.4)), 1, 300],
    ['an airliner', line(240), 5, 20_000],
    ['a satellite', orbit, 30, 2e6],
    ['a satellite without speeds', bare(orbit), 30, 2e6],
  ])('of %s', (_, path, interval, jump) => {
    function started() {
      const track = oneTrack();
      for (let fix = 0; fix <= 20; fix++) track.report(fix * interval, path(fix * interval));
      const send = (fix, aside) => track.report(fix * interval, path(fix * interval, aside));
      const missAt = (fix, aside) => metres(track.at(fix * interval).estimated, path(fix * interval, aside));
      return { send, missAt };
    }

    test('is not followed, and is forgotten when the next fix is back on track', () => {
      const { send, missAt } = started();
      expect(send(21, jump).reported.lon).toBe(path(21 * interval, jump).lon);
      send(21, jump);
      expect(missAt(21.9, 0)).toBeLessThan(jump / 100);
      send(22, 0);
      send(23, jump);
      expect(missAt(23.9, 0)).toBeLessThan(jump / 100);
    });

    test('is taken at once when a second fix confirms it, and gives no speed', () => {
      const { send, missAt } = started();
      send(21, jump);
      send(22, jump);
      expect(missAt(22, jump)).toBeLessThan(0.01);
      expect(missAt(23, jump)).toBeLessThan(jump / 100);
    });
  });

  test('in altitude alone holds back only the altitude', () => {
    const { report, at } = oneTrack();
    for (const second of [0, 1]) report(second, { ...north(100, second), alt: 3000 });
    expect(report(2, { ...north(100, 2), alt: 9000 }).reported.time).toBe(T + 2000);
    expect(at(2.9).estimated.alt).toBe(3000);
    expect(report(3, { ...north(100, 3), alt: 9010 })).toMatchObject({ estimated: { alt: 9010 }, verticalRate: 0 });
  });

  test('back from a first fix that was wrong takes two fixes', () => {
    const { report } = oneTrack();
    report(0, { lon: 0, lat: 0, speed: 100, course: 0 });
    report(1, north(100, 1));
    expect(metres(report(2, north(100, 2)).estimated, north(100, 2))).toBeLessThan(0.01);
  });
});

describe('reports that do no harm', () => {
  test('a stale position that repeats with new times', () => {
    const { report, at } = oneTrack();
    for (let second = 0; second <= 15; second++) report(second, north(200, Math.min(second, 3)));
    expect(at(15).reported.time).toBe(T + 3000);
    expect(metres(at(15).estimated, north(200, 15))).toBeLessThan(0.5);
    expect(report(16, north(200, 16)).reported.time).toBe(T + 16_000);
  });

  test('a parked vehicle whose tracker repeats its last speed', () => {
    const { report, at } = oneTrack();
    for (let second = 0; second <= 60; second += 5) report(second, north(8, 0));
    expect(at(70)).toMatchObject({ estimated: HOME, status: 'live' });
  });

  test('duplicates and late reports, among good ones', () => {
    const [clean, dirty] = [oneTrack(), oneTrack()];
    const fix = (second) => ({ ...offset(second ** 2, 100 * second), speed: 100, course: second, alt: 10 * second });
    for (let second = 0; second < 20; second++) {
      clean.report(second, fix(second));
      for (const age of [0, 0, 3, 0, 1]) dirty.report(second - age, fix(second - age), second);
    }
    const [expected, got] = [clean, dirty].map(({ at }) => at(30).estimated);
    expect(metres(expected, got) + Math.abs(expected.alt - got.alt)).toBeLessThan(0.5);
  });

  test('a late report, which still brings the properties that were missing', () => {
    const { report } = oneTrack();
    report(10, { ...HOME, properties: { squawk: '7700' } });
    const track = report(5, { ...offset(9), speed: 5, properties: { squawk: '1200', callsign: 'ONE' } }, 11);
    expect(track).toMatchObject({ estimated: HOME, speed: undefined, properties: { squawk: '7700', callsign: 'ONE' } });
  });

  test.each([
    ['position', north(100, 1)],
    ['velocity', { speed: 5, course: 180 }],
  ])('a %s dated half an hour ahead', (_, fields) => {
    const { report, at } = oneTrack();
    report(0, north(100, 0));
    report(1800, fields, 1);
    expect(metres(at(1.9).estimated, north(100, 1.9))).toBeLessThan(0.1);
    expect(report(2, { ...north(100, 2), speed: 101 })).toMatchObject({ reported: { time: T + 2000 }, speed: 101 });
  });

  test('a first fix dated half an hour ahead', () => {
    const { report, at } = oneTrack();
    report(1800, north(100, 0), 0);
    report(1, north(100, 1));
    expect(metres(at(5).estimated, north(100, 5))).toBeLessThan(0.1);
  });
});
