import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, createServer } from 'vite';
import { sourceAliases } from '../../scripts/entry-points.js';
import { workerSources } from '../../scripts/worker-sources.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const examples = readdirSync(join(root, 'examples')).filter((name) => name.endsWith('.html'));
const PAGES = ['test/e2e/globe-page.html', ...examples.map((name) => `examples/${name}`)];
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

const config = () => ({
  root,
  configFile: false,
  logLevel: 'error',
  resolve: { alias: sourceAliases },
  plugins: [workerSources()],
});

let bundling;

/** The test page and the examples as a few files, which load much faster than their modules. A process builds once. */
export async function serveBundled() {
  const rolldownOptions = { input: PAGES.map((page) => join(root, page)) };
  bundling ??= build({ ...config(), build: { write: false, minify: false, assetsInlineLimit: 0, rolldownOptions } });
  const { output } = await bundling;
  const server = createHttpServer(({ url }, response) => {
    const file = output.find(({ fileName }) => `/${fileName}` === url);
    if (!file) return response.writeHead(404).end();
    return response
      .writeHead(200, { 'Content-Type': TYPES[extname(url)] ?? 'text/plain' })
      .end(file.code ?? file.source);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}

/** The same pages with a request for each source file, for tests of what is downloaded when. */
export async function serveModules() {
  const server = await createServer({
    ...config(),
    // Two servers that fill one cache at the same time spoil it for each other.
    cacheDir: `node_modules/.vite/globe-page-${process.env.VITEST_POOL_ID}`,
    optimizeDeps: { entries: PAGES },
    server: { host: '127.0.0.1', port: 0, watch: null, hmr: false },
  });
  await server.listen();
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
