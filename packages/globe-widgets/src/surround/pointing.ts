import type { GlobeDisplay, WindowPoint } from 'liveglobe';
import { filter, fromEvent, map, merge, type Observable } from 'rxjs';

/** Where on the canvas a mouse or a pen is, or that it has left, or what has taken over from it. */
export type Pointing = WindowPoint | 'away' | 'touch' | 'keyboard';

const MOVING_KEYS = /^(Arrow.*|[-+=_])$/;

export function pointingOn({ canvas, view }: GlobeDisplay): Observable<Pointing> {
  const locate = ({ type, pointerType, clientX, clientY }: PointerEvent): Pointing => {
    if (pointerType === 'touch') return 'touch';
    // A parent may be scaled by a transform.
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const [x, y] = [(clientX - left) / width, (clientY - top) / height];
    const within = type !== 'pointerleave' && x >= 0 && x <= 1 && y >= 0 && y <= 1;
    return within ? { x: x * view.width, y: y * view.height } : 'away';
  };
  const pointer = ['pointermove', 'pointerdown', 'pointerleave'].map((name) => fromEvent<PointerEvent>(canvas, name));
  return merge(
    merge(...pointer).pipe(map(locate)),
    fromEvent<KeyboardEvent>(canvas, 'keydown').pipe(
      filter(({ key }) => MOVING_KEYS.test(key)),
      map((): Pointing => 'keyboard'),
    ),
  );
}

export function centerOf({ view }: GlobeDisplay): WindowPoint {
  return { x: view.width / 2, y: view.height / 2 };
}
