import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { preview } from 'vite';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchChromium } from '../support/chromium.js';

const root = fileURLToPath(new URL('../../packages/demo/', import.meta.url));
const VIEWPORT = { width: 860, height: 560 };

/** How long `expect.poll` may wait: a frame in software can take a good part of a second. */
export const PATIENCE = { timeout: 20_000 };

/**
 * Serves the built demo and starts a browser, for one test file. Returns the function that opens a page.
 * Drawing is what a test waits for, so the simulation is empty unless it asks for `aircraft`: a number, or 'default'.
 */
export function useDemo() {
  let server;
  let browser;
  beforeAll(async () => {
    if (!existsSync(`${root}dist/index.html`)) throw new Error('The demo is not built. Run "npm run build:demo".');
    // Under a folder, which shows that the page does not count on being at the root of its site.
    const listen = { host: '127.0.0.1', port: 0 };
    server = await preview({ root, configFile: false, base: '/some/folder/', appType: 'mpa', preview: listen });
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  return async function openDemo({ prepare, url, aircraft = 0, ...options } = {}) {
    const context = await browser.newContext({ viewport: VIEWPORT, reducedMotion: 'reduce', ...options });
    onTestFinished(() => context.close());
    const demo = new DemoPage(await context.newPage());
    await prepare?.(demo.page);
    const query = aircraft === 'default' ? '' : `?aircraft=${aircraft}`;
    await demo.page.goto(url ?? `http://127.0.0.1:${server.httpServer.address().port}/some/folder/${query}`);
    // The simulation is added once the page knows that no relay serves it. Without WebGL2 there is only an alert.
    if (!url) await demo.layer('Air traffic').or(demo.page.getByRole('alert')).waitFor();
    return demo;
  };
}

/** Serves bodies by path on loopback, to any origin, until the test ends. */
export async function serveFeeds(bodies) {
  const server = createServer(({ url }, response) => {
    response.writeHead(url in bodies ? 200 : 404, { 'Access-Control-Allow-Origin': '*' }).end(bodies[url]);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(close);
  return { origin: `http://127.0.0.1:${server.address().port}`, server, close };
}

/** The demo as a user meets it. */
class DemoPage {
  requests = [];
  errors = [];

  constructor(page) {
    this.page = page;
    this.panel = page.getByRole('region', { name: 'Selected object' });
    this.bar = page.getByRole('region', { name: 'Replay' });
    page.on('request', (request) => this.requests.push(request.url()));
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  layer(name) {
    return this.page.getByRole('listitem', { name, exact: true });
  }

  async hideSimulation() {
    await this.layer('Air traffic').getByRole('checkbox').uncheck();
  }

  /** An object as its layer has it. */
  track(name, id) {
    return this.page.evaluate(
      ([name, id]) => [...window.globe.layers].find((l) => l.name === name)?.get(id),
      [name, id],
    );
  }

  async enterUrl(url) {
    await this.page.getByLabel('Feed URL').fill(url);
    await this.page.keyboard.press('Enter');
  }

  /** Pastes outside any field, through the clipboard. */
  async paste(text) {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.locator('canvas').press('ControlOrMeta+V');
  }

  async drop(name, text) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    for (const type of ['dragover', 'drop']) await this.page.dispatchEvent('canvas', type, { dataTransfer });
  }

  async chooseFile(name, text) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.page.getByRole('button', { name: 'Choose a file' }).click();
    await (await chooser).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
  }

  /** The user's first data is in view once the simulation has given way to it. */
  async waitForOwnData() {
    await this.layer('Air traffic').getByText('Paused').waitFor();
  }

  camera() {
    return this.page.evaluate(() => window.globe.camera.get());
  }

  /** Puts a place in the middle of the window. */
  async lookAt({ lon, lat, alt = 0 }, range) {
    const pose = { lon, lat, alt, range, heading: 0, tilt: 0 };
    await this.page.evaluate((pose) => (window.globe.camera.set(pose), window.globe.whenIdle()), pose);
  }

  get middle() {
    const { width, height } = this.page.viewportSize();
    return { x: width / 2, y: height / 2 };
  }

  async clickMiddle() {
    await this.page.mouse.click(this.middle.x, this.middle.y);
  }

  /** Of the objects that the globe highlights. */
  selectedCallsigns() {
    return this.page.evaluate(() =>
      [...window.globe.layers].flatMap((layer) =>
        [...(layer.selection ?? [])].map((id) => layer.get(id).properties.callsign),
      ),
    );
  }

  title() {
    return this.panel.getByRole('heading').textContent();
  }

  /** The values in the panel's row of a name. */
  fact(name) {
    const row = this.panel.getByRole('row').filter({ has: this.page.getByRole('rowheader', { name, exact: true }) });
    return row.getByRole('cell').allTextContents();
  }
}
