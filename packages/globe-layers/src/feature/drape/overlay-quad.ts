import type { GroundOverlay } from '../../formats/feature-table.js';

/**
 * The closed ring of an overlay's corners, laid flat as `Outlines` are. Corners run anticlockwise, so where they span
 * half the world and do not, they lie either side of the antimeridian.
 */
export function ringOf(corners: GroundOverlay['corners']): Float64Array {
  if (corners.length !== 4 || !corners.every(([lon, lat]) => Number.isFinite(lon) && Number.isFinite(lat))) {
    throw new RangeError(`it needs four corners in degrees, but has ${JSON.stringify(corners)}.`);
  }
  const lats = corners.map(([, lat]) => lat);
  let lons = corners.map(([lon]) => lon);
  const middle = (): number => (Math.min(...lons) + Math.max(...lons)) / 2;
  const turnsLeft = (_: unknown, at: number): boolean => {
    const [next, last] = [(at + 1) % 4, (at + 3) % 4];
    return (lons[next] - lons[at]) * (lats[last] - lats[at]) >= (lats[next] - lats[at]) * (lons[last] - lons[at]);
  };
  const cut = middle();
  if (cut - Math.min(...lons) >= 90 && !lons.every(turnsLeft)) lons = lons.map((lon) => (lon < cut ? lon + 360 : lon));
  const shift = 360 * Math.round(middle() / 360);
  return new Float64Array([0, 1, 2, 3, 0].flatMap((corner) => [lons[corner] - shift, lats[corner]]));
}

/** Maps places to a picture that is stretched evenly between four corners. */
export class Quad {
  /** What `locate` has found: shares of the picture's width from the left, and of its height from the bottom. */
  u = 0;
  v = 0;
  /** A place is origin + u * right + v * up + u * v * twist. */
  readonly #origin: Point;
  readonly #right: Point;
  readonly #up: Point;
  readonly #twist: Point;

  constructor([a, b, c, d]: readonly Point[]) {
    this.#origin = a;
    this.#right = { x: b.x - a.x, y: b.y - a.y };
    this.#up = { x: d.x - a.x, y: d.y - a.y };
    this.#twist = { x: a.x - b.x + c.x - d.x, y: a.y - b.y + c.y - d.y };
  }

  locate(x: number, y: number): void {
    const right = this.#right;
    const up = this.#up;
    const twist = this.#twist;
    const dx = x - this.#origin.x;
    const dy = y - this.#origin.y;
    // Crossing both sides with (right + v * twist) leaves a quadratic in v.
    const square = twist.x * up.y - twist.y * up.x;
    const linear = right.x * up.y - right.y * up.x + dx * twist.y - dy * twist.x;
    const constant = dx * right.y - dy * right.x;
    // In this form the first root stays exact for a parallelogram, which has no second.
    const root = Math.sqrt(Math.max(0, linear * linear - 4 * square * constant));
    const half = -(linear + (linear < 0 ? -root : root)) / 2;
    const first = constant / half || 0;
    const second = half / square;
    const firstU = this.#uAt(dx, dy, first);
    const secondU = this.#uAt(dx, dy, second);
    const isSecond = offCentre(secondU, second) < offCentre(firstU, first);
    this.u = (isSecond ? secondU : firstU) || 0;
    this.v = isSecond ? second : first;
  }

  #uAt(dx: number, dy: number, v: number): number {
    const x = this.#right.x + v * this.#twist.x;
    const y = this.#right.y + v * this.#twist.y;
    return ((dx - v * this.#up.x) * x + (dy - v * this.#up.y) * y) / (x * x + y * y);
  }
}

interface Point {
  readonly x: number;
  readonly y: number;
}

const offCentre = (u: number, v: number): number => Math.max(Math.abs(u - 0.5), Math.abs(v - 0.5));
