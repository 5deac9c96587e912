import { afterEach, expect, test, vi } from 'vitest';
import { FeatureSource } from './feature-source.js';

const features = Array.from({ length: 20_000 }, (_, index) => ({
  type: 'Feature',
  id: `f${index}`,
  geometry: { type: 'Point', coordinates: [index / 1000, 2] },
  properties: { n: index },
}));
const data = { type: 'FeatureCollection', features };

afterEach(() => vi.restoreAllMocks());

test('an object goes to the worker in small pieces and is parsed there, and the worker ends', async () => {
  const [written, parsed] = [vi.spyOn(JSON, 'stringify'), vi.spyOn(JSON, 'parse')];
  const ended = vi.spyOn(Worker.prototype, 'terminate');
  const source = await new FeatureSource({ data }).load();
  const texts = [...written.mock.results.map(({ value }) => value), ...parsed.mock.calls.map(([text]) => text)];
  const lengths = texts.filter((text) => text?.includes('"Feature"')).map(({ length }) => length);
  expect(lengths.length).toBeGreaterThan(40);
  expect(Math.max(...lengths)).toBeLessThan(50_000);
  expect(source.get('f19999')).toEqual(features[19_999]);
  expect(ended).toHaveBeenCalled();
});

test('cancel ends the worker at once, and the source can load again', async () => {
  const ended = vi.spyOn(Worker.prototype, 'terminate');
  const source = new FeatureSource({ url: URL.createObjectURL(new Blob([JSON.stringify(data)])) });
  const loading = source.load();
  await new Promise((resolve) =>
    source.progress$.subscribe(({ stage, share }) => stage === 'read' && share > 0 && resolve()),
  );
  expect(ended).not.toHaveBeenCalled();
  source.cancel();
  expect(ended).toHaveBeenCalled();
  await expect(loading).rejects.toMatchObject({ name: 'AbortError' });
  expect((await source.load()).size).toBe(20_000);
  expect(await (await source.export('csv', ['f1000'])).text()).toBe('id,lon,lat,n\r\nf1000,1,2,1000\r\n');
});
