import { quote } from '../../../../globe-feeds/src/quote.js';
import type { FeatureGeometry } from '../geojson-types.js';

/** Group 1 is the EPSG code that PostGIS puts first. */
export const WKT_START =
  /^(?:SRID=(\d+);\s*)?(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(?:Z?M?\s*\(|Z?M?\s*EMPTY$)/i;

const TYPES = ['Point', 'MultiPoint', 'LineString', 'MultiLineString', 'Polygon', 'MultiPolygon'] as const;
/** How many lists stand round a position. */
const DEPTHS = [1, 1, 1, 2, 2, 3];
const MAX_NESTING = 32;

/** Reads well-known text, and drops its measures. Throws for what is not WKT. */
export function readWkt(text: string): FeatureGeometry {
  const tokens =
    text
      .replace(/^SRID=\d+;/i, '')
      .toUpperCase()
      .match(/[(),]|[^\s(),]+/g) ?? [];
  let at = 0;
  const fail = (wanted: string): never => {
    throw new Error(`its WKT has ${at < tokens.length ? quote(tokens[at]) : 'its end'} where ${wanted} belongs.`);
  };
  const takes = (token: string): boolean => tokens[at] === token && ++at > 0;

  const list = <Item>(item: () => Item): Item[] => {
    if (takes('EMPTY')) return [];
    if (!takes('(')) fail('"("');
    const items = [item()];
    while (takes(',')) items.push(item());
    return takes(')') ? items : fail('")"');
  };
  const position = (size: number): number[] => {
    const bracketed = takes('(');
    const numbers: number[] = [];
    while (Number.isFinite(Number(tokens[at]))) numbers.push(Number(tokens[at++]));
    if (numbers.length < 2) fail('a number');
    return !bracketed || takes(')') ? numbers.slice(0, size) : fail('")"');
  };
  const nested = (depth: number, size: number): unknown[] =>
    depth === 0 ? position(size) : list(() => nested(depth - 1, size));

  const geometry = (depth: number): FeatureGeometry => {
    if (depth > MAX_NESTING) throw new Error(`its WKT is nested more than ${MAX_NESTING} deep.`);
    const [, name, joined] = /^(.*?)(Z?M?)$/.exec(tokens[at] ?? '') ?? [];
    const index = TYPES.findIndex((type) => type.toUpperCase() === name);
    if (index < 0 && name !== 'GEOMETRYCOLLECTION') fail('a point, line or polygon');
    const axes = /^(Z|M|ZM)$/.test(tokens[++at] ?? '') ? tokens[at++] : joined;
    if (index < 0) return { type: 'GeometryCollection', geometries: list(() => geometry(depth + 1)) };
    const coordinates = nested(DEPTHS[index], axes === 'M' ? 2 : 3);
    if (index === 0 && coordinates.length > 1) throw new Error('its WKT has a point with several positions.');
    return { type: TYPES[index], coordinates: index === 0 ? (coordinates[0] ?? []) : coordinates } as FeatureGeometry;
  };
  const whole = geometry(0);
  return at === tokens.length ? whole : fail('its end');
}
