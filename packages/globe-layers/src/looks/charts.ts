import { toRgba, type Frame } from 'liveglobe';
import { OTHER_COLOR } from '../renderers/colors.js';
import type { Chart } from '../renderers/scheme.js';
import type { Sprite } from '../track/sprite-level.js';
import type { DistanceRange, SlotDraw, TrackScene } from '../track/track-scene.js';
import type { BandTable } from './band-table.js';
import { CHART_SHADER, LEAST_CHART_SIZE } from './chart-shader.js';
import { drawInTiers, fitsPoint, ringDraw, type StyledPart } from './marks.js';

/** A bar's and a stack's width, as shares of the full height. */
const BAR_WIDTH = 1 / 7;
const STACK_WIDTH = 1 / 4;

/** A chart in the place of each object's symbol. */
export class Charts implements StyledPart {
  readonly #scene: TrackScene;
  readonly #table: BandTable;
  readonly #range: DistanceRange;
  readonly #chart: Chart;
  /** CSS pixels. 0 for a pie. */
  readonly #halfWidth: number;

  constructor(scene: TrackScene, table: BandTable, range: DistanceRange, chart: Chart) {
    const { type, maxSize, colors } = chart;
    this.#scene = scene;
    this.#table = table;
    this.#range = range;
    this.#chart = chart;
    const width = Math.max(LEAST_CHART_SIZE, Math.round(maxSize * (type === 'bar' ? BAR_WIDTH : STACK_WIDTH)));
    this.#halfWidth = type === 'pie' ? 0 : (width * (type === 'bar' ? colors.length : 1)) / 2;
  }

  radiusAt(): number {
    return Math.hypot(this.#halfWidth, this.#chart.maxSize / 2);
  }

  radiusOf(slot: number): number {
    return Math.hypot(this.#halfWidth, Math.max(LEAST_CHART_SIZE, this.#table.sizeOf(slot) ?? 0) / 2);
  }

  ringDraw(frame: Frame, ring: Sprite): SlotDraw {
    const sizes = { levelSize: 0, leastSize: LEAST_CHART_SIZE, halfWidth: this.#halfWidth };
    return ringDraw(frame, this.#table, ring, sizes);
  }

  draw(frame: Frame): void {
    const { type, colors } = this.#chart;
    const table = this.#table;
    const margin = this.radiusAt() + LEAST_CHART_SIZE;
    const point = fitsPoint(frame, margin);
    const draw: SlotDraw = {
      ...this.#range,
      shader: CHART_SHADER,
      defines: { POINT: point, PIE: type === 'pie', BARS: type === 'bar', SERIES: colors.length },
      uniforms: {
        ...table.uniforms(frame),
        colors: colors.flatMap((color) => toRgba(color)),
        emptyColor: toRgba(OTHER_COLOR),
        halfWidth: this.#halfWidth,
      },
      verticesPerSlot: point ? 1 : 3,
      margin,
    };
    drawInTiers(this.#scene, frame, draw, table.smallest, table.largest);
  }
}
