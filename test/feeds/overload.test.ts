import { messageFeed } from 'liveglobe/feeds';
import { firstValueFrom, Subject } from 'rxjs';
import { describe, expect, test } from 'vitest';

/** Sends all the messages within one task, faster than any decoder, and gives what came out. */
async function flood(messages, options) {
  const source = new Subject();
  const feed = messageFeed(source, options);
  const batches = [];
  const done = feed.forEach((batch) => batches.push(batch));
  for (const message of messages) source.next(message);
  source.complete();
  await done;
  return { batches, reports: batches.flatMap(({ reports }) => reports), status: await firstValueFrom(feed.status$) };
}

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const update = (index) => JSON.stringify({ id: `v${index % 100}`, lon: Math.floor(index / 100) / 10, lat: 0 });

describe.each([false, true])('with worker: %s', (worker) => {
  const json = { format: 'json', worker };

  test('600 updates for each of 100 ids come out as the 100 newest, with what only the first ones said', async () => {
    const names = times(100, (index) => JSON.stringify({ id: `v${index}`, name: `Bus ${index}` }));
    const { batches, reports, status } = await flood([...names, ...times(60_000, update)], json);
    expect(batches).toHaveLength(1);
    expect(reports).toEqual(
      times(100, (at) => ({ id: `v${at}`, lon: 59.9, lat: 0, properties: { name: `Bus ${at}` } })),
    );
    expect(status).toMatchObject({ reports: 100, superseded: 60_000, dropped: 0, rejected: 0 });
  });

  test('a small backlog is one batch that loses nothing, and its bad messages are counted', async () => {
    const { batches, reports, status } = await flood(['{', ...times(1000, update), 'no', update(0)], json);
    expect([batches.length, reports.length]).toEqual([1, 1001]);
    expect(status).toMatchObject({ superseded: 0, dropped: 0, rejected: 2, error: undefined });
    expect((await flood([...times(20, update), '{'], json)).status.error.message).toContain('cut short');
  });

  test('messages that are not live are never dropped', async () => {
    const { reports, status } = await flood(times(10_000, update), { ...json, live: false });
    expect([reports.length, status.dropped]).toEqual([10_000, 0]);
  });

  test.each([
    ['120,000 messages', 120_000, ''],
    ['40 MiB', 400, ' '.repeat(105_000)],
  ])(
    'an object whose only report is the first of %s survives',
    async (_, count, padding) => {
      const first = JSON.stringify({ id: 'rare', lon: 1, lat: 2 });
      const { reports, status } = await flood([first, ...times(count, (at) => update(at) + padding)], json);
      const newest = new Map(reports.map(({ id, lon }) => [id, lon]));
      expect([...newest]).toEqual([['rare', 1], ...times(100, (at) => [`v${at}`, (count / 100 - 1) / 10])]);
      expect([status.dropped, status.reports + status.superseded]).toEqual([0, count + 1]);
    },
    30_000,
  );

  test('past 128 MiB the oldest messages go unread, and are counted', async () => {
    const padding = ' '.repeat(2 ** 20);
    const { reports, status } = await flood(
      times(200, (id) => `{"id":${id}}${padding}`),
      json,
    );
    expect(reports.length).toBeGreaterThan(90);
    expect(reports.length).toBeLessThanOrEqual(128);
    expect(reports.map(({ id }) => Number(id))).toEqual(times(200, (id) => id).slice(status.dropped));
  });

  test('a stream loses only whole lines, and keeps its header', async () => {
    const rows = times(3000, (row) => `r${row},${'x'.repeat(46_000)},${row / 100},${row / 100}\n`);
    const bytes = Buffer.from(`id,note,lon,lat\n${rows.join('')}`);
    const chunks = times(Math.ceil(bytes.length / 65_521), (at) => bytes.subarray(at * 65_521, (at + 1) * 65_521));
    const { reports, status } = await flood(chunks, { format: 'csv', stream: true, worker });
    expect(status.dropped).toBeGreaterThan(100);
    expect([status.rejected, reports.at(-1).id]).toEqual([0, 'r2999']);
    const isWhole = ({ id, lat, properties }) => id.slice(1) / 100 === lat && properties.note.length === 46_000;
    expect(reports.filter((report) => !isWhole(report))).toEqual([]);
  }, 30_000);
});
