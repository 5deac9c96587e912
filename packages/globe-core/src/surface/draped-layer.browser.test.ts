import { CustomCanvasLayer } from 'liveglobe';
import { expect, onTestFinished, test, vi } from 'vitest';
import { picture, plainTiles, Tiles } from '../../../../test/support/custom-layers.js';
import { animationFrames, makeGlobe, snapshot } from '../../../../test/support/scene.js';

const [BARE, RED, GREEN] = ['11,22,38', '255,0,0', '0,255,0'];

class Painted extends CustomCanvasLayer {
  constructor(paint, options) {
    super(options);
    this.paint = paint;
  }
}

async function colorsAt(globe, lat, ...lons) {
  await globe.whenIdle();
  const { at } = snapshot(globe);
  return lons.map((lon) => at(globe.view.geographicToWindow({ lon, lat })).join());
}

test.each([
  [0, -10, 10],
  [180, 170, -170],
  [180, 170, 190],
  [180, -190, -170],
])('at longitude %i, a canvas layer from %i to %i is whole and cut to its extent', async (lon, west, east) => {
  const globe = makeGlobe({ width: 200, height: 200, camera: { lon, lat: 0, range: 6e6 } });
  const paint = ({ context, size, x }) => {
    context.fillStyle = '#f00';
    context.fillRect(0, 0, size, size);
    context.fillStyle = '#0f0';
    context.fillRect(x(west + 5), 0, x(east - 5) - x(west + 5), size);
  };
  globe.layers.add(new Painted(paint, { extent: { west, south: -5, east, north: 5 } }));
  const lons = [-11, -9, -4, 0, 4, 9, 11].map((offset) => lon + offset);
  expect(await colorsAt(globe, 4, ...lons)).toEqual([BARE, RED, GREEN, GREEN, GREEN, RED, BARE]);
  expect(await colorsAt(globe, 6, ...lons)).toEqual(lons.map(() => BARE));
});

test('a patch that leaves the view before it is painted is aborted', async () => {
  const globe = makeGlobe({ width: 100, height: 100, camera: { lon: 10, lat: 10, range: 1e6 } });
  const waiting = [];
  const paint = ({ extent, signal }) =>
    extent.north - extent.south > 80 || extent.west < -1 ? undefined : new Promise(() => waiting.push(signal));
  globe.layers.add(new Painted(paint));
  while (waiting.length === 0) await animationFrames(1);
  expect(waiting[0].aborted).toBe(false);
  globe.camera.set({ lon: -100 });
  await globe.whenIdle();
  expect(waiting.filter(({ aborted }) => !aborted)).toEqual([]);
});

test('a paint, a getTile or an extent that throws is reported, and the other layers go on', async () => {
  const globe = makeGlobe({ width: 100, height: 100, camera: { lon: 0, lat: 0 } });
  const errors = [];
  globe.error$.subscribe(({ error }) => errors.push(error.message));
  const throwing = (message) => () => {
    throw new Error(message);
  };
  globe.layers.add(plainTiles('#0f0', { maxZoom: 0 }));
  globe.layers.add(new Painted(throwing('paint')));
  globe.layers.add(new Tiles(throwing('getTile')));
  globe.layers.add(Object.defineProperty(plainTiles('#f00'), 'extent', { get: throwing('extent') }));
  expect(await colorsAt(globe, 0, 0)).toEqual([GREEN]);
  expect(errors.sort()).toEqual(['extent', 'getTile', 'paint']);
});

test('a failed tile is tried again in a still scene, ever later, and no timer outlives the globe', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
  const globe = makeGlobe({ width: 100, height: 100, camera: { lon: 0, lat: 0 } });
  globe.error$.subscribe();
  let tries = 0;
  const getTile = () => (++tries === 3 ? picture('#0f0') : Promise.reject(new Error('down')));
  const layer = globe.layers.add(new Tiles(getTile, { tiling: 'single' }));
  await globe.whenIdle();
  const counts = [];
  for (const ms of [1900, 200, 3800, 300]) {
    vi.advanceTimersByTime(ms);
    await animationFrames(6);
    counts.push(tries);
  }
  expect(counts).toEqual([1, 2, 2, 3]);
  expect([await colorsAt(globe, 0, 0), vi.getTimerCount()]).toEqual([[GREEN], 0]);
  layer.refresh();
  expect([await colorsAt(globe, 0, 0), vi.getTimerCount()]).toEqual([[GREEN], 1]);
  globe.destroy();
  expect(vi.getTimerCount()).toBe(0);
});
