import { expect, onTestFinished } from 'vitest';
import { FeatureLayer } from '../../packages/globe-layers/src/feature/feature-layer.js';
import { makeGlobe } from './scene.js';

export const point = (...coordinates) => ({ type: 'Point', coordinates });
export const feature = (id, geometry, properties = {}) => ({ type: 'Feature', id, geometry, properties });
export const collection = (...features) => ({ type: 'FeatureCollection', features });

/** A feature layer on a bare globe, once all is drawn. The test fails if the layer reports an error. */
export async function showFeatures(options, camera = { lon: 0, lat: 0, range: 1_000_000 }) {
  const globe = makeGlobe({ camera });
  const layer = new FeatureLayer(options);
  const errors = [];
  layer.error$.subscribe((error) => errors.push(error));
  onTestFinished(() => expect(errors).toEqual([]));
  globe.layers.add(layer);
  await globe.whenIdle();
  const at = (lon, lat, alt = 0) => globe.view.geographicToWindow({ lon, lat, alt });
  const hitsAt = (lon, lat, alt = 0, tolerance = 2) => {
    const { x, y } = at(lon, lat, alt);
    return globe.locateMultiple(x, y, { tolerance });
  };
  return { globe, layer, at, hitsAt };
}
