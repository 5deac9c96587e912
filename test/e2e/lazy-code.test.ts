/* global globe, start, colorAt, errors, CustomGlobeLayer, TrackLayer */
import { expect, test } from 'vitest';
import { useGlobePage } from './globe-page.js';

const open = useGlobePage({ modules: true });

async function openGlobe(range, prepare?) {
  const requests = [];
  const page = await open({
    prepare: (page) => (page.on('request', (request) => requests.push(request.url())), prepare?.(page)),
  });
  await page.evaluate((range) => start({ camera: { lon: 0, lat: 0, range } }), range);
  return { page, requests };
}

const addMarker = (page) =>
  page.evaluate(async () => {
    class Marker extends CustomGlobeLayer {
      drawImmediate = (frame) => frame.marker({ lon: 0, lat: 0 }, { size: 40, color: '#f00', pickId: 1 });
      hit = () => ({ id: 'marker' });
    }
    globe.layers.add(new Marker());
    const id = (await globe.locate(200, 150))?.id;
    await globe.whenIdle();
    return { id, color: colorAt({ lon: 0, lat: 0 }), errors };
  });

test('a pick and whenIdle wait for the code of the first drawing call', async () => {
  const { page } = await openGlobe(1e5);
  expect(await addMarker(page)).toEqual({ id: 'marker', color: [255, 0, 0], errors: [] });
});

test('where that code cannot be downloaded, the layer says so once', async () => {
  const { page } = await openGlobe(1e5, (page) => page.route('**/draw/drawing-kit.ts*', (route) => route.abort()));
  expect(await addMarker(page)).toMatchObject({
    id: undefined,
    errors: [expect.stringContaining('could not be downloaded')],
  });
});

test('the code of models comes only as the camera nears, and an icon is picked meanwhile', async () => {
  const { page, requests } = await openGlobe(1e5);
  const hasModels = () => requests.some((url) => url.includes('/model-level.ts'));
  await page.evaluate(() => (globe.layers.add(new TrackLayer()).upsert({ id: 'a', lon: 0, lat: 0 }), globe.whenIdle()));
  expect(hasModels()).toBe(false);
  expect(await page.evaluate(async () => (globe.camera.set({ range: 500 }), (await globe.locate(200, 150))?.id))).toBe(
    'a',
  );
  await page.evaluate(() => globe.whenIdle());
  expect([hasModels(), await page.evaluate(async () => (await globe.locate(200, 150))?.id)]).toEqual([true, 'a']);
});

test('the code of lines comes with the first layer that has any, and whenIdle waits for it', async () => {
  const { page, requests } = await openGlobe(1e5);
  const hasLines = () => requests.some((url) => url.includes('/line-code.ts'));
  await page.evaluate(() => {
    const layer = globe.layers.add(new TrackLayer({ symbol: { type: 'dot' } }));
    layer.upsert({ id: 'a', lon: 0, lat: 0, speed: 300, course: 0 });
    return globe.whenIdle();
  });
  expect(hasLines()).toBe(false);
  const [red, green] = await page.evaluate(async () => {
    [...globe.layers][0].restyle({ leader: { color: '#f00', width: 8 } });
    await globe.whenIdle();
    return colorAt({ lon: 0, lat: 0.1 });
  });
  expect(red - green).toBeGreaterThan(120);
});
