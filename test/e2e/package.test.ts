import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build as esbuild } from 'esbuild';
import { build, createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { WebSocketServer } from 'ws';
import { launchChromium } from '../support/chromium.js';
import { openPage, serveSite } from './site.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const project = realpathSync(mkdtempSync(join(tmpdir(), 'liveglobe-')));
const example = /```js\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'))[1];
const node = (...parts) => execFileSync(process.execPath, parts, { cwd: project, encoding: 'utf8', timeout: 100_000 });

const VITE = { root: project, configFile: false, logLevel: 'error' };
const ESBUILD = { absWorkingDir: project, bundle: true, minify: true, format: 'esm', logLevel: 'silent' };
const SKY = JSON.stringify({
  now: 1.7e9,
  aircraft: [{ hex: 'abc123', flight: 'TEST1   ', lon: 8.5, lat: 47.4, alt_baro: 30_000, seen_pos: 1 }],
});

const SOCKET_FEED = "webSocketFeed('/live', { format: 'readsb' })";
const liveGlobe = (feed) => `import { of } from 'rxjs';
import { GlobeDisplay } from 'liveglobe';
import { TrackLayer } from 'liveglobe/layers';
import { webSocketFeed } from 'liveglobe/feeds';
window.display = new GlobeDisplay(document.querySelector('#globe'));
window.layer = new TrackLayer({ feed: ${feed}, label: 'callsign' });
display.layers.add(layer);
display.camera.set({ lon: 8.5, lat: 47.4, range: 500_000 });`;

const WORKER_JOB = `import { messageFeed, TaskPool } from 'liveglobe/feeds';
globalThis.isMainThread = true;
const feed = messageFeed([${JSON.stringify(SKY)}], { worker: true });
const ids = [];
let feedInWorker = false;
feed.status$.subscribe(({ worker }) => (feedInWorker ||= worker === true));
await feed.forEach(({ reports }) => ids.push(...reports.map(({ id }) => id)));
const pool = new TaskPool();
const taskInWorker = await pool.run(() => !globalThis.isMainThread);
pool.destroy();
globalThis.result = { ids, feedInWorker, taskInWorker };`;

let browser;

// The tarball is unpacked as npm would do it, with its dependencies linked from here so that no registry is needed.
beforeAll(() => {
  const shell = process.platform === 'win32';
  const flags = ['--ignore-scripts', '--silent', '--pack-destination', project];
  const tarball = execFileSync('npm', ['pack', ...flags], { cwd: root, encoding: 'utf8', shell }).trim();
  execFileSync('tar', ['-xzf', tarball], { cwd: project });
  cpSync(join(project, 'package'), join(project, 'node_modules/liveglobe'), { recursive: true });
  for (const name of Object.keys(JSON.parse(readFileSync(join(project, 'package/package.json'))).dependencies)) {
    mkdirSync(join(project, 'node_modules', name, '..'), { recursive: true });
    symlinkSync(realpathSync(join(root, 'node_modules', name)), join(project, 'node_modules', name), 'junction');
  }
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
});

beforeAll(async () => void (browser = await launchChromium()));

afterAll(async () => {
  await browser?.close();
  rmSync(project, { recursive: true });
});

describe('the packed package', () => {
  test('has entry points that all import in plain Node', () => {
    const names = { '': 'GlobeDisplay', '/layers': 'TrackLayer', '/feeds': 'decode', '/widgets': 'Legend' };
    const script = `for (const [entry, name] of ${JSON.stringify(Object.entries(names))})
      console.log(typeof (await import('liveglobe' + entry))[name]);`;
    expect(node('--input-type=module', '--eval', script).trim().split(/\s+/)).toEqual(Array(4).fill('function'));
  });

  test("has types that accept the README's example and refuse a wrong one", () => {
    const wrong = '// @ts-expect-error: an id is text\nnew TrackLayer().upsert([{ id: true }]);';
    writeFileSync(join(project, 'typed.ts'), `${example.replace("('#globe')", "<HTMLElement>('#globe')!")}\n${wrong}`);
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    expect(node(join(root, 'node_modules/typescript/bin/tsc'), ...flags, 'typed.ts')).toBe('');
  });

  test("runs the README's example", async () => {
    write('public/data/aircraft.json', SKY);
    const site = await serveSite(await withVite(`${example}\nwindow.shown = globe.whenIdle();`));
    const page = await openPage(browser, site.url);
    await page.evaluate(() => window.shown);
    const logged = page.waitForEvent('console', (message) => message.type() === 'log');
    await page.mouse.click(300, 200);
    expect((await logged).text()).toBe('TEST1');
  });

  test('has widgets that work under a strict content security policy', async () => {
    const script = `import { GlobeDisplay, GroupLayer } from 'liveglobe';
      import { Credits, IdentifyPanel, LayerList, Legend, MapTips, Title } from 'liveglobe/widgets';
      const globe = new GlobeDisplay(document.querySelector('#globe'), { baseMap: false });
      const classes = [10, 30].map((size) => ({ patch: { type: 'marker', color: 'red', size }, label: '<b>x</b>' }));
      const layer = globe.layers.add(new GroupLayer({ credit: 'Us' }));
      Object.defineProperty(layer, 'legend', { value: [{ classes }] });
      for (const Widget of [Credits, LayerList, MapTips]) new Widget(globe);
      new Title(globe, { title: 'Ports' });
      new Legend(globe, { itemStyle: 'nested' });
      new IdentifyPanel(globe).show([{ layer, id: 'a', properties: { name: 'A' } }]);
      window.shown = globe.whenIdle();`;
    const headers = { 'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'" };
    const page = await openPage(browser, (await serveSite(await withVite(script), { headers })).url);
    const found = await page.evaluate(async () => {
      await window.shown;
      const reports = new Promise((resolve) =>
        new ReportingObserver(resolve, { types: ['csp-violation'], buffered: true }).observe(),
      );
      const all = (selector) => [...document.querySelectorAll(selector)];
      return {
        refused: (await reports).map(({ body }) => body.sourceFile),
        corners: all('.liveglobe-widget').map((widget) => getComputedStyle(widget).borderRadius),
        markers: all('.liveglobe-patch').map(({ offsetWidth }) => offsetWidth),
      };
    });
    // The page's own two style attributes show that the policy holds.
    expect(found).toEqual({ refused: [page.url(), page.url()], corners: Array(5).fill('8px'), markers: [30, 10] });
  });

  /** The code that a live globe with labels has fetched once its first aircraft is shown, except the map. */
  async function fetchedBy(script) {
    const site = await serveSite(await withVite(script));
    new WebSocketServer({ server: site.server }).on('connection', (socket) => socket.send(SKY));
    const page = await openPage(browser, site.url);
    await page.waitForFunction(() => window.layer?.size === 1);
    await page.evaluate(() => window.display.whenIdle());
    const code = site.requests.filter(({ path }) => path.endsWith('.js') && !path.includes('natural-earth'));
    const bytes = code.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
    return { paths: code.map(({ path }) => path), bytes, workers: page.workers().length };
  }

  test('adds less than 25 kB for a WebSocket feed, with its worker and only the format that it reads', async () => {
    const withFeed = await fetchedBy(liveGlobe(SOCKET_FEED));
    const without = await fetchedBy(liveGlobe("of([{ id: 'a', lon: 8.5, lat: 47.4, properties: { callsign: 'A' } }])"));
    const texts = withFeed.paths.flatMap((path) => /([a-z-]+)-text-/.exec(path)?.[1] ?? []);
    expect([withFeed.workers, texts]).toEqual([1, ['decoding-worker', 'readsb']]);
    expect(withFeed.paths.join()).not.toMatch(/mqtt|source-decoder/);
    expect(withFeed.bytes - without.bytes).toBeLessThan(25_000);
  });

  test('downloads less than 100 kB in all for a globe, tracks, labels and a WebSocket feed', async () => {
    expect((await fetchedBy(liveGlobe(SOCKET_FEED))).bytes).toBeLessThan(100_000);
  });
});

describe('the workers of the packed package', () => {
  const inPage = async (url) => {
    const page = await openPage(browser, url);
    const result = await (await page.waitForFunction(() => globalThis.result)).jsonValue();
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
    return result;
  };
  const resultWith = (worker) => ({ ids: ['abc123'], feedInWorker: worker, taskInWorker: worker });

  test('run in Node, which ends by itself although the pool is not destroyed', () => {
    const script = `${WORKER_JOB.replace('pool.destroy();', '')}\nconsole.log(JSON.stringify(result));`;
    expect(JSON.parse(node('--input-type=module', '--eval', script))).toEqual(resultWith(true));
  });

  test("run under Vite's development server", async () => {
    writePage(WORKER_JOB);
    const server = await createServer({ ...VITE, server: { host: '127.0.0.1', port: 0, watch: null } });
    onTestFinished(() => server.close());
    expect(await inPage((await server.listen()).resolvedUrls.local[0])).toEqual(resultWith(true));
  });

  test.each([
    ['Vite', withVite],
    ['webpack', withWebpack],
    ['esbuild', withEsbuild],
    ['no bundler', withImportMap],
  ])('run with %s, and end with the last feed', async (_, make) => {
    expect(await inPage((await serveSite(await make(WORKER_JOB))).url)).toEqual(resultWith(true));
  });

  test.each([
    ["default-src 'self'; script-src 'self' blob:; worker-src blob:", true],
    ["default-src 'self'; worker-src blob:", false],
    ["default-src 'self'", false],
    ["default-src 'self'; require-trusted-types-for 'script'", false],
  ])('under the policy "%s" are used: %s, and the work is done', async (policy, worker) => {
    const site = await serveSite(await withVite(WORKER_JOB), { headers: { 'Content-Security-Policy': policy } });
    expect(await inPage(site.url)).toEqual(resultWith(worker));
  });
});

function write(path, text) {
  mkdirSync(join(project, path, '..'), { recursive: true });
  writeFileSync(join(project, path), text);
}

function writePage(script, folder = '.', head = '') {
  const body = '<body style="margin:0"><div id="globe" style="height:400px"></div>';
  write(`${folder}/index.html`, `<!doctype html>${head}${body}<script type="module" src="main.js"></script>`);
  write('main.js', script);
}

async function withVite(script) {
  writePage(script);
  await build(VITE);
  return join(project, 'dist');
}

async function withWebpack(script) {
  writePage(script, 'webpack');
  const output = { path: join(project, 'webpack') };
  const stats = await promisify(webpack)({
    mode: 'production',
    context: project,
    entry: './main.js',
    output,
    performance: false,
  });
  expect([stats.compilation.errors, stats.compilation.warnings]).toEqual([[], []]);
  // Its default output is a classic script.
  write('webpack/index.html', '<!doctype html><script defer src="main.js"></script>');
  return output.path;
}

async function withEsbuild(script) {
  writePage(script, 'esbuild');
  const { warnings } = await esbuild({ ...ESBUILD, entryPoints: ['main.js'], outdir: 'esbuild' });
  expect(warnings).toEqual([]);
  return join(project, 'esbuild');
}

/** The package's own files, as they are. rxjs has no build that a browser loads as a module, so one is made. */
async function withImportMap(script) {
  await esbuild({ ...ESBUILD, entryPoints: ['rxjs'], outfile: 'rxjs.js' });
  const imports = { 'liveglobe/feeds': '/node_modules/liveglobe/dist/feeds.js', rxjs: '/rxjs.js' };
  writePage(script, '.', `<script type="importmap">${JSON.stringify({ imports })}</script>`);
  return project;
}
