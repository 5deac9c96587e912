import { TrackLayer } from 'liveglobe/layers';
import { expect, test } from 'vitest';
import { meterGl } from '../../../../test/support/gl-meter.js';
import { gltfUrl } from '../../../../test/support/gltf.js';
import { apart, blue, green, makeGlobe, red, snapshot, T } from '../../../../test/support/scene.js';

const FOCAL_LENGTH = 150 / Math.tan(Math.PI / 9);
const MIDDLE = { x: 200, y: 150 };
const BALL = { type: 'model', model: 'sphere', color: '#f00' };
const unlit = (baseColorFactor, more) => ({
  pbrMetallicRoughness: { baseColorFactor, ...more },
  doubleSided: true,
  extensions: { KHR_materials_unlit: {} },
});

/** Three small solids, 10 m out: red at the nose on +Z, green at the top on +Y, and blue at the left on +X. */
const AXES = gltfUrl((accessor) => {
  const corners = [0, 1].flatMap((a) => [2, 3].flatMap((b) => [4, 5].flatMap((c) => [a, b, c])));
  const POSITION = accessor([1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1]);
  const indices = accessor(new Uint8Array(corners), 'SCALAR');
  return {
    scenes: [{ nodes: [0, 1, 2] }],
    nodes: [
      [0, 0, 10],
      [0, 10, 0],
      [10, 0, 0],
    ].map((translation, mesh) => ({ translation, mesh })),
    meshes: [0, 1, 2].map((material) => ({ primitives: [{ attributes: { POSITION }, indices, material }] })),
    materials: [unlit([1, 0, 0, 1]), unlit([0, 1, 0, 1]), unlit([0, 0, 1, 1])],
  };
});

async function show(camera, options, ...reports) {
  const globe = makeGlobe({ camera });
  const layer = globe.layers.add(new TrackLayer({ cluster: false, ...options }));
  const errors = [];
  layer.error$.subscribe(({ message }) => errors.push(message));
  layer.upsert(reports.map((report, index) => ({ id: String(index), time: T, ...report })));
  await globe.whenIdle();
  return { globe, layer, errors };
}

/** Where a point shows that is so far to the right of, above and nearer than what the camera looks at from 100 m. */
const seenAt = (right, above, nearer) => ({
  x: 200 + (right * FOCAL_LENGTH) / (100 - nearer),
  y: 150 - (above * FOCAL_LENGTH) / (100 - nearer),
});

test('a glTF model with its nose on +Z and heading 90 points east, upright, anywhere on Earth', async () => {
  const { globe, layer } = await show({}, { symbol: { type: 'model', url: AXES } });
  for (const [lon, lat] of [
    [0, 0],
    [151.2, -33.9],
    [-122.4, 37.8],
    [180, 60],
    [45, 89.9],
    [-100, -89.9],
  ]) {
    layer.upsert({ id: 'a', lon, lat, alt: 500, heading: 90, course: 200 });
    globe.camera.set({ lon, lat, alt: 500, range: 100, tilt: 60, heading: 0 });
    await globe.whenIdle();
    const shot = snapshot(globe);
    expect(apart(shot.center(red), seenAt(10, 0, 0)), 'nose').toBeLessThan(1);
    expect(apart(shot.center(green), seenAt(0, 8.66, 5)), 'top').toBeLessThan(1);
    expect(apart(shot.center(blue), seenAt(0, 5, -8.66)), 'left').toBeLessThan(1);
  }
});

test('a climb raises the nose by its angle, and a rise on the spot does not', async () => {
  const place = { lon: 8, lat: 47, alt: 500 };
  const climbing = { ...place, course: 90, speed: 40, verticalRate: 30 };
  const { globe, layer } = await show({ ...place, range: 100 }, { symbol: { type: 'model', url: AXES } }, climbing);
  expect(apart(snapshot(globe).center(red), seenAt(8, 0, 6))).toBeLessThan(1);
  layer.upsert({ ...climbing, id: '0', speed: 0 });
  expect(apart(snapshot(globe).center(red), seenAt(10, 0, 0))).toBeLessThan(1);
});

test("a texture is placed by its transform, and the material's linear factor dims it", async () => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2, height: 2 });
  const texels = [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 128, 0, 255];
  canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(texels), 2), 0, 0);
  // (0.125, 0.125) is scaled to (0.25, 0.25), turned to (0.25, -0.25) and moved to (0.75, 0.75), the orange texel.
  const KHR_texture_transform = { scale: [2, 2], rotation: Math.PI / 2, offset: [0.5, 1], texCoord: 1 };
  const url = gltfUrl((accessor) => {
    const POSITION = accessor([-9, 0, -9, 9, 0, -9, 0, 0, 9]);
    const [TEXCOORD_0, TEXCOORD_1] = [0.4, 0.125].map((value) => accessor(Array(6).fill(value), 'VEC2'));
    return {
      meshes: [{ primitives: [{ attributes: { POSITION, TEXCOORD_0, TEXCOORD_1 }, material: 0 }] }],
      materials: [unlit([0.5, 1, 1, 1], { baseColorTexture: { index: 0, extensions: { KHR_texture_transform } } })],
      textures: [{ source: 0 }],
      images: [{ uri: canvas.toDataURL() }],
    };
  });
  const place = { lon: 0, lat: 0, alt: 50 };
  const { globe } = await show({ ...place, range: 100 }, { symbol: { type: 'model', url } }, place);
  // Half of full light is 188 in sRGB.
  expect(snapshot(globe).at(MIDDLE)).toEqual([188, 128, 0].map((part) => expect.closeTo(part, -0.6)));
});

const diameterOf = (globe) => 2 * Math.sqrt(snapshot(globe).count(red) / Math.PI);

test('a model has its true size until that is under minPixels, and on the ground it is whole', async () => {
  const { globe, layer } = await show({}, { symbol: { ...BALL, size: 20, minPixels: 30 } });
  for (const alt of [undefined, 0, -40]) {
    layer.upsert({ id: String(alt), lon: 0, lat: 0, alt });
    for (const [range, pixels] of [
      [140, (20 * FOCAL_LENGTH) / 140],
      [2000, 30],
      [50_000, 30],
    ]) {
      globe.camera.set({ lon: 0, lat: 0, range, tilt: 75 });
      expect(Math.abs(diameterOf(globe) / pixels - 1), `${alt} m up from ${range} m`).toBeLessThan(0.06);
    }
    layer.clear();
  }
});

test('from 1,000 km a model is whole and pickable before the horizon, and absent behind it', async () => {
  const symbol = { ...BALL, minPixels: 40 };
  const { globe, layer } = await show({}, { symbol });
  // From 1,000 km over (0, 0), the ground at longitude 29 is 3,576.7 km off and 1.19 degrees below its horizontal.
  globe.camera.set({ lon: 29, lat: 0, range: 3_576_700, tilt: 88.81, heading: 90 });
  expect(globe.view.eyeHeight / 1e6).toBeCloseTo(1, 2);
  for (const [lon, alt, shown] of [
    [29, 0, true],
    [32, 0, false],
    [32, 12_000, true],
    [35, 12_000, false],
    [33.5, 12_000, true],
  ]) {
    layer.upsert({ id: 'a', lon, lat: 0, alt });
    expect(diameterOf(globe), `${lon}, ${alt}`).toBeCloseTo(shown ? 40 : 0, -0.5);
    expect((await globe.locate(200, 135))?.id).toBe(shown ? 'a' : undefined);
  }
});

test('an object that coasts in from afar turns into a model, and stays one when selected', async () => {
  const levels = [{ symbol: BALL, maxDistance: 2000 }, { symbol: { type: 'dot', color: '#0f0' } }];
  const inbound = { lon: 0, lat: -0.2, alt: 100, speed: 221.15, course: 0 };
  const { globe, layer } = await show({ lon: 0, lat: 0, range: 1000 }, { levels, liveSeconds: 200 }, inbound);
  expect(snapshot(globe).count(red)).toBe(0);
  globe.clock.advance(100_000);
  expect(
    apart(
      snapshot(globe).center((color) => red(color) > 0),
      MIDDLE,
    ),
  ).toBeLessThan(1);
  layer.select('0');
  expect(diameterOf(globe)).toBeCloseTo(32, -0.5);
  globe.camera.set({ range: 2200 });
  expect(snapshot(globe).count(red)).toBe(0);
  globe.camera.set({ range: 2000 });
  expect(diameterOf(globe)).toBeCloseTo(32, -0.5);
  expect((await globe.locate(210, 150))?.id).toBe('0');
  layer.remove('0');
  expect(snapshot(globe).count(red)).toBe(0);
});

test('wherever the camera wanders, each object in view has its model', async () => {
  const grid = Array.from({ length: 441 }, (_, at) => ({
    lon: (at % 21) / 50,
    lat: Math.floor(at / 21) / 50,
    alt: 300,
  }));
  const { globe } = await show({}, { symbol: { ...BALL, model: 'cube', minPixels: 8 } }, ...grid);
  let checked = 0;
  for (let step = 0; step < 40; step++) {
    globe.camera.set({
      lon: step / 200,
      lat: 0.2,
      range: 9000,
      tilt: 55,
      heading: step < 20 ? 90 : 90 + 6 * (step - 20),
    });
    const shot = snapshot(globe);
    const points = grid.map((place) => globe.view.geographicToWindow(place));
    const inView = points.filter((point) => point?.x > 0 && point.x < 400 && point.y > 0 && point.y < 300);
    expect(
      inView.filter((point) => !red(shot.at(point))),
      `step ${step}`,
    ).toEqual([]);
    checked += inView.length;
  }
  expect(checked).toBeGreaterThan(400);
});

test('of 100,000 objects only the near ones are instanced, and frames and far reports upload no list', async () => {
  const world = Array.from({ length: 100_000 }, (_, at) => ({
    id: `far ${at}`,
    lon: ((at * 137.508) % 360) - 180,
    lat: (Math.asin((2 * at + 1) / 100_000 - 1) * 180) / Math.PI,
    alt: 1000,
    speed: 100,
    course: at % 360,
  })).filter(({ lon, lat }) => Math.hypot(lon - 8, lat - 47) > 0.5);
  const near = [0, 1, 2].map((at) => ({ lon: 8 + at / 1000, lat: 47, alt: 100, speed: 50, course: 0 }));
  const levels = [{ symbol: { ...BALL, model: 'cube' }, maxDistance: 5000 }];
  const { globe, layer } = await show({ lon: 8, lat: 47, range: 1000 }, { levels });
  const meter = meterGl(globe.canvas.getContext('webgl2'));
  const frame = () => meter.during(() => globe.redraw());
  const bare = frame();
  layer.upsert([...world, ...near.map((report, at) => ({ id: `near ${at}`, ...report }))]);
  frame();
  globe.clock.advance(1000);
  expect(frame()).toEqual({ drawCalls: bare.drawCalls + 2, vertices: bare.vertices + 3 * (1 + 36), bytes: 0 });
  const costOf = (report) => (layer.upsert(report), frame().bytes);
  // The near one costs its own five texels, at 20 bytes each. The far one waits until it is in sight.
  expect([costOf({ id: 'near 0', alt: 120 }), costOf({ id: 'far 5', alt: 1020 })]).toEqual([100, 0]);
  // So long a jump takes a second fix.
  layer.upsert([8, 8.0001].map((lon) => ({ id: 'far 5', lon, lat: 47 })));
  // The frame that takes in a report also draws points into the texture of records.
  frame();
  expect(frame().vertices).toBe(bare.vertices + 4 * (1 + 36));
});

test('objects within clusters are not instanced, and return when the clusters go', async () => {
  const crowd = Array.from({ length: 5000 }, (_, at) => ({ lon: 10 + (at % 70) / 500, lat: 10 + at / 35_000 }));
  const symbol = { ...BALL, model: 'tetrahedron', minPixels: 4 };
  const { globe, layer } = await show({ lon: 10, lat: 10, range: 2e7 }, { symbol, cluster: true }, ...crowd);
  const meter = meterGl(globe.canvas.getContext('webgl2'));
  const clustered = meter.during(() => globe.redraw()).vertices;
  layer.restyle({ cluster: false });
  expect(meter.during(() => globe.redraw()).vertices - clustered).toBeGreaterThan(4900 * 12);
});

test('when a file fails, that is reported once and the objects show as the built-in model', async () => {
  const place = { lon: 0, lat: 0, alt: 50 };
  const symbol = { ...BALL, url: 'data:text/html,<h1>Sign in</h1>' };
  const { globe, layer, errors } = await show({ ...place, range: 500 }, { symbol }, place);
  expect(diameterOf(globe)).toBeCloseTo(32, -0.5);
  await globe.whenIdle();
  expect(errors).toEqual([expect.stringMatching(/HTML or XML page/)]);
  expect(layer.valid).toBe(true);
});

test('by default an object is a model close by, an icon further off and a dot from orbit', async () => {
  const { globe } = await show({}, {}, { lon: 0, lat: 0, alt: 10, heading: 0 });
  const [model, icon, dot] = [50, 1e5, 1e7].map((range) => {
    globe.camera.set({ lon: 0, lat: 0, alt: 10, range });
    const rows = snapshot(globe)
      .where(([r, , b]) => r > b + 40)
      .map(({ y }) => y);
    return Math.max(...rows) - Math.min(...rows) + 1;
  });
  expect(model).toBeCloseTo((10 * FOCAL_LENGTH) / 50, -1);
  expect(icon).toBeCloseTo(17, -0.7);
  expect(dot).toBeCloseTo(4, -0.5);
});
