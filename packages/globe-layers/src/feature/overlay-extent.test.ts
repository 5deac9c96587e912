import { expect, test } from 'vitest';
import { boxRing } from '../../../../test/support/tables.js';
import { extentWithOverlays } from './overlay-extent.js';

test('an extent takes in ground overlays, also across the antimeridian', () => {
  const overlays = [{ corners: boxRing(178, -20, -178, -15).slice(0, 4) }, { corners: [] }];
  expect(extentWithOverlays(undefined, overlays)).toEqual({ west: 178, south: -20, east: -178, north: -15 });
  const shapes = { west: 170, south: -40, east: 175, north: -35 };
  expect(extentWithOverlays(shapes, overlays)).toEqual({ west: 170, south: -40, east: -178, north: -15 });
});
