import { toRgba, type Frame, type Shader } from 'liveglobe';
import type { Symbols } from '../track/symbol-levels.js';
import type { TrackPart } from '../track/track-part.js';
import type { SlotDraw, TrackScene } from '../track/track-scene.js';
import { trackLineShader, type TrackLineOptions } from './line-shader.js';

export interface LeaderOptions extends TrackLineOptions {
  /** The leader ends where the object will be in this time. Default 60. */
  readonly seconds?: number;
}

const DROP_LINE = /* @__PURE__ */ trackLineShader(/* glsl */ `
  bool segmentOf(int slot, Motion motion, int index, out End from, out End to) {
    vec4 tint = agedColor(color, motion);
    from = End(motion.fromEye, tint * vec4(1.0, 1.0, 1.0, 0.7));
    to = End(motion.fromEye - motion.up * (motion.alt * lg_exaggeration), tint * vec4(1.0, 1.0, 1.0, 0.3));
    return true;
  }`);

/** Enough to follow the great circle for a satellite's few minutes, and enough for a turn. */
const LEADER_SEGMENTS = 4;
const BENT_LEADER_SEGMENTS = 12;

const LEADER = /* @__PURE__ */ trackLineShader(/* glsl */ `
  uniform float leaderSeconds;

  // The segments grow longer towards the end, because a turn is sharpest at first.
  vec3 ahead(int slot, int step) {
    float share = float(step) / float(SEGMENTS);
    return motionAhead(slot, leaderSeconds * share * (0.25 + 0.75 * share)).fromEye;
  }

  bool segmentOf(int slot, Motion motion, int index, out End from, out End to) {
    vec4 tint = agedColor(color, motion) * vec4(1.0, 1.0, 1.0, 0.75);
    from = End(ahead(slot, index), tint);
    to = End(ahead(slot, index + 1), tint);
    return motion.age <= statusSeconds.y;
  }`);

/** Draws lines for each object, under its symbol. They are not picked. */
export function drawTrackLines(
  scene: TrackScene,
  frame: Frame,
  symbols: Symbols,
  options: TrackLineOptions & { readonly width: number },
  lines: { readonly shader: Shader; readonly segments: number } & Pick<SlotDraw, 'uniforms' | 'angle'>,
): void {
  if (frame.pass === 'pick') return;
  const {
    width,
    color = symbols.color,
    selectedOnly,
    maxDistance = selectedOnly ? Infinity : symbols.detailDistance,
  } = options;
  frame.gl.disable(frame.gl.DEPTH_TEST);
  const draw: SlotDraw = {
    ...lines,
    defines: { SEGMENTS: lines.segments },
    uniforms: { ...lines.uniforms, lineColor: toRgba(color), halfWidth: (width * frame.view.pixelRatio) / 2 },
    verticesPerSlot: 3 * lines.segments,
    which: selectedOnly ? 'selected' : 'all',
    margin: width,
    maxDistance,
  };
  if (scene.styled) scene.styled.drawLines(frame, draw, options.color === undefined);
  else scene.drawSlots(frame, draw);
  frame.gl.enable(frame.gl.DEPTH_TEST);
}

/** A line from each object straight down to the ground. */
export function dropLines(scene: TrackScene, options: TrackLineOptions, symbols: () => Symbols): TrackPart {
  const style = { ...options, width: options.width ?? 1 };
  return { draw: (frame) => drawTrackLines(scene, frame, symbols(), style, { shader: DROP_LINE, segments: 1 }) };
}

/** A line from each object to where it will be. */
export function leaders(scene: TrackScene, options: LeaderOptions, symbols: () => Symbols): TrackPart {
  const { seconds = 60, width = 1 } = options;
  const style = { ...options, width };
  return {
    draw(frame) {
      // The cells know how far their objects get while coasting, and so how fast they are.
      const { cells, selectedCells, reachSeconds, motions } = scene.store;
      const segments = motions.records.anyLasting ? BENT_LEADER_SEGMENTS : LEADER_SEGMENTS;
      const angle = (Math.max(cells.reach, selectedCells.reach) * seconds) / reachSeconds;
      const lines = { shader: LEADER, segments, uniforms: { leaderSeconds: seconds }, angle };
      drawTrackLines(scene, frame, symbols(), style, lines);
    },
  };
}
