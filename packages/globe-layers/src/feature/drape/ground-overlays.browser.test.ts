import { expect, test } from 'vitest';
import { makeGlobe, snapshot } from '../../../../../test/support/scene.js';
import { GroundOverlays } from './ground-overlays.js';

const [BARE, RED, GREEN, BLUE, WHITE] = ['11,22,38', '255,0,0', '0,255,0', '0,0,255', '255,255,255'];

/** From the lower left, anticlockwise: red, green, blue, white. */
function quarters() {
  const context = new OffscreenCanvas(64, 64).getContext('2d');
  for (const [color, x, y] of [
    ['#f00', 0, 32],
    ['#0f0', 32, 32],
    ['#00f', 32, 0],
    ['#fff', 0, 0],
  ]) {
    context.fillStyle = color;
    context.fillRect(x, y, 32, 32);
  }
  return context.canvas.convertToBlob();
}

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

async function colorsAt(globe, ...places) {
  await globe.whenIdle();
  const { at } = snapshot(globe);
  return places.map(([lon, lat]) => at(globe.view.geographicToWindow({ lon, lat })).join());
}

test('a picture is stretched between its corners: turned, tapered, and across the antimeridian', async () => {
  const globe = makeGlobe({ width: 200, height: 200 });
  const image = await quarters();
  const cases = [
    [
      0,
      [
        [0, -10],
        [10, 0],
        [0, 10],
        [-10, 0],
      ],
      [
        [0, -5],
        [5, 0],
        [0, 5],
        [-5, 0],
        [7, 7],
      ],
    ],
    // The middle of a tapered picture is halfway up, and not where its diagonals cross.
    [
      0,
      [
        [-12, -10],
        [12, -10],
        [3, 10],
        [-3, 10],
      ],
      [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
        [7, 7],
      ],
    ],
    [
      180,
      box(170, -10, -170, 10),
      [
        [175, -5],
        [-175, -5],
        [-175, 5],
        [175, 5],
        [168, 0],
      ],
    ],
    [
      180,
      box(170, -10, 190, 10),
      [
        [175, -5],
        [-175, -5],
        [-175, 5],
        [175, 5],
        [-168, 0],
      ],
    ],
    [
      0,
      box(-180, -8, 180, 8),
      [
        [-9, -5],
        [9, -5],
        [9, 5],
        [-9, 5],
        [0, 10],
      ],
    ],
  ];
  for (const [lon, corners, places] of cases) {
    globe.camera.set({ lon, lat: 0, range: 6e6 });
    const layer = globe.layers.add(new GroundOverlays([{ image, corners }]));
    expect(await colorsAt(globe, ...places), JSON.stringify(corners)).toEqual([RED, GREEN, BLUE, WHITE, BARE]);
    layer.destroy();
  }
});

test('a picture is tinted, and one that fails is reported and costs only itself', async () => {
  const globe = makeGlobe({ width: 200, height: 200, camera: { lon: 0, lat: 0, range: 6e6 } });
  const errors = [];
  globe.error$.subscribe(({ error }) => errors.push(error.message));
  const [image, corners] = [await quarters(), box(-10, -10, 10, 10)];
  const [url, revoked] = [URL.createObjectURL(image), URL.createObjectURL(image)];
  URL.revokeObjectURL(revoked);
  const layer = new GroundOverlays([
    { name: 'Text', image: new Blob(['no picture']), corners },
    { image: revoked, corners },
    { image, corners: box(0, NaN, 1, 1) },
    { image, corners },
    { image: url, corners: box(-20, -20, 0, 20), color: [0, 0, 1, 0.2] },
  ]);
  globe.layers.add(layer);
  // The last one's blue quarter lies over the white one, and its green, made black, over the red one.
  const expected = ['204,204,255', '204,0,0', GREEN];
  const colors = () => colorsAt(globe, [-5, 5], [-5, -5], [5, -5]);
  expect(await colors()).toEqual(expected);
  globe.layers.remove(layer);
  globe.layers.add(layer);
  expect(await colors()).toEqual(expected);
  expect(errors.sort()).toEqual([
    'The ground overlay "Text" is left out: its picture is not one that this browser reads.',
    expect.stringMatching(/^The ground overlay 2 is left out: blob:.* could not be fetched/),
    expect.stringMatching(/^The ground overlay 3 is left out: it needs four corners/),
  ]);
});
