import { quote } from '../../../globe-feeds/src/quote.js';
import { ColumnBuilder } from './columns.js';
import { GEOMETRY_TYPES, HOLE, LINE, OUTER, POINTS, type FeatureTable, type StoredStyle } from './feature-table.js';
import type { FeatureGeometry, Position } from './geojson-types.js';
import { GrowingArray } from './growing-array.js';

/** One feature as a reader has it. Its geometry is checked here. */
export interface FeatureInput {
  readonly geometry?: FeatureGeometry | null;
  readonly properties?: Readonly<Record<string, unknown>> | null;
  readonly id?: string | number;
  /** Features that look alike should share one object. */
  readonly style?: StoredStyle;
  /** Epoch milliseconds or NaN for each position of the geometry, in order. */
  readonly times?: readonly number[];
}

const MAX_WARNINGS = 20;
const MAX_NESTING = 32;

/** Columns are dense, so a file in which each feature has fields of its own would take memory by the square. */
const MAX_FIELDS = 4096;
const MAX_CELLS = 200_000_000;

/** Makes a `FeatureTable`, one feature at a time. */
export class TableBuilder {
  size = 0;
  readonly #coordinates = new GrowingArray(Float64Array);
  readonly #altitudes = new GrowingArray(Float64Array);
  readonly #times = new GrowingArray(Float64Array);
  readonly #partStarts = new GrowingArray(Uint32Array);
  readonly #partKinds = new GrowingArray(Uint8Array);
  readonly #featureStarts = new GrowingArray(Uint32Array);
  readonly #geometryTypes = new GrowingArray(Uint8Array);
  readonly #styleIndices = new GrowingArray(Int32Array);
  readonly #styles = new Map<StoredStyle, number>();
  readonly #columns = new Map<string, ColumnBuilder>();
  #ids: ColumnBuilder | undefined;
  readonly #warnings = new Set<string>();
  #unsaid = 0;

  /** A field's column. Asking for the fields of a header up front fixes their order, and keeps those with no value. */
  column(name: string): ColumnBuilder {
    let column = this.#columns.get(name);
    if (column) return column;
    if (this.#columns.size === MAX_FIELDS) throw new Error(`The data has more than the limit of ${MAX_FIELDS} fields.`);
    this.#columns.set(name, (column = new ColumnBuilder(name)));
    return column;
  }

  /** A geometry that is not valid is left out with a warning, and the feature stays. `place` is its row or the like. */
  add({ geometry, properties, id, style, times }: FeatureInput, place?: string): void {
    const index = this.size++;
    const [vertices, parts] = [this.#vertices, this.#partKinds.length];
    this.#featureStarts.push(parts);
    try {
      if (geometry) this.#addGeometry(geometry, times, vertices, 0);
    } catch (error) {
      this.warn(`${place ?? `Feature ${index + 1}`} has no shape: ${(error as Error).message}`);
      this.#coordinates.length = 2 * vertices;
      this.#partStarts.length = this.#partKinds.length = parts;
      for (const list of [this.#altitudes, this.#times]) list.length = Math.min(list.length, vertices);
    }
    this.#geometryTypes.push(this.#partKinds.length > parts ? GEOMETRY_TYPES.indexOf(geometry?.type) : 0);
    if (properties) for (const name of Object.keys(properties)) this.column(name).set(index, properties[name]);
    if (this.size * this.#columns.size > MAX_CELLS) {
      throw new Error(`The data has more than the limit of ${MAX_CELLS / 1e6} million values (features times fields).`);
    }
    if (id !== undefined && id !== null) (this.#ids ??= new ColumnBuilder('id')).set(index, id);
    if (!style) return;
    if (!this.#styles.has(style)) this.#styles.set(style, this.#styles.size);
    this.#styleIndices.padTo(index, -1);
    this.#styleIndices.push(this.#styles.get(style) ?? -1);
  }

  /** Each sentence is kept once, and past the first few they are only counted. */
  warn(sentence: string): void {
    if (this.#warnings.size < MAX_WARNINGS) this.#warnings.add(sentence);
    else if (!this.#warnings.has(sentence)) this.#unsaid++;
  }

  finish(
    rest: Partial<Pick<FeatureTable, 'overlays' | 'drawingInfo' | 'crs' | 'name' | 'idsAreGuessed'>> = {},
  ): FeatureTable {
    const { size } = this;
    const perVertex = (list: GrowingArray<Float64Array>): Float64Array | undefined =>
      list.length > 0 ? (list.padTo(this.#vertices, NaN), list.finish()) : undefined;
    this.#partStarts.push(this.#vertices);
    this.#featureStarts.push(this.#partKinds.length);
    if (this.#styles.size > 0) this.#styleIndices.padTo(size, -1);
    return {
      size,
      shapes: {
        coordinates: this.#coordinates.finish(),
        altitudes: perVertex(this.#altitudes),
        times: perVertex(this.#times),
        partStarts: this.#partStarts.finish(),
        partKinds: this.#partKinds.finish(),
        featureStarts: this.#featureStarts.finish(),
        geometryTypes: this.#geometryTypes.finish(),
      },
      columns: [...this.#columns.values()].map((column) => column.finish(size)),
      ids: this.#ids?.finish(size),
      styles: [...this.#styles.keys()],
      styleIndices: this.#styles.size > 0 ? this.#styleIndices.finish() : undefined,
      warnings: [...this.#warnings, ...(this.#unsaid > 0 ? [`There are ${this.#unsaid} more such problems.`] : [])],
      overlays: [],
      ...rest,
    };
  }

  get #vertices(): number {
    return this.#coordinates.length / 2;
  }

  #addGeometry(geometry: FeatureGeometry, times: readonly number[] | undefined, first: number, depth: number): void {
    const part = (kind: number, positions: readonly Position[]): void => this.#addPart(kind, positions, times, first);
    const polygon = (rings: readonly (readonly Position[])[]): void => {
      if (listOf(rings)[0]?.length !== 0) rings.forEach((ring, index) => part(index === 0 ? OUTER : HOLE, ring));
    };
    switch (geometry?.type) {
      case 'Point':
        return part(POINTS, geometry.coordinates?.length === 0 ? [] : [geometry.coordinates]);
      case 'MultiPoint':
        return part(POINTS, geometry.coordinates);
      case 'LineString':
        return part(LINE, geometry.coordinates);
      case 'MultiLineString':
        return listOf(geometry.coordinates).forEach((line) => part(LINE, line));
      case 'Polygon':
        return polygon(geometry.coordinates);
      case 'MultiPolygon':
        return listOf(geometry.coordinates).forEach(polygon);
      case 'GeometryCollection':
        if (depth === MAX_NESTING) throw new Error(`its collections are nested more than ${MAX_NESTING} deep.`);
        return listOf(geometry.geometries).forEach((inner) => this.#addGeometry(inner, times, first, depth + 1));
      default:
        throw new Error(`${quote((geometry as { type?: unknown } | null)?.type)} is no type of geometry.`);
    }
  }

  #addPart(kind: number, positions: readonly Position[], times: readonly number[] | undefined, first: number): void {
    if (listOf(positions).length === 0) return;
    this.#partStarts.push(this.#vertices);
    this.#partKinds.push(kind);
    for (const position of positions) this.#addVertex(position, times?.[this.#vertices - first]);
    const [start, end] = [positions[0], positions[positions.length - 1]];
    if (kind >= OUTER && (start[0] !== end[0] || start[1] !== end[1])) this.#addVertex(start, undefined);
  }

  #addVertex(position: Position, time: number | undefined): void {
    const [x, y, z] = listOf(position);
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      throw new Error(`a position must start with two numbers, not ${quote(x)} and ${quote(y)}.`);
    }
    if (Number.isFinite(z)) setAt(this.#altitudes, this.#vertices, z);
    if (time !== undefined && Number.isFinite(time)) setAt(this.#times, this.#vertices, time);
    this.#coordinates.push(x);
    this.#coordinates.push(y);
  }
}

function setAt(list: GrowingArray<Float64Array>, index: number, value: number): void {
  list.padTo(index, NaN);
  list.push(value);
}

function listOf<Item>(list: readonly Item[]): readonly Item[] {
  if (Array.isArray(list)) return list as readonly Item[];
  throw new Error(`its coordinates have ${quote(list)} where a list belongs.`);
}
