// proj4 reads WKT too, but it puts Esri's polar, Mercator and New Zealand grids and WKT 2's Swiss one far off.
import { shorten } from '../../../../globe-feeds/src/quote.js';
import { termsOf, type Definition, type Terms } from './definition.js';
import { METHODS, PARAMETERS } from './wkt-names.js';
import { childOf, parseWkt, within, type WktNode } from './wkt-tree.js';

const DEGREE = Math.PI / 180;
const UNIT = /^(LENGTH|ANGLE|SCALE)?UNIT$/;
const PROJECTED = /^PROJ(CS|CRS|ECTEDCRS)$/;
const GEOGRAPHIC = /^(BASE)?(GEOG(CS|CRS|RAPHICCRS)|GEOD(ETIC)?CRS)$/;

const keyOf = (node: WktNode | undefined): string => (node?.values[0] ?? '').toLowerCase().replace(/[^a-z0-9]/g, '');
const numberOf = (node: WktNode | undefined, index = 1): number | undefined => node && Number(node.values[index]);

/** Metres or radians. WKT 2 may give the unit with each axis. */
function unitOf(node: WktNode | undefined): number | undefined {
  const unit = numberOf(childOf(node, UNIT) ?? childOf(childOf(node, /^AXIS$/), UNIT));
  return unit && Math.abs(unit / DEGREE - 1) < 1e-6 ? DEGREE : unit;
}

/** From WKT 1 in Esri's or OGC's spelling, or WKT 2. Undefined where it is none. Throws where it is of no use. */
export function definitionOfWkt(text: string): Definition | undefined {
  const root = parseWkt(text);
  const projected = within(root, PROJECTED);
  const base = within(projected ?? root, GEOGRAPHIC);
  const name = JSON.stringify(shorten((projected ?? base ?? root?.children[0])?.values[0] ?? '', 80));
  const ellipsoid = within(base, /^(SPHEROID|ELLIPSOID)$/);
  if (!base && within(root, /^(LOCAL_CS|ENG(INEERING)?CRS)$/)) {
    throw new Error(
      `The coordinate system ${name} is a local one, with no place on the Earth. Set the option "crs" to one that has.`,
    );
  }
  if (!base || !ellipsoid || (!projected && keyOf(childOf(base, /^CS$/)) === 'cartesian')) return undefined;

  const angle = unitOf(base) ?? DEGREE;
  const meridian = childOf(base, /^PRIMEM(ERIDIAN)?$/);
  const terms: Terms = {
    a: Number(ellipsoid.values[1]) * (unitOf(ellipsoid) ?? 1),
    rf: numberOf(ellipsoid, 2),
    datum: childOf(base, /^((GEODETIC)?DATUM|ENSEMBLE|TRF)$/)?.values[0],
    // WKT 1 has the meridian in degrees, whatever the unit. Some writers have Paris in grads all the same.
    pm: keyOf(meridian) === 'paris' ? 'paris' : ((numberOf(meridian) ?? 0) * (unitOf(meridian) ?? DEGREE)) / DEGREE,
    towgs84: within(base, /^TOWGS84$/)?.values.join() ?? boundShift(within(root, /^ABRIDGEDTRANSFORMATION$/)),
    ...(projected ? projectionOf(projected, angle, name) : { proj: 'longlat', to_degree: angle / DEGREE }),
  };
  return { name, terms, metresPerHeight: unitOf(within(root, /^VERT(_?CS|(ICAL)?CRS)$/)) };
}

function projectionOf(projected: WktNode, angle: number, name: string): Terms {
  // GDAL adds a PROJ string where WKT 1 cannot say what is meant, as for Web Mercator.
  const extension = childOf(projected, /^EXTENSION$/);
  if (keyOf(extension) === 'proj4') return termsOf(extension?.values[1] ?? '');
  const conversion = childOf(projected, /^CONVERSION$/) ?? projected;
  const method = childOf(conversion, /^(PROJECTION|METHOD)$/);
  const known = METHODS.find(([names]) => names.test(keyOf(method)))?.[1];
  if (!known) throw unsupported(name, method?.values[0] ?? '');

  const metres = unitOf(projected) ?? 1;
  const terms: Terms = { ...known, to_meter: metres };
  for (const parameter of conversion.children.filter(({ keyword }) => keyword === 'PARAMETER')) {
    const [, term, kind] = PARAMETERS.find(([names]) => names.test(keyOf(parameter))) ?? [];
    const unit =
      kind === 'angle'
        ? (unitOf(parameter) ?? angle) / DEGREE
        : (unitOf(parameter) ?? (kind === 'length' ? metres : 1));
    if (term) terms[term] = Number(parameter.values[1]) * unit;
  }
  // Files have east before north whatever the axes say. Those that count south and west keep their own order.
  const axes = projected.children
    .filter(({ keyword }) => keyword === 'AXIS')
    .map(({ values }) => values[1]?.toLowerCase());
  if (axes.join() === 'south,west') terms.axis = 'swu';
  if (axes.join() === 'west,south') terms.axis = 'wsu';
  // Esri's spelling has no axes, and these two cadastral grids count south and west.
  if (axes.length === 0 && /^(gusterberg|ststephen)gridferro$/.test(keyOf(projected))) terms.axis = 'swu';
  // Esri's orthographic projection is on a sphere. The name of a parameter tells it from EPSG's.
  if (terms.proj === 'ortho' && conversion.children.some((node) => keyOf(node) === 'longitudeofcenter')) terms.f = 0;
  if (/^wgs(19)?84(webmercator|pseudomercator)/.test(keyOf(projected)) && terms.proj === 'merc') terms.f = 0;
  return { ...terms, ...inProjsTerms(terms, keyOf(method)) };
}

/** Where one WKT parameter means different things to different projections. */
function inProjsTerms({ proj, lat_0, lat_1, lon_0, alpha, gamma, k_0, x_scale }: Terms, method: string): Terms {
  switch (proj) {
    case 'merc':
    case 'cea':
    case 'eqc':
      return lat_1 === undefined ? {} : { lat_ts: lat_1, lat_1: undefined };
    case 'stere': {
      const parallel = Number(lat_1 ?? lat_0);
      const isPolar = method !== 'stereographic' && Math.abs(parallel) !== 90;
      if (isPolar) return { lat_0: 90 * Math.sign(parallel), lat_ts: parallel, lat_1: undefined };
      return { lat_0: parallel || 0, lat_1: undefined };
    }
    case 'omerc':
      if (alpha === 90 && (gamma ?? 90) === 90 && /center|variantb|^oblique/.test(method)) return { proj: 'somerc' };
      return { lonc: lon_0, lon_0: undefined, gamma: gamma ?? alpha };
    case 'labrd':
      return { azi: alpha, alpha: undefined };
    // Esri turns axes round with a negative scale.
    case 'tmerc':
      return Number(k_0) < 0 ? { k_0: -Number(k_0), axis: 'wsu' } : {};
    case 'krovak':
      return x_scale === 1 ? { axis: 'swu' } : {};
    default:
      return {};
  }
}

/** WKT 2's TOWGS84. Its numbers are metres, arc seconds and a ratio. */
function boundShift(transformation: WktNode | undefined): string | undefined {
  const values = transformation?.children
    .filter(({ keyword }) => keyword === 'PARAMETER')
    .map((node) => Number(node.values[1]));
  if (values?.length !== 3 && values?.length !== 7) return undefined;
  const turn = keyOf(childOf(transformation, /^METHOD$/)).startsWith('coordinateframe') ? -1 : 1;
  return values.map((value, index) => (index === 6 ? (value - 1) * 1e6 : index > 2 ? turn * value : value)).join();
}

export function unsupported(name: string, projection: string): Error {
  return new Error(
    `The coordinate system ${name} has the projection "${shorten(projection, 80)}", which is not supported. Save the data in WGS84, for instance with ogr2ogr.`,
  );
}
