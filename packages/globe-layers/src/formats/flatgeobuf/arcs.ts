import type { Position } from '../geojson-types.js';

const TURN = 2 * Math.PI;
/** Four degrees, at which a chord strays from its arc by 0.06% of the radius. */
const STEP = TURN / 90;

/** Straight pieces along circular arcs. Each arc goes through three points, and starts where the one before ends. */
export function alongArcs(points: readonly Position[]): Position[] {
  const line = points.slice(0, 1);
  for (let index = 2; index < points.length; index += 2) {
    const [a, b, c] = points.slice(index - 2, index + 1);
    const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
    const [bb, cc, cross] = [bx * bx + by * by, cx * cx + cy * cy, bx * cy - by * cx];
    if (cc > 0 && Math.abs(cross) <= 1e-9 * cc) {
      line.push(b, c);
      continue;
    }
    // An arc that ends where it starts is a whole circle, with its middle point opposite.
    const [x, y] = cc === 0 ? [bx / 2, by / 2] : [(cy * bb - by * cc) / (2 * cross), (bx * cc - cx * bb) / (2 * cross)];
    const [radius, way] = [Math.hypot(x, y), cross < 0 ? -1 : 1];
    for (const [from, to] of [
      [a, b],
      [b, c],
    ]) {
      const [start, end] = [from, to].map((point) => Math.atan2(point[1] - a[1] - y, point[0] - a[0] - x));
      const sweep = (way * (end - start) + TURN) % TURN;
      const steps = Math.ceil(sweep / STEP);
      for (let step = 1; step < steps; step++) {
        const angle = start + (way * sweep * step) / steps;
        const height = from.slice(2).map((z) => z + ((to[2] - z) * step) / steps);
        line.push([a[0] + x + radius * Math.cos(angle), a[1] + y + radius * Math.sin(angle), ...height]);
      }
      line.push(to);
    }
  }
  return line;
}
