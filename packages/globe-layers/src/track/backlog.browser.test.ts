import { describe, expect, test } from 'vitest';
import { makeReports } from '../../../../bench/objects.js';
import { meterGl } from '../../../../test/support/gl-meter.js';
import { apart, green, loseContext, makeGlobe, red, snapshot, T } from '../../../../test/support/scene.js';
import { TrackLayer } from './track-layer.js';

const HERE = { lon: 10, lat: 20, range: 1e5 };
const THERE = { lon: -150, lat: -20, range: 1e5 };

/** A crowd that leaves both places free, and the object 'a' out of sight. Ten seconds have passed since. */
async function crowd(options = {}) {
  const globe = makeGlobe({ camera: HERE });
  const meter = meterGl(globe.canvas.getContext('webgl2'));
  const symbol = { type: 'dot', size: 9, color: '#f00' };
  const layer = globe.layers.add(new TrackLayer({ symbol, cluster: false, ...options }));
  const isFree = (report) => [HERE, THERE].every(({ lon, lat }) => Math.hypot(report.lon - lon, report.lat - lat) > 3);
  const reports = makeReports(20_000, T).filter(isFree);
  layer.upsert([...reports, { id: 'a', lon: THERE.lon, lat: THERE.lat, alt: 0, speed: 300, course: 0 }]);
  await globe.whenIdle();
  globe.clock.advance(10_000);
  return { globe, layer, reports, bytes: () => meter.during(() => globe.redraw()).bytes };
}

/** Turns 'a' about, with a blend and a curve, and lets it go on until it is far from its old path. */
function turnUnseen({ globe, layer, bytes }) {
  layer.upsert({ id: 'a', speed: 300, course: 180, turnRate: 2 });
  const uploaded = bytes();
  globe.clock.advance(60_000);
  return uploaded;
}

async function expectInPlace(globe, layer) {
  const pixel = globe.view.geographicToWindow(layer.get('a').estimated);
  expect((await globe.locate(pixel.x, pixel.y))?.id).toBe('a');
  expect(apart(snapshot(globe).center(red), pixel)).toBeLessThan(0.5);
}

describe('reports about objects that are out of sight', () => {
  test('upload little until the camera draws back, and then give the picture that a full upload does', async () => {
    const { globe, layer, reports, bytes } = await crowd();
    const far = reports.filter(({ lon }) => Math.abs(lon) > 120);
    layer.upsert(far.map(({ id, course }) => ({ id, course: course + 90 })));
    // The few that have crossed into another leaf go up.
    expect(bytes()).toBeLessThan(0.02 * 60 * far.length);
    globe.clock.advance(100_000);
    globe.camera.set({ ...THERE, range: 1.5e7 });
    expect(bytes()).toBeGreaterThan(60 * far.length);
    const caughtUp = snapshot(globe).data;
    await loseContext(globe);
    expect(snapshot(globe).data.filter((value, at) => value !== caughtUp[at]).length).toBe(0);
  });

  test.each(['a frame', 'a pick'])('are caught up with when the camera jumps and %s comes first', async (first) => {
    const scene = await crowd();
    expect(turnUnseen(scene)).toBe(0);
    scene.globe.camera.set(THERE);
    if (first === 'a frame') scene.globe.redraw();
    await expectInPlace(scene.globe, scene.layer);
  });

  test('survive a lost context', async () => {
    const scene = await crowd();
    turnUnseen(scene);
    await loseContext(scene.globe, () => scene.layer.upsert({ id: 'a', course: 90 }));
    scene.globe.redraw();
    scene.globe.clock.advance(30_000);
    scene.globe.camera.set(THERE);
    await expectInPlace(scene.globe, scene.layer);
  });

  test('go with the layer to another display', async () => {
    const scene = await crowd();
    turnUnseen(scene);
    const other = makeGlobe({ camera: THERE, clock: scene.globe.clock });
    scene.globe.layers.remove(scene.layer);
    other.layers.add(scene.layer);
    await expectInPlace(other, scene.layer);
  });

  test('go up at once for a selected object', async () => {
    const scene = await crowd({ selectionColor: '#0f0' });
    turnUnseen(scene);
    scene.layer.select('a');
    scene.globe.redraw();
    scene.globe.camera.set(THERE);
    await expectInPlace(scene.globe, scene.layer);
  });

  test.each([{ trail: true }, { leader: true }])('go up at once while lines may reach into view: %o', async (lines) => {
    expect(turnUnseen(await crowd(lines))).toBeGreaterThanOrEqual(100);
  });

  test('show an object that flies into view with no further report', async () => {
    const { globe, layer, reports, bytes } = await crowd({ coastSeconds: 1000, expireSeconds: Infinity });
    layer.upsert(reports.map(({ id }) => ({ id, speed: 0 })));
    layer.upsert({ id: 'b', lon: HERE.lon, lat: -60, alt: 0, speed: 1, course: 0 });
    globe.redraw();
    layer.upsert({ id: 'b', speed: 2 });
    expect(bytes()).toBe(0);
    layer.upsert({ id: 'b', speed: 10_000 });
    globe.redraw();
    globe.clock.advance(890_000);
    const pixel = globe.view.geographicToWindow(layer.get('b').estimated);
    expect(apart(snapshot(globe).center(red), pixel)).toBeLessThan(0.5);
  });

  test.each([
    ['jumps out of sight', (layer) => layer.upsert({ id: 'a', lon: THERE.lon, lat: THERE.lat })],
    ['is removed', (layer) => layer.remove('a')],
  ])('leave neither symbol nor label behind of an object that %s', async (_, change) => {
    const { globe, layer } = await crowd({ motion: 'reported', label: { text: '{name}', size: 30, color: '#0f0' } });
    layer.upsert({ id: 'a', lon: HERE.lon, lat: HERE.lat, properties: { name: 'MMM' } });
    await globe.whenIdle();
    await expectInPlace(globe, layer);
    await expect.poll(() => snapshot(globe).count(green)).toBeGreaterThan(100);
    change(layer);
    expect(snapshot(globe).count((color) => red(color) + green(color))).toBe(0);
  });
});
