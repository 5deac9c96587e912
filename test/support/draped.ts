import { DrapedFeatures } from '../../packages/globe-layers/src/feature/drape/draped-features.js';
import { resolveBand } from '../../packages/globe-layers/src/feature/drape/resolve-band.js';
import { makeOutlines } from '../../packages/globe-layers/src/outlines/make-outlines.js';
import { checkRenderer } from '../../packages/globe-layers/src/renderers/check-renderer.js';
import { fitRenderer } from '../../packages/globe-layers/src/renderers/fit-renderer.js';
import { finish, rowsOf } from './rows.js';
import { tableOf } from './tables.js';

const BASE = { point: {}, line: { color: '#0f0', width: 2 }, polygon: { color: '#f00' } };

export function dataOf(features) {
  const table = tableOf(features);
  return { table, outlines: makeOutlines(table.shapes) };
}

/** A renderer fitted to features. Where it says nothing, polygons are red with no outline, and lines green. */
export function lookOf(features, renderer = { type: 'simple' }) {
  checkRenderer(renderer);
  const items = features.map(({ properties }) => properties ?? {});
  const kind = features.some((feature) => (feature.geometry ?? feature).type.includes('Polygon')) ? 'polygon' : 'line';
  return { scheme: finish(fitRenderer(renderer, rowsOf(items, { kind }))), base: BASE };
}

/** GeoJSON features or bare geometries on the ground. Selection is blue. */
export function drapedOf(features, renderer?) {
  const layer = new DrapedFeatures(dataOf(features), { selectionColor: '#00f' });
  layer.setLook(lookOf(features, renderer));
  return layer;
}

/** What the ground's pure functions take: features in the nearest band of a renderer. */
export function groundOf(features, renderer?) {
  const { outlines } = dataOf(features);
  const { scheme, base } = lookOf(features, renderer);
  const style = finish(resolveBand(outlines, scheme.bands[0], base));
  return { outlines, style, states: new Uint8Array(features.length) };
}

export const feature = (geometry, properties) => ({ type: 'Feature', geometry, properties });
