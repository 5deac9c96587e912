import { ManualClock } from 'liveglobe';
import { ReplayClock } from 'liveglobe/feeds';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { collection, feature, point, showFeatures } from '../../../../test/support/features.js';
import { apart, blue, green, makeGlobe, red, snapshot } from '../../../../test/support/scene.js';
import { boxRing, lineString, polygon } from '../../../../test/support/tables.js';
import { FeatureLayer } from './feature-layer.js';
import { FeatureSource } from './feature-source.js';

const MIXED = collection(
  feature('park', polygon(boxRing(-4, -2, -1, 2)), { name: 'Park', rank: 1 }),
  feature('road', lineString([0, -2], [0, 2]), { name: 'Road', rank: 2 }),
  feature('well', point(2, 1), { name: 'Well', rank: 3 }),
  feature(
    'masts',
    {
      type: 'MultiPoint',
      coordinates: [
        [2, -1],
        [4, -2],
      ],
    },
    { name: 'Masts', rank: 4 },
  ),
);
const SPOTS = { park: [-2.5, 1.5], road: [0, 1.5], well: [2, 1], masts: [4, -2] };
const RED = { color: '#f00', width: 4, size: 10 };

/** The ids of `MIXED` whose spots have a colour. */
function painted({ globe, at }, color) {
  const picture = snapshot(globe);
  return Object.keys(SPOTS).filter((id) => color(picture.at(at(...SPOTS[id]))) > 0);
}

test("a file needs no other option: each kind of shape is drawn, and a hit has the feature's id and properties", async () => {
  const shown = await showFeatures({ data: new File([JSON.stringify(MIXED)], 'village.geojson') });
  const { layer, hitsAt } = shown;
  expect(painted(shown, ([r, , b]) => b > 90 && b - r > 55)).toEqual(Object.keys(SPOTS));
  for (const { id, properties } of MIXED.features) {
    const hits = await hitsAt(...SPOTS[id]);
    expect(hits.map((hit) => [hit.layer === layer, hit.id, hit.properties])).toEqual([[true, id, properties]]);
  }
  expect([layer.name, layer.size, [...layer.ids()], layer.loading]).toEqual(['village', 4, Object.keys(SPOTS), false]);
  expect(layer.extent).toEqual({ west: -4, south: -2, east: 4, north: 2 });
  expect(layer.get('well')).toEqual(MIXED.features[2]);
});

test('a filter and a selection show in all parts, and rule what is counted, measured and exported', async () => {
  const shown = await showFeatures({ data: MIXED, symbol: RED, selectionColor: '#0f0', filter: { rank: [1, 3] } });
  const { globe, layer, at } = shown;
  expect(painted(shown, red)).toEqual(['park', 'well']);
  layer.restyle({ filter: ({ properties }) => properties.rank > 1 });
  expect(layer.find()).toEqual(['road', 'well', 'masts']);
  const heard = [];
  layer.selection$.subscribe((ids) => heard.push([...ids]));
  layer.select({ where: { name: ['Well', 'Park'] } });
  await globe.whenIdle();
  expect(painted(shown, red)).toEqual(['road', 'well', 'masts']);
  expect(apart(snapshot(globe).center(green), at(2, 1))).toBeLessThan(1);
  layer.select(['road', 'well'], 'invert');
  await globe.whenIdle();
  expect(apart(snapshot(globe).center(green), at(0, 0))).toBeLessThan(2);
  expect(heard).toEqual([[], ['well'], ['road']]);

  // Two degrees of a meridian from the equator are 221,149 m on WGS84.
  expect(await layer.measure()).toEqual({ area: 0, perimeter: 0, length: expect.closeTo(2 * 221_149, -1) });
  const idsIn = async (which) =>
    JSON.parse(await (await layer.export('geojson', which)).text()).features.map(({ id }) => id);
  expect(await idsIn(layer.selection)).toEqual(['road']);
  expect(await idsIn({ where: { rank: { max: 3 } } })).toEqual(['road', 'well']);
});

test('a click selects, and a click on a cluster goes closer', async () => {
  const crowd = Array.from({ length: 30 }, (_, index) => feature(`p${index}`, point(3 + index / 1e4, 1)));
  const data = collection(MIXED.features[0], ...crowd);
  const { globe, layer, at, hitsAt } = await showFeatures({ data, selectOnClick: true, cluster: { minDistance: 0 } });
  await userEvent.click(globe.canvas, { position: at(-2, 0) });
  await expect.poll(() => [...layer.selection]).toEqual(['park']);
  const [{ properties, position }] = await hitsAt(3, 1, 0, 30);
  expect(properties).toEqual({ cluster: true, count: 30 });
  await userEvent.click(globe.canvas, { position: at(position.lon, position.lat) });
  await expect.poll(() => globe.camera.get().range, { timeout: 5000 }).toBeLessThan(900_000);
  expect([...layer.selection]).toEqual(['park']);
});

test('labels stand beside points, and are centred on lines and polygons', async () => {
  const { globe, layer, at } = await showFeatures({ data: MIXED, label: '{name} {rank}' });
  const labels = Object.fromEntries(layer.placedLabels().map((label) => [label.id, label]));
  expect(
    Object.values(labels)
      .map(({ text }) => text)
      .sort(),
  ).toEqual(['Masts 4', 'Park 1', 'Road 2', 'Well 3']);
  expect(labels.well.left).toBeCloseTo(at(2, 1).x + 7, 0);
  expect(labels.park.left + labels.park.width / 2).toBeCloseTo(at(-2.5, 0).x, -1);
  layer.restyle({ label: { text: ({ id }) => id }, filter: { id: 'road' } });
  await globe.whenIdle();
  expect(layer.placedLabels().map(({ id, text }) => [id, text])).toEqual([['road', 'road']]);
});

test('features stand at their altitudes, are extruded, and leave the ground', async () => {
  const data = collection(
    feature('sector', polygon(boxRing(-0.1, -0.02, -0.04, 0.02)), { floor: 6000, depth: 3000 }),
    feature('field', polygon(boxRing(-0.02, -0.02, 0.02, 0.02)), {}),
    feature('balloon', point(0.08, 0), { floor: '7000' }),
  );
  const camera = { lon: 0, lat: 0, alt: 4000, range: 45_000, tilt: 70 };
  const { globe, layer, at } = await showFeatures({ data, symbol: RED, altitude: 'floor', height: 'depth' }, camera);
  const picture = snapshot(globe);
  const spots = [at(-0.07, 0, 7500), at(-0.07, 0), at(0, 0), at(0.08, 0, 7000), at(0.08, 0)];
  expect(spots.map((spot) => red(picture.at(spot)) > 0)).toEqual([true, false, true, true, false]);
  const around = ({ x, y }) =>
    layer.find({
      rectangle: [
        { x: x - 2, y: y - 2 },
        { x: x + 2, y: y + 2 },
      ],
    });
  expect([at(-0.07, 0, 9000), ...spots.slice(1)].map(around)).toEqual([['sector'], [], ['field'], ['balloon'], []]);
});

test("a KML file's extruded point stands on a line, and the label of a shape at height does not", async () => {
  const mode = '<altitudeMode>absolute</altitudeMode>';
  const data = `<kml><Document>
    <Placemark><name>Mast</name><Point><extrude>1</extrude>${mode}<coordinates>0.08,0,8000</coordinates></Point></Placemark>
    <Placemark><name>Route</name><LineString>${mode}<coordinates>-0.1,0,8000 -0.06,0,8000</coordinates></LineString></Placemark>
  </Document></kml>`;
  const camera = { lon: 0, lat: 0, alt: 4000, range: 45_000, tilt: 70 };
  const { globe, layer, at } = await showFeatures({ data, symbol: RED, label: 'name' }, camera);
  const reds = snapshot(globe).where(red);
  const isDrawn = (spot) => reds.some((pixel) => apart(pixel, spot) < 2);
  expect([at(0.08, 0, 4000), at(-0.08, 0, 4000), at(-0.1, 0, 8000)].map(isDrawn)).toEqual([true, false, true]);
  expect(layer.placedLabels()).toHaveLength(2);
});

test('layers share a source, which is read once, and a bad option changes nothing', async () => {
  const source = new FeatureSource({ data: MIXED });
  const stages = [];
  source.progress$.subscribe(({ stage, share }) => stage === 'read' && share === 0 && stages.push(stage));
  const shown = await showFeatures({ source, symbol: RED, filter: { rank: { max: 2 } } });
  const { globe, layer } = shown;
  const other = globe.layers.add(new FeatureLayer({ source, symbol: { ...RED, color: '#0f0' }, filter: { rank: 3 } }));
  const { style } = layer;
  const renderer = { type: 'unique-value', field: 'Name' };
  expect(() => layer.restyle({ filter: undefined, renderer })).toThrow('There is no field "Name". Is it "name"?');
  expect(() => layer.restyle({ symbol: {}, label: '{title}' })).toThrow('There is no field "title"');
  expect(() => layer.restyle({ altitude: 5 })).toThrow('There is no option "altitude"');
  await globe.whenIdle();
  expect([layer.style, painted(shown, red), painted(shown, green)]).toEqual([style, ['park', 'road'], ['well']]);
  other.destroy();
  globe.layers.remove(layer);
  layer.restyle({ symbol: { ...RED, color: '#00f' }, filter: undefined });
  globe.layers.add(layer);
  await globe.whenIdle();
  expect([painted(shown, (color) => blue(color) > 100), stages]).toEqual([Object.keys(SPOTS), ['read']]);
});

describe('what goes wrong while loading', () => {
  const errorsOf = async (options) => {
    const [globe, layer, errors] = [makeGlobe(), new FeatureLayer(options), []];
    layer.error$.subscribe(({ message }) => errors.push(message));
    globe.layers.add(layer);
    await globe.whenIdle();
    return { layer, errors };
  };

  test('is reported, and the globe comes to rest', async () => {
    const { layer, errors } = await errorsOf({ data: new File(['{"type":"FeatureColl'], 'cut.geojson') });
    expect([errors, layer.size, layer.loading]).toEqual([[expect.stringMatching(/^cut.geojson: /)], 0, false]);
  });

  test('costs only the option that does not suit the data', async () => {
    const { layer, errors } = await errorsOf({ data: MIXED, label: 'name', filter: { grade: 1 } });
    expect(errors).toEqual([expect.stringContaining('There is no field "grade"')]);
    expect([layer.count(), layer.style.filter, layer.style.label]).toEqual([4, undefined, 'name']);
  });

  test('a layer that leaves cancels its own source, but not one that it was given', async () => {
    const globe = makeGlobe();
    const layers = [{ data: MIXED }, { source: new FeatureSource({ data: MIXED }) }].map((it) => new FeatureLayer(it));
    const loads = layers.map((layer) => globe.layers.add(layer).source.load());
    for (const layer of layers) globe.layers.remove(layer);
    expect(await Promise.allSettled(loads)).toMatchObject([{ reason: { name: 'AbortError' } }, { value: { size: 4 } }]);
  });
});

describe('a timed track', () => {
  const START = Date.UTC(2020, 5, 1);
  const fix = (lon, lat, minutes) =>
    `<trkpt lon="${lon}" lat="${lat}"><time>${new Date(START + 60_000 * minutes).toISOString()}</time></trkpt>`;
  const data = `<gpx version="1.1"><trk><trkseg>${fix(-2, 0, 0)}${fix(2, 0, 40)}${fix(2, 2, 60)}</trkseg></trk></gpx>`;
  const symbol = { color: '#f00', icon: { shape: 'circle' }, width: 0 };

  test('has a marker that moves by the clock, forwards and back, and is gone outside its times', async () => {
    const clock = new ManualClock(START - 1);
    const { globe, layer, at } = await showFeatures({ data, clock, symbol });
    expect([layer.timeSpan, snapshot(globe).count(red)]).toEqual([{ start: START, end: START + 3_600_000 }, 0]);
    for (const [minutes, lon, lat] of [
      [10, -1, 0],
      [10.9, -0.91, 0],
      [50, 2, 1],
      [60, 2, 2],
      [0, -2, 0],
    ]) {
      clock.set(START + 60_000 * minutes);
      expect(apart(snapshot(globe).center(red), at(lon, lat)), `${minutes} min`).toBeLessThan(0.7);
    }
    clock.set(START + 3_600_001);
    expect(snapshot(globe).count(red)).toBe(0);
  });

  test('gives a replay clock its range', async () => {
    const clock = new ReplayClock({ paused: true });
    const { globe, layer, at } = await showFeatures({ data, clock, symbol });
    expect({ start: clock.start, end: clock.end }).toEqual(layer.timeSpan);
    clock.seek(START + 1_200_000);
    expect(apart(snapshot(globe).center(red), at(0, 0))).toBeLessThan(0.7);
    clock.play();
    await expect.poll(() => clock.now()).toBeGreaterThan(START + 1_200_000);
  });
});
