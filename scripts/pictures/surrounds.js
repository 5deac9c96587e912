// Makes the pictures of docs/surrounds.md: node scripts/pictures/surrounds.js [NAME]...
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { launchChromium } from '../../test/support/chromium.js';
import { sourceAliases } from '../entry-points.js';
import { workerSources } from '../worker-sources.js';

const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const PAGE = 'scripts/pictures/surrounds.html';
const marble = at('packages/demo/node_modules/three-globe/example/img/earth-blue-marble.jpg');

const server = await createServer({
  root: at(''),
  configFile: false,
  logLevel: 'error',
  cacheDir: 'node_modules/.vite/surrounds',
  optimizeDeps: { entries: [PAGE] },
  resolve: { alias: [...sourceAliases, { find: 'blue-marble.jpg', replacement: marble }] },
  plugins: [workerSources()],
  server: { host: '127.0.0.1', port: 0, watch: null, hmr: false },
});
const browser = await launchChromium();
try {
  await server.listen();
  const page = await browser.newPage({ viewport: { width: 640, height: 800 }, deviceScaleFactor: 1.5 });
  page.on('pageerror', console.error);
  await page.goto(server.resolvedUrls.local[0] + PAGE);
  const all = await (await page.waitForFunction(() => window.scenes)).jsonValue();
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
    const selector = await page.evaluate((name) => window.show(name), name);
    const quality = selector === '#sheet' ? 88 : 68;
    await page.locator(selector).screenshot({ path: at(`docs/images/${name}.jpg`), quality });
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}
