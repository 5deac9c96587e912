import { expect, test, vi } from 'vitest';
import { FeatureSource } from './feature-source.js';

test('a source reads in a worker', async () => {
  const posted = vi.spyOn(Worker.prototype, 'postMessage');
  const feature = { type: 'Feature', id: 'a', geometry: { type: 'Point', coordinates: [1, 2] }, properties: { n: 1 } };
  const source = await new FeatureSource({ data: { type: 'FeatureCollection', features: [feature] } }).load();
  expect(source.get('a')).toEqual(feature);
  expect(posted.mock.calls.filter(([message]) => message.request?.source)).toHaveLength(3);
  posted.mockRestore();
});
