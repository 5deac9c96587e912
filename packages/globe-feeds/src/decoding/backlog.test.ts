import { expect, test } from 'vitest';
import { Backlog } from './backlog.js';

function fill(batches) {
  const backlog = new Backlog(true);
  for (const batch of batches) {
    backlog.messages++;
    backlog.add({ batch, fromMessage: true });
    backlog.compact();
  }
  return backlog;
}

const crowd = (lon) => ({ reports: Array.from({ length: 5000 }, (_, id) => ({ id: `${id}`, lon, lat: 0 })) });

test('a backlog that waits lets go of what is superseded', () => {
  const first = crowd(1);
  const backlog = fill([first, crowd(2), crowd(3)]);
  first.reports[0].alt = 5;
  expect(backlog.gather()[0].batch.reports[0]).toEqual({ id: '0', lon: 3, lat: 0 });
});

test('a removal between two merges takes away what came before it, and not what follows', () => {
  const before = { reports: [{ id: 'gone' }, { id: 'back', alt: 1 }] };
  const [removal, after] = [{ reports: [], removed: ['gone', 'back'] }, { reports: [{ id: 'back', speed: 2 }] }];
  const [{ batch }] = fill([before, crowd(1), removal, ...[2, 3, 4].map(crowd), after]).gather();
  expect([batch.removed, batch.reports]).toEqual([removal.removed, [...crowd(4).reports, ...after.reports]]);
});

test.each(['reset', 'snapshot'])('a %s between two merges voids what came before it, and only that', (kind) => {
  const between = { [kind]: true, reports: [{ id: 'listed' }] };
  const [{ batch }] = fill([{ reports: [{ id: 'old' }] }, crowd(1), between, ...[2, 3, 4, 5].map(crowd)]).gather();
  expect([batch[kind], batch.reports]).toEqual([true, [{ id: 'listed' }, ...crowd(5).reports]]);
});
