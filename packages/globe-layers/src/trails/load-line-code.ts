import type { Frame } from 'liveglobe';
import type { TrackPart } from '../track/track-part.js';

type LineCode = typeof import('./line-code.js');

let code: LineCode | undefined;
let loading: Promise<unknown> | undefined;

export function loadLineCode(): Promise<unknown> {
  return (loading ??= import('./line-code.js').then((loaded) => (code = loaded)));
}

/** What draws trails, leaders and drop lines. Until it has loaded this is undefined, and the frame is drawn again then. */
export function lineCode(frame: Frame): LineCode | undefined {
  if (!code) frame.waitFor(loadLineCode());
  return code;
}

/** A part that is made once that code is there. */
export function lazyLines(make: (code: LineCode) => TrackPart): TrackPart {
  let part: TrackPart | undefined;
  return {
    draw(frame) {
      const loaded = lineCode(frame);
      if (loaded) (part ??= make(loaded)).draw(frame);
    },
  };
}
