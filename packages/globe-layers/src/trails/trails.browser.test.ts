import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { meterGl } from '../../../../test/support/gl-meter.js';
import { blue, green, loseContext, makeGlobe, red, snapshot, T } from '../../../../test/support/scene.js';
import { TrackLayer } from '../track/track-layer.js';

const { WGS84 } = geographiclib.Geodesic;
const symbol = { type: 'dot', size: 2, color: '#fff' };
const RED = { color: '#f00', width: 4 };

function show(options, camera = { lon: 0, lat: 0, range: 1e5 }) {
  const globe = makeGlobe({ camera });
  const layer = globe.layers.add(new TrackLayer({ symbol, motion: 'reported', ...options }));
  /** Reports [seconds, lon, lat, alt] fixes as their times come. */
  const fly = (fixes, id = 'a') => {
    for (const [seconds, lon, lat, alt = 0] of fixes) {
      globe.clock.set(T + 1000 * seconds);
      layer.upsert({ id, lon, lat, alt });
    }
  };
  /** Whether there is red at each of some places. */
  const redAt = (...places) => {
    const picture = snapshot(globe);
    return places.map(([lon, lat, alt]) => red(picture.at(globe.view.geographicToWindow({ lon, lat, alt }))) > 0);
  };
  return { globe, layer, fly, redAt };
}

const ZIGZAG = [
  [0, -0.3, 0],
  [10, -0.1, 0.1],
  [20, 0.1, -0.1],
  [30, 0.3, 0],
];
const MIDDLES = [
  [-0.2, 0.05],
  [0, 0],
  [0.2, -0.05],
];

describe('trails', () => {
  test('take the short way over the antimeridian, 22.26 km', () => {
    const { globe, layer, fly } = show({ trail: RED }, { lon: 180, lat: 0, range: 1e5 });
    fly([
      [0, 179.9, 0],
      [100, -179.9, 0],
    ]);
    const [from, to] = layer.trailOf('a');
    expect(WGS84.Inverse(from.lat, from.lon, to.lat, to.lon).s12).toBeCloseTo(22_263.9, 0);
    const xs = snapshot(globe)
      .where(red)
      .map(({ x }) => x);
    const ends = [from, to].map((end) => globe.view.geographicToWindow(end).x);
    expect(Math.abs(Math.min(...xs) - ends[0])).toBeLessThan(2);
    expect(Math.abs(Math.max(...xs) - ends[1])).toBeLessThan(2);
  });

  test('pass through the fixes, with their width in pixels, and survive a lost context', async () => {
    const { globe, fly, redAt } = show({ trail: RED });
    fly([...ZIGZAG, [40, 0.4, 0]]);
    await loseContext(globe);
    expect(redAt(...MIDDLES, [0, 0.05])).toEqual([true, true, true, false]);
    const column = Math.floor(globe.view.geographicToWindow({ lon: 0.35, lat: 0 }).x) + 0.5;
    expect(
      snapshot(globe)
        .where(red)
        .filter(({ x }) => x === column),
    ).toHaveLength(4);
  });

  test.each([5, 6])(
    'of %d points in line have no hole wherever their ring starts, and show a slight bend',
    (maxPoints) => {
      const { globe, fly, redAt } = show({ trail: { ...RED, width: 2, maxPoints } });
      const lonOf = (fix) => -0.4 + 0.06 * fix;
      for (let fix = 0; fix < 12; fix++) {
        fly([[10 * fix, lonOf(fix), 0]]);
        const kept = Math.min(fix, maxPoints - 1);
        const middles = Array.from({ length: kept + 1 }, (_, back) => [lonOf(fix - back - 0.5), 0]);
        expect(redAt(...middles)).toEqual([...Array(kept).fill(true), false]);
      }
      const { lat } = globe.view.windowToGeographic({ x: 200, y: 147.5 });
      for (const fix of [12, 13, 14]) fly([[10 * fix, lonOf(fix), fix === 13 ? lat : 0]]);
      expect(redAt([lonOf(13), lat], [lonOf(13), -lat / 5])).toEqual([true, false]);
    },
  );

  test('are bounded by count', () => {
    const { layer, fly, redAt } = show({ trail: { ...RED, maxPoints: 3 } });
    fly(ZIGZAG);
    expect(layer.trailOf('a').map(({ time }) => (time - T) / 1000)).toEqual([10, 20, 30]);
    // The last place lies on the line from the newest point back to the oldest, which a ring must not close.
    expect(redAt(...MIDDLES, [0.1, 0.05])).toEqual([false, true, true, false]);
  });

  test('are bounded by age, between fixes too', () => {
    const { globe, fly, redAt } = show({ trail: { ...RED, maxSeconds: 18 } });
    fly(ZIGZAG);
    expect(redAt([-0.08, 0.08], [0.06, -0.06])).toEqual([false, true]);
    globe.clock.advance(18_000);
    expect(snapshot(globe).count(red)).toBe(0);
  });

  test('break at a gap', () => {
    const { fly, redAt } = show({ trail: { ...RED, gapSeconds: 30 } });
    fly(ZIGZAG.map(([seconds, ...place], at) => [at > 1 ? seconds + 25 : seconds, ...place]));
    expect(redAt(...MIDDLES)).toEqual([true, false, true]);
  });

  test('keep no fix that comes sooner than the interval', () => {
    const { layer, fly } = show({ trail: { intervalSeconds: 15 } });
    fly(ZIGZAG);
    expect(layer.trailOf('a').map(({ time }) => (time - T) / 1000)).toEqual([0, 20]);
  });

  test('are coloured by a value', () => {
    const stops = [
      [0, '#f00'],
      [1000, '#0f0'],
      [2000, '#00f'],
    ];
    const { globe, fly } = show({ trail: { width: 4, color: { field: 'alt', stops } } });
    fly([
      [0, -0.3, 0, -50],
      [10, 0, 0, 1000],
      [20, 0.3, 0, 5000],
    ]);
    const picture = snapshot(globe);
    const [west, middle, east] = [red, green, blue].map((color) => picture.center(color).x);
    expect(west).toBeLessThan(100);
    expect(Math.abs(middle - 200)).toBeLessThan(5);
    expect(east).toBeGreaterThan(300);
  });

  test('follow the moving object with no upload, and cost one point for a fix', () => {
    const { globe, layer, fly, redAt } = show({ trail: RED, cluster: false, motion: 'predicted' });
    fly([[0, 0, 0]]);
    layer.upsert({ id: 'a', speed: 500, course: 90 });
    globe.redraw();
    const meter = meterGl(globe.canvas.getContext('webgl2'));
    globe.clock.advance(19_000);
    expect(meter.during(() => globe.redraw()).bytes).toBe(0);
    expect(redAt([0.07, 0], [0.1, 0])).toEqual([true, false]);
    fly([[20, 0.095, 0]]);
    // 20 bytes for each texel: three of motion, two for the correction and two of trail.
    expect(meter.during(() => globe.redraw()).bytes).toBe(140);
  });

  test('are not handed down with a slot', () => {
    const { globe, layer, fly } = show({ trail: RED });
    fly(ZIGZAG);
    layer.remove('a');
    fly([[40, 0, 0.1]], 'b');
    expect(layer.trailOf('b')).toHaveLength(1);
    expect(snapshot(globe).count(red)).toBe(0);
  });

  test('show when their object is far off the canvas, and when they pass behind the camera', () => {
    const { globe, layer, fly, redAt } = show({ trail: RED }, { lon: 0, lat: 0, range: 2000, tilt: 60, heading: 270 });
    layer.upsert(
      Array.from({ length: 9000 }, (_, at) => ({ id: `${at}`, lon: 2 + (at % 100) / 50, lat: at / 9000 - 0.5 })),
    );
    fly([
      [0, -0.05, 0],
      [10, 0.1, 0],
      [20, 3, 0],
    ]);
    expect(redAt([0, 0], [0.004, 0])).toEqual([true, true]);
    expect(
      snapshot(globe)
        .where(red)
        .filter(({ x }) => Math.abs(x - 200) > 3),
    ).toEqual([]);
  });

  test('can be kept to the selected objects', () => {
    const { layer, fly, redAt } = show({ trail: { ...RED, selectedOnly: true } });
    fly(ZIGZAG);
    expect(redAt([0, 0])).toEqual([false]);
    layer.select('a');
    expect(redAt([0, 0])).toEqual([true]);
  });
});

describe('guide lines', () => {
  test('a leader ends where the object will be', () => {
    const { globe, layer, redAt } = show({ leader: { ...RED, seconds: 60 }, motion: 'predicted' });
    layer.upsert({ id: 'a', lon: 0, lat: 0, course: 60, speed: 250 });
    globe.clock.advance(10_000);
    const after = (seconds) => {
      const { lon2, lat2 } = WGS84.Direct(0, 0, 60, 250 * seconds);
      return [lon2, lat2];
    };
    expect(redAt(after(7), after(14), after(68), after(72))).toEqual([false, true, true, false]);
  });

  test('a drop line reaches from the object to the ground, at any exaggeration', () => {
    const { globe, layer, redAt } = show({ dropLine: RED }, { lon: 0, lat: 0, range: 4e4, tilt: 70 });
    globe.exaggeration = 2;
    layer.upsert({ id: 'a', lon: 0, lat: 0, alt: 5000 });
    expect(redAt(...[5300, 4700, 200, -300].map((alt) => [0, 0, alt]))).toEqual([false, true, true, false]);
  });
});
