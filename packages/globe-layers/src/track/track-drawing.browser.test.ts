import geographiclib from 'geographiclib-geodesic';
import { EARTH_RADIUS } from 'liveglobe';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../../bench/objects.js';
import { apart, green, makeGlobe, red, snapshot, T } from '../../../../test/support/scene.js';
import { TrackLayer } from './track-layer.js';

const { WGS84 } = geographiclib.Geodesic;
const DOT = { type: 'dot', size: 12, color: '#f00' };
const SHIP = { type: 'icon', icon: 'ship', size: 120, color: '#f00' };

function show(reports, symbol, camera, options = {}) {
  const globe = makeGlobe({ camera, ...options });
  const layer = globe.layers.add(new TrackLayer({ symbol }));
  layer.upsert(reports);
  return { globe, layer };
}

/** Degrees clockwise from the top of the screen that a ship points to: its long axis, towards its narrow end. */
function pointing(globe, anchor) {
  const picture = snapshot(globe);
  const middle = picture.center(red);
  const sum = (part) =>
    picture.where(red).reduce((total, { x, y, weight }) => total + weight * part(x - middle.x, middle.y - y), 0);
  const axis =
    Math.atan2(
      sum((x, y) => 2 * x * y),
      sum((x, y) => y * y - x * x),
    ) / 2;
  const sternFirst = Math.sin(axis) * (middle.x - anchor.x) - Math.cos(axis) * (middle.y - anchor.y) > 0;
  return (axis * 180) / Math.PI + (sternFirst ? 180 : 0);
}

const turn = (from, to) => ((to - from + 540) % 360) - 180;
const MIDDLE = { x: 200, y: 150 };

describe('where tracks are drawn', () => {
  test('the shader agrees with its CPU twin within a third of a pixel, from 30 m to 3,000 km', () => {
    const random = seededRandom(9);
    const globe = makeGlobe({ width: 120, height: 120 });
    const layer = globe.layers.add(
      new TrackLayer({ symbol: DOT, liveSeconds: Infinity, coastSeconds: 1000, expireSeconds: Infinity }),
    );
    for (let run = 0; run < 60; run++) {
      const orbiting = run % 4 === 0;
      layer.clear();
      layer.upsert({
        id: 'a',
        lon: 360 * random() - 180,
        lat: run % 5 === 0 ? 89.99 : 180 * random() - 90,
        alt: 3000 * random(),
        speed: orbiting ? 7500 : 300 * random(),
        course: 360 * random(),
        verticalRate: 60 * random() - 40,
      });
      globe.clock.advance((orbiting ? 1_200_000 : 100_000) * random());
      globe.exaggeration = 1 + (run % 3);
      const { estimated } = layer.get('a');
      globe.camera.set({ ...estimated, range: orbiting ? 3e6 : 30, tilt: 60 * random(), heading: 360 * random() });
      expect(apart(snapshot(globe).center(red), { x: 60, y: 60 }), `run ${run}`).toBeLessThan(1 / 3);
    }
  });

  test('an object is within half a pixel of a float64 projection from 10 m, panned in steps of 1 cm', () => {
    const place = { lon: -122.4, lat: 37.8 };
    const { globe } = show([{ id: 'a', ...place }], DOT, { ...place, range: 10 });
    const pixelsPerMetre = 150 / Math.tan((20 * Math.PI) / 180) / 10;
    for (let step = 0; step < 40; step++) {
      globe.camera.set({ lon: place.lon, lat: place.lat + ((0.01 * step) / EARTH_RADIUS) * (180 / Math.PI) });
      expect(apart(snapshot(globe).center(red), { x: 200, y: 150 + 0.01 * step * pixelsPerMetre })).toBeLessThan(0.5);
    }
  });

  test.each([0, 7])('motion is smooth from frame to frame after %d days of clock time', (days) => {
    const { globe, layer } = show([], DOT, { lon: 0, lat: 0, range: 300 });
    globe.clock.advance(days * 86_400_000);
    const start = globe.clock.now();
    const lonAt = (ms) => WGS84.Direct(0, 0, 90, (100 * ms) / 1000 - 100).lon2;
    for (let ms = 0; ms < 2000; ms += 50) {
      globe.clock.set(start + ms);
      if (ms % 1000 === 0) layer.upsert({ id: 'a', lon: lonAt(ms), lat: 0, time: start + ms, speed: 100, course: 90 });
      const expected = globe.view.geographicToWindow({ lon: lonAt(ms), lat: 0 });
      expect(apart(snapshot(globe).center(red), expected)).toBeLessThan(0.2);
    }
  });

  test.each([0, 60])(
    'an icon heading north points along the line to the north, at camera heading 90 and tilt %d',
    (tilt) => {
      const place = { lon: 20.002, lat: 50.003 };
      const { globe } = show([{ id: 'a', ...place, heading: 0 }], SHIP, {
        lon: 20,
        lat: 50,
        range: 2000,
        heading: 90,
        tilt,
      });
      const [from, to] = [place, { ...place, lat: place.lat + 1e-5 }].map((point) =>
        globe.view.geographicToWindow(point),
      );
      const expected = (Math.atan2(to.x - from.x, from.y - to.y) * 180) / Math.PI;
      expect(Math.abs(turn(expected, pointing(globe, from)))).toBeLessThan(1);
    },
  );

  test('heading 0 with course 140 points north and moves along 140', () => {
    const { globe } = show([{ id: 'a', lon: 0, lat: 0, heading: 0, course: 140, speed: 10 }], SHIP, {
      lon: 0,
      lat: 0,
      range: 2000,
    });
    const before = snapshot(globe).center(red);
    globe.clock.advance(19_000);
    const after = snapshot(globe).center(red);
    expect((Math.atan2(after.x - before.x, before.y - after.y) * 180) / Math.PI).toBeCloseTo(140, 0);
    const anchor = { x: 200 + after.x - before.x, y: 150 + after.y - before.y };
    expect(Math.abs(turn(0, pointing(globe, anchor)))).toBeLessThan(1);
  });

  test('heading 359 and then 1 turns an icon by 2 degrees', () => {
    const { globe, layer } = show([{ id: 'a', lon: 0, lat: 0, heading: 359 }], SHIP, { lon: 0, lat: 0, range: 2000 });
    const before = pointing(globe, MIDDLE);
    layer.upsert({ id: 'a', heading: 1 });
    expect(turn(before, pointing(globe, MIDDLE))).toBeCloseTo(2, 0);
  });

  test('an icon that has crossed the pole points away from it', () => {
    const { globe } = show([{ id: 'a', lon: 0, lat: 89.99, course: 0, speed: 250 }], SHIP, {
      lon: 180,
      lat: 89.98762,
      range: 2000,
    });
    globe.clock.advance(10_000);
    expect(Math.abs(turn(180, pointing(globe, MIDDLE)))).toBeLessThan(1);
  });
});

describe('whether tracks are drawn', () => {
  test.each([
    [29, 0, true],
    [32, 0, false],
    [32, 12_000, true],
    [35, 12_000, false],
  ])('from 1,000 km over (0, 0), longitude %d at %d m is drawn and pickable: %s', async (lon, alt, shown) => {
    // The camera looks east at longitude 20. Its range and tilt follow from the triangle with the Earth's centre.
    const [angle, eye] = [(20 * Math.PI) / 180, EARTH_RADIUS + 1e6];
    const [back, above] = [eye * Math.sin(angle), eye * Math.cos(angle) - EARTH_RADIUS];
    const camera = {
      lon: 20,
      lat: 0,
      heading: 90,
      range: Math.hypot(back, above),
      tilt: (Math.atan2(back, above) * 180) / Math.PI,
    };
    const { globe } = show([{ id: 'a', lon, lat: 0, alt }], { ...DOT, size: 60 }, camera);
    expect(globe.view.eyeHeight).toBeCloseTo(1e6, 3);
    const { x, y } = globe.view.geographicToWindow({ lon, lat: 0, alt });
    expect(Math.round(snapshot(globe).count(red) / (Math.PI * 30 ** 2))).toBe(shown ? 1 : 0);
    expect((await globe.locate(x, y))?.id).toBe(shown ? 'a' : undefined);
    expect(globe.view.isVisible({ lon, lat: 0, alt })).toBe(shown);
  });

  test.each([500, 50_000])('a 32 px icon on the ground is whole at tilt 75 from %d m', (range) => {
    const { globe } = show([{ id: 'a', lon: 5, lat: 5, heading: 0 }], { ...SHIP, size: 32 }, { lon: 5, lat: 5, range });
    const whole = snapshot(globe).count(red);
    globe.camera.set({ tilt: 75 });
    expect(whole).toBeGreaterThan(200);
    expect(Math.abs(snapshot(globe).count(red) - whole)).toBeLessThanOrEqual(4);
  });

  test.each([
    [-3, 150],
    [403, 150],
    [200, -3],
    [-3, 303],
  ])('a symbol centred just off the canvas at (%d, %d) shows its rest', async (x, y) => {
    const { globe, layer } = show([], { ...DOT, size: 40 }, { lon: 0, lat: 0, range: 1e5 });
    layer.upsert({ id: 'a', ...globe.view.windowToGeographic({ x, y }) });
    const picture = snapshot(globe);
    const pixels = picture.where(() => true);
    expect(pixels.filter((pixel) => apart(pixel, { x, y }) < 19 && !red(picture.at(pixel)))).toEqual([]);
    expect(picture.where(red).filter((pixel) => apart(pixel, { x, y }) > 21)).toEqual([]);
    expect((await globe.locate(Math.min(398, Math.max(1, x)), Math.min(298, Math.max(1, y))))?.id).toBe('a');
  });

  test.each([
    ['fills its square', 'M0 0H32V32H0Z', 1],
    ['lies in one corner', 'M24 0H32V8H24Z', 1 / 16],
    ['is a thin diagonal', 'M0 0H2L32 32H30Z', 1 / 16],
  ])('a turned icon that %s loses no part of itself', async (_, path, share) => {
    const image = new OffscreenCanvas(32, 32);
    Object.assign(image.getContext('2d'), { fillStyle: '#fff' }).fill(new Path2D(path));
    for (const icon of [{ image }, { svg: `<svg viewBox="0 0 32 32"><path fill="#fff" d="${path}"/></svg>` }]) {
      const { globe } = show([{ id: 'a', lon: 0, lat: 0, heading: 50 }], { ...SHIP, icon }, { lon: 0, lat: 0 });
      await globe.whenIdle();
      const halfCovered = snapshot(globe).count(([r]) => r > 128);
      expect(halfCovered / (share * 120 ** 2)).toBeCloseTo(1, 1);
    }
  });

  test("a symbol larger than the GPU's largest point is drawn at its size", () => {
    const { globe, layer } = show([], { ...DOT, size: 5000 }, { lon: 0, lat: 0, range: 1e4 });
    layer.upsert({ id: 'a', ...globe.view.windowToGeographic({ x: 200 - 2500, y: 150 }) });
    const picture = snapshot(globe);
    expect([195, 205].map((x) => red(picture.at({ x, y: 150 })) > 0)).toEqual([true, false]);
  });

  test('an object that coasts into the view from another cell is drawn', () => {
    const crowd = Array.from({ length: 20_000 }, (_, index) => ({
      id: `${index}`,
      lon: -9 + (index % 200) / 50,
      lat: index / 5000,
    }));
    const { globe, layer } = show([...crowd, { id: 'a', lon: -7, lat: 1, course: 90, speed: 7000 }], DOT, {});
    globe.clock.advance(110_000);
    globe.camera.set({ ...layer.get('a').estimated, range: 1000 });
    expect(apart(snapshot(globe).center(red), MIDDLE)).toBeLessThan(1);
  });
});

describe('how tracks look', () => {
  test('each object takes the level for its own distance', () => {
    const globe = makeGlobe({ camera: { lon: 0, lat: 0, range: 1e5, tilt: 70 } });
    const levels = [{ symbol: { ...SHIP, size: 30 }, maxDistance: 1.5e5 }, { symbol: { ...DOT, color: '#0f0' } }];
    const places = [
      { id: 'near', lon: 0, lat: 0 },
      { id: 'far', lon: 0, lat: 2 },
    ];
    globe.layers.add(new TrackLayer({ levels })).upsert(places);
    const picture = snapshot(globe);
    expect(apart(picture.center(red), globe.view.geographicToWindow(places[0]))).toBeLessThan(3);
    expect(apart(picture.center(green), globe.view.geographicToWindow(places[1]))).toBeLessThan(0.5);
  });

  test('live is bright, coasting is dimmer, stale is grey, and lost is gone', () => {
    const { globe } = show([], DOT, { lon: 0, lat: 0, range: 1e5 });
    const ground = snapshot(globe).at(MIDDLE);
    [...globe.layers][0].upsert({ id: 'a', lon: 0, lat: 0 });
    const colorAt = (seconds) => (globe.clock.set(T + 1000 * seconds), snapshot(globe).at(MIDDLE));
    const [live, coasting, stale, lost] = [19, 21, 121, 301].map(colorAt);
    expect(live).toEqual([255, 0, 0]);
    expect(red(coasting)).toBeGreaterThan(80);
    expect(coasting[0]).toBeLessThan(180);
    expect(red(stale)).toBe(0);
    expect(stale[1]).toBeGreaterThan(ground[1] + 50);
    expect(lost).toEqual(ground);
  });

  test('a symbol keeps its size in CSS pixels at pixel ratio 2', () => {
    const { globe } = show([{ id: 'a', lon: 0, lat: 0 }], { ...DOT, size: 40 }, { lon: 0, lat: 0 }, { pixelRatio: 2 });
    expect(snapshot(globe).count(red) / (Math.PI * 40 ** 2)).toBeCloseTo(1, 1);
  });
});
