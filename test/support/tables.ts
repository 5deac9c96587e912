import { TableBuilder } from '../../packages/globe-layers/src/formats/table-builder.js';

/** A feature table of GeoJSON features or bare geometries. */
export function tableOf(features) {
  const builder = new TableBuilder();
  for (const feature of features) builder.add('coordinates' in feature ? { geometry: feature } : feature);
  return builder.finish();
}

/** The ring of a box, anticlockwise. */
export const boxRing = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

export const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });
export const lineString = (...coordinates) => ({ type: 'LineString', coordinates });
