// Makes the pictures of docs/widgets.md from examples/widgets.html: node scripts/pictures/widgets.js
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { launchChromium } from '../../test/support/chromium.js';
import { sourceAliases } from '../entry-points.js';
import { workerSources } from '../worker-sources.js';

const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const PAGE = 'examples/widgets.html';
const LIGHT_THEME = /```css\n(.*?)```/s.exec(readFileSync(at('docs/widgets.md'), 'utf8'))[1];

/** Runs in the page, since Playwright writes no WebP. */
async function toWebp({ base64, quality }) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
  canvas.getContext('2d').drawImage(image, 0, 0);
  return canvas.toDataURL('image/webp', quality / 100).split(',')[1];
}

const server = await createServer({
  root: at(''),
  configFile: false,
  logLevel: 'error',
  cacheDir: 'node_modules/.vite/widgets',
  optimizeDeps: { entries: [PAGE] },
  resolve: { alias: sourceAliases },
  plugins: [workerSources()],
  server: { host: '127.0.0.1', port: 0, watch: null, hmr: false },
});
const browser = await launchChromium();
try {
  await server.listen();
  const page = await browser.newPage({ viewport: { width: 960, height: 620 }, deviceScaleFactor: 1.5 });
  page.on('pageerror', console.error);
  const save = async (name, selector, quality = 90) => {
    await page.evaluate(() => window.globe.whenIdle());
    const png = await page.locator(selector).screenshot();
    const webp = await page.evaluate(toWebp, { base64: png.toString('base64'), quality });
    writeFileSync(at(`docs/images/${name}.webp`), Buffer.from(webp, 'base64'));
  };
  const pixelOf = (lon, lat) => page.evaluate((place) => window.globe.view.geographicToWindow(place), { lon, lat });
  const sheet = (name) =>
    page.evaluate(async (name) => (await import('/scripts/pictures/widgets-page.js'))[name](), name);

  await page.goto(server.resolvedUrls.local[0] + PAGE);
  await page.waitForFunction(() => window.globe);
  await page.evaluate(() => window.globe.whenIdle());
  const [ship, port] = [await pixelOf(3.9, 54.5), await pixelOf(5.3, 60.4)];
  await page.mouse.click(ship.x, ship.y);
  await page.locator('.liveglobe-identify').waitFor();
  await page.mouse.move(port.x, port.y);
  await page.getByRole('tooltip').getByText('Bergen').waitFor();
  await save('widgets', '.liveglobe', 70);
  await page.addStyleTag({ content: LIGHT_THEME });
  await page.evaluate(() => document.body.classList.add('light'));
  await save('widgets-light', '.liveglobe', 70);
  await page.evaluate(() => document.body.classList.remove('light'));

  await page.mouse.move(0, 0);
  await page.setViewportSize({ width: 1100, height: 800 });
  for (const [name, scene] of Object.entries({
    'legend-styles': 'legendStyles',
    'identify-panel': 'identifyPanel',
    'layer-list': 'layerList',
  })) {
    await sheet(scene);
    await save(name, '#sheet');
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}
