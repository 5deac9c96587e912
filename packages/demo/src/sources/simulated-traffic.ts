import type { Clock } from 'liveglobe';
import { messageFeed } from 'liveglobe/feeds';
import { combineLatest, distinctUntilChanged, fromEvent, map, startWith } from 'rxjs';
import { trafficMessages } from '../simulation/traffic-messages.js';
import type { SourceDescription } from './source.js';

/** Invented aircraft, which take the same way into the globe as real ones: text, decoder, feed, layer. */
export function simulatedTraffic(clock: Clock, count: number): SourceDescription {
  return {
    kind: 'simulated',
    name: 'Air traffic',
    note: 'Invented flights, real airports',
    open(visible$) {
      const watched$ = combineLatest([visible$, fromEvent(document, 'visibilitychange').pipe(startWith(0))]).pipe(
        map(([visible]) => visible && !document.hidden),
        distinctUntilChanged(),
      );
      return messageFeed(trafficMessages(clock, count, watched$), {
        format: 'json',
        defaults: { kind: 'aircraft', label: 'callsign' },
      });
    },
  };
}
