import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finish, fit, rowsOf } from '../../../../test/support/rows.js';
import { hasSharedData, readShared } from '../../../../test/support/shared-data.js';
import { findBreaks } from './breaks.js';
import { sortedValues } from './sorted-values.js';

const breaksOf = (values, options = {}, more?) =>
  fit(
    { type: 'class-breaks', field: 'v', ...options },
    values.map((v) => ({ v })),
    more,
  );
const countsOf = (values, options) => {
  const { band } = breaksOf(values, options);
  const counts = band.symbols.map(() => 0);
  values.forEach((_, row) => counts[band.classOf(row, 'point')]++);
  return counts.slice(1);
};
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

describe.skipIf(!hasSharedData)('natural breaks match the published ones', () => {
  const calemp = () =>
    String(readShared('gis/reference/calemp.csv'))
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => Number(row.split(',').at(-1)));
  const jenkspy = () => JSON.parse(readShared('gis/reference/jenkspy-values.json'));

  test.each([
    ['mapclassify', calemp, [75.29, 192.05, 370.5, 722.85], [49, 3, 4, 1, 1]],
    ['jenkspy', jenkspy, [2.0935481, 4.2054954, 6.1781483, 8.0917587], [443, 416, 388, 358, 395]],
  ])('of %s', (_, read, breaks, counts) => {
    const found = findBreaks('natural-breaks', Float64Array.from(read()).sort(), 5);
    expect(found).toEqual(breaks.map((value) => expect.closeTo(value, 5)));
    expect(countsOf(read(), {})).toEqual(counts);
  });
});

test('natural breaks find the gaps in 100,000 values, of which they take a sample', () => {
  const values = upTo(100_000).map((index) => [0, 0, 0, 50, 200][index % 5] + (index % 997) / 997);
  expect(countsOf(values, { classCount: 3 })).toEqual([60_000, 20_000, 20_000]);
});

test('equal intervals divide the data, or the range that is given', () => {
  expect(breaksOf([0, 1, 100], { method: 'equal-interval', classCount: 4, unit: 'm' }).labels()).toEqual([
    '0 – 25 m',
    '25 – 50 m',
    '50 – 75 m',
    '75 – 100 m',
  ]);
  expect(breaksOf([3, 4, 99], { method: 'equal-interval', classCount: 2, min: 0, max: 10 }).labels()).toEqual([
    '0 – 5',
    '5 – 10',
    'Other',
  ]);
});

test('quantiles hold as many each, and merge where values are tied', () => {
  expect(countsOf(upTo(100), { method: 'quantile', classCount: 4 })).toEqual([25, 25, 25, 25]);
  expect(countsOf([0, 0, 0, 0, 0, 0, 0, 9], { method: 'quantile', classCount: 4 })).toEqual([7, 1]);
});

test('classes of one standard deviation lie round the mean', () => {
  // The mean is 5, and the deviation 2.
  const sorted = Float64Array.of(2, 4, 4, 4, 5, 5, 7, 9);
  expect(findBreaks('standard-deviation', sorted, 4)).toEqual([3, 5, 7]);
  expect(findBreaks('standard-deviation', sorted, 3)).toEqual([4, 6]);
});

test('a value on a manual break is in the class below, and text that is a number counts', () => {
  const { looks, labels, scheme } = breaksOf([-5, 10, '10.5', 1e9, null, 'n/a', ''], {
    breaks: [10, 1234.567],
    ramp: ['#f00', '#00f'],
  });
  expect(looks.map(({ color }) => color)).toEqual(['#f00', '#f00', '#800080', '#00f', ...Array(3).fill('#6f7782')]);
  expect(labels()).toEqual(['Up to 10', '10 – 1,234.567', 'Over 1,234.567', 'No value']);
  expect(scheme.fitted).toBe(false);
});

test('other: false hides what has no value, as a division by zero has none', () => {
  const items = [
    { a: 10, b: 2 },
    { a: 10, b: 0 },
  ];
  const { looks, scheme } = fit({ type: 'class-breaks', field: 'a', divideBy: 'b', other: false }, items);
  expect([looks[0] !== undefined, looks[1], scheme.legend[0].heading]).toEqual([true, undefined, 'a / b']);
});

test('by size, points grow, lines widen, and polygons get markers', () => {
  const options = { breaks: [1, 2], by: 'size', sizes: [4, 12] };
  expect(breaksOf([1, 2, 3], options).looks).toEqual([{ size: 4 }, { size: 8 }, { size: 12 }]);
  expect(breaksOf([1, 2, 3], options, { kind: 'line' }).looks).toEqual([{ width: 4 }, { width: 8 }, { width: 12 }]);
  const { band, scheme } = breaksOf([1, 2, 3], options, { kind: 'polygon' });
  expect(band.background).toBeDefined();
  expect(scheme.legend[0].classes[2].patch).toEqual({ type: 'marker', color: '#123456', size: 12 });
});

test('labels take as many digits as tell the breaks apart', () => {
  expect(breaksOf([1.00011, 1.00019], { method: 'equal-interval', classCount: 2 }).labels()).toEqual([
    '1.00011 – 1.00015',
    '1.00015 – 1.00019',
  ]);
});

test.each([[[]], [[7]], [[7, 7, 7]], [[null]]])('%j gives one class by every method', (values) => {
  for (const method of ['equal-interval', 'quantile', 'natural-breaks', 'standard-deviation']) {
    expect(breaksOf(values, { method }).band.symbols).toHaveLength(2);
  }
});

test('values are sorted in slices as they would be at once', () => {
  fc.assert(
    fc.property(fc.integer({ min: 30_000, max: 140_000 }), (count) => {
      const values = Float64Array.from({ length: count }, (_, index) => Math.sin(index * index));
      const sorted = finish(sortedValues(rowsOf(values), (row) => values[row]));
      return Buffer.from(sorted.buffer).equals(Buffer.from(values.toSorted().buffer));
    }),
    { seed: 1, numRuns: 4 },
  );
});
