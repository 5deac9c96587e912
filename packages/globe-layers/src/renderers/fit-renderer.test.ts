import { toRgba } from 'liveglobe';
import { describe, expect, test } from 'vitest';
import { fit } from '../../../../test/support/rows.js';
import { checkRenderer } from './check-renderer.js';
import { CATEGORY_COLORS, rampColor } from './colors.js';

const kinds = (...values) => values.map((kind) => ({ kind }));
const UNIQUE = { type: 'unique-value', field: 'kind' };

test('a simple renderer has one symbol, and its patch is filled in from the layer', () => {
  const { looks, scheme } = fit({ type: 'simple', symbol: { size: 9 }, label: 'All' }, [{}]);
  expect(looks).toEqual([{ size: 9 }]);
  expect(scheme.legend).toEqual([
    { classes: [{ label: 'All', patch: { type: 'marker', color: '#123456', size: 9 } }] },
  ]);
});

describe('unique values', () => {
  test('are the commonest in the data, listed in their natural order', () => {
    const { looks, labels } = fit({ ...UNIQUE, maxClasses: 2 }, kinds('A10', 'A9', 'rare', 'A10', 'A9', 'A9', null));
    expect(labels()).toEqual(['A9', 'A10', 'Other']);
    expect(new Set(looks.map(({ color }) => color)).size).toBe(3);
    expect(looks[2]).toBe(looks[6]);
  });

  test('of several fields match as text, and classes with one label are one', () => {
    const classes = [{ value: ['a', 1], label: 'Low' }, { value: ['a', 2], label: 'Low' }, { value: ['b', true] }];
    const items = [
      { x: 'a', y: '1' },
      { x: 'a', y: 2 },
      { x: 'b', y: true },
      { x: 'b', y: 1 },
    ];
    const { looks, labels } = fit({ type: 'unique-value', field: ['x', 'y'], classes, other: false }, items);
    expect(looks.map((look) => look?.color)).toEqual([
      CATEGORY_COLORS[0],
      CATEGORY_COLORS[0],
      CATEGORY_COLORS[1],
      undefined,
    ]);
    expect(labels()).toEqual(['Low', 'b, true']);
  });

  test('take in a value that comes later, and keep their colours when fitted again', () => {
    const [items, memory] = [kinds('b'), new Map()];
    const first = fit(UNIQUE, items, {}, memory);
    const { legend } = first.scheme;
    expect(first.scheme.legend).toBe(legend);
    items.push(...kinds('a', 'a', 'a', 'a'));
    const late = first.lookOf(1);
    expect(first.labels()).toEqual(['a', 'b']);
    expect(fit(UNIQUE, items, {}, memory).looks.slice(0, 2)).toEqual([first.looks[0], late]);
  });
});

test("a proportional symbol's area, and a line's width, follow the value", () => {
  const [renderer, items] = [{ type: 'proportional', field: 'v', maxSize: 40 }, [100, 25, 0, -1].map((v) => ({ v }))];
  const { band, labels } = fit(renderer, items);
  expect(items.map((_, row) => band.sizeOf(row, 'point'))).toEqual([40, 20, 3, 3]);
  expect(labels()).toEqual(['100', '20', '5', 'No value']);
  expect(fit(renderer, items, { kind: 'line' }).band.sizeOf(1, 'line')).toBe(10);
});

test.each([
  ['pie', [0.25, 0.75], 20],
  ['stacked', [0.25, 0.75], 10],
  ['bar', [0.1, 0.3], 40],
])('a %s chart has its shares and its size', (chart, expected, size) => {
  const items = [{ a: 1, b: 3 }, { a: 10, b: 6 }, { a: -1 }];
  const made = fit({ type: 'chart', chart, fields: ['a', { field: 'b' }], size: 40 }, items).band.chart;
  const shares = [];
  made.sharesOf(0, shares);
  expect([shares, made.sizeOf(0), made.sizeOf(2)]).toEqual([expected, size, 0]);
});

describe('dot density', () => {
  const DOTS = { type: 'dot-density', fields: ['people'] };

  test('keeps the sum true where each polygon has less than half a dot', () => {
    const items = Array(1000).fill({ people: 30 });
    const { band, scheme } = fit({ ...DOTS, dotValue: 100 }, items, { kind: 'polygon' });
    expect(Math.abs(items.reduce((sum, _, row) => sum + band.dots.countOf(row, 0), 0) - 300)).toBeLessThan(3);
    expect(scheme.legend[0].heading).toBe('1 dot = 100');
  });

  test('chooses a round value, and refuses one that is far too small, or shapes with no area', () => {
    const items = [{ people: 38e6 }];
    expect(fit(DOTS, items, { kind: 'polygon' }).scheme.legend[0].heading).toBe('1 dot = 5,000');
    expect(() => fit({ ...DOTS, dotValue: 1 }, items, { kind: 'polygon' })).toThrow(
      '38,000,000 dots, which is too many. Try 25',
    );
    expect(() => fit(DOTS, items)).toThrow('needs polygons');
  });
});

describe('bi-unique', () => {
  const items = [
    { kind: 'a', v: 1 },
    { kind: 'a', v: 9 },
    { kind: 'b', v: 9 },
  ];
  const crossed = (breaks) =>
    fit({ type: 'bi-unique', values: { field: 'kind' }, breaks: { field: 'v', breaks: [5], ...breaks } }, items);

  test('takes the colour from the value and the size from the class', () => {
    const { looks, scheme } = crossed({ sizes: [5, 15] });
    const [a, b] = CATEGORY_COLORS;
    expect(looks).toEqual([
      { color: a, size: 5 },
      { color: a, size: 15 },
      { color: b, size: 15 },
    ]);
    expect(scheme.legend.map(({ heading }) => heading)).toEqual(['kind', 'v']);
  });

  test('or the shape from the value and the colour from the class', () => {
    const { looks } = crossed({ by: 'color', ramp: ['#f00', '#00f'] });
    expect(looks.map(({ icon, color }) => icon.shape + color)).toEqual(['circle#f00', 'circle#00f', 'square#00f']);
  });
});

test('a scale-dependent renderer has a band for each level, and says so in the legend', () => {
  const levels = [{ renderer: UNIQUE, maxDistance: 5e5 }, { renderer: { type: 'simple' } }];
  const { scheme } = fit({ type: 'scale-dependent', levels }, kinds('a'));
  expect(scheme.bands).toMatchObject([
    { minDistance: 0, maxDistance: 5e5 },
    { minDistance: 5e5, maxDistance: Infinity },
  ]);
  expect(scheme.legend.map(({ heading }) => heading)).toEqual(['kind (within 500 km)', 'Beyond 500 km']);
});

test("a user's renderer shares equal symbols, hides on undefined, and survives a bad symbol", () => {
  const symbolOf = ({ kind }) => (kind ? { size: kind } : undefined);
  const { looks, errors } = fit({ type: 'custom', symbolOf }, kinds(5, 5, 0, 'big', 'huge'));
  expect(looks).toEqual([{ size: 5 }, { size: 5 }, undefined, {}, {}]);
  expect(looks[0]).toBe(looks[1]);
  expect(errors).toEqual(['symbol.size must be from 0 to 512 pixels, but got "big".']);
});

test('a misspelt field is refused where the fields are known', () => {
  expect(() => fit(UNIQUE, kinds('a'), { fieldNames: ['KIND'] })).toThrow('There is no field "kind". Is it "KIND"?');
});

test.each([
  [{ type: 'heat' }, 'renderer.type must be one of simple, unique-value'],
  [{ type: 'unique-value' }, "renderer.field must be a field's name"],
  [{ ...UNIQUE, colour: 'red' }, 'There is no option "renderer.colour"'],
  [{ ...UNIQUE, classes: [{ value: [1, 2] }] }, 'classes[0].value must have one value for each of 1 fields'],
  [{ type: 'class-breaks', field: 'v', breaks: [2, 1] }, 'must rise, but got 2, 1'],
  [{ type: 'class-breaks', field: 'v', method: 'manual' }, 'needs breaks'],
  [{ type: 'class-breaks', field: 'v', ramp: 'rainbow' }, 'renderer.ramp must be one of viridis'],
  [{ type: 'chart', fields: [] }, 'renderer.fields must be a list of 1 to 8'],
  [{ type: 'simple', symbol: { icon: 'zeppelin' } }, 'There is no icon "zeppelin"'],
  [{ type: 'scale-dependent', levels: [{ renderer: UNIQUE }, { renderer: UNIQUE }] }, 'from near to far'],
])('%j is refused', (renderer, message) => {
  expect(() => checkRenderer(renderer)).toThrow(message);
});

describe.each([
  // Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
  ['protanopia', [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998]],
  ['deuteranopia', [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881]],
  ['tritanopia', [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039]],
])('with %s', (_, vision) => {
  const times = (matrix, [a, b, c]) => [0, 3, 6].map((at) => matrix[at] * a + matrix[at + 1] * b + matrix[at + 2] * c);
  const lab = (color) => {
    const linear = toRgba(color).map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
    const seen = times(vision, linear).map((part) => Math.min(1, Math.max(0, part)));
    const xyz = times([0.434, 0.3762, 0.1898, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728], seen);
    const [x, y, z] = xyz.map((part) => (part > 0.008856 ? Math.cbrt(part) : 7.787 * part + 16 / 116));
    return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
  };
  const nearest = (colors) =>
    Math.min(
      ...colors.flatMap((a, index) =>
        colors.slice(0, index).map((b) => Math.hypot(...lab(a).map((part, at) => part - lab(b)[at]))),
      ),
    );

  test('the default colours stay at least 10 units of CIELAB apart', () => {
    expect(nearest(CATEGORY_COLORS)).toBeGreaterThan(10);
    expect(nearest([0, 0.25, 0.5, 0.75, 1].map((share) => rampColor('viridis', share)))).toBeGreaterThan(10);
  });
});

test('a value that only lines have is listed as a line, among points', () => {
  const items = [
    { use: 'camp', kind: 'point' },
    { use: 'camp', kind: 'polygon' },
    { use: 'track', kind: 'line' },
  ];
  const { scheme } = fit({ type: 'unique-value', field: 'use' }, items, { kindOf: (row) => items[row].kind });
  expect(scheme.legend[0].classes.map(({ patch }) => patch.type)).toEqual(['marker', 'line']);
});
