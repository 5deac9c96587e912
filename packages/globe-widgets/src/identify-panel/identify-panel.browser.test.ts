import { GroupLayer } from 'liveglobe';
import { TrackLayer } from 'liveglobe/layers';
import { IdentifyPanel } from 'liveglobe/widgets';
import { NEVER } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { makeGlobe, T } from '../../../../test/support/scene.js';
import { Described, textsOf } from '../../../../test/support/widgets.js';

const WAIT = { timeout: 10_000 };
const hitOn = (layer, id, properties = {}) => ({ layer, id, position: undefined, properties });
const rowsOf = ({ element }) =>
  Object.fromEntries(
    [...element.querySelectorAll('tr')].map(({ cells }) => [...cells].map((cell) => cell.textContent)),
  );
const headingOf = ({ element }) => element.querySelector('[role=heading]').textContent;

test('shows every object under a click, steps through them, follows their values, and closes with Escape', async () => {
  const globe = makeGlobe({ width: 700, camera: { lon: -8, lat: 47, range: 1e6 } });
  const tracks = globe.layers.add(new TrackLayer({ name: 'Ships', symbol: { type: 'dot', size: 9 }, cluster: false }));
  tracks.upsert(['a', 'b'].map((id) => ({ id, lon: -8, lat: 47, time: T, properties: { name: `<b>${id}</b>` } })));
  const panel = new IdentifyPanel(globe);
  expect(panel.element.checkVisibility()).toBe(false);
  await globe.whenIdle();
  await userEvent.click(globe.canvas);
  await expect.poll(() => textsOf(panel.element), WAIT).toContain('1 of 2');
  const first = panel.hit.id;
  const next = panel.element.querySelector('[aria-label=Next]');
  next.focus();
  await userEvent.keyboard('{Enter}');
  const { id } = panel.hit;
  expect([first, id].sort()).toEqual(['a', 'b']);
  expect(rowsOf(panel)).toEqual({ name: `<b>${id}</b>`, Id: id, Position: '47.0000°\u00a0N, 8.0000°\u00a0W' });
  expect(document.querySelector('.liveglobe-unseen').textContent).toBe(`<b>${id}</b>, Ships, 2 of 2`);

  tracks.upsert({ id, properties: { name: 'Renamed' } });
  await expect.poll(() => headingOf(panel), WAIT).toBe('Renamed');
  tracks.remove(id);
  await expect.poll(() => panel.element.textContent, WAIT).toContain('No longer in its layer');
  expect([rowsOf(panel).name, document.activeElement]).toEqual(['Renamed', next]);
  await userEvent.keyboard('{Enter}');
  expect(panel.hit.id).toBe(first);
  await userEvent.keyboard('{Escape}');
  expect([panel.element.checkVisibility(), panel.hit, document.activeElement]).toEqual([
    false,
    undefined,
    globe.canvas,
  ]);
});

test('follows an object that moves between its reports', async () => {
  const clock = { time: T, now: () => clock.time, rate: 1, change$: NEVER };
  const globe = makeGlobe({ clock, continuousRedraw: false });
  const tracks = globe.layers.add(new TrackLayer({ visible: false }));
  tracks.upsert({ id: 'a', lon: 0, lat: 0, alt: 9000, time: T, speed: 111.32, course: 90 });
  const panel = new IdentifyPanel(globe);
  panel.show([hitOn(tracks, 'a')]);
  expect(rowsOf(panel)).toMatchObject({ Altitude: '9,000 m', Speed: '111.3 m/s', Course: '90°' });
  // A degree of the equator is 111.32 km.
  clock.time += 10_000;
  await expect.poll(() => rowsOf(panel).Position, WAIT).toBe('0.0000°\u00a0N, 0.0100°\u00a0E');
});

test('asks for a feature only once, and does without a get that means something else', () => {
  const globe = makeGlobe();
  const layer = globe.layers.add(new Described('A'));
  const panel = new IdentifyPanel(globe);
  layer.get = vi.fn(() => ({ type: 'Feature', properties: { name: 'Asked' } }));
  panel.show([hitOn(layer, 'a')]);
  panel.update({});
  expect([headingOf(panel), layer.get.mock.calls]).toEqual(['Asked', [['a']]]);
  layer.get = (index) => index.toFixed();
  panel.show([hitOn(layer, 'a', { name: 'Clicked' })]);
  expect(textsOf(panel.element)).toEqual(['Clicked', 'A', 'name', 'Clicked', 'Id', 'a']);
});

test('drops the hits of a layer that leaves, and of layers that were not chosen', async () => {
  const globe = makeGlobe();
  const [a, b] = [new Described('A'), globe.layers.add(new Described('B'))];
  const group = globe.layers.add(new GroupLayer({ layers: [a] }));
  const panel = new IdentifyPanel(globe, { layers: [b] });
  const hits = [hitOn(a, 'on a'), hitOn(b, 'on b')];
  panel.show(hits);
  expect(panel.hit.id).toBe('on b');
  panel.update({ layers: undefined });
  panel.show(hits);
  expect(panel.hit.id).toBe('on a');
  group.layers.remove(a);
  await expect.poll(() => textsOf(panel.element), WAIT).toEqual(['on b', 'B', 'Id', 'on b']);
  b.destroy();
  await expect.poll(() => panel.element.checkVisibility(), WAIT).toBe(false);
});

test('writes any value as text, and takes a title and a choice of fields', () => {
  const globe = makeGlobe();
  const panel = new IdentifyPanel(globe);
  const loop = {};
  loop.self = loop;
  const properties = { '<i>': 0.1 + 0.2, year: 2026, no: null, when: new Date(0), list: [1n, 'a'], loop, u: undefined };
  panel.show([hitOn(globe.layers.add(new Described('A')), '007', properties)]);
  expect(rowsOf(panel)).toEqual({
    '<i>': '0.3',
    year: '2026',
    no: '–',
    when: '1970-01-01T00:00:00.000Z',
    list: '["1","a"]',
    loop: '(cannot be shown)',
    Id: '007',
  });
  panel.update({ title: '{id} in {year}', fields: ['year', 'absent', '<i>'] });
  expect([headingOf(panel), Object.keys(rowsOf(panel))]).toEqual(['007 in 2026', ['year', '<i>', 'Id']]);
  panel.update({ title: (hit) => hit.missing.name });
  expect(textsOf(panel.element).slice(0, 3)).toEqual(['007', 'A', expect.stringMatching(/^No title: .*'name'/)]);
  expect(() => panel.show([undefined])).toThrow('a list of hits');
});
