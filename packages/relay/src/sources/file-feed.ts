import { createReadStream } from 'node:fs';
import {
  messageFeed,
  openRecording,
  relayKit,
  ReplayClock,
  replayFeed,
  type Feed,
  type FeedOptions,
  type Recording,
} from 'liveglobe/feeds';
import { asapScheduler, filter, firstValueFrom, share, subscribeOn, takeUntil } from 'rxjs';
import { causeOf, codeOf } from '../system-errors.js';
import { unpackedChunks } from './file-chunks.js';

/** Plays a recording or a timed file once, at its own pace. Any other file is shown whole. */
export async function fileFeed(path: string, options: FeedOptions): Promise<Feed> {
  const recording = await open(path, options);
  const { defaults } = await firstValueFrom(replayFeed(recording, { clock: new ReplayClock({ paused: true }) }));
  if (defaults?.kind === 'satellite' && recording.start === recording.end) {
    // Orbits hold for the present too.
    return messageFeed(unpackedChunks(createReadStream(path)), { ...options, stream: true });
  }
  // A week of earthquakes is wanted at a glance, not over a week.
  const replay = replayFeed(defaults?.kind === 'event' ? await open(path, { ...options, timed: false }) : recording);
  const { clock, status$ } = replay;
  const end = clock.change$.pipe(filter(() => !clock.playing));
  // It starts after the tick, so that all who subscribe in that tick get it from its start.
  return Object.assign(replay.pipe(takeUntil(end), subscribeOn(asapScheduler), share()), { clock, status$ });
}

async function open(path: string, options: FeedOptions & { timed?: boolean }): Promise<Recording> {
  try {
    return await openRecording(createReadStream(path) as AsyncIterable<Buffer>, options);
  } catch (error) {
    const reason = codeOf(error) ? `${causeOf(error)}.` : relayKit.messageOf(error);
    throw new Error(`Cannot read ${path}: ${reason}`, { cause: error });
  }
}
