import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { drapedOf } from '../support/draped.js';
import { makeGlobe, red, snapshot } from '../support/scene.js';

/** The polygons of gadomski/antimeridian, each seen from above where it is hardest. */
const VIEWS = [
  ['both-poles', 180, 50],
  ['complex-split', 180, 10],
  ['issues-124', 180, -20],
  ['latitude-band', 180, 45],
  ['multi-split', 180, 0],
  ['north-pole', 180, 70],
  ['one-hole', 180, 50],
  ['over-180', 180, 45],
  ['overlap', 180, -60],
  ['south-pole', 180, -80],
  ['split', 180, 45],
];

/** By the even-odd rule on the plain map, which is all that a shape needs once it has been cut. */
function contains({ type, coordinates }, { lon, lat }) {
  const crossings = (ring) =>
    ring.slice(1).filter(([x, y], at) => {
      const [fromX, fromY] = ring[at];
      return fromY > lat !== y > lat && lon < fromX + ((lat - fromY) / (y - fromY)) * (x - fromX);
    }).length;
  const polygons = type === 'Polygon' ? [coordinates] : coordinates;
  return polygons.some((rings) => rings.reduce((sum, ring) => sum + crossings(ring), 0) % 2 === 1);
}

test('uncut shapes fill what that library has cut them into', async ({ skip }) => {
  const size = 120;
  const globe = makeGlobe({ width: size, height: size });
  for (const [name, lon, lat] of VIEWS) {
    const read = (folder) => commands.readSharedText(`gis/geojson/antimeridian/${folder}/${name}.json`);
    const [input, cut] = (await Promise.all(['input', 'cut'].map(read))).map((text) => JSON.parse(text ?? skip()));
    globe.camera.set({ lon, lat, range: 14e6 });
    const layer = globe.layers.add(drapedOf([input]));
    await globe.whenIdle();
    const { at } = snapshot(globe);
    const tally = { inside: 0, outside: 0, wrong: 0 };
    for (let y = 0.5; y < size; y += 2) {
      for (let x = 0.5; x < size; x += 2) {
        // Pixels on an edge are blends.
        const around = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => ({ x: x + dx, y: y + dy })));
        const places = around.map((point) => globe.view.windowToGeographic(point));
        const sides = new Set(places.map((place) => place && contains(cut, place)));
        if (sides.size > 1 || sides.has(undefined)) continue;
        tally[red(at({ x, y })) > 100 !== sides.has(true) ? 'wrong' : sides.has(true) ? 'inside' : 'outside']++;
      }
    }
    expect.soft([tally.wrong, tally.inside > 0, tally.outside > 0], name).toEqual([0, true, true]);
    layer.destroy();
  }
});
