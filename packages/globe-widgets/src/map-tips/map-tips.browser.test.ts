import { GroupLayer } from 'liveglobe';
import { MapTips } from 'liveglobe/widgets';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { discs } from '../../../../test/support/custom-layers.js';
import { makeGlobe } from '../../../../test/support/scene.js';
import { Described, settled } from '../../../../test/support/widgets.js';
import { nameOf } from '../hit-name.js';

const expectTip = (text) =>
  expect.poll(() => document.querySelector('[role=tooltip]')?.textContent, { timeout: 10_000 }).toBe(text);

test("gives the globe's own tip to a layer that has none, by name or by template", async () => {
  const globe = makeGlobe({ camera: { lon: 0, lat: 0, range: 1e6 } });
  const tips = new MapTips(globe);
  const layer = discs([{ lon: 0, lat: 0 }], { name: 'Ports', radius: 20 });
  layer.hit = () => ({ id: 'p1', properties: { NAME: '<b>Tema</b>', depth: 11.54 } });
  const group = globe.layers.add(new GroupLayer({ layers: [layer] }));
  await settled();
  await userEvent.hover(globe.canvas);
  await expectTip('<b>Tema</b>\nPorts');
  tips.update({ layers: [] });
  await expectTip(undefined);
  tips.update({ template: '{id}: {depth:1} m', layers: [group] });
  await expectTip('p1: 11.5 m');
  group.mapTip = 'depth';
  await expectTip('11.54');
  group.mapTip = undefined;
  await expectTip('p1: 11.5 m');
  tips.destroy();
  await expectTip(undefined);
});

test('leaves every layer as it found it', async () => {
  const globe = makeGlobe();
  const layers = [new Described('own', [], { mapTip: 'x' }), new Described('stays'), new Described('leaves')];
  for (const layer of layers) globe.layers.add(layer);
  new MapTips(globe);
  const kinds = () => layers.map(({ mapTip }) => typeof mapTip);
  globe.layers.remove(layers[2]);
  await settled();
  expect(kinds()).toEqual(['string', 'function', 'undefined']);
  globe.destroy();
  expect(kinds()).toEqual(['string', 'undefined', 'undefined']);
});

test.each([
  [{ title: 'second', Name: 'first' }, 'first'],
  [{ name: ' ', callsign: 'SWR12 ' }, 'SWR12'],
  [{ area: 3, STATE_NAME: 'Ohio' }, 'Ohio'],
  [{ cluster: true, count: 1200 }, '1,200 objects'],
  [{ name: {}, area: 3 }, 'the id'],
])('the name in %j is %s', (properties, name) => {
  expect(nameOf({ id: 'the id', properties })).toBe(name);
});
