import { CustomTileLayer, mirrorGlobe } from 'liveglobe';
import { TrackLayer } from 'liveglobe/layers';
import { describe, expect, test, vi } from 'vitest';
import { discs } from '../../../../test/support/custom-layers.js';
import { meterGl } from '../../../../test/support/gl-meter.js';
import {
  animationFrames,
  apart,
  green,
  loseContext,
  makeGlobe,
  red,
  snapshot,
} from '../../../../test/support/scene.js';
import { Inset } from './inset.js';

/** The weight of a colour on a 2D canvas, and its centre in the canvas's pixels. */
function ink(canvas, weigh) {
  const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  let [weight, x, y, pixels] = [0, 0, 0, 0];
  for (let at = 0; at < data.length / 4; at++) {
    const part = weigh(data.subarray(4 * at, 4 * at + 3));
    weight += part;
    x += part * ((at % width) + 0.5);
    y += part * (Math.floor(at / width) + 0.5);
    if (part > 0) pixels++;
  }
  return { pixels, x: x / weight, y: y / weight };
}

const canvasOf = (inset) => inset.element.querySelector('canvas');
const differences = (a, b) => a.filter((byte, at) => byte !== b[at]).length;

/** Green from a zoom on, and red before it. */
class Zooms extends CustomTileLayer {
  asked = [];
  sharpFrom = Infinity;

  getTile({ z }) {
    this.asked.push(z);
    const context = new OffscreenCanvas(4, 4).getContext('2d');
    context.fillStyle = z >= this.sharpFrom ? '#0f0' : '#f00';
    context.fillRect(0, 0, 4, 4);
    return context.canvas;
  }
}

describe('Inset', () => {
  test('shows the marked area round the pointer magnified exactly, with symbols at their own size', async () => {
    const globe = makeGlobe({ camera: { range: 1e6, tilt: 50, heading: 30 }, pixelRatio: 2, antialias: true });
    globe.layers.add(discs([globe.view.windowToGeographic({ x: 360, y: 243 })]));
    const inset = new Inset(globe, { around: 'pointer', width: 200, height: 120, magnification: 5 });
    await inset.whenIdle();
    expect(ink(canvasOf(inset), red).pixels).toBe(0);

    let frames = 0;
    globe.afterDraw$.subscribe(({ view }) => view === globe.view && frames++);
    await globe.whenIdle();
    frames = 0;
    const { left, top } = globe.canvas.getBoundingClientRect();
    globe.canvas.dispatchEvent(new PointerEvent('pointermove', { clientX: left + 350, clientY: top + 250 }));
    await expect.poll(() => ink(canvasOf(inset), red).pixels, { timeout: 10_000 }).toBeGreaterThan(0);
    expect(frames).toBe(0);
    const disc = ink(canvasOf(inset), red);
    expect(apart(disc, { x: 2 * (100 + 5 * 10), y: 2 * (60 - 5 * 7) })).toBeLessThan(0.5);
    expect(disc.pixels / snapshot(globe).count(red)).toBeCloseTo(1, 1);
    const area = document.querySelector('.liveglobe-inset-area path').getBBox();
    expect([area.x, area.y, area.width, area.height]).toEqual([330, 238, 40, 24]);
  });

  test('keeps to a fixed place, also behind the globe, and follows its data', async () => {
    const globe = makeGlobe({ camera: { lon: 0, lat: 0, range: 2e6 } });
    const layer = globe.layers.add(new TrackLayer({ symbol: { type: 'dot', size: 8, color: '#f00' }, cluster: false }));
    // So many that the uploads for those out of sight are put off.
    layer.upsert(Array.from({ length: 10_000 }, (_, at) => ({ id: `${at}`, lon: 90, lat: at / 1000 })));
    layer.upsert([{ id: 'a', lon: 2, lat: 1 }]);
    const inset = new Inset(globe, { around: { lon: 2, lat: 1 } });
    const marked = () => document.querySelector('.liveglobe-inset-area').checkVisibility();
    await inset.whenIdle();
    expect(apart(ink(canvasOf(inset), red), { x: 110, y: 80 })).toBeLessThan(0.5);
    expect(marked()).toBe(true);
    globe.camera.set({ lon: -100 });
    await inset.whenIdle();
    expect(apart(ink(canvasOf(inset), red), { x: 110, y: 80 })).toBeLessThan(0.5);
    expect(marked()).toBe(false);
    layer.remove(['a']);
    await expect.poll(() => ink(canvasOf(inset), red).pixels, { timeout: 10_000 }).toBe(0);
  });

  test('takes clusters apart, leaves the picture, its labels and its clusters alone, and comes to rest', async () => {
    const globe = makeGlobe({ camera: { lon: 5, lat: 5 } });
    const symbol = { type: 'dot', size: 3, color: '#f00' };
    const label = { text: 'id', maxDistance: 1e9 };
    const layer = globe.layers.add(new TrackLayer({ symbol, label, cluster: { color: '#0f0' } }));
    layer.upsert(Array.from({ length: 49 }, (_, at) => ({ id: `${at}`, lon: 4 + (at % 7) / 3, lat: 4 + at / 21 })));
    layer.upsert([-30, 40].map((lon) => ({ id: `lone ${lon}`, lon, lat: 20 })));
    await globe.whenIdle();
    const state = () => [layer.placedLabels(), layer.clusters()];
    const [before, picture] = [state(), snapshot(globe)];
    expect(before.map(({ length }) => length)).toEqual([2, 1]);

    const inset = new Inset(globe, { magnification: 12 });
    await inset.whenIdle();
    expect(ink(canvasOf(inset), red).pixels).toBeGreaterThan(49 * 4);
    expect(ink(canvasOf(inset), green).pixels).toBe(0);
    expect(state()).toEqual(before);
    expect(differences(snapshot(globe).data, picture.data)).toBe(0);
    expect((await globe.locate(200, 150, { tolerance: 12 })).properties.count).toBe(49);

    globe.camera.set({ lon: 6 });
    await inset.whenIdle();
    await animationFrames(5);
    const draws = vi.spyOn(globe.canvas.getContext('webgl2'), 'clear');
    await animationFrames(25);
    expect(draws).not.toHaveBeenCalled();
  });

  test("loads sharper ground without pushing out the globe's tiles, survives a lost context, and frees all", async () => {
    const globe = makeGlobe({ camera: { range: 1e6 }, tileCacheBytes: 1 });
    const layer = globe.layers.add(new Zooms());
    await globe.whenIdle();
    layer.sharpFrom = Math.max(...layer.asked) + 2;
    const meter = meterGl(globe.canvas.getContext('webgl2'));
    const first = new Inset(globe, { magnification: 8 });
    await first.whenIdle();
    expect(ink(canvasOf(first), green).pixels).toBe(220 * 160);
    first.destroy();
    await expect.poll(() => meter.objects).toBe(0);
    layer.asked = [];
    globe.camera.set({});
    await globe.whenIdle();
    expect(layer.asked).toEqual([]);
    expect(snapshot(globe).count(red)).toBe(400 * 300);

    const second = new Inset(globe, { magnification: 8 });
    await second.whenIdle();
    await loseContext(globe, () => void (layer.sharpFrom = Infinity));
    await second.whenIdle();
    expect(ink(canvasOf(second), red).pixels).toBe(220 * 160);
  });
});

describe('mirrorGlobe', () => {
  test("gives the globe's own picture by default, and the same view at a chosen size", async () => {
    const globe = makeGlobe({ atmosphere: true });
    globe.layers.add(discs([{ lon: 30, lat: 40 }]));
    const canvas = new OffscreenCanvas(1, 1);
    const mirror = mirrorGlobe(globe, canvas);
    await mirror.whenIdle();
    const { data } = canvas.getContext('2d').getImageData(0, 0, 400, 300);
    const flipped = data.map((_, at) => data[(299 - Math.floor(at / 1600)) * 1600 + (at % 1600)]);
    expect(differences(flipped, snapshot(globe).data)).toBe(0);

    mirror.update({ width: 600, height: 450, pixelRatio: 2 });
    await mirror.whenIdle();
    const { x, y } = globe.view.geographicToWindow({ lon: 30, lat: 40 });
    expect([canvas.width, canvas.height]).toEqual([1200, 900]);
    expect(apart(ink(canvas, red), { x: 3 * x, y: 3 * y })).toBeLessThan(0.5);
  });

  test('names what is wrong, and goes on after a size that the GPU refuses', async () => {
    const globe = makeGlobe();
    const canvas = document.createElement('canvas');
    expect(() => mirrorGlobe(globe, globe.canvas)).toThrow(/free for 2D drawing/);
    expect(() => mirrorGlobe(globe, canvas, { width: 0 })).toThrow(/width must be a number above 0/);
    expect(() => mirrorGlobe(globe, canvas, { camera: { lat: 99 } })).toThrow(/lat 99/);
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const mirror = mirrorGlobe(globe, canvas, { width: 1e6 });
    await expect(mirror.whenIdle()).rejects.toThrow(/1000000 × 300 pixels is too large/);
    logged.mockRestore();
    mirror.update({ width: undefined });
    await mirror.whenIdle();
    expect(canvas.width).toBe(400);
  });
});
