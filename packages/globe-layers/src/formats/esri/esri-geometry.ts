import { isObject } from '../../../../globe-feeds/src/check-report.js';
import { quote } from '../../../../globe-feeds/src/quote.js';
import type { FeatureGeometry, Position } from '../geojson-types.js';
import { mendNumbers, numberOf, type Json } from '../json/json-members.js';
import { polygonOfRings } from '../rings.js';

/** Null for an empty geometry. Throws the end of a sentence for one that is not valid. */
export function esriGeometry(geometry: unknown, set: Json): FeatureGeometry | null {
  if (geometry == null) return null;
  if (!isObject(geometry)) throw new Error(`its geometry is ${quote(geometry)}.`);
  const { x, y, z, points, paths, rings, xmin, ymin, xmax, ymax } = geometry;
  mendNumbers([points, paths, rings]);
  // Without heights, a third number is a measure along the line.
  const length = (geometry.hasZ ?? set.hasZ) || !(geometry.hasM ?? set.hasM) ? 3 : 2;
  const place = placeOf(set.transform);
  const pathOf = (path: unknown): Position[] => {
    let [sumX, sumY] = [0, 0];
    return listOf(path).map((vertex) => {
      const position = listOf(vertex).slice(0, length) as number[];
      // Quantised vertices are steps from the one before.
      return place ? place((sumX += position[0]), (sumY += position[1]), position.slice(2)) : position;
    });
  };

  if ('x' in geometry) {
    return x === null || x === 'NaN'
      ? null
      : { type: 'Point', coordinates: pointOf([x, y, z].map(numberOf) as number[], place) };
  }
  if (points) return { type: 'MultiPoint', coordinates: pathOf(points) };
  if (rings) return polygonOfRings(listOf(rings).map(pathOf));
  if (paths) {
    const lines = listOf(paths).map(pathOf);
    return lines.length === 1
      ? { type: 'LineString', coordinates: lines[0] }
      : { type: 'MultiLineString', coordinates: lines };
  }
  if (xmin != null && xmin !== 'NaN') {
    const ring = [xmin, xmax, xmax, xmin, xmin].map((side, at) => [side, at === 2 || at === 3 ? ymax : ymin]);
    return { type: 'Polygon', coordinates: [ring as number[][]] };
  }
  if (geometry.curvePaths || geometry.curveRings) {
    throw new Error('it has true curves. Query the service with returnTrueCurves=false.');
  }
  return null;
}

type Place = (x: number, y: number, rest: number[]) => Position;

function pointOf([x, y, z]: number[], place: Place | undefined): Position {
  return place ? place(x, y, [z]) : [x, y, z];
}

/** From the grid of a quantised answer to coordinates. */
function placeOf(transform: unknown): Place | undefined {
  if (!isObject(transform)) return undefined;
  const [scale, translate] = [listOf(transform.scale), listOf(transform.translate)] as number[][];
  const down = transform.originPosition === 'lowerLeft' ? 1 : -1;
  return (x, y, rest) => [translate[0] + x * scale[0], translate[1] + down * y * scale[1], ...rest];
}

function listOf(list: unknown): unknown[] {
  if (Array.isArray(list)) return list;
  throw new Error(`its coordinates have ${quote(list)} where a list belongs.`);
}

/** A spatial reference as a code or as WKT. */
export function esriCrs(reference: unknown): string | undefined {
  if (!isObject(reference)) return undefined;
  const { latestWkid, wkid, wkt, wkt2 } = reference;
  const code = Number(latestWkid ?? wkid);
  if (code === 102100 || code === 102113 || code === 900913) return 'EPSG:3857';
  // Esri's own codes lie above those of EPSG.
  if (code > 0) return `${code > 32767 ? 'ESRI' : 'EPSG'}:${code}`;
  return [wkt, wkt2].find((text) => typeof text === 'string');
}
