import { EARTH_RADIUS, type Cap, type Frame, type GpuResource, type Shader, type Uniforms, type View } from 'liveglobe';
import { RecordTexture } from '../gpu/record-texture.js';
import { MOTION_GLSL, motionUniforms } from '../prediction/motion-shader.js';
import type { StyledLevels } from '../looks/styled-levels.js';
import { Backlog } from './backlog.js';
import type { CellTree, Classify, Runs } from './cell-tree.js';
import { ViewWatch } from './chore.js';
import { CLUSTERED_GLSL, ClusteredCells } from './clustered-cells.js';
import { Locator } from './locator.js';
import type { TrackTiming } from './timing.js';
import type { TrackStore } from './track-store.js';

/** With more than this share of the slots in view, reading them all in order beats going through the list. */
const MOST_TO_LIST = 0.7;

/** With no more than this share of the objects in sight, and so many in all, the uploads for the rest are put off. */
const MOST_IN_SIGHT = 0.25;
const FEWEST_TO_PUT_OFF = 10_000;

/** In sight is all before the horizon, since a symbol may be of any size. */
const SIGHT_MARGIN = 1e6;

/** Pixels beyond the canvas within which a moving object keeps the frames coming. */
const WAKE_MARGIN = 200;

/** Milliseconds. While all is out of view, this is how often interpolation is looked at, which may bring some in. */
const OUT_OF_VIEW_MS = 1000;

/** Stands for Infinity, which a uniform may not hold. */
const ENDLESS = 1e30;

/**
 * What every shader that draws tracks starts with. `motionOf(slot)` places an object, `isShown` says whether it is
 * drawn at all, and `agedColor` dims a colour by its status. Under `drawSlots`, `slotAt(index)` is the object with that
 * number in the draw call, and `isDue` says whether this call is the one to draw it.
 */
export const TRACK_GLSL = /* glsl */ `
${MOTION_GLSL}
${CLUSTERED_GLSL}
#ifndef LISTED
#define LISTED false
#define SELECTED_PASS false
#define CLUSTERS true
#endif
uniform usampler2D slotList;
uniform vec2 distances, statusSeconds;

int slotAt(int index) {
  return LISTED ? int(texelFetch(slotList, recordAt(index >> 2, 1), 0)[index & 3]) : index;
}

bool isShown(Motion motion) {
  float range = length(motion.fromEye);
  return motion.exists && range >= distances.x && range < distances.y
    && (motion.selected || !(CLUSTERS && isClustered(motion.fixUp)));
}

bool isDue(Motion motion) {
  return motion.selected == SELECTED_PASS && isShown(motion);
}

vec4 agedColor(vec4 color, Motion motion) {
  return motion.age > statusSeconds.y ? vec4(0.56, 0.59, 0.63, 0.55 * color.a)
    : motion.age > statusSeconds.x ? vec4(0.62 * color.rgb, color.a) : color;
}
`;

/** Metres from the camera. */
export interface DistanceRange {
  readonly minDistance?: number;
  readonly maxDistance?: number;
}

/** Which objects are of interest, by where they can be. */
export interface Reach extends DistanceRange {
  /** CSS pixels that what is drawn reaches from the object. */
  readonly margin?: number;
  /** Radians over the ground that it reaches. */
  readonly angle?: number;
}

export interface SlotDraw extends Reach {
  /** Its vertex stage starts with `TRACK_GLSL`, and takes its object from `slotAt(gl_VertexID / verticesPerSlot)`. */
  readonly shader: Shader;
  /** Each is `#define`d in both stages. */
  readonly defines?: Readonly<Record<string, boolean | number>>;
  readonly uniforms?: Uniforms;
  /** 1 draws points, and more draws triangles. */
  readonly verticesPerSlot: number;
  /** Default 'all', which draws the selected objects last. */
  readonly which?: 'all' | 'selected' | 'others';
}

/** What the parts of a layer may ask of it. */
export interface SceneHost {
  /** The time at this moment, on the reports' own clock. */
  now(): number;
  view(): View | undefined;
  invalidate(): void;
  reportError(error: unknown): void;
}

const MULTI_DRAW: GpuResource<WEBGL_multi_draw | null> = {
  create: (gl) => gl.getExtension('WEBGL_multi_draw'),
  destroy: () => {},
};

/** What the parts of a track layer share: the store and its copy on the GPU, the time, culling, and the clusters. */
export class TrackScene {
  readonly store: TrackStore;
  readonly timing: TrackTiming;
  readonly host: SceneHost;
  readonly clustered = new ClusteredCells();
  /** Takes the place of the layer's symbols while a renderer is shown. */
  styled: StyledLevels | undefined;
  /** The time of the frame, on the reports' own clock. */
  now = 0;
  /** Whether the number of objects has doubled or halved since the last frame, which voids any work under way. */
  surged = false;
  #lastSize = 0;
  /** Whether a mirror has looked from elsewhere. Putting off for two horizons in turn would cost more than it saves. */
  #twoEyes = false;
  /** What culling found, for as long as the cells and the camera stay as they are. */
  #culled: { readonly key: readonly unknown[]; readonly runs: Runs | undefined }[] = [];
  #culledVersion = 0;
  readonly #backlog: Backlog;
  readonly #watch = new ViewWatch();
  readonly #motion: RecordTexture;
  readonly #bends: RecordTexture;
  readonly #lists: readonly { readonly cells: CellTree; readonly texture: RecordTexture }[];

  constructor(store: TrackStore, timing: TrackTiming, host: SceneHost) {
    this.store = store;
    this.timing = timing;
    this.host = host;
    this.#backlog = new Backlog(store);
    this.#motion = new RecordTexture(store.motions.records.motion);
    this.#bends = new RecordTexture(store.motions.records.bends);
    this.#lists = [store.cells, store.selectedCells].map((cells) => ({
      cells,
      texture: new RecordTexture(cells.list),
    }));
  }

  /** `longLines` says that lines are drawn which may reach into view from objects that are out of sight. */
  upload(frame: Frame, longLines: boolean): void {
    const { size, cells } = this.store;
    this.surged = size > 2 * this.#lastSize || 2 * size < this.#lastSize;
    this.#lastSize = size;
    const { view } = frame;
    this.clustered.lifted = view.magnified;
    this.#twoEyes ||= frame.pass === 'color' && view.eye.x !== this.host.view()?.eye.x;
    if (this.#watch.check(view) !== 'still' || cells.version !== this.#culledVersion) this.#culled = [];
    this.#culledVersion = cells.version;
    const findSight = (): Runs | undefined =>
      cells.findRuns((cell) => view.classify(cell, SIGHT_MARGIN), MOST_IN_SIGHT * cells.count);
    this.#backlog.sort(
      size < FEWEST_TO_PUT_OFF || longLines || this.#twoEyes ? undefined : this.#kept(['sight'], findSight),
    );
    this.#motion.sync(frame);
    this.#bends.sync(frame);
    for (const { texture } of this.#lists) texture.sync(frame);
  }

  /** Finds objects on the screen, on the CPU. */
  locator(view: View, time: number = this.now): Locator {
    return new Locator(this.store.motions, view, time);
  }

  /** The uniforms of `TRACK_GLSL`. Use them only while the store has had a position. */
  uniforms(frame: Frame, { minDistance = 0, maxDistance = Infinity }: DistanceRange = {}): Uniforms {
    const { liveSeconds, coastSeconds } = this.timing;
    const motionRecords = frame.resource(this.#motion).texture ?? 0;
    return {
      motionRecords,
      bendRecords: frame.resource(this.#bends).texture ?? motionRecords,
      slotList: motionRecords,
      ...motionUniforms(this.now, this.store.motions.coastSeconds),
      ...this.clustered.uniforms(frame),
      distances: [minDistance, Math.min(maxDistance, ENDLESS)],
      statusSeconds: [Math.min(liveSeconds, ENDLESS), Math.min(Math.max(liveSeconds, coastSeconds), ENDLESS)],
    };
  }

  /** Culls the cells of one of the store's trees by the view, by distance and by the clusters. */
  classifier(
    view: View,
    cells: CellTree,
    { minDistance = 0, maxDistance = Infinity, margin = 0, angle = 0 }: Reach,
  ): Classify {
    const clustered = cells === this.store.cells && this.clustered.size > 0 ? this.clustered : undefined;
    const { eye } = view;
    const toHorizon = (above: number): number => Math.sqrt(above * (2 * EARTH_RADIUS + above));
    const lift = cells.height * view.exaggeration;
    if (
      view.eyeHeight - lift > maxDistance ||
      toHorizon(view.eyeHeight) + toHorizon(lift) + angle * EARTH_RADIUS < minDistance
    ) {
      return () => 'outside';
    }
    return (cell) => {
      if (clustered?.covers(cell)) return 'outside';
      const { center, height } = cell;
      const distance =
        EARTH_RADIUS * Math.sqrt((eye.x - center.x) ** 2 + (eye.y - center.y) ** 2 + (eye.z - center.z) ** 2);
      const radius = EARTH_RADIUS * cell.angle + height * view.exaggeration;
      if (distance - radius > maxDistance || distance + radius < minDistance) return 'outside';
      const cap: Cap = angle > 0 ? { center, height, angle: cell.angle + angle } : cell;
      const seen = view.classify(cap, margin);
      const whole = !clustered && distance + radius < maxDistance && distance - radius >= minDistance;
      return seen === 'inside' && !whole ? 'partly' : seen;
    };
  }

  /** When the picture next changes by itself, given when the next object expires. */
  nextChange(view: View, nextExpiry: number): number {
    const { now } = this;
    const { schedule, motions } = this.store;
    const classify: Classify = (cell) => view.classify(cell, WAKE_MARGIN);
    const anyInView = this.#lists.some(({ cells }) => cells.findRuns(classify, 0) === undefined);
    if (!anyInView) return Math.max(motions.nextDue, now + OUT_OF_VIEW_MS);
    return schedule.isMoving(now) ? now : Math.min(schedule.nextStatusChange(now), nextExpiry, motions.nextDue);
  }

  /** Runs a shader over the objects that may be in view, in one call, and one more for the selected. */
  drawSlots(frame: Frame, draw: SlotDraw): void {
    const { which = 'all' } = draw;
    const { records } = this.store.motions;
    const { used } = records.motion;
    // With many vertices to each object, every one that can be left out is worth it.
    const limit = draw.verticesPerSlot > 6 ? Infinity : MOST_TO_LIST * used;
    for (const { cells, texture } of this.#lists) {
      const selected = cells === this.store.selectedCells;
      if (cells.count === 0 || which === (selected ? 'others' : 'selected')) continue;
      const runs = this.#runsOf(frame, cells, draw, limit);
      if (runs?.starts.length === 0) continue;
      const clusters = !selected && this.clustered.size > 0;
      const defines = {
        ...draw.defines,
        LISTED: runs !== undefined,
        SELECTED_PASS: selected,
        CLUSTERS: clusters,
        BENDS: records.anyBent(this.now),
      };
      const slotList = frame.resource(texture).texture ?? 0;
      frame.useShader(variantOf(draw.shader, defines), { ...this.uniforms(frame, draw), slotList, ...draw.uniforms });
      drawRuns(frame, runs ?? { starts: [0], lengths: [used] }, draw.verticesPerSlot);
    }
  }

  #runsOf({ view, pass }: Frame, cells: CellTree, draw: Reach, limit: number): Runs | undefined {
    const find = (): Runs | undefined => cells.findRuns(this.classifier(view, cells, draw), limit);
    if (pass === 'pick' || cells !== this.store.cells || this.clustered.size > 0) return find();
    return this.#kept([draw.minDistance, draw.maxDistance, draw.margin, draw.angle, limit], find);
  }

  #kept(key: readonly unknown[], find: () => Runs | undefined): Runs | undefined {
    let kept = this.#culled.find((other) => key.every((part, at) => part === other.key[at]));
    if (!kept) this.#culled.push((kept = { key, runs: find() }));
    return kept.runs;
  }
}

const variants = new WeakMap<Shader, Map<string, Shader>>();

/** Each combination is compiled on its own, because software rasterisers pay for branches that are never taken. */
function variantOf(shader: Shader, defines: Readonly<Record<string, boolean | number>>): Shader {
  const head = Object.entries(defines)
    .map(([name, value]) => `#define ${name} ${value}\n`)
    .join('');
  let known = variants.get(shader);
  if (!known) variants.set(shader, (known = new Map<string, Shader>()));
  let variant = known.get(head);
  if (!variant) known.set(head, (variant = { vertex: head + shader.vertex, fragment: head + shader.fragment }));
  return variant;
}

function drawRuns(frame: Frame, runs: Runs, verticesPerSlot: number): void {
  const { gl } = frame;
  const multiDraw = frame.resource(MULTI_DRAW);
  const mode = verticesPerSlot === 1 ? gl.POINTS : gl.TRIANGLES;
  const [starts, lengths] = [runs.starts, runs.lengths].map((values) => values.map((value) => verticesPerSlot * value));
  if (multiDraw && starts.length > 1) multiDraw.multiDrawArraysWEBGL(mode, starts, 0, lengths, 0, starts.length);
  else starts.forEach((start, index) => gl.drawArrays(mode, start, lengths[index]));
}
