import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { serveBundled, serveModules } from './page-servers.js';

/**
 * Serves the library's source to a browser for the tests of one file. Returns a function that opens `globe-page.html`,
 * or with `example` a page of `examples/`, with Playwright's context options. The test fails if the page throws.
 * With `modules`, each source file is a request of its own.
 */
export function useGlobePage({ launch = launchChromium, modules = false } = {}) {
  let server, browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([modules ? serveModules() : serveBundled(), launch()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  return async ({ example, prepare, ...options } = {}) => {
    const page = await browser.newPage({ viewport: { width: 500, height: 400 }, ...options });
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await prepare?.(page);
    await page.goto(server.url + (example ? `examples/${example}.html` : 'test/e2e/globe-page.html'));
    await page.waitForFunction(example ? 'window.globe' : 'window.start');
    return page;
  };
}

/** A server on loopback for one test. `requests` has each one's path, and whether the browser hung up on it. */
export async function serve(answer) {
  const requests = [];
  const server = createServer((request, response) => {
    const entry = { path: request.url, cancelled: false };
    requests.push(entry);
    response.on('close', () => (entry.cancelled = !response.writableFinished));
    response.setHeader('access-control-allow-origin', '*');
    answer(request.url, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}
