import { valueAt } from '../formats/columns.js';
import { LINE, POINTS, type Shapes, type StoredStyle } from '../formats/feature-table.js';
import type { Feature, FeatureGeometry } from '../formats/geojson-types.js';
import { geometryAt, idAt, propertiesAt } from '../formats/table-features.js';
import { fieldReader } from '../renderers/fitting.js';
import { mergeSymbols } from '../renderers/legend-classes.js';
import type { RendererField, RendererSymbol } from '../renderers/renderer.js';
import type { Rows, ShapeKind } from '../renderers/scheme.js';
import type { FeatureData } from './feature-data.js';
import type { Look } from './feature-part.js';

/** Sky blue, apart from the amber of tracks. */
const COLOR = '#56b4e9';
const DOT_SIZE = 8;

/** A table as the rows that renderers, labels and conditions read. */
export interface FeatureRows extends Rows<Feature> {
  /** Throws for a field that does not exist. */
  readonly checkedReader: (field: RendererField<Feature>) => (row: number) => unknown;
}

/** The more features there are, the finer their symbols. */
export function baseSymbols({ outlines: { counts } }: FeatureData, symbol?: RendererSymbol): Look['base'] {
  const fineness = (count: number): number => (count > 100_000 ? 3 : count > 10_000 ? 2 : count > 1000 ? 1 : 0);
  const outline = { color: '#e4f2fbb3', width: [1.25, 0.75, 0.5, 0.5][fineness(counts.polygon)] };
  const point = symbol?.icon ? { size: 20 } : { color: COLOR, size: [DOT_SIZE, 4.5, 3, 2][fineness(counts.point)] };
  return {
    point: mergeSymbols(point, symbol),
    line: mergeSymbols({ color: COLOR, width: [2, 1.5, 1, 1][fineness(counts.line)] }, symbol),
    polygon: mergeSymbols({ color: `${COLOR}59`, outline }, symbol),
  };
}

export function featureRows(data: FeatureData, report: (error: unknown) => void, symbol?: RendererSymbol): FeatureRows {
  const { table, outlines } = data;
  const { point, line, polygon } = outlines.counts;
  const { styles, styleIndices } = table;
  const base = baseSymbols(data, symbol);
  const rows: FeatureRows = {
    count: table.size,
    has: () => true,
    kind: polygon > 0 && polygon >= Math.max(point, line) ? 'polygon' : line > 0 && line >= point ? 'line' : 'point',
    kindOf(row) {
      // A feature's polygons come after its lines.
      const last = outlines.featureStarts[row + 1] - 1;
      return last >= outlines.featureStarts[row] ? kindOfPart(outlines, last) : 'point';
    },
    // The fine dots of a crowd would be too small to tell their colours in a legend.
    base: (kind) =>
      kind === 'point' && !symbol?.icon ? { ...base.point, size: symbol?.size ?? DOT_SIZE } : base[kind],
    report,
    fieldNames: [...new Set([...table.columns.map(({ name }) => name), 'id'])],
    storedStyle: styleIndices && ((row): StoredStyle | undefined => styles[styleIndices[row]]),
    drawingInfo: table.drawingInfo,
    checkedReader: (field) => fieldReader(rows, field),
    reader(field) {
      if (typeof field === 'function') return functionReader(data, field, report);
      const column = table.columns.find(({ name }) => name === field);
      if (column) return (row) => valueAt(column, row);
      return field === 'id' ? (row) => idAt(table, row) : () => undefined;
    },
  };
  return rows;
}

/** The kind of a part of `Shapes` or `Outlines`. */
export function kindOfPart({ partKinds }: Pick<Shapes, 'partKinds'>, part: number): ShapeKind {
  return partKinds[part] === POINTS ? 'point' : partKinds[part] === LINE ? 'line' : 'polygon';
}

function functionReader(
  { table }: FeatureData,
  field: (feature: Feature) => unknown,
  report: (error: unknown) => void,
): (row: number) => unknown {
  let failed = false;
  return (row) => {
    let geometry: FeatureGeometry | null | undefined;
    try {
      return field({
        type: 'Feature',
        id: idAt(table, row),
        properties: propertiesAt(table, row),
        // Few functions look at it, and it may have a million vertices.
        get geometry() {
          return (geometry ??= geometryAt(table.shapes, row));
        },
      });
    } catch (error) {
      if (!failed) report(error);
      failed = true;
      return undefined;
    }
  };
}
