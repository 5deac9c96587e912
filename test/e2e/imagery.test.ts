/* global globe, start, picture, colorAt, errors, ImageryLayer */
import { expect, test } from 'vitest';
import { serve, useGlobePage } from './globe-page.js';

const open = useGlobePage({ modules: true });
const ZURICH = { lon: 8.54, lat: 47.37 };
const [RED, GREEN, BARE] = [
  [255, 0, 0],
  [0, 255, 0],
  [11, 22, 38],
];

async function openGlobe(options = {}) {
  const page = await open();
  await page.evaluate((options) => start(options), { camera: { ...ZURICH, range: 2e4 }, ...options });
  const encode = async (color, type) => {
    const bytes = await page.evaluate(
      async ([color, type]) => [...new Uint8Array(await (await picture(color).convertToBlob({ type })).arrayBuffer())],
      [color, type],
    );
    return (response) => response.writeHead(200, { 'content-type': type }).end(Buffer.from(bytes));
  };
  return {
    page,
    red: await encode('#f00', 'image/png'),
    green: await encode('#0f0', 'image/png'),
    jpeg: await encode('#808080', 'image/jpeg'),
    add: (options) => page.evaluate((options) => void globe.layers.add(new ImageryLayer(options)), options),
    color: (place = ZURICH) => page.evaluate((place) => globe.whenIdle().then(() => colorAt(place)), place),
    errors: () => page.evaluate(() => errors.splice(0)),
    clear: () => page.evaluate(() => [...globe.layers].forEach((layer) => layer.destroy())),
  };
}

const zoomOf = (path) => Number(path.split('/')[1]);

test('tiles are asked for by their XYZ or TMS address, the coarsest first and each once', async () => {
  const { red, green, add, color, clear } = await openGlobe();
  // At zoom 10, Zurich lies in column 536 and row 358 from the north, which is row 665 from the south.
  for (const [template, zurich] of [
    ['/{z}/{x}/{y}.png', '/10/536/358.png'],
    ['/{z}/{x}/{-y}?from={s}', '/10/536/665?from=only'],
  ]) {
    const { url, requests } = await serve((path, response) => (path === zurich ? red : green)(response));
    await add({ url: url + template, maxZoom: 10, subdomains: ['only'] });
    expect([await color(), await color({ lon: 8.43, lat: 47.37 })]).toEqual([RED, GREEN]);
    const paths = requests.map(({ path }) => path);
    expect(paths.slice(0, 6).map(zoomOf)).toContain(0);
    expect(paths).toEqual([...new Set(paths)]);
    await clear();
  }
});

test('a missing tile is no error, and the nearest coarser one shows', async () => {
  const { red, green, add, color, errors } = await openGlobe();
  const { url } = await serve((path, response) => {
    if (zoomOf(path) > 5) response.writeHead(zoomOf(path) % 2 ? 404 : 204).end();
    else (zoomOf(path) === 5 ? green : red)(response);
  });
  await add({ url: `${url}/{z}/{x}/{y}` });
  expect([await color(), await errors()]).toEqual([GREEN, []]);
});

test('a failing server is reported once, with the cause and without the key, and the globe goes on', async () => {
  const { add, color, errors, clear } = await openGlobe();
  for (const [answer, message] of [
    [(response) => response.writeHead(500).end(), /answered 500 Internal Server Error/],
    [(response) => response.writeHead(404).end(), /\/0\/0\/0 answered 404/],
    [(response) => response.setHeader('content-type', 'text/html').end('<b>'), /not a picture.*text\/html/],
    [(response) => response.destroy(), /could not be fetched/],
    [(response) => response.writeHead(200, { 'content-length': 99 }).write('x', () => response.destroy()), /broke off/],
  ]) {
    const { url } = await serve((_, response) => answer(response));
    await add({ url: `${url}/{z}/{x}/{y}?key=secret` });
    expect(await color()).toEqual(BARE);
    const reported = await errors();
    expect(reported).toEqual([expect.stringMatching(message)]);
    expect(reported[0]).not.toContain('secret');
    await clear();
  }
});

test.each([
  ['the camera leaves', () => globe.camera.set({ lon: -100, lat: -30 })],
  ['the layer is hidden', () => void ([...globe.layers][0].visible = false)],
  ['the globe is destroyed', () => globe.destroy()],
])('the server sees slow requests cancelled when %s', async (_, leave) => {
  const { page, red, add } = await openGlobe();
  const { url, requests } = await serve((path, response) => zoomOf(path) < 6 && red(response));
  await add({ url: `${url}/{z}/{x}/{y}` });
  const slow = () => requests.filter(({ path }) => zoomOf(path) >= 6);
  await expect.poll(() => slow().length, { timeout: 10_000 }).toBeGreaterThan(2);
  const pending = slow();
  expect(pending.filter(({ cancelled }) => cancelled)).toEqual([]);
  await page.evaluate(leave);
  await expect.poll(() => pending.filter(({ cancelled }) => !cancelled), { timeout: 10_000 }).toEqual([]);
  expect(await page.evaluate(() => errors)).toEqual([]);
});

test('a whole-world image is fetched once, and one without holes spares the layers under it', async () => {
  const { page, red, jpeg, add, color } = await openGlobe();
  const { url, requests } = await serve((path, response) => (path === '/world.jpg' ? jpeg : red)(response));
  await add({ url: `${url}/world.jpg`, tiling: undefined });
  await color();
  await page.evaluate((url) => void globe.layers.add(new ImageryLayer({ url }), 0), `${url}/{z}/{x}/{y}`);
  await page.evaluate(() => globe.camera.set({ lon: 180, lat: -90 }));
  expect(await color({ lon: 0, lat: -90 })).toEqual([128, 128, 128]);
  expect(requests.map(({ path }) => path)).toEqual(['/world.jpg']);
});

test('the base map is fetched only when it is wanted, in one module and what that imports', async () => {
  const page = await open();
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.evaluate(() => start().then(() => globe.destroy()));
  expect(requested).toEqual([]);
  await page.evaluate(() => start({ baseMap: true }));
  expect(requested.filter((url) => url.includes('countries-50m'))).toHaveLength(1);
  expect(requested.filter((url) => !/natural-earth|countries-50m|topojson/.test(url))).toEqual([]);
});
