import type Flatbush from 'flatbush';
import type { Extent } from 'liveglobe';
import { HOLE, LINE, OUTER } from '../../formats/feature-table.js';
import { TURNS, type Outlines } from '../../outlines/outlines.js';
import type { DotPlaces } from './dot-places.js';
import { fillOf, hasDots, penOf, type Ground, type Pen } from './ground-style.js';
import type { Easel } from './raster/easel.js';
import { channelOf, packColor, type PackedColor } from './raster/packed-color.js';
import { strokePart } from './raster/stroke-part.js';
import { meets, partsIn, type TileGrid } from './raster/tile-grid.js';

/** An outline shows on a ring that is more than the first so many times its width across, and fully from the second. */
const [FADED, UNFADED] = [3, 14];

/** CSS pixels: the least width of a selected outline, and what a selected line gets on each side. */
const [SELECTED_WIDTH, SELECTED_RIM] = [2.5, 2];

/** A dark edge of one CSS pixel sets the selection off from any colour. */
const CASING = packColor([0, 0, 0, 0.55]);

const ABOVE_ALL = 2 ** 30;

/** Paints from the bottom up: fills, their outlines, dots, lines. Within each, later features lie on top. */
export function paintFeatures(easel: Easel, ground: Ground, index: Flatbush, dots: DotPlaces | undefined): void {
  const { grid, ink } = easel;
  const { outlines, style } = ground;
  const { partKinds, partFeatures } = outlines;
  const box = grid.widened(style.reach * grid.pixelRatio + 1);
  const parts = partsIn(index, box);

  for (const part of parts) {
    const fill = partKinds[part] === OUTER && fillOf(ground, partFeatures[part]);
    if (fill && channelOf(fill.color, 3) > 0) fillPolygon(easel, outlines, part, fill.color);
  }
  for (const part of parts) {
    const fill = partKinds[part] !== LINE && fillOf(ground, partFeatures[part]);
    if (!fill || !fill.outline) continue;
    // Without a fill there is nothing to swamp, and nothing else to see.
    const widths = channelOf(fill.color, 3) > 0 ? rowsAcross(grid, outlines, part) / grid.pixelRatio : Infinity;
    const strength = Math.min(1, (widths / Math.max(1, fill.outline.width) - FADED) / (UNFADED - FADED));
    if (strength > 0) stroke(easel, outlines, part, box, fill.outline, strength, partFeatures[part]);
  }
  ink.dry();
  let dotted = -1;
  for (const part of dots ? parts : []) {
    const feature = partFeatures[part];
    if (dots && feature !== dotted && hasDots(ground, feature)) paintDots(easel, ground, dots, (dotted = feature), box);
  }
  ink.dry();
  for (const part of parts) {
    const pen = partKinds[part] === LINE && penOf(ground, partFeatures[part]);
    if (pen) stroke(easel, outlines, part, box, pen);
  }
}

/** Outlines some features in a bright colour. A line keeps its own colour down the middle. */
export function paintSelection(easel: Easel, ground: Ground, features: Uint32Array, color: PackedColor): void {
  const { outlines, style } = ground;
  const { featureStarts, partKinds, partBounds } = outlines;
  const box = easel.grid.widened((style.reach + SELECTED_RIM + 1) * easel.grid.pixelRatio + 1);
  const marks: { readonly part: number; readonly width: number; readonly pen?: Pen }[] = [];
  for (const feature of features) {
    for (let part = featureStarts[feature]; part < featureStarts[feature + 1]; part++) {
      if (!TURNS.some((turn) => meets(partBounds, part, box, turn))) continue;
      const pen = partKinds[part] === LINE && penOf(ground, feature);
      const fill = partKinds[part] !== LINE && fillOf(ground, feature);
      if (pen) marks.push({ part, width: pen.width + 2 * SELECTED_RIM, pen });
      if (fill) marks.push({ part, width: Math.max(SELECTED_WIDTH, fill.outline?.width ?? 0) });
    }
  }
  for (const { part, width } of marks) stroke(easel, outlines, part, box, { color: CASING, width: width + 2 });
  for (const { part, width } of marks) stroke(easel, outlines, part, box, { color, width });
  for (const { part, pen } of marks) if (pen) stroke(easel, outlines, part, box, pen);
}

function fillPolygon({ grid, sheet, coverage }: Easel, outlines: Outlines, outer: number, color: PackedColor): void {
  const { coordinates, partStarts, partKinds, partBounds, partFeatures } = outlines;
  sheet.useColor(color, partFeatures[outer]);
  const at = 4 * outer;
  const isSpeck =
    (partBounds[at + 2] - partBounds[at]) * grid.perLon < 1 &&
    (partBounds[at + 3] - partBounds[at + 1]) * grid.perLat < 1;
  for (const turn of TURNS) {
    for (let part = outer; part === outer || partKinds[part] === HOLE; part++) {
      if (!meets(partBounds, part, grid.extent, turn)) continue;
      coverage.addRing(grid, coordinates, partStarts[part], partStarts[part + 1], turn);
    }
    if (!isSpeck) continue;
    const column = Math.floor(grid.x((partBounds[at] + partBounds[at + 2]) / 2 - turn));
    const row = Math.floor(grid.y((partBounds[at + 1] + partBounds[at + 3]) / 2));
    if (column >= 0 && column < grid.size && row >= 0 && row < grid.size) sheet.speck(row * grid.size + column);
  }
  coverage.drain(sheet);
}

/** The mean of a part's width and height. */
function rowsAcross(grid: TileGrid, { partBounds }: Outlines, part: number): number {
  const at = 4 * part;
  const aspect = grid.aspectAt(grid.y((partBounds[at + 1] + partBounds[at + 3]) / 2));
  const width = (partBounds[at + 2] - partBounds[at]) * grid.perLon * aspect;
  return (width + (partBounds[at + 3] - partBounds[at + 1]) * grid.perLat) / 2;
}

function stroke(
  { grid, ink }: Easel,
  outlines: Outlines,
  part: number,
  box: Extent,
  { color, width, dash }: Pen,
  strength = 1,
  rank = ABOVE_ALL,
): void {
  const scale = grid.pixelRatio;
  const [on, off] = dash ?? [0, 0];
  const marks = { color, width: width * scale, strength, rank, dash: on * scale, gap: off * scale };
  for (const turn of TURNS) {
    if (meets(outlines.partBounds, part, box, turn)) strokePart(ink, grid, outlines, part, turn, marks);
  }
}

function paintDots({ grid, ink }: Easel, { style }: Ground, places: DotPlaces, feature: number, box: Extent): void {
  if (!style.dots) return;
  const { colors, size } = style.dots;
  const { values } = places;
  const middle = (box.west + box.east) / 2;
  const [start, end] = places.rangeOf(feature);
  for (let at = start; at < end; at += 3) {
    if (values[at + 1] < box.south || values[at + 1] > box.north) continue;
    const lon = values[at] - 360 * Math.round((values[at] - middle) / 360);
    if (lon < box.west || lon > box.east) continue;
    const series = Math.floor(values[at + 2]);
    ink.dot(grid, colors[series], grid.x(lon), grid.y(values[at + 1]), size * grid.pixelRatio, values[at + 2] - series);
  }
}
