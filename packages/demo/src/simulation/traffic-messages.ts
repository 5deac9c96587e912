import type { Clock } from 'liveglobe';
import { defer, EMPTY, interval, merge, mergeMap, startWith, switchMap, type Observable } from 'rxjs';
import { createFleet, SLOT_MS, Traffic } from './traffic.js';

const SEED = 1903;

/** The simulated traffic as text messages that follow a clock. Nothing is computed while `watched$` says false. */
export function trafficMessages(clock: Clock, count: number, watched$: Observable<boolean>): Observable<string> {
  const ticks$ = watched$.pipe(
    switchMap((watched) => (watched ? merge(interval(SLOT_MS), clock.change$).pipe(startWith(0)) : EMPTY)),
  );
  return defer(() => import('virtual:airports')).pipe(
    switchMap(({ default: airports }) => {
      const traffic = new Traffic(createFleet(airports, count, SEED));
      return ticks$.pipe(mergeMap(() => traffic.messagesAt(clock.now())));
    }),
  );
}
