// Makes the pictures of docs/features.md: node scripts/pictures/features.js
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { launchChromium } from '../../test/support/chromium.js';
import { sourceAliases } from '../entry-points.js';
import { workerSources } from '../worker-sources.js';

const at = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const PAGE = 'scripts/pictures/features.html';

const server = await createServer({
  root: at(''),
  configFile: false,
  logLevel: 'error',
  cacheDir: 'node_modules/.vite/features',
  optimizeDeps: { entries: [PAGE] },
  resolve: { alias: sourceAliases },
  plugins: [workerSources()],
  server: { host: '127.0.0.1', port: 0, watch: null, hmr: false },
});
const browser = await launchChromium();
try {
  await server.listen();
  const page = await browser.newPage({ viewport: { width: 640, height: 400 } });
  page.on('pageerror', console.error);
  page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
  await page.goto(server.resolvedUrls.local[0] + PAGE);
  for (const name of await (await page.waitForFunction(() => window.scenes)).jsonValue()) {
    await page.evaluate((name) => window.show(name), name);
    await page.screenshot({ path: at(`docs/images/${name}.jpg`), quality: 80 });
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}
