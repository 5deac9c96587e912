// What decoding costs the calling thread, with a worker and without, in a page and in Node. See docs/feeds.md.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { entryPoints, sourceAliases } from '../../scripts/entry-points.js';
import { workerSources } from '../../scripts/worker-sources.js';
import { chromiumOptions } from '../../test/support/chromium.js';

const COUNT = 100_000;
const ROUNDS = 7;

const aircraft = Array.from({ length: COUNT }, (_, at) => ({
  ...{ hex: at.toString(16).padStart(6, '0'), flight: `LG${at}`.padEnd(8), squawk: '1000', seen_pos: 1 },
  ...{
    lon: (at % 3600) / 10 - 180,
    lat: (at % 1601) / 10 - 80,
    alt_baro: 30_000,
    gs: 450.5,
    track: 75.3,
    baro_rate: 64,
  },
}));
const sky = (list) => JSON.stringify({ now: 1.7e9, aircraft: list });

/** Measures the ways in turns, so that a busy machine slows all alike, and prints the medians in milliseconds. */
async function compare(title, ways, measure) {
  const runs = ways.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, way] of ways.entries()) {
      const { count, ...times } = await measure(way);
      if (count !== COUNT) throw new Error(`"${way}" gave ${count} reports, not ${COUNT}.`);
      runs[index].push(times);
    }
  }
  const median = (list, key) => Math.round(list.map((run) => run[key]).sort((a, b) => a - b)[ROUNDS >> 1]);
  const row = (list) => Object.fromEntries(Object.keys(list[0]).map((key) => [key, median(list, key)]));
  console.log(title);
  console.table(Object.fromEntries(ways.map((way, index) => [way, row(runs[index])])));
}

/** Processor time, unlike the clock, leaves out what other programs take from the thread. */
async function trace(browser, page, way) {
  await page.reload();
  await page.evaluate('prepare()');
  await page.requestGC();
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'] });
  const { count, wait } = await page.evaluate(async (way) => {
    const { startTime } = performance.mark('measure');
    return { count: await window.measure(way), wait: performance.now() - startTime };
  }, way);
  // A task is in the trace only once it is over.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const mark = traceEvents.find(({ name }) => name === 'measure');
  const tasks = traceEvents
    .filter(({ name, pid, tid }) => name === 'RunTask' && pid === mark.pid && tid === mark.tid)
    .map(({ tdur = 0 }) => tdur / 1000);
  return { count, 'longest task': Math.max(...tasks), 'all tasks': tasks.reduce((a, b) => a + b), wait };
}

async function inPage(config, outDir) {
  const site = { ...config, root: fileURLToPath(new URL('.', import.meta.url)), build: { outDir } };
  await build(site);
  writeFileSync(join(outDir, 'sky.json'), sky(aircraft));
  const [server, browser] = await Promise.all([
    preview({ ...site, preview: { host: '127.0.0.1', port: 0 } }),
    chromiumOptions().then((options) => chromium.launch(options)),
  ]);
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    const title = `Chromium ${browser.version()}: one snapshot; processor time of the page's thread, and the whole wait`;
    await compare(title, await page.evaluate('ways'), (way) => trace(browser, page, way));
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

async function inNode(config, outDir) {
  const output = { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' };
  const lib = { entry: { feeds: entryPoints.feeds }, formats: ['es'] };
  await build({ ...config, build: { outDir, lib, rolldownOptions: { output, external: ['mqtt'] } } });
  const { messageFeed } = await import(pathToFileURL(join(outDir, 'feeds.mjs')).href);
  const messages = Array.from({ length: COUNT / 500 }, (_, at) => sky(aircraft.slice(at * 500, (at + 1) * 500)));
  const title = `Node ${process.versions.node}: messages of 500; the whole wait, and the processor time of all threads`;
  await compare(title, ['calling thread', 'worker'], async (way) => {
    let count = 0;
    let start;
    let before;
    // The first pass starts the worker and warms it up.
    await messageFeed([...messages, ...messages], { format: 'readsb', worker: way === 'worker' }).forEach((batch) => {
      if ((count += batch.reports.length) === COUNT) [start, before] = [performance.now(), process.cpuUsage()];
    });
    const { user, system } = process.cpuUsage(before);
    return { count: count - COUNT, total: performance.now() - start, processor: (user + system) / 1000 };
  });
}

const folder = mkdtempSync(join(tmpdir(), 'liveglobe-bench-'));
const config = { configFile: false, logLevel: 'error', resolve: { alias: sourceAliases }, plugins: [workerSources()] };
try {
  console.log(`${COUNT} aircraft in readsb's JSON, on ${cpus().length} cores of ${cpus()[0].model}`);
  await inPage(config, join(folder, 'page'));
  await inNode(config, join(folder, 'node'));
} finally {
  rmSync(folder, { recursive: true });
}
