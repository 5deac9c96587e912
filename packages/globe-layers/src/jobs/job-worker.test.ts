import { expect, onTestFinished, test } from 'vitest';
import { boxRing, polygon, tableOf } from '../../../../test/support/tables.js';
import { makeOutlines } from '../outlines/make-outlines.js';
import { JobWorker } from './job-worker.js';
import { job } from './job.js';

const IN_WORKER = job(() => import('../outlines/measure.js'));
const ON_THIS_THREAD = { code: IN_WORKER.code };

const squares = (count) => ({
  outlines: makeOutlines(tableOf(Array(count).fill(polygon(boxRing(0, 0, 1, 1)))).shapes),
});

function makeWorker() {
  const worker = new JobWorker();
  onTestFinished(() => worker.stop());
  return worker;
}

test('the build gives a job its text', async () => {
  expect((await IN_WORKER.text()).default).toMatch(/export\s*\{\s*\w+ as default/);
});

test.each([
  ['in a worker', IN_WORKER],
  ['with no worker', ON_THIS_THREAD],
])('jobs %s run in order, tell whole percents, and outlast one that fails', async (_, measure) => {
  const [worker, shares] = [makeWorker(), []];
  const failed = worker.run(measure, {}).catch((error) => error.name);
  const { area } = await worker.run(measure, squares(1000), { onProgress: (share) => shares.push(share) });
  // A square degree on the equator is 12,308.8 square kilometres.
  expect([await failed, area / 1e9]).toEqual(['TypeError', expect.closeTo(12_308.8, 1)]);
  expect(shares.length).toBeGreaterThan(50);
  expect(shares.length).toBeLessThanOrEqual(100);
});

test('a job that is cancelled before its turn is left out, and stopping ends the one that runs', async () => {
  const worker = makeWorker();
  await expect(worker.run(IN_WORKER, squares(1), { signal: AbortSignal.abort() })).rejects.toThrow('aborted');
  const running = worker.run(IN_WORKER, squares(5000), { onProgress: () => worker.stop() });
  await expect(running).rejects.toMatchObject({ name: 'AbortError' });
  await expect(worker.run(IN_WORKER, squares(1))).rejects.toMatchObject({ name: 'AbortError' });
});
