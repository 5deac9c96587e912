import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { makeReports } from '../../../../bench/objects.js';
import { readTiming } from './timing.js';
import { TrackIntake } from './track-intake.js';
import { TrackStore } from './track-store.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
const COUNT = 2 ** 14;

function arrayBytes() {
  // Typed arrays are freed after the collection that finds them.
  for (let round = 0; round < 3; round++) collect();
  return process.memoryUsage().arrayBuffers;
}

// Always: knowledge 64, motion record 49, expiry 16, id table 8, cell 8.
// The cells' list has 32 pages of 4.25 kB here, which makes 8.5. A blend adds 33, and a derived velocity 20.
const ALWAYS = 64 + 49 + 16 + 8 + 8 + 8.5;

test.each([
  ['with velocities', (report) => report, ALWAYS + 33],
  ['with positions only', ({ id, lon, lat, alt, time }) => ({ id, lon, lat, alt, time }), ALWAYS + 33 + 20],
])('a track that has blended keeps no more typed arrays than planned, %s', (_, shape, planned) => {
  const before = arrayBytes();
  const store = new TrackStore(readTiming({}));
  const intake = new TrackIntake(store);
  for (const step of [0, 1]) {
    const time = 10_000 * (step + 1);
    const reports = makeReports(COUNT, time).map((report) => shape({ ...report, lat: report.lat * 0.9999 ** step }));
    intake.take({ reports }, time);
  }
  const bytes = (arrayBytes() - before) / store.size;
  expect(Math.abs(bytes - planned)).toBeLessThan(2);
});

test('a snapshot in parts makes room for all its objects at its first part', () => {
  const store = new TrackStore(readTiming({}));
  new TrackIntake(store).take({ reports: makeReports(10, 0), listed: new Array(5000) }, 0);
  expect(store.motions.records.motion.capacity).toBe(8192);
});
