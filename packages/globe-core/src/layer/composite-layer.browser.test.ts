import { CompositeLayer, CustomGlobeLayer, GroupLayer, Layer } from 'liveglobe';
import { expect, test } from 'vitest';
import { makeGlobe, red, snapshot } from '../../../../test/support/scene.js';

const CAMERA = { lon: 10, lat: 20, range: 100_000 };

class Marker extends CustomGlobeLayer {
  drawImmediate = (frame) => frame.marker(CAMERA, { size: 30, color: '#f00', pickId: 1 });
  hit = () => ({ id: 'marker' });
}

class Paint extends Layer {
  constructor(hitGround) {
    super();
    this.hitGround = hitGround;
  }
}

class Whole extends CompositeLayer {
  constructor(...parts) {
    super();
    for (const part of parts) this.parts.add(part);
  }
}

test('a composite shows and hides its parts, and their hits are its own, also through a group within it', async () => {
  const globe = makeGlobe({ camera: CAMERA });
  const whole = new Whole(new Marker(), new GroupLayer({ layers: [new Marker()] }));
  globe.layers.add(new GroupLayer({ layers: [whole] }));
  const hits = await globe.locateMultiple(200, 150);
  expect(hits.map(({ layer, id }) => [layer === whole, id])).toEqual([[true, 'marker']]);
  whole.visible = false;
  expect(snapshot(globe).count(red)).toBe(0);
});

test("a composite may rename a part's hit, or pass it on to what lies under it", async () => {
  const globe = makeGlobe({ camera: CAMERA });
  globe.layers.add(new Paint(() => [{ id: 'under' }]));
  const whole = globe.layers.add(new Whole(new Marker()));
  whole.hitOfPart = ({ id }) => ({ id: `my ${id}`, properties: { n: 1 } });
  expect(await globe.locate(200, 150)).toMatchObject({ id: 'my marker', properties: { n: 1 } });
  whole.hitOfPart = () => undefined;
  expect((await globe.locate(200, 150)).id).toBe('under');
});

test('ground hits follow drawn ones, topmost first, and are told the place and the size of a pixel', async () => {
  const globe = makeGlobe({ camera: CAMERA });
  const spots = [];
  globe.layers.add(new Marker());
  globe.layers.add(new Paint((spot) => (spots.push(spot), [{ id: 'lower' }])));
  globe.layers.add(new Paint(async () => [{ id: 'upper' }]));
  const hits = await globe.locateMultiple(200, 150, { tolerance: 7 });
  expect(hits.map(({ id }) => id)).toEqual(['marker', 'upper', 'lower']);
  const metres = (globe.view.windowToGeographic({ x: 200, y: 149 }).lat - 20) * 111_195;
  const position = { lon: expect.closeTo(10, 6), lat: expect.closeTo(20, 6) };
  expect(spots).toMatchObject([{ position, tolerance: 7, metresPerPixel: expect.closeTo(metres, 1) }]);
  globe.camera.set({ range: 5e7 });
  expect(await globe.locateMultiple(2, 2)).toEqual([]);
});

test("a part's failure is reported as the composite's, and costs no other hit", async () => {
  const globe = makeGlobe({ camera: CAMERA });
  const errors = [];
  globe.error$.subscribe(({ layer, error }) => errors.push([layer instanceof Whole, error.message]));
  globe.layers.add(new Paint(() => [{ id: 'sound' }]));
  globe.layers.add(new Whole(new Paint(() => Promise.reject(new Error('No answer.')))));
  expect([(await globe.locate(200, 150)).id, errors]).toEqual(['sound', [[true, 'No answer.']]]);
});
