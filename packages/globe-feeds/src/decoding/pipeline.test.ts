import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Pipeline } from './pipeline.js';
import { unpackBatch } from './packed-batch.js';

const setup = { format: 'json', options: {}, stream: false, live: true, impliedSnapshots: false };
const PADDING = ' '.repeat(2 ** 20);

test.each([false, true])(
  'while the listener is busy, 150 MiB are read and merged, and none is lost (worker: %s)',
  async (worker) => {
    const lifetime = new AbortController();
    onTestFinished(() => lifetime.abort());
    const heard = [];
    let free;
    const busy = new Promise((resolve) => (free = resolve));
    const listener = { outcomes: (outcomes) => (heard.push(outcomes), busy), dropped: vi.fn(), started: vi.fn() };
    const pipeline = new Pipeline(setup, worker, listener, lifetime.signal);
    const send = (text) => void pipeline.add({ kind: 'message', parts: [text] });

    send('{"id":"first"}');
    await vi.waitUntil(() => heard.length === 1, 20_000);
    send('[{"id":"rare","lon":1,"lat":2},{"id":"back","name":"old"},{"id":"gone"}]');
    send('{');
    for (let round = 1; round <= 150; round++) {
      send(JSON.stringify(Array.from({ length: 100 }, (_, id) => ({ id, lon: round, lat: 0 }))) + PADDING);
      if (round === 70) ['{"snapshot":true,"reports":[{"id":"rare"}]}', '{'].forEach(send);
      while (pipeline.isBehind) await nextTurn();
    }
    send('[{"id":"rare","speed":3},{"id":"back","speed":4}]');
    expect(heard).toHaveLength(1);
    free();
    await pipeline.drained();

    const [, [failed, { batch, superseded }]] = heard;
    const { reports, snapshot, removed } = await unpackBatch(batch);
    expect(reports).toEqual([
      { id: 'rare', lon: 1, lat: 2, speed: 3 },
      ...Array.from({ length: 100 }, (_, id) => ({ id: `${id}`, lon: 150, lat: 0 })),
      { id: 'back', speed: 4 },
    ]);
    // The snapshot dropped 'back', which must start afresh.
    expect([snapshot, removed.includes('back'), removed.includes('rare')]).toEqual([true, true, false]);
    expect([heard.length, failed.count, superseded]).toEqual([2, 2, 15_006 - 102]);
    expect([listener.dropped.mock.calls, listener.started.mock.calls]).toEqual([[], [[worker]]]);
  },
  60_000,
);
