import { usualAngle } from '../../../../globe-feeds/src/decoders/table/angle-columns.js';
import { planColumns } from '../../../../globe-feeds/src/decoders/table/column-plan.js';
import { NO_VALUE, NumberReader } from '../../../../globe-feeds/src/decoders/table/numbers.js';
import { plainName } from '../../../../globe-feeds/src/decoders/table/unit-names.js';
import { quote } from '../../../../globe-feeds/src/quote.js';
import type { Warn } from '../file-text.js';
import type { FeatureGeometry } from '../geojson-types.js';
import type { ReadOptions } from '../reader.js';
import type { Mark } from './column-types.js';
import type { Header } from './header.js';
import { halvesOf, showsLatitudeFirst } from './pairs.js';
import { readWkt, WKT_START } from './wkt-geometry.js';

type Cells = readonly string[];

const DECIMAL = /^-?\d+\.\d+$/;
/** So many rows must show an order before the rest is not asked, since one may be a slip. */
const ENOUGH_VOTES = 100;

const isBlank = (cell: string | undefined): boolean => !cell || NO_VALUE.test(cell);

/** Makes the geometry of rows. It first sees them all, to learn what the header leaves open. */
export class RowShapes {
  /** The option, or what the WKT names. */
  crs: string | undefined;
  /** The decimal mark of the degrees. */
  mark: Mark | undefined;
  /** How many rows have had a place that is not on the Earth. */
  strays = 0;
  readonly #header: Header;
  readonly #options: ReadOptions;
  #numbers = new NumberReader();
  #latitudeFirst: boolean | undefined;
  /** Rows that show the latitude first, less those that show it second. */
  #votes = 0;
  #example: string | undefined;
  readonly #height: { readonly index: number; readonly scale?: number } | undefined;

  constructor(header: Header, options: ReadOptions) {
    [this.#header, this.#options, this.crs] = [header, options, options.crs];
    const { shape, names } = header;
    const name = shape.kind === 'pair' ? plainName(names[shape.first]) : '';
    const named = /lat.*(lon|lng)|yx$/.test(name) ? true : /(lon|lng).*lat|xy$/.test(name) ? false : undefined;
    this.#latitudeFirst = options.axisOrder ? options.axisOrder === 'lat-lon' : named;
    const height = planColumns(names, { fields: { alt: options.fields?.alt ?? null }, units: options.units }).columns
      .alt;
    if (height?.fault) throw new Error(`In the header, ${height.fault}`);
    this.#height = height;
  }

  /** The columns of x and y, where each has its own. */
  get axes(): readonly number[] {
    const { shape } = this.#header;
    if (shape.kind === 'axes') return [shape.lon, shape.lat];
    if (shape.kind === 'wkt' || shape.second === undefined) return [];
    return this.#latitudeFirst ? [shape.second, shape.first] : [shape.first, shape.second];
  }

  see(cells: Cells, line: number): void {
    const { shape } = this.#header;
    if (shape.kind === 'wkt') {
      const code = this.crs ? undefined : WKT_START.exec(cells[shape.column] ?? '')?.[1];
      if (code && code !== '4326' && code !== '0') this.crs = `EPSG:${code}`;
      return;
    }
    const open = shape.kind === 'pair' && this.#latitudeFirst === undefined && Math.abs(this.#votes) < ENOUGH_VOTES;
    const texts = open || !this.mark ? this.#texts(cells) : undefined;
    if (!texts || this.crs) return;
    this.mark ??= /[.,]/.exec(texts[0])?.[0] as Mark | undefined;
    if (!open) return;
    this.#example ??= `${quote(texts.join(', '))} in row ${line}`;
    const shown = showsLatitudeFirst(texts);
    if (shown !== undefined) this.#votes += shown ? 1 : -1;
  }

  settle(mark: Mark | undefined, warn: Warn): void {
    const { shape, delimiter } = this.#header;
    this.#numbers = new NumberReader(mark);
    this.#numbers.wary = delimiter === ';';
    if (shape.kind === 'axes' && shape.note) warn(shape.note);
    if (shape.kind !== 'pair' || this.#latitudeFirst !== undefined) return;
    this.#latitudeFirst = !this.crs && this.#votes >= 0;
    if (this.#votes === 0 && this.#example) {
      warn(
        `Nothing shows which of ${this.#example} is the latitude, so it is taken to be the first. Set the option "axisOrder" to "lat-lon" or "lon-lat".`,
      );
    }
  }

  /** Undefined for a row with no place. Throws for one that cannot be read. */
  read(cells: Cells): FeatureGeometry | undefined {
    const { shape } = this.#header;
    if (shape.kind === 'wkt') return isBlank(cells[shape.column]) ? undefined : this.#wkt(cells[shape.column]);
    const texts = this.#texts(cells);
    if (!texts) {
      const cell = shape.kind === 'pair' ? cells[shape.first] : undefined;
      if (isBlank(cell)) return undefined;
      throw new Error(`${quote(cell)} is not two coordinates.`);
    }
    const swap = shape.kind === 'pair' && (/[NSEW]/.test(texts[0]) ? showsLatitudeFirst(texts) : this.#latitudeFirst);
    const coordinates = [this.#axis(texts[swap ? 1 : 0], 'longitude'), this.#axis(texts[swap ? 0 : 1], 'latitude')];
    this.#checkRange(coordinates);
    const height = this.#height && cells[this.#height.index];
    if (height) coordinates.push(this.#numbers.read(height) * (this.#height?.scale ?? 1));
    return { type: 'Point', coordinates };
  }

  #texts(cells: Cells): [string, string] | undefined {
    const { shape, angles } = this.#header;
    if (shape.kind === 'wkt') return undefined;
    const [first, second] = shape.kind === 'axes' ? [shape.lon, shape.lat] : [shape.first, shape.second];
    if (second === undefined) return halvesOf(cells[first] ?? '');
    if (isBlank(cells[first]) && isBlank(cells[second])) return undefined;
    return angles ? [angles[0](cells), angles[1](cells)] : [cells[first] ?? '', cells[second] ?? ''];
  }

  #axis(text: string, axis: 'longitude' | 'latitude'): number {
    if (!this.crs && DECIMAL.test(text)) return Number(text);
    let value = this.crs ? this.#numbers.read(text) : NaN;
    const sides = axis === 'latitude' ? 'NS' : 'EW';
    if (Number.isNaN(value)) value = this.#numbers.coordinate(text, sides);
    if (Number.isNaN(value)) value = this.#numbers.coordinate(usualAngle(text), sides);
    if (Number.isFinite(value)) return value;
    if (axis === 'longitude' && /^O ?\d|\d\W*O$/.test(text)) {
      throw new Error(`in longitude ${quote(text)}, O may be east (Ost) or west (ouest). Write E or W.`);
    }
    throw new Error(
      text === '' ? `its ${axis} is empty.` : `${axis} ${quote(text)} is not a number, nor degrees and minutes.`,
    );
  }

  #wkt(text: string): FeatureGeometry {
    const geometry = readWkt(text);
    let first: unknown = 'coordinates' in geometry ? geometry.coordinates : [];
    while (Array.isArray(first) && Array.isArray(first[0])) first = first[0];
    this.#checkRange(first as number[]);
    return geometry;
  }

  #checkRange([lon, lat]: readonly number[]): void {
    if (this.crs || !(Math.abs(lon) > 360 || Math.abs(lat) > 90)) return;
    this.strays++;
    if (Math.abs(lon) > 360 || Math.abs(lat) > 360) {
      throw new Error(
        `${lon}, ${lat} are not degrees. If they are projected, set the option "crs", as in "EPSG:27700".`,
      );
    }
    const [x, y] = this.axes.map((index) => quote(this.#header.names[index]));
    const hint = x ? `Are the ${y} and ${x} columns swapped?` : 'Are the coordinates swapped?';
    throw new Error(`latitude ${lat} is outside -90..90. ${this.#options.axisOrder ? 'Is "axisOrder" right?' : hint}`);
  }
}
