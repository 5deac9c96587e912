import { ManualClock } from 'liveglobe';
import { BehaviorSubject } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { trafficMessages } from './traffic-messages.js';

vi.mock('virtual:airports', async () => ({ default: (await import('../../build/airport-table.js')).airportTable() }));

test('the traffic follows its clock, rests while nobody watches, and is current the moment somebody does', async () => {
  const clock = new ManualClock(Date.UTC(2026, 4, 1));
  const watched = new BehaviorSubject(true);
  const batches = [];
  const subscription = trafficMessages(clock, 10_000, watched).subscribe((text) =>
    batches.push(JSON.parse(text).reports),
  );
  await vi.waitUntil(() => batches.length > 0, 20_000);

  clock.advance(2000);
  expect(batches.map(({ length }) => Math.round(length / 100))).toEqual([100, 25]);
  watched.next(false);
  clock.advance(600_000);
  expect(batches).toHaveLength(2);
  watched.next(true);
  expect(batches[2]).toHaveLength(10_000);
  expect(batches[2].at(-1).time).toBe(clock.now());
  subscription.unsubscribe();
});
