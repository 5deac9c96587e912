import type { Outlines } from '../../../outlines/outlines.js';
import type { Ink, Stroke } from './ink.js';
import type { TileGrid } from './tile-grid.js';

/** A vertex within this many rows of the last is left out. */
const LEAST_STEP = 0.75;

/** Degrees of latitude. A longer edge is measured in pieces, since a degree of longitude shrinks along it. */
const LONGEST_PIECE = 1;

/** Strokes a line or a ring, moved west by `turn`, without its seams. */
export function strokePart(
  ink: Ink,
  grid: TileGrid,
  { coordinates, seams, partStarts }: Pick<Outlines, 'coordinates' | 'seams' | 'partStarts'>,
  part: number,
  turn: number,
  stroke: Stroke,
): void {
  const start = partStarts[part];
  const last = partStarts[part + 1] - 1;
  const isDashed = stroke.gap > 0;
  const margin = stroke.width / 2 + 1;
  let fromX = grid.x(coordinates[2 * start] - turn);
  let fromY = grid.y(coordinates[2 * start + 1]);
  // Dashes are measured from the line's start, in a way that is the same for all patches of one level.
  let aspect = isDashed ? grid.aspectAt(fromY) : grid.widestAspect;
  let before = 0;
  for (let vertex = start + 1; vertex <= last; vertex++) {
    const x = grid.x(coordinates[2 * vertex] - turn);
    const y = grid.y(coordinates[2 * vertex + 1]);
    if (!seams[vertex - 1]) {
      const isNear = ((x - fromX) * aspect) ** 2 + (y - fromY) ** 2 < LEAST_STEP ** 2;
      if (isNear && vertex < last && !seams[vertex]) continue;
      if (isDashed) {
        before = strokeMeasured(ink, grid, stroke, fromX, fromY, x, y, before);
        aspect = grid.aspectAt(y);
      } else if (Math.max(y, fromY) > -margin && Math.min(y, fromY) < grid.size + margin) {
        ink.segment(grid, stroke, fromX, fromY, x, y);
      }
    }
    fromX = x;
    fromY = y;
  }
}

/** Returns the length of the line up to the edge's end. */
function strokeMeasured(
  ink: Ink,
  grid: TileGrid,
  stroke: Stroke,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  before: number,
): number {
  // The small term keeps rounding from cutting an edge of whole degrees differently in two patches.
  const pieces = Math.max(1, Math.ceil(Math.abs(y1 - y0) / grid.perLat / LONGEST_PIECE - 1e-6));
  const dx = (x1 - x0) / pieces;
  const dy = (y1 - y0) / pieces;
  for (let piece = 0; piece < pieces; piece++) {
    const x = x0 + piece * dx;
    const y = y0 + piece * dy;
    const length = Math.sqrt((dx * grid.aspectAt(y + dy / 2)) ** 2 + dy * dy);
    ink.segment(grid, stroke, x, y, x + dx, y + dy, before, length);
    before += length;
  }
  return before;
}
