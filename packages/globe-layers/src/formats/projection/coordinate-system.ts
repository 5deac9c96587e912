import proj4 from 'proj4';
import { quote } from '../../../../globe-feeds/src/quote.js';
import { CODE_TABLE } from './code-table.js';
import { codeOf } from './crs-code.js';
import { datumNamed, datumWithCode, WGS84, type Datum } from './datums.js';
import { termsOf, type Definition, type Terms } from './definition.js';
import { definitionOfWkt, unsupported } from './wkt.js';

export interface CoordinateSystem {
  /** For messages. */
  readonly name: string;
  /** The axes of the datum's ellipsoid, in metres. */
  readonly a: number;
  readonly b: number;
  readonly datumName?: string;
  /** Where it is a known one. */
  readonly datum?: Datum;
  /** The `towgs84` that the definition itself gives. */
  readonly ownShift?: readonly number[];
  /** The shift grid that the definition asks for. */
  readonly grid?: string;
  readonly metresPerHeight: number;
  /** Longitude from Greenwich and latitude, still on the system's own datum. Undefined off the map. */
  readonly toDegrees: (x: number, y: number) => number[] | undefined;
}

/** What proj4 works out from a definition. */
interface Projection {
  readonly projName: string;
  readonly a: number;
  readonly b: number;
  readonly es: number;
  readonly to_meter?: number;
  readonly from_greenwich?: number;
  inverse(point: { x: number; y: number }): { x: number; y: number };
}

const DEGREES = 180 / Math.PI;
/** Real definitions have a few thousand characters. */
const MAX_LENGTH = 100_000;
/** Files round the poles' latitude up a little. */
const MAX_LATITUDE = 90.001;
const NUMERIC_TERM = /^(a|b|rf|R|k|zone|alpha|gamma|lonc|to_meter|to_degree|(lat|lon|[xyk])_(\d|ts))$/;

/** From WKT 1 or 2, a PROJ string or a code. Throws where it cannot be used. */
export function coordinateSystem(crs: string): CoordinateSystem {
  const text = crs.trim();
  const code = codeOf(text);
  if (code) return withCode(code);
  const definition = text.length <= MAX_LENGTH ? definitionOf(text) : undefined;
  const isNumber = ([key, value]: [string, unknown]): boolean => !NUMERIC_TERM.test(key) || Number.isFinite(value ?? 0);
  if (!definition || !Object.entries(definition.terms).every(isNumber)) {
    throw new Error(
      `The coordinate system ${quote(text)} cannot be read. Set the option "crs" to WKT, a PROJ string or a code such as "EPSG:27700".`,
    );
  }
  const { datum, nadgrids } = definition.terms;
  // A null grid is how PROJ strings say that a sphere's degrees are WGS84 as they are.
  return systemOf(definition, nadgrids === '@null' ? datumWithCode(WGS84) : datumNamed(String(datum ?? '')));
}

function definitionOf(text: string): Definition | undefined {
  if (/^\w+\s*[[(]/.test(text)) return definitionOfWkt(text);
  return /\bproj\s*=/.test(text) ? { name: quote(text), terms: termsOf(text) } : undefined;
}

function withCode(code: string): CoordinateSystem {
  const number = code.split(':')[1];
  const row = new RegExp(`^(.*)\\|(?:.* )?${number}(?::(\\d+))?(?: |$)`, 'm').exec(CODE_TABLE);
  const datum = row && datumWithCode(Number(row[2] ?? number));
  if (row && datum) return systemOf({ name: code, terms: termsOf(`proj=${row[1]}`) }, datum);
  throw new Error(
    `The coordinate system ${code} is not among those built in. Set the option "crs" to its WKT or PROJ string, such as the text of a .prj file.`,
  );
}

function systemOf({ name, terms, metresPerHeight = 1 }: Definition, datum: Datum | undefined): CoordinateSystem {
  // proj4 is left with the projection alone.
  const { datum: datumName, towgs84, nadgrids, axis, R_A, f, ...own } = terms;
  const stated = own.a ?? own.R ?? own.ellps;
  const shape = stated === undefined && datum ? { a: datum.a, rf: datum.rf } : {};
  let projection = projectionOf(name, { ...own, ...shape });
  const { a, b, es } = projection;
  if (R_A || f === 0 || own.proj === 'eqc') {
    // With R_A, the sphere has the area of the ellipsoid.
    const R = R_A ? a * (1 - es * (1 / 6 + es * (17 / 360 + (es * 67) / 3024))) : a;
    projection = projectionOf(name, { ...own, a: R, rf: 0, ellps: undefined, b: undefined });
  }
  const geographic = projection.projName === 'longlat';
  if (!geographic && own.units !== undefined && own.units !== 'm' && !projection.to_meter) {
    throw new Error(
      `The coordinate system ${name} has the unknown unit ${quote(own.units)}. Give its size in metres as +to_meter.`,
    );
  }
  const directions = String(axis ?? 'enu');
  const unit = geographic ? Number(own.to_degree ?? 1) : (projection.to_meter ?? 1);
  const [east, north] = [directions.includes('w') ? -unit : unit, directions.includes('s') ? -unit : unit];
  const [swapped, meridian] = [/^[ns]/.test(directions), (projection.from_greenwich ?? 0) * DEGREES];

  const toDegrees = (first: number, second: number): number[] | undefined => {
    let x = east * (swapped ? second : first);
    let y = north * (swapped ? first : second);
    if (!geographic) {
      try {
        const point = projection.inverse({ x, y });
        x = point.x * DEGREES;
        y = point.y * DEGREES;
      } catch {
        // Off the map, proj4's projections throw, or give null or NaN.
        return undefined;
      }
    }
    return Math.abs(x) <= 540 && Math.abs(y) <= MAX_LATITUDE
      ? [x + meridian, Math.max(-90, Math.min(90, y))]
      : undefined;
  };
  const ownShift = towgs84 === undefined || nadgrids === '@null' ? undefined : String(towgs84).split(',').map(Number);
  if (ownShift && !([3, 7].includes(ownShift.length) && ownShift.every(Number.isFinite))) {
    throw new Error(`The coordinate system ${name} has the shift ${quote(towgs84)}, where 3 or 7 numbers belong.`);
  }
  return {
    name,
    // A projection on a sphere may stand on a datum with an ellipsoid.
    ...(datum?.rf && a === b ? { a: datum.a, b: datum.a * (1 - 1 / datum.rf) } : { a, b }),
    datum,
    datumName: datumName?.toString(),
    ownShift,
    grid: nadgrids === '@null' ? undefined : nadgrids?.toString(),
    metresPerHeight,
    toDegrees,
  };
}

function projectionOf(name: string, { rf, ...terms }: Terms): Projection {
  const all = Object.entries({ ...terms, ...(rf === 0 ? { b: terms.a } : { rf }) }).filter(
    ([, value]) => value !== undefined,
  );
  try {
    return new proj4.Proj(
      all.map(([key, value]) => (value === true ? `+${key}` : `+${key}=${value}`)).join(' '),
    ) as unknown as Projection;
  } catch {
    throw unsupported(name, String(terms.proj));
  }
}
