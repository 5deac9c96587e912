import { expect, test } from 'vitest';
import { PATIENCE, serveFeeds, useDemo } from './demo-page.js';
import { fixTime } from './fixed-time.js';

const openDemo = useDemo();

test('a dropped snapshot stands at its own time, and its markup stays text', async () => {
  const time = Date.UTC(2020, 1, 29, 12);
  const properties = { name: '<b>Bold</b>', '<b>key</b>': '<i>value</i>' };
  const reports = [
    { id: 'a', lon: 10, lat: 0, time: time - 60_000, speed: 250, course: 0, properties },
    { id: 'b', lon: 10, lat: 0.135655, time, properties: { name: 'Buoy' } },
    { id: 'old', lon: 11, lat: 1, time: time - 3_600_000 },
  ];
  const name = '<b>day.json';
  const demo = await openDemo({ aircraft: 20 });
  await demo.drop(name, JSON.stringify({ time, reports }));
  await demo.waitForOwnData();
  expect(await demo.layer(name).innerText()).toMatch(/3 objects\s+Recorded 2020-02-29 12:00:00 UTC/);
  const { lon, lat, range } = await demo.camera();
  expect([lon, lat, range < 2e6]).toEqual([expect.closeTo(10.5, 0), expect.closeTo(0.5, 0), true]);

  // 15 km north of the equator is latitude 0.135655, so the two objects lie on each other.
  await fixTime(demo.page, Date.now() + 86_400_000);
  await demo.lookAt({ lon: 10, lat: 0.135655 }, 30_000);
  await demo.clickMiddle();
  await demo.panel.getByText('1 of 2 objects here').waitFor();
  const first = await demo.title();
  await demo.panel.getByRole('button', { name: 'Next object' }).click();
  expect([first, await demo.title()].sort()).toEqual(['<b>Bold</b>', 'Buoy']);
  if (first !== 'Buoy') await demo.panel.getByRole('button', { name: 'Previous object' }).click();

  expect(await demo.fact('Latitude')).toEqual(['0.0000° N', '0.1357° N']);
  expect(await demo.fact('Age of fix')).toEqual(['1 min']);
  expect(await demo.fact('<b>key</b>')).toEqual(['<i>value</i>']);
  expect(await demo.page.locator('b, i').count()).toBe(0);

  await demo.layer(name).getByRole('checkbox').uncheck();
  expect(await demo.page.evaluate(({ x, y }) => window.globe.locateMultiple(x, y), demo.middle)).toEqual([]);
  await demo.layer('Air traffic').getByRole('checkbox').check();
  await demo.chooseFile('untimed.json', '[{"id": "c", "lon": -70, "lat": -30}]');
  await expect.poll(async () => (await demo.camera()).lon, PATIENCE).toBeCloseTo(-70);
  expect(await demo.layer('untimed.json').innerText()).toContain('unknown time');
  await expect.poll(() => demo.layer('Air traffic').innerText(), PATIENCE).toContain('20 objects');
  expect(demo.errors).toEqual([]);
});

test('bad files and dead URLs get a clear message, and disturb nothing', async () => {
  const [alive, dead] = [await serveFeeds({}), await serveFeeds({})];
  dead.close();
  const demo = await openDemo({ aircraft: 20 });
  await demo.layer('Air traffic').getByText('20 objects').waitFor();
  const camera = await demo.camera();
  const alerts = () => demo.page.getByRole('alert').allInnerTexts();
  const told = (pattern) => expect.poll(alerts, PATIENCE).toContainEqual(expect.stringMatching(pattern));

  await demo.drop('notes.json', '{"shopping": ["milk"]}');
  await told(/notes\.json was not added.*no known format.*shopping/);
  await demo.drop('swapped.json', '[{"id": "a", "lon": -33.9, "lat": 151.2}]');
  await told(/swapped\.json was not added.*no reports to play.*151\.2/);
  await demo.drop('nowhere.json', '[{"id": "a", "speed": 3}]');
  await told(/nowhere\.json was not added.*no object with a position/);
  await demo.enterUrl('tcp://127.0.0.1:30003');
  await told(/relay can: npx liveglobe --source tcp:\/\/127\.0\.0\.1:30003$/);
  await demo.enterUrl('aircraft.json');
  await told(/not a feed URL.*http:\/\//);
  await demo.enterUrl(`${alive.origin}/missing.json`);
  await told(/missing\.json.*404/);
  await demo.enterUrl(`${dead.origin}/dead.json?key=topsecret`);
  await told(/dead\.json.*server is down/);

  expect(await demo.layer('dead.json').innerText()).toContain('Retrying');
  expect(await demo.page.content()).not.toContain('topsecret');
  expect(await demo.page.getByRole('listitem').count()).toBe(3);
  expect(await demo.layer('Air traffic').innerText()).toContain('20 objects');
  expect(await demo.camera()).toEqual(camera);
  // The browser itself logs each request that fails.
  expect(demo.errors.filter((error) => !error.startsWith('Failed to load resource'))).toEqual([]);
});

test('a dropped map becomes a feature layer, which is identified and removed', async () => {
  const ring =
    '<outerBoundaryIs><LinearRing><coordinates>10,40 12,40 12,42 10,42 10,40</coordinates></LinearRing></outerBoundaryIs>';
  const demo = await openDemo({ aircraft: 0 });
  await demo.drop('zones.kml', `<kml><Placemark><name>Danger area</name><Polygon>${ring}</Polygon></Placemark></kml>`);
  await demo.layer('zones').getByText('1 feature').waitFor();
  await expect
    .poll(() => demo.camera(), PATIENCE)
    .toMatchObject({ lon: expect.closeTo(11, 1), lat: expect.closeTo(41, 1) });
  await demo.page.evaluate(() => window.globe.whenIdle());
  await demo.clickMiddle();
  await expect.poll(() => demo.title(), PATIENCE).toBe('Danger area');
  await demo.layer('zones').getByRole('button', { name: 'Remove zones' }).click();
  await demo.layer('zones').waitFor({ state: 'detached' });
  expect([await demo.panel.isVisible(), demo.errors]).toEqual([false, []]);
});
