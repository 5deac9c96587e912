import geographiclib from 'geographiclib-geodesic';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { hasSharedData, readShared } from '../support/shared-data.js';
import { PATIENCE, serveFeeds, useDemo } from './demo-page.js';
import { fixTime } from './fixed-time.js';

const openDemo = useDemo();
const KNOT = 1852 / 3600;
const FOOT = 0.3048;

// The fixes are read here from the raw files, so that no code under test has a say in where an aircraft should be.
function openSkyFix(text, callsign) {
  const { time, states } = JSON.parse(text);
  const [id, , , fixTime, , lon, lat, alt, , speed, course, rate] = states.find(
    (state) => state[1]?.trim() === callsign,
  );
  return { id, lon, lat, alt, speed, course, rate, age: time - fixTime };
}

function readsbFix(text, callsign) {
  const { hex, lon, lat, alt_baro, gs, track, baro_rate, seen_pos } = JSON.parse(text).ac.find(
    ({ flight }) => flight?.trim() === callsign,
  );
  const motion = { speed: gs * KNOT, course: track, rate: (baro_rate * FOOT) / 60 };
  return { id: hex, lon, lat, alt: alt_baro * FOOT, age: seen_pos, ...motion };
}

function predict({ lon, lat, alt, speed, course, rate, age }, seconds) {
  const { lon2, lat2 } = geographiclib.Geodesic.WGS84.Direct(lat, lon, course, speed * (age + seconds));
  return { lon: lon2, lat: lat2, alt: alt + rate * (age + seconds) };
}

const T = 1_750_000_000;
const ownOpenSky = JSON.stringify({
  time: T,
  states: [
    ['f00001', 'TEST1   ', 'Nowhere', T - 4, T, 8.5, 47.4, 9000, false, 230, 75, 5, null, 9100, '1000', false, 0],
    ['f00002', 'TEST2   ', 'Nowhere', T - 1, T, 2.3, 48.9, 3000, false, 140, 200, -4, null, 3050, '1000', false, 0],
    ['f00003', 'NOFIX   ', 'Nowhere', null, T, null, null, null, false, null, null, null, null, null, null, false, 0],
  ],
});
const ownReadsb = JSON.stringify({
  now: (T + 86_400) * 1000,
  ac: [
    {
      hex: 'f00004',
      flight: 'TEST4 ',
      lon: 179.98,
      lat: -17,
      alt_baro: 35_000,
      gs: 460,
      track: 100,
      baro_rate: 0,
      seen_pos: 1.5,
    },
  ],
});

async function plugInAndClick(feeds) {
  const { origin } = await serveFeeds(Object.fromEntries(feeds.map(({ name, text }) => [`/${name}`, text])));
  const start = Date.UTC(2027, 0, 15, 9);
  const demo = await openDemo({ prepare: (page) => fixTime(page, start) });
  await demo.enterUrl(`${origin}/${feeds[0].name}`);
  await demo.waitForOwnData();
  const firstView = await demo.camera();
  await demo.paste(`${origin}/${feeds[1].name}`);
  for (const { name, count } of feeds) {
    await expect.poll(() => demo.layer(name).locator('.count').textContent(), PATIENCE).toBe(count);
    expect(await demo.layer(name).innerText()).not.toMatch(/rejected|Simulated/);
  }
  await expect.poll(() => demo.camera(), PATIENCE).not.toEqual(firstView);

  const seconds = 30;
  await fixTime(demo.page, start + seconds * 1000);
  for (const { text, callsign, readFix } of feeds) {
    const fix = readFix(text, callsign);
    const predicted = predict(fix, seconds);
    // From here a pixel is 40 m, and the aircraft has flown more than 150 of them.
    await demo.lookAt(predicted, 30_000);
    const atOldPlace = await demo.page.evaluate(
      async (place) => {
        const { x, y } = window.globe.view.geographicToWindow(place);
        return { x, y, ids: (await window.globe.locateMultiple(x, y)).map(({ id }) => id) };
      },
      predict(fix, 0),
    );
    expect(Math.hypot(atOldPlace.x - demo.middle.x, atOldPlace.y - demo.middle.y)).toBeGreaterThan(150);
    expect(atOldPlace.ids).not.toContain(fix.id);

    await demo.clickMiddle();
    await expect.poll(() => demo.title(), PATIENCE).toBe(callsign);
    expect(await demo.fact('callsign')).toEqual([callsign]);
    expect(await demo.fact('Age of fix')).toEqual([`${Math.floor(fix.age + seconds)} s`]);
    for (const [name, key] of [
      ['Latitude', 'lat'],
      ['Longitude', 'lon'],
    ]) {
      const [reported, estimated] = (await demo.fact(name)).map(
        (cell) => parseFloat(cell) * (/[SW]/.test(cell) ? -1 : 1),
      );
      expect(Math.abs(reported - fix[key])).toBeLessThan(1e-4);
      expect(Math.abs(estimated - predicted[key])).toBeLessThan(1e-4);
    }
    expect(await demo.selectedCallsigns()).toEqual([callsign]);
    await demo.page.keyboard.press('Escape');
    expect(await demo.panel.isVisible()).toBe(false);
  }
  expect(demo.errors).toEqual([]);
}

test('two small feeds are plugged in, and an aircraft of each is clicked where it should be 30 s later', async () => {
  await plugInAndClick([
    { name: 'states.json', text: ownOpenSky, count: '2 objects', callsign: 'TEST1', readFix: openSkyFix },
    { name: 'aircraft.json', text: ownReadsb, count: '1 object', callsign: 'TEST4', readFix: readsbFix },
  ]);
});

test.runIf(hasSharedData)('the same holds for real captures from OpenSky and adsb.lol', async () => {
  const [world, region] = ['opensky/world-2025.json', 'readsb/ac-adsblol.json'].map((path) =>
    String(readShared(`feeds/${path}`)),
  );
  await plugInAndClick([
    { name: 'world-2025.json', text: world, count: '6,486 objects', callsign: 'JST764', readFix: openSkyFix },
    { name: 'ac-adsblol.json', text: region, count: '716 objects', callsign: 'DAL1375', readFix: readsbFix },
  ]);
});

test("the panel follows a socket's object, keeps selected text, and says when the object has gone", async () => {
  const { origin, server } = await serveFeeds({});
  const sockets = new WebSocketServer({ server });
  onTestFinished(() => sockets.close());
  const connected = new Promise((resolve) => sockets.once('connection', resolve));
  const demo = await openDemo();
  await demo.enterUrl(origin.replace('http', 'ws'));
  const socket = await connected;
  const send = (message) => socket.send(JSON.stringify(message));
  const place = { lon: 4, lat: 52 };
  send([
    { id: 'ferry', ...place, properties: { name: 'Ferry', berth: 'North', load: 1 } },
    { id: 'bad', lon: 4, lat: 152 },
  ]);
  await demo.waitForOwnData();
  const name = new URL(origin).host;
  await expect
    .poll(() => demo.layer(name).innerText(), PATIENCE)
    .toMatch(/Connected\s+1 object.*1 record rejected.*152/s);

  await demo.lookAt(place, 30_000);
  await demo.clickMiddle();
  await demo.panel.getByText('North').dblclick({ position: { x: 10, y: 10 } });
  send({ id: 'ferry', properties: { berth: 'South', load: 2 } });
  await expect.poll(() => demo.fact('load'), PATIENCE).toEqual(['2']);
  expect(await demo.page.evaluate(() => String(getSelection()))).toBe('North');
  await demo.panel.getByRole('heading').click();
  await expect.poll(() => demo.fact('berth'), PATIENCE).toEqual(['South']);

  send({ reports: [], snapshot: true });
  await expect.poll(() => demo.panel.innerText(), PATIENCE).toMatch(/Ferry.*no longer in the feed.*South/s);
  expect(await demo.selectedCallsigns()).toEqual([]);

  await demo.page.getByRole('button', { name: `Remove ${name}` }).click();
  await expect.poll(() => sockets.clients.size, PATIENCE).toBe(0);
  expect([await demo.layer(name).count(), await demo.panel.isVisible()]).toEqual([0, false]);
  expect(demo.errors).toEqual([]);
});
