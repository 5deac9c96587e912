import type { GlobeDisplay } from 'liveglobe';
import { fromEvent, Subscription } from 'rxjs';

/** The share of the overview's width by which an arrow key moves the view. */
const KEY_STEP = 0.04;

const KEYS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Has clicks, drags and arrow keys on a small globe move the main one. `onDrag` is told when a drag starts and ends. */
export function steerBy(small: GlobeDisplay, main: GlobeDisplay, onDrag: (dragging: boolean) => void): Subscription {
  const { canvas, view } = small;
  const listeners = new Subscription();
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name]) => void,
  ): void => listeners.add(fromEvent<HTMLElementEventMap[Name]>(canvas, name).subscribe(handle));
  const moveTo = (x: number, y: number): void => {
    const place = view.windowToGeographic({ x: x * view.width, y: y * view.height });
    if (place) main.camera.set(place);
  };
  const moveToPointer = ({ clientX, clientY }: PointerEvent): void => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    moveTo((clientX - left) / width, (clientY - top) / height);
  };

  let held: number | undefined;
  on('pointerdown', (event) => {
    if (event.button !== 0 || held !== undefined) return;
    held = event.pointerId;
    // An event that a script made has no pointer to capture.
    if (event.isTrusted) canvas.setPointerCapture(held);
    onDrag(true);
    moveToPointer(event);
  });
  on('pointermove', (event) => event.pointerId === held && moveToPointer(event));
  for (const end of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
    on(end, ({ pointerId }) => {
      if (pointerId !== held) return;
      held = undefined;
      onDrag(false);
    });
  }
  on('keydown', (event) => {
    const step = KEYS[event.key];
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    moveTo(0.5 + KEY_STEP * step[0], 0.5 + KEY_STEP * step[1]);
  });
  return listeners;
}
