import { expect, test } from 'vitest';
import { boxRing } from '../../../../../test/support/tables.js';
import { roofOf } from './roof.js';
import { Sheet } from './sheet.js';

/** Square degrees under the roof of flat rings. */
function roofArea(...rings) {
  const sheet = new Sheet(20);
  const starts = [0];
  for (const ring of rings) {
    for (const [lon, lat] of ring.slice(1)) sheet.add(lon, lat, 0);
    starts.push(sheet.size);
  }
  const corners = roofOf(sheet, starts).map((vertex) => sheet.vertices.slice(3 * vertex));
  let area = 0;
  for (let at = 0; at < corners.length; at += 3) {
    const [a, b, c] = corners.slice(at, at + 3);
    area += Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  }
  return area;
}

test.each([0, 165, -195, 150])('a hole from longitude %d is left out of the roof of a cap', (west) => {
  const hole = boxRing(west, 62, west + 30, 72).toReversed();
  expect(roofArea(boxRing(-180, 55, 180, 90), hole)).toBeCloseTo(360 * 35 - 300, 6);
});
