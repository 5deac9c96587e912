import { FeedHealth } from '../feed-health.js';
import type { Feed } from '../feed.js';
import { RateMeter } from '../rate-meter.js';
import { timelineOf, type Recording } from './open-recording.js';
import { Player, type ReplayFeedOptions } from './play/player.js';
import type { ReplayClock } from './play/replay-clock.js';

/** A feed whose time can be controlled. */
export interface ReplayFeed extends Feed {
  readonly clock: ReplayClock;
}

/** Plays a recording. Each subscriber first gets the picture as it stands. It does not complete at the end. */
export function replayFeed(recording: Recording, options: ReplayFeedOptions = {}): ReplayFeed {
  const timeline = timelineOf(recording);
  const health = new FeedHealth();
  health.update({ rejected: recording.rejected, lastRejection: recording.rejections.at(-1) });
  let meter = new RateMeter(performance.now());
  const player: Player = new Player(timeline, options, {
    live: false,
    connect() {
      const changes = player.clock.change$.subscribe(() => {
        meter = new RateMeter(performance.now());
        if (!player.clock.playing) health.update({ rate: 0 });
      });
      health.enter('open');
      return () => {
        changes.unsubscribe();
        health.update({ state: 'closed', rate: 0 });
      };
    },
    emitted(batch) {
      const now = performance.now();
      if (!batch.reset) meter.add(batch.reports.length, now);
      health.count(batch, batch.reports.length, 0, { rate: meter.rate(now) });
    },
  });
  return Object.assign(player.batches, { status$: health.status$, clock: player.clock });
}
