import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { View } from '../../../globe-core/src/camera/view.js';
import { layOutBar } from './bar-layout.js';
import { metresPerPixel } from './ground-scale.js';
import { scaleNumbers, wordScale } from './scale-wording.js';

const METRES = { km: 1000, m: 1, cm: 0.01, mi: 1609.344, ft: 0.3048, in: 0.0254, NM: 1852 };
const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
const viewOf = (pose, width = 1280, height = 720) =>
  new View({ pose: { lon: 0, lat: 0, alt: 0, range: 1e5, heading: 0, tilt: 0, ...pose }, width, height });
const views = (furthest, steepest = 89) =>
  fc
    .record({
      lon: between(-180, 180),
      lat: between(-90, 90),
      range: between(Math.log(2), Math.log(furthest)).map(Math.exp),
      heading: between(0, 360),
      tilt: between(0, steepest),
    })
    .map((pose) => viewOf(pose));
const requests = fc.record({
  units: fc.constantFrom('metric', 'imperial', 'nautical'),
  divisions: fc.integer({ min: 1, max: 10 }),
  subdivisions: fc.integer({ min: 1, max: 10 }),
  maxWidth: fc.integer({ min: 40, max: 600 }),
});
const writing = { format: (value) => String(Number(value.toPrecision(6))), widthOf: (text) => 7 * text.length };
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 6, numRuns: 1500 });

/** GeographicLib's metres between the ends of a level line across the centre. */
function across(view, pixels) {
  const [a, b] = [-0.5, 0.5].map((side) => view.windowToGeographic({ x: 640 + side * pixels, y: 360 }));
  return geographiclib.Geodesic.WGS84.Inverse(a.lat, a.lon, b.lat, b.lon).s12;
}

describe('the scale', () => {
  test('is that of GeographicLib at any place, range, heading and tilt', () => {
    check(views(2e8), (view) => void expect(metresPerPixel(view) / (across(view, 0.5) / 0.5)).toBeCloseTo(1, 3));
  });

  test('at the equator is 0.67% smaller along a meridian than along the parallel, as on WGS84', () => {
    expect(metresPerPixel(viewOf({ heading: 90 })) / metresPerPixel(viewOf({}))).toBeCloseTo(1 - 0.00669438, 5);
  });

  test('is unknown with the centre in the sky, and with no canvas', () => {
    expect(metresPerPixel(viewOf({ alt: 400_000, tilt: 85 }))).toBeUndefined();
    expect(metresPerPixel(viewOf({}, 0, 0))).toBeUndefined();
  });

  test.each([
    ['ratio', 'metric', 500_000, '1:500,000'],
    ['ratio', 'metric', 1_234_567, '1:1,230,000'],
    ['equation', 'metric', 500_000, '1 cm = 5 km'],
    ['equation', 'metric', 99_990, '1 cm = 1 km'],
    ['equation', 'metric', 2500, '1 cm = 25 m'],
    ['equation', 'imperial', 63_360, '1 in = 1 mi'],
    ['equation', 'imperial', 24_000, '1 in = 2,000 ft'],
    ['equation', 'nautical', 185_200, '1 cm = 1 NM'],
  ])('is worded as %s, %s, at 1:%d', (format, units, ratio, text) => {
    expect(wordScale((ratio * 0.0254) / 96, format, units, scaleNumbers('en'))).toBe(text);
  });
});

describe('a bar', () => {
  test("is true within 1% by the centre's scale, from any distance", () => {
    check(views(2e8), requests, (view, request) => {
      const { width, length, unit } = layOutBar(view, { ...request, ...writing });
      expect(Math.abs((length * METRES[unit]) / width / (across(view, 0.5) / 0.5) - 1)).toBeLessThan(0.01);
    });
  });

  test('is true within 1% when laid across the centre, up to the whole Earth at a tilt of 45', () => {
    check(views(1.5e7, 45), requests, (view, request) => {
      const { width, length, unit } = layOutBar(view, { ...request, ...writing });
      expect(Math.abs((length * METRES[unit]) / across(view, width) - 1)).toBeLessThan(0.01);
    });
  });

  test('has round divisions, fills its room, and keeps its labels apart and at their values', () => {
    // Further off or steeper, the Earth's curve shortens it.
    check(views(1e5, 60), requests, (view, request) => {
      const { width, length, marks, labels } = layOutBar(view, { ...request, ...writing });
      expect((length / request.divisions).toExponential(3)).toMatch(/^(1\.0|2\.0|2\.5|3\.0|5\.0)00e/);
      expect(width / request.maxWidth).toBeGreaterThan(0.39);
      expect(width).toBeLessThanOrEqual(request.maxWidth + 1e-6);
      expect(marks.filter(({ major }) => major)).toHaveLength(request.divisions + 1);
      expect(labels.at(-1).text).toBe(length);
      for (const [index, { x, text }] of labels.entries()) {
        const before = labels[index - 1];
        expect(x / width).toBeCloseTo(text / length, 5);
        if (before) expect(x - before.x).toBeGreaterThan(3.5 * (text.length + before.text.length));
      }
    });
  });
});
