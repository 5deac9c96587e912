// What a renderer costs a track layer's main thread: node bench/renderers.js [OBJECTS]
import { withSourcePage } from '../scripts/source-page.js';

/** The longest task on a page's main thread, in milliseconds of that thread's own processor time. */
function longestTask(trace) {
  const events = JSON.parse(trace).traceEvents;
  const threads = events.filter(({ args }) => args?.name === 'CrRendererMain').map(({ pid, tid }) => `${pid} ${tid}`);
  const tasks = events.filter(({ pid, tid, tdur }) => tdur && threads.includes(`${pid} ${tid}`));
  if (tasks.length === 0) throw new Error('The trace has no task of the main thread.');
  return tasks.reduce((most, { tdur }) => Math.max(most, tdur), 0) / 1000;
}

await withSourcePage('/bench/renderers-page.js', {}, async ({ browser, page, call }) => {
  const names = await call('setUp', Number(process.argv[2] ?? 1_000_000));
  const rows = {};
  for (const name of names) {
    await call('restyle', 'none');
    const plain = await call('report');
    await browser.startTracing(page, { categories: ['toplevel'] });
    const ms = await call('restyle', name);
    const longest = longestTask(await browser.stopTracing());
    rows[name] = {
      'shown after, ms': Math.round(ms),
      'longest task, ms': Math.round(longest),
      'a report, against no renderer': Number(((await call('report')) / plain).toFixed(2)),
    };
  }
  console.table(rows);
});
