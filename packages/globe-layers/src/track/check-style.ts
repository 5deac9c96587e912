import type { ClusterOptions } from '../clusters/clusters.js';
import type { LabelOptions } from '../labels/track-labels.js';
import {
  aboveZero,
  atLeast,
  checkColor,
  field,
  finiteAboveZero,
  flag,
  isRecord,
  must,
  number,
  options,
  switchable,
  type Checks,
} from '../options/checks.js';
import { MOTION_MODES, type MotionMode } from '../prediction/motions.js';
import { checkMode, type SelectionMode } from '../selection/selection.js';
import type { ColorRamp } from '../trails/color-ramp.js';
import type { LeaderOptions } from '../trails/guide-lines.js';
import type { TrackLineOptions } from '../trails/line-shader.js';
import type { TrailOptions } from '../trails/trails.js';
import type { TrackStyle } from './track-options.js';

const LABEL: Checks<LabelOptions> = {
  text: field,
  priority: field,
  maxDistance: atLeast(0),
  size: finiteAboveZero,
  color: checkColor,
  haloColor: checkColor,
  haloWidth: atLeast(0),
  font: must('a CSS font family', (value) => typeof value === 'string'),
  bold: flag,
};

const CLUSTER: Checks<ClusterOptions> = {
  minDistance: atLeast(0),
  minCount: atLeast(2),
  spacing: atLeast(24),
  color: checkColor,
};

const LINE: Checks<TrackLineOptions> = {
  width: number('above 0, up to 100', (value) => value > 0 && value <= 100),
  color: checkColor,
  maxDistance: atLeast(0),
  selectedOnly: flag,
};

const LEADER: Checks<LeaderOptions> = { ...LINE, seconds: finiteAboveZero };

const RAMP: Checks<ColorRamp> = {
  field,
  stops: must(
    "a list such as [[0, 'red'], [9, 'blue']]",
    (stops) => Array.isArray(stops) && stops.every(Array.isArray),
  ),
};

const TRAIL: Checks<TrailOptions> = {
  ...LINE,
  color: (value, name) => (isRecord(value) && 'stops' in value ? options(RAMP) : checkColor)(value, name),
  maxSeconds: aboveZero,
  maxPoints: number('a whole number from 2 to 1024', (value) => Number.isInteger(value) && value >= 2 && value <= 1024),
  intervalSeconds: atLeast(0),
  gapSeconds: aboveZero,
};

/** What lies within symbols and filters is checked where they are made. */
export const STYLE: Checks<TrackStyle> = {
  motion: must("'reported', 'predicted' or 'interpolated'", (value) => MOTION_MODES.includes(value as MotionMode)),
  delaySeconds: number('from 0 to 3600', (value) => value >= 0 && value <= 3600),
  symbol: must("an object such as { type: 'dot' }", isRecord),
  levels: must('a list of { symbol, maxDistance }', (levels) => Array.isArray(levels) && levels.every(isRecord)),
  // Its checks are loaded with the code that draws it.
  renderer() {},
  label(value, name) {
    if (value === false) return;
    if (!isRecord(value)) return field(value, name);
    options(LABEL)(value, name);
    field((value as LabelOptions).text, `${name}.text`);
  },
  cluster: switchable(CLUSTER),
  trail: switchable(TRAIL),
  leader: switchable(LEADER),
  dropLine: switchable(LINE),
  filter: must(
    'conditions such as { alt: { min: 1000 } }, or a function',
    (value) => isRecord(value) || typeof value === 'function',
  ),
  selectOnClick: (value) => typeof value === 'boolean' || checkMode(value as SelectionMode),
};

/** Finds now what would otherwise fail in a frame, where it costs the whole layer. */
export function checkStyle(style: TrackStyle): void {
  options(STYLE)(style, '');
  if (style.symbol && style.levels) throw new TypeError('A track layer takes either symbol or levels, not both.');
}
