import { GroupLayer } from 'liveglobe';
import { Credits } from 'liveglobe/widgets';
import { expect, test } from 'vitest';
import { makeGlobe } from '../../../../test/support/scene.js';
import { Described, settled } from '../../../../test/support/widgets.js';

test('credits the shown layers once each, as text, and hides without any', async () => {
  const globe = makeGlobe({ camera: { range: 1e6 } });
  const credits = new Credits(globe);
  const text = async () => (await settled(), credits.element.checkVisibility() && credits.element.textContent);
  expect(await text()).toBe(false);
  const credited = (credit, options) => new Described('Layer', [], { credit, ...options });
  globe.layers.add(credited('NASA'));
  globe.layers.add(credited('Near', { maxDistance: 1e5 }));
  const group = globe.layers.add(new GroupLayer({ layers: [credited(' NASA '), credited(), credited('<a>OSM</a>')] }));
  expect(await text()).toBe('<a>OSM</a> · NASA');
  group.visible = false;
  globe.camera.set({ range: 5e4 });
  expect(await text()).toBe('Near · NASA');
  credits.update({ extra: ['NASA', 'Us'] });
  expect(await text()).toBe('Near · NASA · Us');
});
