import { RADIANS, wrapDegrees } from '../geo/coordinates.js';
import { WORLD, type Extent } from '../geo/extent.js';
import type { View } from './view.js';

/** Points along each edge of the canvas. Its edges bow on the globe, and so many follow that to within a few pixels. */
const STEPS = 16;

/** The box round the ground in view. With sky on the canvas, it is the box round the whole horizon. */
export function extentOfView(view: View): Extent {
  const { width, height } = view;
  const shares = Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS);
  const rim = shares
    .flatMap((share) =>
      [0, 1].flatMap((side) => [
        [share, side],
        [side, share],
      ]),
    )
    .map(([x, y]) => view.windowToGeographic({ x: x * width, y: y * height }));
  const middle = view.windowToGeographic({ x: width / 2, y: height / 2 });
  if (!middle || !rim.every((point) => point !== undefined)) return extentOfHorizon(view);

  const [seesSouth, seesNorth] = [-90, 90].map((lat) => view.isVisible({ lon: 0, lat }));
  const south = seesSouth ? -90 : Math.min(...rim.map(({ lat }) => lat));
  const north = seesNorth ? 90 : Math.max(...rim.map(({ lat }) => lat));
  if (seesSouth || seesNorth) return { ...WORLD, south, north };
  const offsets = rim.map(({ lon }) => wrapDegrees(lon - middle.lon));
  return {
    west: wrapDegrees(middle.lon + Math.min(...offsets)),
    south,
    east: wrapDegrees(middle.lon + Math.max(...offsets)),
    north,
  };
}

function extentOfHorizon(view: View): Extent {
  const { eye } = view;
  const { lon, lat } = view.geocentricToGeographic(eye);
  const radius = Math.acos(Math.min(1, 1 / Math.hypot(eye.x, eye.y, eye.z)));
  const [south, north] = [Math.max(-90, lat - radius / RADIANS), Math.min(90, lat + radius / RADIANS)];
  if (south === -90 || north === 90) return { ...WORLD, south, north };
  const aside = Math.asin(Math.sin(radius) / Math.cos(lat * RADIANS)) / RADIANS;
  return { west: wrapDegrees(lon - aside), south, east: wrapDegrees(lon + aside), north };
}
