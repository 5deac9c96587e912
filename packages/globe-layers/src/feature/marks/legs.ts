import type { TrackReport } from 'liveglobe/feeds';
import { RADIANS } from '../../degrees.js';
import { bearingOf, Step, type Place } from '../../prediction/step.js';
import { angleBetween } from '../../selection/regions.js';
import { lowerBound } from '../../track/cell-tree.js';
import { topOf } from '../feature-heights.js';
import { toUnit } from '../queries/areas.js';
import type { MarkSetting } from './marks.js';
import type { TimedLines } from './timed-lines.js';

/** Fixes that are further apart are joined by several legs, so that no marker can get far from its cell. */
export const LONGEST_LEG_SECONDS = 60;

/** Metres a second. A marker that would be faster jumps. */
const FASTEST = 1e5;

const STEP = /* @__PURE__ */ new Step();

/** Where a line's marker is at a time and how it goes on, if it is there at all; and the time when that ends. */
export function legAt(
  { data, heights }: MarkSetting,
  lines: TimedLines,
  line: number,
  time: number,
): { report?: TrackReport; until: number } {
  const first = lines.starts[line];
  const times = lines.times.subarray(first, lines.starts[line + 1]);
  const last = times.length - 1;
  if (time < times[0]) return { until: times[0] };
  if (time > times[last]) return { until: Infinity };
  const found = lowerBound(times, time);
  const next = Math.min(last, times[found] === time ? found + 1 : found);
  const { coordinates, altitudes } = data.table.shapes;
  const [from, to] = [lines.vertices[first + next - 1], lines.vertices[first + next]].map((vertex) => ({
    lon: coordinates[2 * vertex],
    lat: coordinates[2 * vertex + 1],
    alt: topOf(heights, lines.features[line], altitudes?.[vertex]),
  }));
  const seconds = (times[next] - times[next - 1]) / 1000;
  const share = (time - times[next - 1]) / 1000 / seconds;
  const here = between(from, to, share);
  const { east, north } = STEP.measure(share < 0.5 ? to : from, here);
  const course = share < 0.5 ? bearingOf(-east, -north) : bearingOf(east, north);
  const [speed, verticalRate] = [STEP.measure(from, to).length / seconds, (to.alt - from.alt) / seconds];
  const moves = time < times[last] && Math.max(speed, Math.abs(verticalRate)) < FASTEST;
  const report = {
    id: String(line),
    ...here,
    alt: from.alt + share * (to.alt - from.alt),
    time,
    course,
    speed: moves ? speed : 0,
    verticalRate: moves ? verticalRate : 0,
  };
  return { report, until: time < times[last] ? Math.min(times[next], time + 1000 * LONGEST_LEG_SECONDS) : time + 1 };
}

/** On the great circle. */
function between(from: Place, to: Place, share: number): Place {
  const [a, b] = [toUnit(from.lon, from.lat), toUnit(to.lon, to.lat)];
  const angle = Math.max(1e-9, angleBetween(a, b));
  const [ofA, ofB] = [Math.sin((1 - share) * angle), Math.sin(share * angle)];
  const [x, y, z] = [ofA * a.x + ofB * b.x, ofA * a.y + ofB * b.y, ofA * a.z + ofB * b.z];
  return { lon: Math.atan2(y, x) / RADIANS, lat: Math.atan2(z, Math.hypot(x, y)) / RADIANS };
}
