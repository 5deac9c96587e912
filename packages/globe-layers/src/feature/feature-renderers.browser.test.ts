import { expect, test } from 'vitest';
import { collection, feature, point, showFeatures } from '../../../../test/support/features.js';
import { blue, green, red, snapshot } from '../../../../test/support/scene.js';
import { boxRing, lineString, polygon } from '../../../../test/support/tables.js';

// Two columns, west and east, each with a point, a line and a polygon.
const COLUMNS = [
  [-2, { kind: 'oak', value: 1, rest: 0, fill: '#f00', 'fill-opacity': 1, stroke: '#f00', 'marker-color': '#f00' }],
  [2, { kind: 'elm', value: 4, rest: 12, fill: '#0f0', 'fill-opacity': 1, stroke: '#0f0', 'marker-color': '#0f0' }],
];
const data = collection(
  ...COLUMNS.flatMap(([lon, properties]) => [
    feature(`point ${lon}`, point(lon, 2.4), properties),
    feature(`line ${lon}`, lineString([lon - 1, 1], [lon + 1, 1]), properties),
    feature(`polygon ${lon}`, polygon(boxRing(lon - 1, -2.5, lon + 1, -0.5)), properties),
  ]),
);
const polygons = collection(...data.features.filter(({ id }) => id.startsWith('polygon')));
const [RED, GREEN] = [{ color: '#f00' }, { color: '#0f0' }];
const BY_KIND = {
  field: 'kind',
  classes: [
    { value: 'oak', symbol: RED },
    { value: 'elm', symbol: GREEN },
  ],
};

/** A letter for the colour of each feature, in the order of `data`. */
function letters({ globe, at }) {
  const picture = snapshot(globe);
  const letterOf = (color) => (red(color) > 100 ? 'r' : green(color) > 100 ? 'g' : blue(color) > 100 ? 'b' : '-');
  return COLUMNS.flatMap(([lon]) => [2.4, 1, -1.5].map((lat) => letterOf(picture.at(at(lon, lat))))).join('');
}

/** The pixels of a colour in the western half, and in the eastern. */
function areas({ globe }, color) {
  const pixels = snapshot(globe).where((it) => color(it) > 60);
  return [pixels.filter(({ x }) => x < 200).length, pixels.filter(({ x }) => x >= 200).length];
}

test('each renderer that gives colours gives them to points, lines and polygons', async () => {
  const shown = await showFeatures({ data, symbol: { width: 4 } });
  const { globe, layer } = shown;
  expect(letters(shown), 'representation, by default').toBe('rrrggg');
  const breaks = { field: 'value', breaks: [2], ramp: ['#00f', '#f00'] };
  for (const [renderer, expected, classes] of [
    [{ type: 'simple', symbol: GREEN, label: 'All' }, 'gggggg', 1],
    [{ type: 'unique-value', ...BY_KIND, other: false }, 'rrrggg', 2],
    [{ type: 'class-breaks', ...breaks, other: false }, 'bbbrrr', 2],
    [{ type: 'bi-unique', values: BY_KIND, breaks: { field: 'value', breaks: [2], sizes: [5, 9] } }, 'rrrggg', 2],
    [{ type: 'custom', symbolOf: ({ properties }) => (properties.value > 1 ? RED : undefined) }, '---rrr'],
  ]) {
    layer.restyle({ renderer });
    await globe.whenIdle();
    expect(letters(shown), renderer.type).toBe(expected);
    if (classes) expect(layer.legend[0].classes, renderer.type).toHaveLength(classes);
  }
  expect(layer.find()).toEqual(['point 2', 'line 2', 'polygon 2']);
});

test('a scale-dependent renderer follows the camera', async () => {
  const levels = [RED, GREEN].map((symbol, far) => ({
    renderer: { type: 'simple', symbol },
    maxDistance: far ? 1e7 : 1.2e6,
  }));
  const shown = await showFeatures({ data, symbol: { width: 4 }, renderer: { type: 'scale-dependent', levels } });
  expect(letters(shown)).toBe('rrrrrr');
  shown.globe.camera.set({ range: 1.5e6 });
  await shown.globe.whenIdle();
  expect(letters(shown)).toBe('gggggg');
});

test('markers on polygons change level with their polygons, though they are further away than the range', async () => {
  const near = { type: 'proportional', field: 'value', maxSize: 40, symbol: RED };
  const levels = [
    { renderer: near, maxDistance: 1.2e6 },
    { renderer: { type: 'simple', symbol: GREEN }, maxDistance: 2e6 },
  ];
  const shown = await showFeatures({ data: polygons, renderer: { type: 'scale-dependent', levels } });
  const seenFrom = async (range) => {
    shown.globe.camera.set({ range });
    await shown.globe.whenIdle();
    return [red, green].map((color) => Math.min(...areas(shown, color)) > 100);
  };
  expect(await seenFrom(1.21e6)).toEqual([false, true]);
  expect(await seenFrom(1.19e6)).toEqual([true, false]);
  expect(await seenFrom(2.1e6)).toEqual([false, false]);
});

test('polygons bear proportional markers and charts, which are picked as the polygon, and dots', async () => {
  const renderer = { type: 'proportional', field: 'value', maxSize: 40, symbol: RED };
  const shown = await showFeatures({ data: polygons, renderer });
  const { globe, layer, hitsAt } = shown;
  const restyle = (renderer) => (layer.restyle({ renderer }), globe.whenIdle());
  const share = (pixels, diameter) => pixels / ((Math.PI / 4) * diameter ** 2);
  const [small, large] = areas(shown, red);
  expect([share(small, 20), share(large, 40)]).toEqual([expect.closeTo(1, 0), expect.closeTo(1, 0.5)]);
  expect((await hitsAt(2, -1.5)).map(({ id }) => id)).toEqual(['polygon 2']);

  const fields = [
    { field: 'value', ...RED },
    { field: 'rest', ...GREEN },
  ];
  await restyle({ type: 'chart', fields, size: 60, sameSize: true });
  const [reds, greens] = [areas(shown, red), areas(shown, green)];
  expect([reds[1] / reds[0], greens[1] / reds[0], greens[0]]).toEqual([
    expect.closeTo(0.25, 1),
    expect.closeTo(0.75, 1),
    0,
  ]);

  await restyle({ type: 'dot-density', fields, dotValue: 0.1, dotSize: 3 });
  const [few, many] = areas(shown, red);
  expect(many / few).toBeGreaterThan(2.5);
  expect(many / few).toBeLessThan(5);
  expect(areas(shown, green).map(Math.sign)).toEqual([0, 1]);
});
