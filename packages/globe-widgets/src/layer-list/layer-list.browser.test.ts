import { GroupLayer } from 'liveglobe';
import { LayerList } from 'liveglobe/widgets';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { makeGlobe } from '../../../../test/support/scene.js';
import { Described, mutationsDuring, settled, textsOf } from '../../../../test/support/widgets.js';

function listOf(...layers) {
  const globe = makeGlobe({ camera: { range: 1e6 } });
  for (const layer of layers) globe.layers.add(layer);
  const list = new LayerList(globe, { title: '' });
  const control = (label) => list.element.querySelector(`[aria-label="${label}"]`);
  const press = (label, keys = '{Enter}') => (control(label).focus(), userEvent.keyboard(keys));
  const texts = async () => (await settled(), textsOf(list.element));
  return { globe, list, control, press, texts };
}

test('shows and fades a layer by keyboard, and follows what code does', async () => {
  const layer = new Described('<b>A</b>', [], { description: 'About <i>it</i>' });
  const { list, control, press, texts } = listOf(layer);
  const box = list.element.querySelector('[type=checkbox]');
  expect(box.labels[0].textContent).toBe('<b>A</b>');
  box.focus();
  await userEvent.keyboard(' {Tab}{Enter}{Tab}{ArrowLeft}{ArrowLeft}');
  expect([layer.visible, layer.opacity]).toEqual([false, 0.98]);
  layer.change({ visible: true, opacity: 0.25, name: 'B' });
  expect(await texts()).toEqual(['B', 'About <i>it</i>']);
  expect([box.checked, control('Opacity: B').value, document.activeElement]).toEqual([
    true,
    '25',
    control('Opacity: B'),
  ]);
  expect(await mutationsDuring(list.element, () => (layer.invalidate(), settled()))).toBe(0);
  await press('Options: B');
  expect(await texts()).toEqual(['B']);
});

test('orders layers within their group, keeps the focus, and stops at the ends', async () => {
  const [a, b, c, top] = ['a', 'b', 'c', 'top'].map((name) => new Described(name));
  const group = new GroupLayer({ name: 'group', layers: [a, b, c] });
  const { list, control, press, texts } = listOf(group, top);
  expect(await texts()).toEqual(['top', 'group', 'c', 'b', 'a']);
  await press('Options: a');
  await press('Move up: a', '{Enter}{Enter}{Enter}');
  expect([...group.layers].map(({ name }) => name)).toEqual(['b', 'c', 'a']);
  expect(await texts()).toEqual(['top', 'group', 'a', 'c', 'b']);
  expect([document.activeElement, control('Move up: a').ariaDisabled]).toEqual([control('Move up: a'), 'true']);

  list.update({ layers: [a, b] });
  await press('Move down: a');
  expect(await texts()).toEqual(['group', 'b', 'a']);
  group.layers.remove(a);
  expect(await texts()).toEqual(['group', 'b']);
  expect(list.element.contains(document.activeElement)).toBe(true);
  await press('Layers within: group');
  expect(await texts()).toEqual(['group']);
  list.update({ layers: [] });
  expect(await texts()).toEqual(['No layers']);
});

test('zooms to a layer, and says when there is nothing to zoom to or it is out of range', async () => {
  const layer = new Described('a', [], { maxDistance: 5e5 });
  const { globe, press, texts } = listOf(layer);
  expect(await texts()).toEqual(['a', 'Zoom in to see it']);
  await press('Options: a');
  await press('Zoom to: a');
  expect(await texts()).toEqual(['a', 'Nothing to zoom to']);
  layer.box = { west: 9.9, east: 10.1, south: 19.9, north: 20.1 };
  const flyTo = globe.camera.flyTo.bind(globe.camera);
  vi.spyOn(globe.camera, 'flyTo').mockImplementation((target) => flyTo(target, { seconds: 0 }));
  await press('Zoom to: a');
  expect(await texts()).toEqual(['a']);
  expect([globe.camera.get().lon, globe.camera.get().lat].map(Math.round)).toEqual([10, 20]);
});

test('shows loading and errors at the layer that has them, and switches a failed layer on again', async () => {
  const layer = new Described('a');
  const { list, control, press, texts } = listOf(new GroupLayer({ name: 'group', layers: [layer] }));
  const spinners = () => [...list.element.querySelectorAll('[aria-label=Loading]')].map((one) => one.checkVisibility());
  layer.change({ waiting: true });
  layer.reportError(new Error('Row <b>3</b> is bad.'));
  expect([await texts(), spinners()]).toEqual([
    ['group', 'a', 'Row <b>3</b> is bad.'],
    [false, true],
  ]);
  layer.waiting = false;
  await expect.poll(spinners, { timeout: 10_000 }).toEqual([false, false]);
  await press('Dismiss: a');
  expect([await texts(), spinners()]).toEqual([
    ['group', 'a'],
    [false, false],
  ]);
  layer.change({ draw: () => JSON.parse('{') });
  await expect.poll(() => control('Try again: a').checkVisibility()).toBe(true);
  layer.draw = () => {};
  await press('Try again: a');
  expect([await texts(), layer.valid, document.activeElement.type]).toEqual([['group', 'a'], true, 'checkbox']);
});
