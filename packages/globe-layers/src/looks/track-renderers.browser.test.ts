import { describe, expect, test } from 'vitest';
import { blue, green, red } from '../../../../test/support/scene.js';
import { BLUE, GREEN, RED, row, styledTracks } from '../../../../test/support/styled-tracks.js';

const near = (value) => expect.toSatisfy((found) => Math.abs(found - value) <= 1.5, `within 1.5 of ${value}`);
const solid = (weigh) => (color) => weigh(color) > 80;
const RGB = ['#f00', '#0f0', '#00f'];
const SERIES = ['a', 'b', 'c'].map((field, index) => ({ field, color: RGB[index] }));

describe('renderers on tracks', () => {
  test('simple lays its symbol over that of the layer, and so does the legend', async () => {
    const scene = await styledTracks({}, row({}));
    const patch = () => scene.layer.legend[0].classes[0].patch;
    expect(patch()).toEqual({ type: 'marker', color: '#fff', size: 12 });
    expect(scene.layer.legend).toBe(scene.layer.legend);
    await scene.restyle({ renderer: { type: 'simple', symbol: { color: '#f00' } } });
    expect([scene.boxOf(0, solid(red)).width, await scene.pick(0)]).toEqual([near(12), '0']);
    await scene.restyle({ symbol: { type: 'dot', size: 30 } });
    expect(scene.boxOf(0, solid(red)).width).toEqual(near(30));
    expect(patch()).toEqual({ type: 'marker', color: '#f00', size: 30 });
    await scene.restyle({ renderer: undefined });
    expect(scene.colors()).toEqual([[255, 209, 102]]);
  });

  test('unique value follows a property, in the very next frame', async () => {
    const renderer = { type: 'unique-value', field: 'kind', colors: RGB };
    const scene = await styledTracks({ renderer }, row({ kind: 'x' }, { kind: 'y' }, { kind: 'x' }));
    expect([scene.colors(), scene.labels()]).toEqual([
      [RED, GREEN, RED],
      ['x', 'y'],
    ]);
    scene.layer.upsert({ id: '2', properties: { kind: 'z' } });
    expect([scene.colors(), scene.labels()]).toEqual([
      [RED, GREEN, BLUE],
      ['x', 'y', 'z'],
    ]);
    expect(await scene.pick(1)).toBe('1');
  });

  test('class breaks follow altitude by colour, and speed by size', async () => {
    const reports = row({}, {}, {}).map((report, index) => ({ ...report, alt: 90 * index, speed: 10 * index }));
    const renderer = { type: 'class-breaks', field: 'alt', breaks: [50, 150], ramp: RGB };
    const scene = await styledTracks({ renderer, motion: 'reported' }, reports);
    expect(scene.colors()).toEqual([RED, GREEN, BLUE]);
    scene.globe.clock.advance(1000);
    scene.layer.upsert({ ...reports[0], alt: 100 });
    expect(scene.colors()).toEqual([GREEN, GREEN, BLUE]);
    const bySize = { field: 'speed', method: 'equal-interval', classCount: 3, by: 'size', sizes: [10, 40] };
    await scene.restyle({ renderer: { type: 'class-breaks', ...bySize, symbol: { color: '#f00' } } });
    expect([0, 1, 2].map((id) => scene.boxOf(id, solid(red)).width)).toEqual([10, 25, 40].map(near));
    expect([await scene.pick(2, 16), await scene.pick(0, 16)]).toEqual(['2', undefined]);
  });

  test('proportional symbols have areas as their values, and a small one lies on a large one', async () => {
    const renderer = { type: 'proportional', field: 'n', maxSize: 60, symbol: { color: '#f00' } };
    const scene = await styledTracks({ renderer }, row({ n: 4 }, { n: 25 }, { n: 100 }));
    expect([0, 1, 2].map((id) => scene.boxOf(id, solid(red)).width)).toEqual([12, 30, 60].map(near));
    scene.layer.upsert({ id: 'large', lon: -0.2, lat: 0, properties: { n: 100 } });
    expect([await scene.pick(0), await scene.pick(0, 20)]).toEqual(['0', 'large']);
    // The small one's dark outline, against the fill of the large one.
    expect(scene.colorAt(0, 6.5)[0]).toBeLessThan(scene.colorAt(0, 20)[0] - 40);
  });

  test('charts show their shares, move with their objects and are picked', async () => {
    const chart = { type: 'chart', fields: SERIES, size: 56 };
    const scene = await styledTracks({ renderer: chart }, row({ a: 4, b: 4, c: 8 }, { a: 4 }, {}));
    scene.layer.upsert({ id: '0', speed: 100, course: 0 });
    scene.globe.clock.advance(10_000);
    expect([scene.colorAt(0, 9, 9), scene.colorAt(0, 9, -9), scene.colorAt(0, -9, 9)]).toEqual([RED, GREEN, BLUE]);
    expect(scene.boxOf(0, solid(blue)).area / scene.boxOf(0, solid(red)).area).toBeCloseTo(2, 0.7);
    expect([scene.boxOf(1, solid(red)).width, scene.colorAt(2)]).toEqual([near(28), [0x6f, 0x77, 0x82]]);
    expect([await scene.pick(0, -24), await scene.pick(0, -24, 24)]).toEqual(['0', undefined]);

    const heights = () => [red, green, blue].map((weigh) => scene.boxOf(0, solid(weigh)).height);
    await scene.restyle({ renderer: { ...chart, chart: 'bar' } });
    expect([heights(), await scene.pick(0, -8, 20)]).toEqual([[28, 28, 56].map(near), '0']);
    await scene.restyle({ renderer: { ...chart, chart: 'stacked' } });
    expect(heights()).toEqual([14, 14, 28].map(near));
    expect([scene.colorAt(0, 0, -22), scene.colorAt(0, 0, 22), await scene.pick(0)]).toEqual([RED, BLUE, '0']);
  });

  test('a chart has up to eight series', async () => {
    const names = [...'abcdefgh'];
    const fields = names.map((field, index) => ({
      field,
      color: [index / 5 > 1 ? 1 : index / 5, 0, index > 5 ? (index - 5) / 2.5 : 0],
    }));
    const renderer = { type: 'chart', chart: 'stacked', fields, size: 64 };
    const scene = await styledTracks({ renderer }, row(Object.fromEntries(names.map((name) => [name, 1]))));
    expect(names.map((_, index) => scene.colorAt(0, 0, 8 * index - 28))).toEqual(
      fields.map(({ color }) => color.map((part) => Math.round(255 * part))),
    );
  });

  test('bi-unique takes the colour from one field and the size from another', async () => {
    const values = { field: 'kind', colors: RGB };
    const renderer = { type: 'bi-unique', values, breaks: { field: 'n', breaks: [5], sizes: [10, 30] } };
    const scene = await styledTracks({ renderer }, row({ kind: 'x', n: 1 }, { kind: 'x', n: 9 }, { kind: 'y', n: 9 }));
    const widths = [red, red, green].map((weigh, id) => scene.boxOf(id, solid(weigh)).width);
    expect([widths, await scene.pick(2, 12)]).toEqual([[10, 30, 30].map(near), '2']);
  });

  test('representation reads simplestyle properties', async () => {
    const reports = row({ 'marker-color': '#0f0' }, { 'marker-color': '#00f' }, {});
    const scene = await styledTracks({ renderer: { type: 'representation' } }, reports);
    expect([scene.colors(), await scene.pick(1)]).toEqual([[GREEN, BLUE, [255, 255, 255]], '1']);
  });

  test("scale dependent goes by each object's own distance, and shows nothing beyond its last level", async () => {
    const level = (color, maxDistance) => ({ renderer: { type: 'simple', symbol: { color } }, maxDistance });
    const renderer = { type: 'scale-dependent', levels: [level('#f00', 80_000), level('#0f0', 101_000)] };
    const reports = [
      { id: '0', lon: -0.1, lat: 0, alt: 40_000 },
      { id: '1', lon: 0, lat: 0 },
      { id: '2', lon: 0.3, lat: 0 },
    ];
    const scene = await styledTracks({ renderer, label: 'id' }, reports);
    expect(scene.colors()).toEqual([RED, GREEN, scene.colorAt(2, 0, 30)]);
    expect([await scene.pick(0), await scene.pick(1), await scene.pick(2)]).toEqual(['0', '1', undefined]);
    expect(
      scene.layer
        .placedLabels()
        .map(({ id }) => id)
        .sort(),
    ).toEqual(['0', '1']);
  });

  test('a custom function is asked when an object changes, and never in a frame', async () => {
    const asked = [];
    const symbolOf = ({ id, properties }) => (asked.push(id), properties.color && { color: properties.color });
    const scene = await styledTracks({ renderer: { type: 'custom', symbolOf } }, row({ color: 'red' }, {}));
    expect([scene.colorAt(0), await scene.pick(0), await scene.pick(1)]).toEqual([RED, '0', undefined]);
    asked.length = 0;
    scene.layer.upsert({ id: '1', properties: { color: 'blue' } });
    expect([scene.colors(), await scene.pick(1), asked]).toEqual([[RED, BLUE], '1', ['1']]);
  });
});

describe('a renderer that cannot be used', () => {
  const good = { type: 'simple', symbol: { color: '#f00' } };

  test.each([
    [{ type: 'heat' }, /renderer\.type must be one of/],
    [{ type: 'simple', symbol: { color: 'reed' } }, /renderer\.symbol\.color: "reed" is not a CSS colour/],
    [{ type: 'dot-density', fields: ['n'] }, /needs polygons/],
    [{ type: 'unique-value', field: ({ properties }) => properties.no.such }, /such/],
  ])('%j is reported, and the layer draws as before', async (renderer, message) => {
    const scene = await styledTracks({ renderer: good }, row({ n: 1 }, { n: 2 }));
    await scene.restyle({ renderer });
    expect([scene.errors, scene.colors()]).toEqual([[expect.stringMatching(message)], [RED, RED]]);
    expect(scene.layer.style.renderer).toBe(good);
  });

  test('a function that fails for one object is reported once, and that object keeps the plain symbol', async () => {
    const renderer = { type: 'custom', symbolOf: ({ properties }) => ({ color: properties.paint.color }) };
    const scene = await styledTracks({ renderer }, row({}, { paint: { color: '#0f0' } }));
    scene.layer.upsert({ id: '0', properties: { other: 1 } });
    expect([scene.errors.length, scene.colors()]).toEqual([1, [[255, 255, 255], GREEN]]);
  });
});
