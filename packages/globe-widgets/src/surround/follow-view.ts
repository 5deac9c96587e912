import type { GlobeDisplay } from 'liveglobe';
import { merge, type Subscription } from 'rxjs';

/** Calls back now, and whenever the camera, the size, the pixel ratio or the exaggeration has changed. */
export function followView(globe: GlobeDisplay, onChange: () => void): Subscription {
  const { camera, view } = globe;
  let last: readonly unknown[] = [];
  const check = (): void => {
    const state = [camera.get(), view.width, view.height, view.pixelRatio, view.exaggeration];
    if (state.every((part, at) => part === last[at])) return;
    last = state;
    onChange();
  };
  check();
  // Each of those changes draws a frame anyway, so frames tell of them with no observer or timer.
  return merge(camera.change$, globe.afterDraw$).subscribe(check);
}
