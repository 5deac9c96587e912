import { expect, test } from 'vitest';
import { PATIENCE, useDemo } from './demo-page.js';
import { fixTime } from './fixed-time.js';

const openDemo = useDemo();
const soon = (read) => expect.poll(read, PATIENCE);
const NOW = Date.UTC(2027, 0, 15, 9);
const DAY = 86_400_000;

async function openAtFixedTime() {
  const demo = await openDemo({ prepare: (page) => fixTime(page, NOW) });
  await demo.hideSimulation();
  return demo;
}

const labels = (demo, name) =>
  demo.page.evaluate(
    (name) =>
      [...window.globe.layers]
        .find((layer) => layer.name === name)
        ?.placedLabels()
        .map(({ text }) => text)
        .sort(),
    name,
  );

/** How many pixels within 13 of a place are the sun's yellow, and how many the rain's blue. */
const inkAt = (demo, place) =>
  demo.page.evaluate((place) => {
    const { x, y } = window.globe.view.geographicToWindow(place);
    window.globe.redraw();
    const copy = new OffscreenCanvas(26, 26).getContext('2d');
    copy.drawImage(window.globe.canvas, Math.round(13 - x), Math.round(13 - y));
    const { data } = copy.getImageData(0, 0, 26, 26);
    const count = (color) =>
      data.filter((_, at) => at % 4 === 0 && color.every((part, i) => Math.abs(data[at + i] - part) < 25)).length;
    return { sun: count([255, 208, 77]) > 40, rain: count([88, 182, 255]) > 8 };
  }, place);

test('stations show whole, with an icon for their weather, a temperature, and facts in units', async () => {
  const [old, sunny, wet] = [
    { lon: -1, lat: 0 },
    { lon: 0, lat: 0 },
    { lon: 1, lat: 0 },
  ];
  const observation = (icaoId, place, rest) => ({ icaoId, ...place, rawOb: icaoId, obsTime: 1_700_020_000, ...rest });
  const demo = await openAtFixedTime();
  await demo.drop(
    'metar.json',
    JSON.stringify([
      observation('XSUN', sunny, { temp: 30, wspd: 10, wdir: 90, cover: 'CLR' }),
      observation('XWET', wet, { temp: 12.4, wxString: 'RA' }),
      observation('XOLD', old, { temp: 20, cover: 'CLR', obsTime: 1_700_000_000 }),
    ]),
  );
  await soon(() => labels(demo, 'metar.json')).toEqual(['12°', '20°', '30°']);
  await demo.lookAt(sunny, 700_000);
  await soon(() => inkAt(demo, sunny)).toEqual({ sun: true, rain: false });
  expect(await inkAt(demo, wet)).toEqual({ sun: false, rain: true });
  // Its report is five hours older than the others, so its sun is dimmed.
  expect(await inkAt(demo, old)).toEqual({ sun: false, rain: false });
  expect(await demo.bar.isVisible()).toBe(false);

  await demo.clickMiddle();
  await soon(() => demo.title()).toBe('XSUN');
  expect([await demo.fact('temperature'), await demo.fact('wind')]).toEqual([['30 °C · 86 °F'], ['5.1 m/s · 10 kn']]);
  expect(await demo.panel.innerText()).not.toMatch(/objects here|Follow|Estimated/);
  await demo.layer('metar.json').getByRole('checkbox').uncheck();
  expect(await inkAt(demo, sunny)).toEqual({ sun: false, rain: false });
  await demo.page.getByRole('button', { name: 'Remove metar.json' }).click();
  expect(await demo.page.evaluate(() => [...window.globe.layers].map(({ name }) => name))).toEqual([
    'Blue Marble',
    'Air traffic',
  ]);

  await demo.page.getByText('Weather stations').click();
  expect(await demo.page.getByRole('form').innerText()).toMatch(
    /needs the relay.*npx liveglobe --source "weather=metar:https:/s,
  );
  expect(demo.requests.filter((url) => url.includes('aviationweather'))).toEqual([]);
  expect(demo.errors).toEqual([]);
});

test('earthquakes show whole, orbits fly live or from their epoch, and an unclear date is asked about', async () => {
  const demo = await openAtFixedTime();
  const quake = (id, mag, lon, time) => ({
    type: 'Feature',
    id,
    properties: { mag, magType: 'mb', time },
    geometry: { type: 'Point', coordinates: [lon, 0, 10] },
  });
  const features = [quake('a', 4.5, 20, NOW - 9 * DAY), quake('b', 6.1, 22, NOW - 2 * DAY)];
  await demo.drop('quakes.json', JSON.stringify({ type: 'FeatureCollection', features }));
  await soon(() => labels(demo, 'quakes.json')).toEqual(['M 4.5', 'M 6.1']);

  for (const [name, days, note, time] of [
    ['fresh.json', 2, /Flying live, from elements of 2027-01-13/, NOW],
    ['old.json', 100, /Not live.*too old.*2026-10-07 09:00:00 UTC/, NOW - 100 * DAY],
    ['ancient.json', 5000, /Not live.*too old.*2013-05-08 09:00:00 UTC/, NOW - 5000 * DAY],
  ]) {
    const angles = { INCLINATION: 51.6, RA_OF_ASC_NODE: 10, ARG_OF_PERICENTER: 20, MEAN_ANOMALY: 30 };
    const drag = { BSTAR: 0, MEAN_MOTION_DOT: 0, MEAN_MOTION_DDOT: 0 };
    const EPOCH = new Date(NOW - days * DAY).toISOString();
    await demo.drop(
      name,
      JSON.stringify([{ NORAD_CAT_ID: 99_001, EPOCH, MEAN_MOTION: 15, ECCENTRICITY: 0.001, ...angles, ...drag }]),
    );
    await soon(async () => (await demo.track(name, '99001'))?.reported.time).toBe(time);
    expect(await demo.layer(name).innerText()).toMatch(note);
  }
  expect(await demo.bar.isVisible()).toBe(false);
  await fixTime(demo.page, NOW + 60_000);
  await soon(async () => (await demo.track('old.json', '99001')).reported.time).toBe(NOW - 100 * DAY + 60_000);

  await demo.drop('table.csv', 'id,time,lat,lon\na,01/02/2024 10:00Z,1,2\n');
  await soon(() => demo.page.getByRole('alert').innerText()).toMatch(/table\.csv.*does not show which is the day/);
  await demo.page.getByRole('button', { name: 'Day first' }).click();
  await soon(() => demo.layer('table.csv').innerText()).toContain('Recorded 2024-02-01 10:00:00 UTC');
  expect(demo.errors).toEqual([]);
});
