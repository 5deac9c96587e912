import { describe, expect, test } from 'vitest';
import { blue, green, loseContext, red, snapshot } from '../../../../test/support/scene.js';
import { BLUE, GREEN, RED, row, styledTracks } from '../../../../test/support/styled-tracks.js';

const near = (value) => expect.toSatisfy((found) => Math.abs(found - value) <= 2, `within 2 of ${value}`);
const solid = (weigh) => (color) => weigh(color) > 80;
/** Each object's symbol is its own property. */
const renderer = { type: 'custom', symbolOf: ({ properties }) => properties.symbol };
const symbols = (...all) => row(...all.map((symbol) => ({ symbol })));
const BAR = { shape: [-0.2, -1, 0.2, -1, 0.2, 1, -0.2, 1] };

function picture(color) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 8, height: 8 });
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 8, 8);
  return canvas.toDataURL();
}

describe("a class's symbol over the layer's levels", () => {
  test('swaps, tints, sizes and turns icons', async () => {
    const given = symbols({ color: '#f00' }, { color: '#0f0', icon: BAR, size: 50 }, { icon: BAR, upright: true });
    const symbol = { type: 'icon', icon: { shape: 'circle' }, size: 30, color: '#00f' };
    const scene = await styledTracks(
      { symbol, renderer },
      given.map((report) => ({ ...report, heading: 90 })),
    );
    expect([red, green, blue].map((weigh, id) => scene.boxOf(id, solid(weigh)))).toMatchObject([
      { width: near(30), height: near(30) },
      { width: near(50), height: near(10) },
      { width: near(6), height: near(30) },
    ]);
    expect([await scene.pick(1, 20), await scene.pick(1, 0, 20)]).toEqual(['1', undefined]);
  });

  test('gives icons to a layer that has only dots, but not to the far dots of one that has icons', async () => {
    const scene = await styledTracks({ renderer }, symbols({ color: '#f00', icon: BAR, size: 40 }, { color: '#0f0' }));
    expect(scene.boxOf(0, solid(red))).toMatchObject({ width: near(8), height: near(40) });
    expect(scene.boxOf(1, solid(green))).toMatchObject({ width: near(12), height: near(12) });
    await scene.restyle({ levels: [{ symbol: { type: 'icon' }, maxDistance: 1000 }, { symbol: { type: 'dot' } }] });
    expect(scene.boxOf(0, solid(red))).toMatchObject({ width: near(40), height: near(40) });
  });

  test('shows pictures in their own colours once they load, a dot for one that fails, and all after a lost context', async () => {
    const images = [picture('#f00'), picture('#0f0'), 'data:image/png;base64,AAAA'];
    const given = symbols(...images.map((image) => ({ icon: { image }, size: 30 })));
    const scene = await styledTracks({ symbol: { type: 'dot', color: '#00f' }, renderer }, given);
    const corners = () => [scene.colorAt(0, 13, 13), scene.colorAt(1, 13, 13), scene.colorAt(2)];
    expect([corners(), scene.errors]).toEqual([[RED, GREEN, BLUE], [expect.stringMatching(/could not be read/)]]);

    // Six icons outgrow the first atlas.
    const late = ['#ff0', '#0ff', '#f0f'].map((color) => ({ icon: { image: picture(color) }, size: 30 }));
    for (const symbol of late) scene.layer.upsert({ id: '1', properties: { symbol } });
    await scene.globe.whenIdle();
    expect(corners()).toEqual([RED, [255, 0, 255], BLUE]);
    await loseContext(scene.globe, () => scene.layer.upsert({ id: '1', properties: { symbol: late[0] } }));
    await scene.globe.whenIdle();
    expect([corners(), await scene.pick(1, 13, 13), scene.errors.length]).toEqual([[RED, [255, 255, 0], BLUE], '1', 1]);
  });

  test('tints and swaps models', async () => {
    const symbol = { type: 'model', model: 'sphere', minPixels: 40, color: '#00f' };
    const scene = await styledTracks({ symbol, renderer }, symbols({}, { color: '#f00', model: 'cube' }, undefined));
    const fill = ({ width, height, area }) => area / (width * height);
    expect(fill(scene.boxOf(0, blue))).toBeCloseTo(Math.PI / 4, 1);
    expect(fill(scene.boxOf(1, red))).toBeCloseTo(1, 1);
    expect([await scene.pick(1), await scene.pick(2)]).toEqual(['1', undefined]);
    scene.layer.upsert({ id: '1', properties: { symbol: { color: '#0f0' } } });
    expect(fill(scene.boxOf(1, green))).toBeCloseTo(Math.PI / 4, 1);
  });

  test('colours trails, leaders and drop lines, unless they have a colour of their own', async () => {
    const scene = await styledTracks(
      { renderer, trail: { width: 5 }, leader: { width: 5 }, dropLine: { width: 5 } },
      [],
    );
    const given = symbols({ color: '#f00' }, {}, { color: '#0f0' }).map((report) => ({
      ...report,
      speed: 200,
      course: 0,
      alt: 20_000,
    }));
    scene.layer.upsert(given.map((report) => ({ ...report, lat: -0.108 })));
    scene.globe.clock.advance(60_000);
    scene.layer.upsert(given);
    scene.globe.clock.advance(1000);
    const lines = (id, weigh) =>
      [
        [0, 20],
        [0, -20],
        [id === 0 ? 12 : -12, 0],
      ].map((offset) => weigh(scene.colorAt(id, ...offset)) > 30);
    expect([lines(0, red), lines(2, green)]).toEqual([
      [true, true, true],
      [true, true, true],
    ]);
    await scene.restyle({ leader: { width: 5, color: '#00f' } });
    expect([lines(0, red), lines(0, blue)]).toEqual([
      [false, true, true],
      [true, false, false],
    ]);
  });

  test("keeps labels and selection rings clear of each object's own size", async () => {
    const given = symbols({ size: 10, color: '#f00' }, undefined, { size: 50, color: '#f00' });
    const scene = await styledTracks({ renderer, label: 'id', selectionColor: '#0f0' }, given);
    const indents = scene.layer.placedLabels().map(({ id, left }) => [id, Math.round(left - scene.place(id).x)]);
    expect(Object.fromEntries(indents)).toEqual({ 0: 5 + 3, 2: 25 + 3 });
    scene.layer.select(['0', '1', '2']);
    expect([0, 1, 2].map((id) => scene.boxOf(id, solid(green)).width)).toEqual([near(22), 0, near(62)]);
  });
});

describe('hidden objects', () => {
  const crowd = Array.from({ length: 100 }, (_, id) => ({
    id: `${id}`,
    lon: 1 + id / 1000,
    lat: 1,
    properties: { big: id < 40 },
  }));
  const far = { lon: 0, lat: 0, range: 2e7 };
  const bigOnly = {
    type: 'unique-value',
    field: 'big',
    classes: [{ value: true, symbol: { color: '#f00' } }],
    other: false,
  };
  const counts = ({ layer }) => layer.clusters().map(({ count }) => count);

  test('are in no cluster and no query, and come back with their values or without the renderer', async () => {
    const scene = await styledTracks({ cluster: true }, crowd, far);
    await scene.restyle({ renderer: bigOnly });
    expect([counts(scene), scene.layer.count(), scene.layer.size]).toEqual([[40], 40, 100]);
    scene.layer.upsert({ id: '99', properties: { big: true } });
    await scene.globe.whenIdle();
    expect(counts(scene)).toEqual([41]);
    await scene.restyle({ renderer: undefined });
    expect(counts(scene)).toEqual([100]);
  });

  test('that a nearer band shows are not counted by a cluster either', async () => {
    const levels = [{ renderer: { type: 'simple' }, maxDistance: 1e6 }, { renderer: bigOnly }];
    const scene = await styledTracks({ cluster: true, renderer: { type: 'scale-dependent', levels } }, crowd, far);
    const { x, y } = scene.place(0);
    expect([counts(scene), scene.colorAt(0)]).toEqual([[], RED]);
    expect((await scene.globe.locateMultiple(x, y)).length).toBe(40);
  });
});

test('a scheme that was fitted elsewhere styles the objects from before and after, by their rows', async () => {
  const [first, second, third] = row({}, {}, {});
  const scene = await styledTracks({}, [first]);
  const band = {
    minDistance: 0,
    maxDistance: Infinity,
    symbols: ['#f00', '#0f0', '#00f'].map((color) => ({ color })),
    classOf: (index) => index,
  };
  scene.layer.showScheme({ bands: [band], legend: [], fitted: true }, (slot) => 2 - slot);
  scene.layer.upsert(second);
  await scene.globe.whenIdle();
  scene.layer.upsert(third);
  expect(scene.colors()).toEqual([BLUE, GREEN, RED]);
  scene.layer.showScheme(undefined, () => 0);
  await scene.globe.whenIdle();
  expect([snapshot(scene.globe).count(red), scene.colorAt(0)]).toEqual([0, [255, 255, 255]]);
});
