import { describe, expect, test } from 'vitest';
import { feature, groundOf } from '../../../../../test/support/draped.js';
import { boxRing, lineString, polygon } from '../../../../../test/support/tables.js';
import { FILTERED_OUT, RAISED } from '../feature-part.js';
import paint from './paint-job.js';
import { parcelsOf } from '../../jobs/parcels.js';

const SIZE = 64;
const simple = (symbol) => ({ type: 'simple', symbol });
const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Returns a function that paints a box, and gives its pixels as rows of [red, green, blue, alpha]. */
function painter(features, renderer?, state = 0) {
  const { outlines, style, states } = groundOf(features, renderer);
  states.fill(state);
  const context = { kept: new Map(), transfer() {}, progress() {} };
  const needs = {
    outlines: { ...outlines, indexBytes: new Uint8Array(outlines.partIndex) },
    style,
    states: { states },
  };
  for (const [name, object] of Object.entries(needs))
    for (const parcel of parcelsOf(name, object)) paint(parcel, context);
  return (west, south, east, north, pixelRatio = 1) => {
    const patch = { extent: { west, south, east, north }, size: SIZE, pixelRatio };
    const pixels = paint({ type: 'paint', patch, style: 'style' }, context);
    const at = (pixel) => [...pixels.subarray(4 * pixel, 4 * pixel + 4)];
    return pixels && range(SIZE).map((row) => range(SIZE).map((column) => at(row * SIZE + column)));
  };
}

/** How many whole pixels the alphas add up to. */
const inkOf = (pixels) => pixels.reduce((sum, pixel) => sum + pixel[3] / 255, 0);
const colorsOf = (rows) => [...new Set(rows.flat().map(String))];
const columnOf = (rows, column) => rows.map((row) => row[column]);

/** Skewed cells that tile more than the box from 0 to 1. */
function cells(across, valueOf = () => 0) {
  const corner = (i, j) => [(1.6 * i + 0.3 * j) / across - 0.4, (1.6 * j + 0.2 * i) / across - 0.3];
  return range(across * across).map((index) => {
    const [i, j] = [index % across, Math.floor(index / across)];
    const ring = boxRing(i, j, i + 1, j + 1).map(([x, y]) => corner(x, y));
    return feature(polygon(ring), { value: valueOf(i, j) });
  });
}
const byValue = (...colors) => ({
  type: 'unique-value',
  field: 'value',
  classes: colors.map((color, value) => ({ value, symbol: { color } })),
});

describe('fills', () => {
  test('cover exactly their area, and a patch with nothing in it has no pixels', () => {
    const ring = [
      [3.3, 2.1],
      [60.2, 10.7],
      [20.9, 58.4],
      [3.3, 2.1],
    ];
    const picture = painter([polygon(ring, boxRing(20.5, 20.25, 30.5, 25.75))]);
    expect(inkOf(picture(0, 0, 64, 64).flat())).toBeCloseTo((56.9 * 56.3 - 8.6 * 17.6) / 2 - 10 * 5.5, 0);
    expect(picture(100, 0, 164, 64)).toBeUndefined();
  });

  test.each([7, 90, 200])('%i neighbours across leave no hairline and no darker line', (across) => {
    expect(colorsOf(painter(cells(across), simple({ color: [1, 0, 0, 0.4] }))(0, 0, 1, 1))).toEqual(['255,0,0,102']);
  });

  test('nothing of a polygon shows between the neighbours that lie on it', () => {
    const under = feature(polygon(boxRing(-1, -1, 2, 2)), { value: 1 });
    expect(colorsOf(painter([under, ...cells(7)], byValue('#f00', '#00f'))(0, 0, 1, 1))).toEqual(['255,0,0,255']);
  });

  test('polygons smaller than a pixel mix by area, and their outlines have faded', () => {
    const renderer = { ...byValue('#f00', '#00f'), symbol: { outline: { color: '#0f0' } } };
    const pixels = painter(
      cells(200, (i, j) => Number(i % 2 === 0 && j % 2 === 0)),
      renderer,
    )(0, 0, 1, 1).flat();
    const mean = (channel) => pixels.reduce((sum, pixel) => sum + pixel[channel], 0) / pixels.length / 255;
    expect([0, 1, 2, 3].map(mean)).toEqual([expect.closeTo(0.75, 2), 0, expect.closeTo(0.25, 2), 1]);
  });

  test('a lone house is a speck of its own colour, seen from orbit', () => {
    const pixels = painter([polygon(boxRing(10.5, 10.5, 10.5001, 10.5001))])(0, 0, 64, 64).flat();
    expect(pixels.filter((pixel) => pixel[3] > 0)).toEqual([[255, 0, 0, 255]]);
  });

  test('the edge of a continent is exact in a patch of five metres', () => {
    const side = 5 / 111_000;
    const ring = [
      [-60, -70],
      [90, -70],
      [90, 80],
      [-60, -70],
    ];
    const rows = painter([polygon(ring)])(50, 40, 50 + side, 40 + side);
    const expected = range(SIZE).map((row) => range(SIZE).map((column) => Math.sign(row + column - 63) / 2 + 0.5));
    expect(rows.map((row) => row.map((pixel) => Math.round(pixel[3] / 25.5) / 10))).toEqual(expected);
  });

  test('the halves of a shape that was cut at the antimeridian meet with no line', () => {
    const halves = [polygon(boxRing(170, -9, 180, 9)), polygon(boxRing(-180, -9, -170, 9))];
    const picture = painter(halves, simple({ outline: { color: '#0f0', width: 1 } }));
    for (const west of [179.01, -180.99]) expect(colorsOf(picture(west, 0, west + 2, 2))).toEqual(['255,0,0,255']);
  });

  test('an opaque polygon hides the outline of one beneath it', () => {
    const stack = [polygon(boxRing(10, 10, 50, 50)), polygon(boxRing(-9, -9, 70, 70))];
    const renderer = simple({ outline: { color: '#0f0' } });
    expect(colorsOf(painter(stack, renderer)(0, 0, 64, 64))).toEqual(['255,0,0,255']);
    expect(colorsOf(painter(stack.toReversed(), renderer)(0, 0, 64, 64))).toContain('128,128,0,255');
  });
});

describe('lines', () => {
  test.each([1, 2])('are as wide on the ground in both directions, at pixel ratio %i', (pixelRatio) => {
    const lines = [lineString([20, 0], [20, 90]), lineString([0, 70], [90, 70])];
    const rows = painter(lines, simple({ width: 2.5 }))(0, 45, 90, 90, pixelRatio);
    // The top rows hold the meridian's end, which lies on the pole and so at every longitude.
    expect(inkOf(columnOf(rows.slice(10), 50))).toBeCloseTo(2.5 * pixelRatio, 1);
    for (const row of [10, 20, 45, 60]) {
      // A pixel spans twice as many degrees of longitude as of latitude.
      const aspect = 2 * Math.cos(((90 - ((row + 0.5) * 45) / SIZE) * Math.PI) / 180);
      expect(inkOf(rows[row]) * aspect).toBeCloseTo(2.5 * pixelRatio, 1);
    }
  });

  test('have round ends and joins, which are no darker where the colour is see-through', () => {
    const line = lineString([-0.2, 0], [0.1, 0], [0.1, 0.2]);
    const pixels = painter([line], simple({ width: 10, color: [0, 1, 0, 0.4] }))(-0.32, -0.32, 0.32, 0.32).flat();
    expect(Math.max(...pixels.map((pixel) => pixel[3]))).toBe(102);
    // 50 pixels of line, two half discs and a quarter, less the square that the two legs share.
    expect(inkOf(pixels) / 0.4 / (500 + 1.25 * Math.PI * 25 - 25)).toBeCloseTo(1, 2);
  });

  test('have dashes of the given lengths, which run on from one patch into the next', () => {
    const line = lineString(...range(200).map((index) => [index * 0.013 - 0.5, 0.005]));
    const picture = painter([line], simple({ width: 3, dash: [7, 4] }));
    const row = [0, 0.64].flatMap((west) => picture(west, -0.32, west + 0.64, 0.32)[31]);
    // The line starts 50 pixels before the first patch.
    expect(row.map((pixel) => pixel[3] > 127)).toEqual(range(2 * SIZE).map((column) => (column + 50) % 11 < 7));
  });

  test('have the same dashes in two patches that overlap, after a long slanting way', () => {
    const picture = painter([lineString([-100, -60], [0, 0], [40, 75])], simple({ width: 4, dash: [9, 5] }));
    const [first, second] = [picture(30, 58, 34, 62), picture(31, 59, 35, 63)];
    const alphas = (rows, top, left) =>
      rows.slice(top, top + 48).flatMap((row) => row.slice(left, left + 48).map((pixel) => pixel[3]));
    const [these, those] = [alphas(first, 0, 16), alphas(second, 16, 0)];
    expect(Math.max(...these)).toBe(255);
    expect(Math.max(...these.map((alpha, at) => Math.abs(alpha - those[at])))).toBeLessThanOrEqual(1);
  });

  test('take their widths from a proportional renderer', () => {
    const lines = [10, 4].map((value) => feature(lineString([value / 20, -1], [value / 20, 1]), { value }));
    const [row] = painter(lines, { type: 'proportional', field: 'value', maxSize: 10 })(0, 0, 0.64, 0.64);
    expect([inkOf(row.slice(0, 32)), inkOf(row.slice(32))]).toEqual([expect.closeTo(4, 1), expect.closeTo(10, 1)]);
  });
});

describe('dots', () => {
  const dots = (fields, dotSize) => ({
    type: 'dot-density',
    fields,
    dotValue: 1,
    dotSize,
    symbol: { color: '#0000', outline: false },
  });

  test.each([60, 89.5])('one at latitude %d has the area of a disc on the ground, over all patches', (lat) => {
    const picture = painter([feature(polygon(boxRing(179.9, lat, 179.9001, lat + 0.0001)), { n: 1 })], dots(['n'], 10));
    const rows = [-180, -90, 0, 90].flatMap((west) => picture(west, 45, west + 90, 90) ?? []);
    const aspectOf = (row) => 2 * Math.cos(((90 - (((row % SIZE) + 0.5) * 45) / SIZE) * Math.PI) / 180);
    expect(rows.reduce((sum, row, index) => sum + inkOf(row) * aspectOf(index), 0) / (25 * Math.PI)).toBeCloseTo(1, 1);
  });

  test('those of a polygon at height lie beneath it, unless it is filtered out', () => {
    const picture = (state) =>
      painter([feature(polygon(boxRing(0, 0, 1, 1)), { n: 20 })], dots(['n'], 3), state)(0, 0, 1, 1);
    expect(inkOf(picture(RAISED).flat())).toBeGreaterThan(100);
    expect(picture(RAISED | FILTERED_OUT)).toBeUndefined();
  });

  test('where they are crowded, each series shows by its share', () => {
    const fields = [
      { field: 'a', color: '#f00' },
      { field: 'b', color: '#00f' },
    ];
    const pixels = painter([feature(polygon(boxRing(0, 0, 1, 1)), { a: 15_000, b: 5000 })], dots(fields, 2))(
      0,
      0,
      1,
      1,
    ).flat();
    expect(pixels.filter(([red]) => red === 255).length / pixels.length).toBeCloseTo(0.75, 1);
  });
});
