import { expect, onTestFinished, test } from 'vitest';
import { PainterThread } from './painter-thread.js';
import { receive } from '../../jobs/parcels.js';

/** A job with no text runs on the calling thread, where a test can watch it. */
function watched(paint = () => {}) {
  const seen = [];
  const run = (order, { kept }) => {
    seen.push(order);
    return order.type === 'paint' ? paint(order, kept) : receive(order, kept);
  };
  const thread = new PainterThread({ code: async () => ({ default: run }) });
  onTestFinished(() => thread.stop());
  return { thread, seen };
}

const { signal } = new AbortController();

test('a large array arrives whole, in pieces of at most 2 MB, and only once', async () => {
  const shapes = { values: new Float64Array(600_000).map((_, index) => index), none: new Uint8Array(), name: 'a' };
  const { thread, seen } = watched((_, kept) => kept.get('shapes'));
  await thread.paint({ type: 'paint' }, { shapes }, signal);
  const { values, ...rest } = await thread.paint({ type: 'paint' }, { shapes }, signal);
  expect([values.length, values.every((value, index) => value === index)]).toEqual([600_000, true]);
  expect(rest).toEqual({ none: new Uint8Array(), name: 'a' });
  expect(seen.flatMap((order) => order.values?.byteLength ?? [])).toEqual([2 ** 21, 2 ** 21, 4_800_000 - 2 ** 22]);
});

test('an order that is aborted while it waits is not painted', async () => {
  const { thread, seen } = watched();
  const left = new AbortController();
  const orders = [signal, left.signal, signal].map((each, id) => thread.paint({ type: 'paint', id }, {}, each));
  left.abort();
  await Promise.all(orders);
  expect(seen.map(({ id }) => id)).toEqual([0, 2]);
});

test('after a failure, a fresh worker is sent all that it needs', async () => {
  const { thread } = watched(({ fails }, kept) => (fails ? Promise.reject(new Error('spilt')) : kept.get('style')));
  const style = { color: 1 };
  await expect(thread.paint({ type: 'paint', fails: true }, { style }, signal)).rejects.toThrow('spilt');
  expect(await thread.paint({ type: 'paint' }, { style }, signal)).toEqual(style);
});
