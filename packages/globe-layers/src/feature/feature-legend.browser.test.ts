import { expect, test } from 'vitest';
import { collection, feature, point } from '../../../../test/support/features.js';
import { FeatureLayer } from './feature-layer.js';

async function legendOf(data) {
  const layer = new FeatureLayer({ data });
  // Measuring waits for the renderer.
  await layer.measure();
  const classes = layer.legend.flatMap((group) => group.classes);
  layer.destroy();
  return classes;
}

const style = (id) =>
  `<Style id="${id}"><IconStyle><color>ff0000ff</color></IconStyle><LineStyle><width>3</width></LineStyle></Style>`;
const placemark = (id, shape, places) =>
  `<Placemark><styleUrl>#${id}</styleUrl><${shape}><coordinates>${places}</coordinates></${shape}></Placemark>`;

test("each of a file's styles is listed as the kind of shape that bears it", async () => {
  const huts = placemark('hut', 'Point', '0,0').repeat(2);
  const path = placemark('path', 'LineString', '0,0 1,1');
  const classes = await legendOf(`<kml><Document>${style('hut')}${style('path')}${path}${huts}</Document></kml>`);
  expect(classes.map(({ label, patch }) => `${label}: ${patch.type}`)).toEqual(['Hut: marker', 'Path: line']);
});

test('a file with no features has no legend, and a crowd has a dot that can be seen', async () => {
  expect(await legendOf(collection())).toEqual([]);
  const crowd = Array.from({ length: 1001 }, (_, index) => feature(index, point(0, index / 100)));
  expect(await legendOf(collection(...crowd))).toMatchObject([{ patch: { size: 8 } }]);
});
