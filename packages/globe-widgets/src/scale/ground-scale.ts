import type { Geographic, View } from 'liveglobe';

/** What a scale is measured on: a globe's view, or anything that stands for one, such as a printed page. */
export type ScaledView = Pick<View, 'width' | 'height' | 'windowToGeographic'>;

const RADIANS = Math.PI / 180;
/** WGS84. */
const SEMI_MAJOR = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669437999014;

/** Pixels. So short a line is straight on the ground even from the furthest camera. */
const SHORT_SPAN = 0.125;

/**
 * Metres on WGS84 per CSS pixel, along a level line through the centre of the view. Tilt foreshortens every other
 * direction. With a `span` it is the mean over that many pixels. Undefined where the line leaves the globe.
 */
export function metresPerPixel(view: ScaledView, span = SHORT_SPAN): number | undefined {
  if (!(view.width > 0)) return undefined;
  const [from, to] = [-0.5, 0.5].map((side) =>
    view.windowToGeographic({ x: view.width / 2 + side * span, y: view.height / 2 }),
  );
  if (!from || !to) return undefined;
  const [a, b] = [onEllipsoid(from), onEllipsoid(to)];
  const chord = Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
  // Up to 5,000 km the arc over this chord is the geodesic to a part in 2,000, and it has no trouble at a pole.
  return (2 * SEMI_MAJOR * Math.asin(Math.min(1, chord / (2 * SEMI_MAJOR)))) / span;
}

function onEllipsoid({ lon, lat }: Geographic): [number, number, number] {
  const [sin, cos] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  const normal = SEMI_MAJOR / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  const fromAxis = normal * cos;
  return [
    fromAxis * Math.cos(lon * RADIANS),
    fromAxis * Math.sin(lon * RADIANS),
    normal * (1 - ECCENTRICITY_SQUARED) * sin,
  ];
}
