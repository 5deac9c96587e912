import type { Geocentric, View, WindowPoint } from 'liveglobe';

/** Globe radii. Neighbours on the outline are at most this far apart, which is about 3 degrees. */
const LONGEST_STEP = 0.05;
const LEAST_DEPTH = 2;
const MOST_DEPTH = 16;

/** Near the horizon the ground moves with the root of a pixel, so the search goes far below one. */
const HALVINGS = 26;

/**
 * The outline of the ground in view, on the unit sphere, where poles and the antimeridian are nothing special. It runs
 * along the canvas's edges, and along the horizon where those are in the sky. Empty when no ground shows.
 */
export function footprintOf(view: View): Geocentric[] {
  const { width, height } = view;
  const inner = pixelOnGround(view);
  if (!inner) return [];
  const corners = [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
  const outline: Geocentric[] = [];
  const rimAt = (edge: WindowPoint): Rim => ({ edge, ground: lastGround(view, inner, edge) });
  const trace = (from: Rim, to: Rim, depth: number): void => {
    const [a, b] = [from.ground, to.ground];
    const near = Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z) <= LONGEST_STEP;
    if (depth >= MOST_DEPTH || (near && depth >= LEAST_DEPTH)) return void outline.push(a);
    const middle = rimAt(between(from.edge, to.edge, 0.5));
    trace(from, middle, depth + 1);
    trace(middle, to, depth + 1);
  };
  corners.map(rimAt).forEach((rim, index, rims) => trace(rim, rims[(index + 1) % 4], 0));
  return outline;
}

/** A pixel on the canvas's edge, and the last ground on the way there. */
interface Rim {
  readonly edge: WindowPoint;
  readonly ground: Geocentric;
}

interface GroundPixel extends WindowPoint {
  readonly ground: Geocentric;
}

/** On the canvas the ground is convex, and lies evenly about the middle column, nearest to the point below the eye. */
function pixelOnGround(view: View): GroundPixel | undefined {
  const { width, height } = view;
  if (width === 0) return undefined;
  const below = view.geographicToWindow({ ...view.geocentricToGeographic(view.eye), alt: 0 });
  for (const y of [0.75 * height, height / 2, Math.min(below?.y ?? Infinity, height - 0.01)]) {
    // A pixel right at the horizon would see most of the outline edge-on.
    const [ground, above] = [y, y - 0.005].map((y) => view.windowToGeocentric({ x: width / 2, y }));
    if (ground && above) return { x: width / 2, y, ground };
  }
  return undefined;
}

function lastGround(view: View, inner: GroundPixel, edge: WindowPoint): Geocentric {
  const atEdge = view.windowToGeocentric(edge);
  if (atEdge) return atEdge;
  let [share, { ground }] = [0, inner];
  for (let halving = 1; halving <= HALVINGS; halving++) {
    const further = view.windowToGeocentric(between(inner, edge, share + 2 ** -halving));
    if (further) [share, ground] = [share + 2 ** -halving, further];
  }
  return ground;
}

function between(from: WindowPoint, to: WindowPoint, share: number): WindowPoint {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Where an outline lies in a view that looks straight down. What is behind the globe is brought to the horizon. */
export function projectOutline(outline: readonly Geocentric[], view: View): WindowPoint[] {
  const { eye } = view;
  const distance = Math.hypot(eye.x, eye.y, eye.z);
  const [x, y, z] = [eye.x / distance, eye.y / distance, eye.z / distance];
  const horizon = 1 / distance;
  return outline.flatMap((point) => {
    const facing = point.x * x + point.y * y + point.z * z;
    if (facing >= horizon) return view.geocentricToWindow(point) ?? [];
    const aside = Math.sqrt((1 - horizon ** 2) / Math.max(1e-12, 1 - facing ** 2));
    const along = horizon - aside * facing;
    const onHorizon = {
      x: aside * point.x + along * x,
      y: aside * point.y + along * y,
      z: aside * point.z + along * z,
    };
    return view.geocentricToWindow(onHorizon) ?? [];
  });
}
