import { expect, test, vi } from 'vitest';
import { fleetSize } from './fleet-size.js';

test.each([
  ['', 10_000],
  ['?aircraft=0', 0],
  ['?other=1&aircraft=100000', 100_000],
])('"%s" asks for %i aircraft', (query, count) => {
  const complain = vi.fn();
  expect([fleetSize(query, complain), complain.mock.calls]).toEqual([count, []]);
});

test.each(['', '-1', '2.5', 'many', '100001'])('"%s" is named as wrong, and the usual number flies', (given) => {
  const complain = vi.fn();
  expect(fleetSize(`?aircraft=${given}`, complain)).toBe(10_000);
  expect(complain.mock.calls).toEqual([[expect.stringContaining(`from 0 to 100000, not "${given}"`)]]);
});
