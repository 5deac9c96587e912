import { expect, test } from 'vitest';
import { meterGl } from '../../../../../test/support/gl-meter.js';
import { finish, rowsOf } from '../../../../../test/support/rows.js';
import { apart, blue, green, loseContext, makeGlobe, red, snapshot } from '../../../../../test/support/scene.js';
import { boxRing, lineString, polygon, tableOf } from '../../../../../test/support/tables.js';
import { makeOutlines } from '../../outlines/make-outlines.js';
import { fitRenderer } from '../../renderers/fit-renderer.js';
import { FILTERED_OUT, SELECTED } from '../feature-part.js';
import { SolidFeatures } from './solid-features.js';

const BASE = { point: {}, line: { width: 4 }, polygon: { outline: false } };

/** Each solid is a geometry, its bottom, its top and its symbol. */
async function show(solids, camera, options = {}) {
  const globe = makeGlobe({ camera, ...options });
  const table = tableOf(solids.map(([geometry]) => geometry));
  const heights = {
    raised: new Uint8Array(solids.length).fill(1),
    bottoms: Float64Array.from(solids, (solid) => solid[1]),
    tops: Float64Array.from(solids, (solid) => solid[2]),
  };
  const layer = new SolidFeatures({ table, outlines: makeOutlines(table.shapes) }, heights, { selectionColor: '#0f0' });
  const restyle = (symbolOf) => {
    layer.setLook({ base: BASE, scheme: finish(fitRenderer({ type: 'custom', symbolOf }, rowsOf(solids))) });
    return globe.whenIdle();
  };
  globe.layers.add(layer);
  await restyle((solid) => solid[3]);
  const at = (lon, lat, alt = 0) => globe.view.geographicToWindow({ lon, lat, alt });
  const idsAt = async ({ x, y }) => (await globe.locateMultiple(x, y, { tolerance: 0 })).map(({ id }) => id);
  return { globe, layer, restyle, at, idsAt };
}

const RED = { color: '#f00' };
const TILTED = { lon: 0, lat: 0, range: 60_000, tilt: 60 };
const BLOCK = polygon(boxRing(-0.1, -0.1, 0.1, 0.1), boxRing(-0.03, -0.03, 0.03, 0.03));

test('an extruded polygon has a roof of its own colour, darker walls and a hole, and is picked', async () => {
  const { globe, at, idsAt } = await show([[BLOCK, 0, 5000, RED]], TILTED);
  const picture = snapshot(globe);
  expect(picture.at(at(0.07, 0, 5000))).toEqual([255, 0, 0]);
  expect(picture.at(at(0, -0.1, 2500))).toEqual([expect.closeTo(173, -1), 0, 0]);
  expect(red(picture.at(at(0.15, 0, 5000)))).toBe(0);
  expect(await idsAt(at(0, -0.1, 2500))).toEqual(['0']);
  globe.camera.set({ tilt: 0 });
  expect([red(snapshot(globe).at(at(0, 0))), await idsAt(at(0, 0))]).toEqual([0, []]);
});

test('a volume floats between its two altitudes, and a translucent one shows what is within it', async () => {
  const core = polygon(boxRing(-0.02, -0.02, 0.02, 0.02));
  const shell = polygon(boxRing(-0.1, -0.1, 0.1, 0.1));
  const { globe, at, idsAt } = await show(
    [
      [shell, 6000, 9000, { color: '#0000ff40' }],
      [core, 7000, 8000, { color: '#ff0000c0' }],
    ],
    TILTED,
  );
  const picture = snapshot(globe);
  expect(red(picture.at(at(0, 0, 8000)))).toBeGreaterThan(50);
  expect(await idsAt(at(0, 0, 8000))).toEqual(['0', '1']);
  expect(await idsAt(at(0, -0.1, 3000))).toEqual([]);
});

test("a line runs at its vertices' altitudes, with its width, and follows the exaggeration", async () => {
  const line = lineString([-0.1, 0, 1000], [0.1, 0, 5000]);
  const { globe, at } = await show([[line, NaN, NaN, RED]], TILTED, { exaggeration: 2 });
  const picture = snapshot(globe);
  const [from, to] = [at(-0.1, 0, 1000), at(0.1, 0, 5000)];
  expect(apart(picture.center(red), { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 })).toBeLessThan(1);
  expect(picture.count((color) => red(color) > 100) / apart(from, to)).toBeCloseTo(4, 0);
});

test('a dashed line has gaps, and an extruded one a curtain down to the ground', async () => {
  const line = lineString([-0.1, 0, 5000], [0.1, 0, 5000]);
  const { globe, at, restyle } = await show([[line, 0, NaN, RED]], TILTED);
  const solid = (picture) => picture.count((color) => red(color) > 200);
  const whole = snapshot(globe);
  expect(red(whole.at(at(0, 0, 2000)))).toBeGreaterThan(0);
  await restyle(() => ({ ...RED, dash: [8, 8] }));
  expect(solid(snapshot(globe))).toBeLessThan(0.75 * solid(whole));
});

test.each([
  [
    'the antimeridian',
    polygon(boxRing(170, -10, -170, 10)),
    [180, 0],
    [
      [175, 5],
      [-175, -5],
    ],
    [160, 0],
  ],
  [
    'a pole',
    polygon([0, 120, -120, 0].map((lon) => [lon, 75])),
    [0, 90],
    [
      [0, 89.9],
      [180, 80],
      [60, 77],
    ],
    [60, 72],
  ],
])('a large polygon just above the ground stays whole across %s', async (_, shape, [lon, lat], inside, outside) => {
  const { globe, at } = await show([[shape, 10, 10, RED]], { lon, lat, range: 8e6 });
  const picture = snapshot(globe);
  expect(inside.map((place) => picture.at(at(...place)))).toEqual(inside.map(() => [255, 0, 0]));
  expect(red(picture.at(at(...outside)))).toBe(0);
});

test('a building of 2 m lies within a pixel of its place', async () => {
  const [lon, lat] = [-122.4, 37.8];
  const { globe, at } = await show([[polygon(boxRing(lon - 1e-5, lat - 1e-5, lon + 1e-5, lat + 1e-5)), 0, 2, RED]], {
    lon,
    lat,
    range: 12,
  });
  expect(apart(snapshot(globe).center(red), at(lon, lat, 2))).toBeLessThan(0.5);
});

test('restyling, filtering and selecting upload no geometry, and all survives a lost context', async () => {
  const solids = Array.from({ length: 10_000 }, (_, index) => {
    const [lon, lat] = [(index % 100) / 500 - 0.1, Math.floor(index / 100) / 500 - 0.1];
    return [polygon(boxRing(lon, lat, lon + 0.002, lat + 0.002)), 0, 100, RED];
  });
  const { globe, layer, restyle, at, idsAt } = await show(solids, { lon: 0.001, lat: 0.001, range: 1000 });
  const middle = at(0.001, 0.001, 100);
  const meter = meterGl(globe.canvas.getContext('webgl2'));
  await restyle(() => ({ color: '#00f' }));
  expect(meter.bytes).toBe(16 * 10_240);
  expect([blue(snapshot(globe).at(middle)) > 0, await idsAt(middle)]).toEqual([true, ['5050']]);

  const states = (state) => Uint8Array.from(solids, (_, index) => (index === 5050 ? state : 0));
  layer.setStates(states(FILTERED_OUT));
  expect(await idsAt(middle)).toEqual([]);
  layer.setStates(states(SELECTED));
  const selected = snapshot(globe).count(green);
  expect(selected).toBeGreaterThan(400);
  await loseContext(globe);
  await globe.whenIdle();
  expect(snapshot(globe).count(green)).toBe(selected);
});
