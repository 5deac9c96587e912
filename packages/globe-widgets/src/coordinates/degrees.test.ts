import { expect, test } from 'vitest';
import { formatDegrees } from './degrees.js';

test.each([
  [47.4, 'lat', 'decimal', 4, '47.4000° N'],
  [-8.05, 'lon', 'decimal', 2, '__8.05° W'],
  [-0.00001, 'lat', 'decimal', 4, '_0.0000° N'],
  [179.6, 'lon', 'decimal', 0, '180° E'],
  [-33.4489, 'lat', 'dms', 0, '33°26′56″ S'],
  [9.99999, 'lon', 'dms', 0, '_10°00′00″ E'],
  [1 + 2 / 60 + 3.04 / 3600, 'lat', 'dms', 2, '_1°02′03.04″ N'],
])('%d as %s, %s with %d decimals is %s', (degrees, axis, format, decimals, text) => {
  expect(formatDegrees(degrees, axis, format, decimals).replaceAll('\u2007', '_')).toBe(text);
});
