import { expect, onTestFinished, test, vi } from 'vitest';
import { drapedOf, feature, lookOf } from '../../../../../test/support/draped.js';
import { animationFrames, blue, green, loseContext, makeGlobe, snapshot } from '../../../../../test/support/scene.js';
import { boxRing, lineString, polygon } from '../../../../../test/support/tables.js';
import { FILTERED_OUT, RAISED, SELECTED } from '../feature-part.js';

const [BARE, RED, GREEN, YELLOW] = ['11,22,38', '255,0,0', '0,255,0', '255,255,0'];

const open = (camera) => makeGlobe({ width: 200, height: 200, camera: { lon: 0, lat: 0, range: 6e6, ...camera } });

async function colorsAt(globe, ...places) {
  await globe.whenIdle();
  const { at } = snapshot(globe);
  return places.map(([lon, lat]) => at(globe.view.geographicToWindow({ lon, lat })).join());
}

async function idsAt(globe, lon, lat) {
  const { x, y } = globe.view.geographicToWindow({ lon, lat });
  return (await globe.locateMultiple(x, y)).map(({ id }) => id);
}

/** What is sent to workers from now on. */
function watchOrders() {
  const orders = [];
  const { postMessage } = Worker.prototype;
  const spy = vi.spyOn(Worker.prototype, 'postMessage').mockImplementation(function (message, ...more) {
    const input = message.request?.input;
    if (input) orders.push({ ...input, bytes: input.values?.byteLength, worker: this });
    postMessage.call(this, message, ...more);
  });
  onTestFinished(() => spy.mockRestore());
  return orders;
}

const SHAPES = [
  feature(polygon(boxRing(-12, -12, 4, 12), boxRing(-9, -3, -3, 3)), { kind: 'a' }),
  feature(polygon(boxRing(0, -6, 12, 6)), { kind: 'b' }),
  feature(lineString([2, -14], [2, 14]), { kind: 'c' }),
];
const BY_KIND = {
  type: 'unique-value',
  field: 'kind',
  other: false,
  classes: [
    { value: 'a', symbol: { color: '#f00' } },
    { value: 'b', symbol: { color: '#ff0' } },
    { value: 'c', symbol: { color: '#0f0', width: 6 } },
  ],
};

test('fills, holes and lines are painted and hit, topmost first, also after the context was lost', async () => {
  const globe = open();
  const layer = globe.layers.add(drapedOf(SHAPES, BY_KIND));
  const colors = () => colorsAt(globe, [-6, 8], [-6, 0], [3.5, 0], [2, 0], [8, 10]);
  expect(await colors()).toEqual([RED, BARE, YELLOW, GREEN, BARE]);
  expect([await idsAt(globe, 2, 0), await idsAt(globe, -6, 0)]).toEqual([['2', '1', '0'], []]);
  const { x, y } = globe.view.geographicToWindow({ lon: 8, lat: 0 });
  expect((await globe.locate(x, y)).layer).toBe(layer);
  await loseContext(globe);
  expect(await colors()).toEqual([RED, BARE, YELLOW, GREEN, BARE]);
});

test('a new look, a filter and a selection send no geometry, and selecting paints only the selection', async () => {
  const orders = watchOrders();
  const globe = open();
  const layer = globe.layers.add(drapedOf(SHAPES, { type: 'simple', symbol: { width: 6 } }));
  const colors = () => colorsAt(globe, [-6, 8], [8, 0], [2, 13]);
  expect(await colors()).toEqual([RED, RED, GREEN]);
  expect(orders.splice(0).filter(({ field }) => field === 'coordinates')).toHaveLength(1);

  layer.setLook(lookOf(SHAPES, { ...BY_KIND, classes: BY_KIND.classes.slice(1) }));
  expect([await colors(), await idsAt(globe, -6, 8)]).toEqual([[BARE, YELLOW, GREEN], []]);
  layer.setLook(lookOf(SHAPES, BY_KIND));
  layer.setStates(Uint8Array.of(0, FILTERED_OUT | SELECTED, RAISED));
  expect([await colors(), await idsAt(globe, 2, 0)]).toEqual([[RED, BARE, BARE], ['0']]);
  expect(snapshot(globe).count(blue)).toBe(0);
  expect(orders.splice(0).filter(({ field }) => field === 'coordinates')).toEqual([]);

  layer.setStates(Uint8Array.of(SELECTED, FILTERED_OUT, RAISED));
  expect(await colors()).toEqual([RED, BARE, BARE]);
  const { at } = snapshot(globe);
  for (const lon of [-12, -9, -3, 4])
    expect(blue(at(globe.view.geographicToWindow({ lon, lat: 1 })))).toBeGreaterThan(80);
  const painted = orders.splice(0).filter(({ type }) => type === 'paint');
  expect(new Set(painted.map(({ selectionColor }) => selectionColor !== undefined))).toEqual(new Set([true]));

  layer.setStates(Uint8Array.of(0, FILTERED_OUT, RAISED));
  await globe.whenIdle();
  expect([snapshot(globe).count(blue), orders]).toEqual([0, []]);
});

test('the camera range chooses the band, for the picture and for hits', async () => {
  const globe = open();
  const simple = (color) => ({ type: 'simple', symbol: { color } });
  const levels = [
    { renderer: simple('#ff0'), maxDistance: 7e6 },
    { renderer: simple('#0f0'), maxDistance: 9e6 },
  ];
  globe.layers.add(drapedOf(SHAPES, { type: 'scale-dependent', levels }));
  const seen = [];
  for (const range of [6e6, 8e6, 10e6]) {
    globe.camera.set({ range });
    seen.push([...(await colorsAt(globe, [9, 0])), ...(await idsAt(globe, 9, 0))]);
  }
  expect(seen).toEqual([[YELLOW, '1'], [GREEN, '1'], [BARE]]);
});

test.each([90, -90])(
  'a ring round the pole at %i fills it, with no seam and no outline along the cut',
  async (pole) => {
    const globe = open({ lat: pole, range: 3e6 });
    const ring = [45, 135, -135, -45, 45].map((lon) => [lon, (pole * 70) / 90]);
    globe.layers.add(drapedOf([polygon(ring)], { type: 'simple', symbol: { outline: { color: '#0f0', width: 4 } } }));
    await globe.whenIdle();
    expect(snapshot(globe).count((color) => color.join() !== RED)).toBe(0);
    expect(await idsAt(globe, 0, pole)).toEqual(['0']);
  },
);

test('a line is about as wide as it is asked to be, from orbit down to a street', async () => {
  const globe = open({ lon: 20, lat: 70 });
  const lines = [lineString([20, 0], [20, 89]), lineString([-60, 70], [100, 70])];
  globe.layers.add(drapedOf(lines, { type: 'simple', symbol: { width: 8 } }));
  for (const range of [1e6, 200]) {
    globe.camera.set({ range });
    await globe.whenIdle();
    const pixels = snapshot(globe).where((color) => green(color) > 100);
    // A texel covers from 0.68 to 1.35 pixels.
    for (const width of [pixels.filter(({ y }) => y === 130.5), pixels.filter(({ x }) => x === 130.5)]) {
      expect(width.length).toBeGreaterThanOrEqual(5);
      expect(width.length).toBeLessThanOrEqual(11);
    }
  }
});

test('dots lie in their polygon and stay where they are as the camera comes closer', async () => {
  const globe = open();
  const renderer = { type: 'dot-density', fields: [{ field: 'n', color: '#0f0' }], dotValue: 1, dotSize: 6 };
  globe.layers.add(drapedOf([feature(polygon(boxRing(1, 1, 4, 4)), { n: 1 })], renderer));
  const places = [];
  for (const range of [6e6, 2e6]) {
    globe.camera.set({ range });
    await globe.whenIdle();
    places.push(globe.view.windowToGeographic(snapshot(globe).center(green)));
  }
  expect(Math.hypot(places[0].lon - places[1].lon, places[0].lat - places[1].lat)).toBeLessThan(0.05);
  expect(Math.max(Math.abs(places[1].lon - 2.5), Math.abs(places[1].lat - 2.5))).toBeLessThan(1.5);
});

test('the worker ends when the layer leaves, even in the middle of its work, and another comes when it returns', async () => {
  const orders = watchOrders();
  const ended = vi.spyOn(Worker.prototype, 'terminate');
  onTestFinished(() => ended.mockRestore());
  const globe = open();
  const errors = [];
  globe.error$.subscribe(({ error }) => errors.push(error));
  const layer = globe.layers.add(drapedOf(SHAPES));
  const counts = () => {
    const workers = [...new Set(orders.map(({ worker }) => worker))];
    return [workers.length, workers.filter((worker) => !ended.mock.contexts.includes(worker)).length];
  };
  while (orders.length === 0) await animationFrames(1);
  globe.layers.remove(layer);
  expect([await colorsAt(globe, [8, 0]), counts()]).toEqual([[BARE], [1, 0]]);
  globe.layers.add(layer);
  expect([await colorsAt(globe, [8, 0]), counts()]).toEqual([[RED], [2, 1]]);
  globe.destroy();
  await animationFrames(2);
  expect([counts(), errors]).toEqual([[2, 0], []]);
});

test('a look that throws is reported, and the old picture stays', async () => {
  const globe = open();
  const errors = [];
  globe.error$.subscribe(({ error }) => errors.push(error.message));
  const layer = globe.layers.add(drapedOf(SHAPES));
  await globe.whenIdle();
  layer.setLook({ ...lookOf(SHAPES), base: { line: {}, polygon: { color: 'blurple' } } });
  expect([await colorsAt(globe, [8, 0]), errors]).toEqual([[RED], ['"blurple" is not a CSS colour.']]);
});
