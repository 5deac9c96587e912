import { extentWidth, type Extent, type GlobeDisplay } from 'liveglobe';
import { Subscription } from 'rxjs';
import { ViewWatch } from './chore.js';

/** The share of the view's size that is asked for beyond each side, so that a small move needs no new request. */
const MARGIN = 0.25;

/** A new box is asked for when the view has shrunk to this share of the last. */
const SMALLEST_SHARE = 0.25;

/** Tells a feed a box round the view: at first, and then when the view leaves that box or is far smaller. */
export function watchView(globe: GlobeDisplay, setView: (box: Extent) => void): Subscription {
  let asked: Extent | undefined;
  const watch = new ViewWatch();
  const look = (): void => {
    if (subscription.closed || globe.view.width === 0 || watch.check(globe.view) === 'still') return;
    const { extent } = globe.view;
    if (!asked || !suits(asked, extent)) setView((asked = padded(extent)));
  };
  const subscription = new Subscription();
  subscription.add(globe.afterDraw$.subscribe(look));
  // After a camera that is set in the same tick, and before the feed connects.
  queueMicrotask(look);
  return subscription;
}

function suits(box: Extent, view: Extent): boolean {
  const inset = extentWidth({ ...box, east: view.west });
  const holdsLongitudes = extentWidth(box) === 360 || inset + extentWidth(view) <= extentWidth(box);
  const largeEnough = view.north - view.south >= SMALLEST_SHARE * (box.north - box.south);
  return holdsLongitudes && box.south <= view.south && view.north <= box.north && largeEnough;
}

function padded(view: Extent): Extent {
  const [across, up] = [MARGIN * extentWidth(view), MARGIN * (view.north - view.south)];
  const [west, east] = [view.west - across, view.east + across];
  const whole = extentWidth(view) + 2 * across >= 360;
  return {
    west: whole ? -180 : west < -180 ? west + 360 : west,
    south: Math.max(-90, view.south - up),
    east: whole ? 180 : east > 180 ? east - 360 : east,
    north: Math.min(90, view.north + up),
  };
}
