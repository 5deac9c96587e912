import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { launchChromium } from '../test/support/chromium.js';
import { sourceAliases } from './entry-points.js';
import { workerSources } from './worker-sources.js';

/**
 * Opens an empty page on loopback that has imported a module of the project, such as '/bench/x.js', straight from the
 * sources. `use` gets the page, and `call(name, ...values)`, which runs one of the module's exports there.
 */
export async function withSourcePage(module, pageOptions, use) {
  const server = await createServer({
    root: fileURLToPath(new URL('..', import.meta.url)),
    configFile: false,
    logLevel: 'error',
    appType: 'custom',
    cacheDir: `node_modules/.vite/${module.replace(/\W/g, '-')}`,
    optimizeDeps: { entries: [module.slice(1)] },
    resolve: { alias: sourceAliases },
    plugins: [workerSources()],
    server: { host: '127.0.0.1', port: 0, watch: null, hmr: false },
  });
  server.middlewares.use('/empty', (_, response) => {
    response.setHeader('Content-Type', 'text/html').end('<!doctype html><body style="margin:0">');
  });
  const browser = await launchChromium();
  try {
    await server.listen();
    const page = await browser.newPage(pageOptions);
    page.on('pageerror', console.error);
    page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
    await page.goto(`${server.resolvedUrls.local[0]}empty`);
    const call = (name, ...values) =>
      page.evaluate(async ([module, name, values]) => (await import(module))[name](...values), [module, name, values]);
    await use({ browser, page, call });
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
