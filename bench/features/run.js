// What loading and restyling large files costs a page. See docs/features.md.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { sourceAliases } from '../../scripts/entry-points.js';
import { workerSources } from '../../scripts/worker-sources.js';
import { chromiumOptions } from '../../test/support/chromium.js';
import { pointFile, polygonFile } from './files.js';

const FILES = {
  polygons: { count: 100_000, ending: 'geojson', make: polygonFile },
  points: { count: 1_000_000, ending: 'csv', make: pointFile },
};

/** Ten times the features may take this many times as long, which leaves room for a sort and for noise. */
const MOST_GROWTH = 12;
const LONGEST_TASK_MS = 50;

const { values: options } = parseArgs({
  options: { only: { type: 'string' }, rounds: { type: 'string', default: '3' }, tasks: { type: 'boolean' } },
});
const rounds = Number(options.rounds);
if (!(Number.isInteger(rounds) && rounds > 0)) throw new Error(`--rounds takes a count, not "${options.rounds}".`);
if (options.only && !FILES[options.only]) throw new Error(`--only takes polygons or points, not "${options.only}".`);

/** Processor time, unlike the clock, leaves out what other programs take from the thread. */
async function trace(browser, page, call) {
  const categories = ['disabled-by-default-devtools.timeline', 'blink.user_timing'];
  await browser.startTracing(page, { categories: options.tasks ? [...categories, 'devtools.timeline'] : categories });
  const wait = await page.evaluate(call);
  // A task is in the trace only once it is over.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const mark = traceEvents.find(({ name }) => name === 'start');
  const events = traceEvents.filter(
    ({ pid, tid, ts, dur }) => pid === mark.pid && tid === mark.tid && ts + dur > mark.ts,
  );
  const tasks = events.filter(({ name, tdur }) => name === 'RunTask' && tdur > 0).sort((a, b) => b.tdur - a.tdur);
  for (const { ts, dur, tdur } of options.tasks ? tasks.slice(0, 4) : []) {
    const inner = events.filter((event) => event.ts > ts && event.ts < ts + dur && event.tdur > tdur / 4);
    const names = inner.map(({ name, args, tdur }) => `${args.data?.functionName || name} ${Math.round(tdur / 1000)}`);
    console.log(
      `${call}: ${Math.round(tdur / 1000)} ms at ${Math.round((ts - mark.ts) / 1000)} ms: ${names.join(', ')}`,
    );
  }
  return { wait, busy: tasks.reduce((sum, { tdur }) => sum + tdur / 1000, 0), longest: tasks[0].tdur / 1000 };
}

async function measure(browser, site, file, count) {
  const page = await browser.newPage();
  await page.goto(site);
  await page.evaluate('bench.ready()');
  const bare = await page.evaluate('bench.outcome()');
  const load = await trace(browser, page, `bench.load('${file}')`);
  const restyle = await trace(browser, page, 'bench.restyle()');
  const { size, classes, painted, errors } = await page.evaluate('bench.outcome()');
  await page.close();
  if (errors.length > 0) throw new Error(errors[0]);
  if (size !== count || classes !== 5 || painted < bare.painted + 0.02) {
    throw new Error(`${file} gave ${size} features in ${classes} classes, on ${painted.toFixed(3)} of the canvas.`);
  }
  return { load, restyle };
}

/** Times are medians. The longest task is the worst of all rounds. */
function summarise(runs) {
  const median = (key) => Math.round(runs.map((run) => run[key]).sort((a, b) => a - b)[runs.length >> 1]);
  const longest = Math.round(Math.max(...runs.map((run) => run.longest)));
  return { 'until idle': median('wait'), 'main thread': median('busy'), 'longest task': longest };
}

async function measureKind(browser, site, folder, kind) {
  const { count, ending, make } = FILES[kind];
  const sizes = [count / 10, count].map((count) => ({ count, file: `${kind}-${count}.${ending}`, runs: [] }));
  for (const { count, file } of sizes) writeFileSync(join(folder, file), make(count));
  for (let round = 0; round < rounds; round++) {
    for (const { count, file, runs } of sizes) runs.push(await measure(browser, site, file, count));
  }
  return ['load', 'restyle'].flatMap((step) => {
    const [few, many] = sizes.map(({ runs }) => summarise(runs.map((run) => run[step])));
    const growth = +(many['until idle'] / few['until idle']).toFixed(1);
    const isMet = growth <= MOST_GROWTH && Math.max(few['longest task'], many['longest task']) <= LONGEST_TASK_MS;
    const [tenth, all] = sizes.map(({ count }) => `${step} ${count.toLocaleString('en')} ${kind}`);
    return [
      [tenth, few],
      [all, { ...many, growth, targets: isMet ? 'met' : 'MISSED' }],
    ];
  });
}

const folder = mkdtempSync(join(tmpdir(), 'liveglobe-bench-'));
const config = {
  configFile: false,
  logLevel: 'error',
  root: fileURLToPath(new URL('.', import.meta.url)),
  resolve: { alias: sourceAliases },
  plugins: [workerSources()],
  build: { outDir: folder, minify: !options.tasks },
};
let [server, browser] = [];
try {
  await build(config);
  server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  browser = await chromium.launch(await chromiumOptions());
  const rows = [];
  for (const kind of options.only ? [options.only] : Object.keys(FILES)) {
    rows.push(...(await measureKind(browser, server.resolvedUrls.local[0], folder, kind)));
  }
  console.log(`Chromium ${browser.version()} with SwiftShader, on ${cpus().length} cores of ${cpus()[0].model}`);
  console.log(`Milliseconds. Targets: no task over ${LONGEST_TASK_MS} ms, and growth of at most ${MOST_GROWTH}.`);
  console.table(Object.fromEntries(rows));
  if (rows.some(([, { targets }]) => targets === 'MISSED')) process.exitCode = 1;
} finally {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(folder, { recursive: true });
}
