import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openRecording } from 'liveglobe/feeds';
import { describe, expect, test } from 'vitest';
import { hasSharedData, sharedPath } from '../support/shared-data.js';
import { receiver, relayOfLines, relayWith, scratchFolder, soon, watch } from './relay-rig.js';

const T = Date.UTC(2020, 0, 1);

function file(name, text) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

async function play(url, settings) {
  const relay = await relayWith({ ...settings, sources: [{ name: 'it', url }] });
  return Object.assign(watch(`${relay.url}/feeds/it`), { relay });
}

describe('a file', () => {
  test('with one snapshot is shown as it is: at its own time, standing still, for good', async () => {
    const aircraft = [{ hex: 'abc123', flight: 'TEST1', lon: 8, lat: 47, gs: 400, track: 90, seen_pos: 2 }];
    const viewer = await play(file('aircraft.json', JSON.stringify({ now: T / 1000, aircraft })));
    await soon(() => viewer.status.state).toBe('closed');
    expect(viewer.objects.get('abc123')).toMatchObject({ lon: 8, time: T - 2000, properties: { callsign: 'TEST1' } });
    const defaults = { kind: 'aircraft', coastSeconds: 0, expireSeconds: Infinity };
    expect(viewer.batches[0]).toMatchObject({ snapshot: true, time: T, defaults });
  });

  test('with times plays at its own pace, and its last state stays', async () => {
    const rows = [0, 1500, 3_600_000].map((ms, lon) => `a,${lon},47,${new Date(T + ms).toISOString()}\n`);
    const long = await play(file('long.csv', `id,lon,lat,time\n${rows.join('')}`));
    const short = await play(file('short.csv', `id,lon,lat,time\n${rows[0]}${rows[1]}`));
    await soon(() => short.status.state).toBe('closed');
    expect(short.objects.get('a')).toMatchObject({ lon: 1, time: T + 1500 });
    await soon(() => long.objects.get('a')?.lon).toBe(1);
    expect(long.status.state).toBe('open');
    for (const { time, reports } of long.batches)
      for (const report of reports) expect(report.time).toBeLessThanOrEqual(time);
  });

  test('that cannot be used stops the start with the cause', async () => {
    await expect(play(join(scratchFolder(), 'none.csv'))).rejects.toThrow(/none.csv: there is no such file/);
    await expect(play(scratchFolder())).rejects.toThrow('it is a folder');
    await expect(play(file('page.html', '<!doctype html><html></html>'))).rejects.toThrow(/page.html: .*HTML/);
  });

  test.skipIf(!hasSharedData)('of a week of earthquakes shows them all at once', async () => {
    const path = sharedPath('feeds/usgs/week-2018.geojson');
    const viewer = await play(path);
    await soon(() => viewer.objects.size).toBe(JSON.parse(readFileSync(path)).features.length);
  });

  test('of orbits, also gzipped, gives the satellites where they are now', async () => {
    const orbit = {
      OBJECT_NAME: 'TEST',
      NORAD_CAT_ID: 1,
      EPOCH: new Date(Date.now() - 3_600_000).toISOString(),
      MEAN_MOTION: 15,
    };
    const angles = {
      ECCENTRICITY: 0.001,
      INCLINATION: 51,
      RA_OF_ASC_NODE: 0,
      ARG_OF_PERICENTER: 0,
      MEAN_ANOMALY: 0,
      BSTAR: 0,
    };
    const viewer = await play(file('orbits.json.gz', gzipSync(JSON.stringify([{ ...orbit, ...angles }]))));
    await soon(viewer.ids).toEqual(['1']);
    await soon(() => viewer.status.state).toBe('open');
    expect(Math.abs(viewer.objects.get('1').time - Date.now())).toBeLessThan(120_000);
    expect(viewer.batches.at(-1).defaults.coastSeconds).toBeGreaterThan(0);
  });
});

describe('a recording', () => {
  test('is whole after a stop, grows with the next run, and plays', async () => {
    const record = join(scratchFolder(), 'log.jsonl');
    for (const [run, id] of ['first', 'second'].entries()) {
      const { source, relay } = await relayOfLines({ record });
      await source.send({ id, lon: 1, lat: 2, name: id });
      await soon(() => relay.get('/health')).toMatchObject({ objects: 1 });
      await relay.stop();
      expect(await openRecording(readFileSync(record))).toMatchObject({ reports: run + 1, rejected: 0 });
    }
    const viewer = await play(record);
    await soon(() => viewer.objects.get('second')).toMatchObject({ lon: 1, lat: 2, properties: { name: 'second' } });
  });

  test('is a file for each of several sources', async () => {
    const folder = scratchFolder();
    const source = await receiver();
    const sources = [{ url: file('buses.json', '[{"id":"a","lon":1,"lat":1}]') }, { url: source.url }];
    const relay = await relayWith({ sources, record: join(folder, 'day.jsonl') });
    await source.send({ id: 'b', lon: 1, lat: 1 }, { id: 'c', lon: 1, lat: 1 });
    await soon(() => relay.get('/health')).toMatchObject({ objects: 3 });
    await relay.stop();
    expect(await openRecording(readFileSync(join(folder, 'day.buses.jsonl')))).toMatchObject({ reports: 1 });
    expect(await openRecording(readFileSync(join(folder, 'day.tcp.jsonl')))).toMatchObject({ reports: 2 });
  });

  test('never goes into a file of another kind', async () => {
    const record = file('notes.txt', 'Dear diary');
    await expect(relayOfLines({ record })).rejects.toThrow('notes.txt: it exists, and is not a recording.');
    expect(readFileSync(record, 'utf8')).toBe('Dear diary');
  });
});
