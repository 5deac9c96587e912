import { GlobeDisplay } from 'liveglobe';
import { Credits, IdentifyPanel, LayerList, Legend, MapTips, Title } from 'liveglobe/widgets';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeContainer, makeGlobe } from '../../../test/support/scene.js';
import { Described, fill } from '../../../test/support/widgets.js';

const LONG = 'A long text, and one word that is Unbreakable'.repeat(2) + 'x'.repeat(70);

/** Every panel, with far more to show than a small globe has room for. */
function crowd(globe) {
  const classes = Array.from({ length: 30 }, () => fill(LONG));
  for (let count = 0; count < 12; count++) globe.layers.add(new Described(LONG, [{ classes }], { credit: LONG }));
  const panels = [
    new Title(globe, { title: LONG }),
    ...[IdentifyPanel, LayerList, Legend, Credits].map((Kind) => new Kind(globe)),
  ];
  panels[1].show([{ layer: [...globe.layers][0], id: LONG, properties: { [LONG]: LONG } }]);
  return panels;
}

test.each([
  [Legend, { columns: 1.5 }, 'Legend: columns must be a whole number from 1 to 12, but got 1.5.'],
  [Legend, { order: ['label', 'label'] }, 'without repeats, but got ["label", "label"].'],
  [Legend, { itemStyle: 'bar' }, 'one of horizontal, vertical, horizontal-bar, nested, but got "bar".'],
  [Legend, { colums: 2 }, 'Legend has no option "colums". Choose from place, title,'],
  [LayerList, { layers: ['Roads'] }, 'layers must be a list of layers, but got ["Roads"].'],
  [IdentifyPanel, { fields: 'name' }, "fields must be a list of properties' names"],
  [MapTips, { template: 3 }, 'a template or a function, but got 3.'],
  [Title, 'Ports', 'Title takes an object of options, but got "Ports".'],
  [Title, { title: 'Good', place: null }, 'place must be an element or one of top-left,'],
  [Credits, { extra: 'Us' }, 'extra must be a list of texts'],
])('a bad option is refused by name, and changes nothing: %#', (Kind, options, message) => {
  const globe = makeGlobe();
  expect(() => new Kind(globe, options)).toThrow(message);
  expect(document.querySelector('.liveglobe-widget')).toBe(null);
  expect(() => new Kind(globe.canvas)).toThrow('needs its GlobeDisplay');
  const widget = new Kind(globe);
  const before = widget.options;
  expect(() => widget.update(options)).toThrow(message);
  expect(widget.options).toEqual(before);
});

test.each([
  [340, 680],
  [600, 560],
])(
  'in a globe of %i by %i, crowded panels stay inside, cover no other, and need no sideways scrolling',
  (width, height) => {
    const globe = makeGlobe({ width, height });
    const panels = crowd(globe);
    const boxes = panels.map(({ element }) => element.getBoundingClientRect());
    const room = globe.canvas.getBoundingClientRect();
    for (const [index, a] of boxes.entries()) {
      expect(Math.min(a.width, a.height)).toBeGreaterThan(30);
      expect(
        Math.min(a.left - room.left, a.top - room.top, room.right - a.right, room.bottom - a.bottom),
      ).toBeGreaterThan(9);
      for (const b of boxes.slice(index + 1)) {
        expect(Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom)).toBeGreaterThan(9);
      }
    }
    for (const body of document.querySelectorAll('.liveglobe-card-body'))
      expect(body.scrollWidth).toBe(body.clientWidth);
  },
);

test("goes in a corner or in the user's element, in a shadow root too, and takes the theme from round it", () => {
  const host = makeContainer(600, 300);
  host.style.setProperty('--liveglobe-background', 'rgb(1, 2, 3)');
  const globe = new GlobeDisplay(host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div')));
  onTestFinished(() => globe.destroy());
  const title = new Title(globe, { title: 'Ports' });
  const room = globe.canvas.getBoundingClientRect();
  for (const place of ['top-left', 'top-right', 'bottom-left', 'bottom-right']) {
    title.update({ place });
    const box = title.element.getBoundingClientRect();
    expect(place.split('-').map((side) => Math.round(Math.abs(box[side] - room[side])))).toEqual([10, 10]);
  }
  expect(host.shadowRoot.elementFromPoint(room.right - 20, room.top + 20)).toBe(globe.canvas);
  expect(getComputedStyle(title.element).backgroundColor).toBe('rgb(1, 2, 3)');
  const own = makeContainer().attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
  title.place = own;
  title.update({ title: 'Moved' });
  expect([own.textContent, title.options.place, getComputedStyle(title.element).borderRadius]).toEqual([
    'Moved',
    own,
    '8px',
  ]);
});

test.each(['the globe', 'each widget'])(
  'destroying %s leaves no element, subscription, frame or timer',
  async (what) => {
    const globe = makeGlobe();
    await globe.whenIdle();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame', 'cancelAnimationFrame'] });
    onTestFinished(() => vi.useRealTimers());
    // The globe's own frames are not the subject.
    vi.spyOn(globe, 'invalidate').mockImplementation(() => {});
    const widgets = [...crowd(globe), new MapTips(globe)];
    const [layer] = globe.layers;
    widgets[3].place = makeContainer();
    layer.change({ waiting: true });
    vi.advanceTimersToNextFrame();
    layer.invalidate();
    expect(vi.getTimerCount()).toBeGreaterThan(6);
    for (const each of what === 'the globe' ? [globe] : widgets) each.destroy();
    widgets[3].update({ title: 'Too late', place: 'top-left' });
    expect(vi.getTimerCount()).toBe(0);
    expect(document.querySelector('.liveglobe-widget, .liveglobe-unseen')).toBe(null);
    const streams = [layer.change$, globe.error$, globe.identify$, globe.camera.change$];
    expect(streams.map(({ source }) => source.observed)).toEqual([false, false, false, false]);
  },
);
