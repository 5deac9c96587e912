import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { PATIENCE, serveFeeds, useDemo } from './demo-page.js';
import { fixTime } from './fixed-time.js';

const openDemo = useDemo();
const soon = (read) => expect.poll(read, PATIENCE);
const NOW = Date.UTC(2027, 0, 15, 9);
const RECORDED = Date.UTC(2020, 1, 29, 12);

/** 100 s of one object that goes north by 0.001° a second. */
const WALK = ['id,time,lat,lon']
  .concat(Array.from({ length: 101 }, (_, s) => `a,${new Date(RECORDED + 1000 * s).toISOString()},${s / 1000},10`))
  .join('\n');

async function openAtFixedTime(options) {
  const demo = await openDemo({ ...options, prepare: (page) => fixTime(page, NOW) });
  await demo.hideSimulation();
  return { demo, after: (seconds) => fixTime(demo.page, NOW + 1000 * seconds) };
}

test('a timed file plays, pauses, changes speed and is scrubbed by keyboard, and each file has its own time', async () => {
  const { demo, after } = await openAtFixedTime();
  const { bar } = demo;
  const shown = async () => [
    await bar.getByRole('timer').innerText(),
    (await demo.track('walk.csv', 'a'))?.reported.lat,
  ];
  expect(await bar.isVisible()).toBe(false);
  await demo.drop('walk.csv', WALK);
  await soon(() => bar.innerText()).toMatch(/walk\.csv.*12:00:00.*12:01:40/s);
  await after(10);
  await soon(shown).toEqual(['2020-02-29 12:00:10 UTC', 0.01]);
  await bar.getByLabel('Speed').selectOption('5×');
  await after(14);
  await soon(shown).toEqual(['2020-02-29 12:00:30 UTC', 0.03]);

  await bar.getByRole('button', { name: 'Pause' }).click();
  await after(60);
  for (const [key, time, lat] of [
    ['PageUp', '12:00:40', 0.04],
    ['ArrowLeft', '12:00:38', 0.038],
    ['End', '12:01:40', 0.1],
    ['Home', '12:00:00', 0],
  ]) {
    await bar.getByRole('slider').press(key);
    expect(await shown()).toEqual([`2020-02-29 ${time} UTC`, lat]);
  }

  await demo.drop('later.csv', WALK.replaceAll('2020-02-29', '2021-03-01'));
  await soon(() => bar.getByRole('timer').innerText()).toBe('2021-03-01 12:00:00 UTC');
  await bar.getByLabel('What to play').selectOption('walk.csv');
  await bar.getByRole('slider').press('Space');
  await after(62);
  await soon(shown).toEqual(['2020-02-29 12:00:10 UTC', 0.01]);
  for (const name of ['walk.csv', 'later.csv']) await demo.page.getByRole('button', { name: `Remove ${name}` }).click();
  await soon(() => bar.isVisible()).toBe(false);
  expect(demo.errors).toEqual([]);
});

test('on a phone a finger scrubs, and the bar fits beside the other panels', async () => {
  const viewport = { width: 340, height: 660 };
  const { demo } = await openAtFixedTime({ viewport, hasTouch: true, isMobile: true });
  await demo.drop('a walk with a very long name indeed.csv', WALK);
  await demo.bar.getByRole('slider').tap();
  await soon(() => demo.bar.getByRole('timer').innerText()).toMatch(/12:00:(49|50|51)/);
  expect(await demo.bar.getByRole('button', { name: 'Pause' }).isVisible()).toBe(true);
  await demo.lookAt({ lon: 10, lat: 0.05 }, 300_000);
  await demo.page.touchscreen.tap(demo.middle.x, demo.middle.y);
  await demo.panel.waitFor();

  const panels = [demo.page.getByRole('complementary'), demo.panel, demo.bar, demo.page.getByRole('contentinfo')];
  let bottom = 0;
  for (const panel of panels) {
    const { x, y, width, height } = await panel.boundingBox();
    expect(Math.min(x, viewport.width - x - width, y - bottom)).toBeGreaterThan(0);
    bottom = y + height;
  }
  expect(await demo.bar.evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
});

test('a live feed is rewound and brought back, and its recording opens again with what came before it', async () => {
  const { origin, server } = await serveFeeds({});
  const sockets = new WebSocketServer({ server });
  onTestFinished(() => sockets.close());
  const connected = new Promise((resolve) => sockets.once('connection', resolve));
  const { demo, after } = await openAtFixedTime();
  const [name, { bar }] = [new URL(origin).host, demo];
  await demo.enterUrl(origin.replace('http', 'ws'));
  const socket = await connected;
  const lat = async (layer = name) => (await demo.track(layer, 'ferry'))?.reported.lat;
  async function report(seconds, fields) {
    await after(seconds);
    socket.send(JSON.stringify({ id: 'ferry', lon: 4, ...fields }));
    if (await bar.getByRole('button', { name: 'Back to live' }).isHidden()) await soon(lat).toBe(fields.lat);
  }
  await report(0, { lat: 52, properties: { name: 'Ferry' } });
  await report(60, { lat: 52.001 });
  await demo.page.getByRole('button', { name: `Record ${name}` }).click();
  await report(120, { lat: 52.002 });

  await bar.getByRole('slider').press('Home');
  expect([await lat(), await bar.getByRole('timer').innerText()]).toEqual([52, '09:00:00 UTC · 2 min ago']);
  await soon(() => demo.layer(name).innerText()).toContain('Rewound');
  await report(130, { lat: 52.003 });
  await bar.getByRole('button', { name: 'Back to live' }).click();
  await soon(lat).toBe(52.003);
  await soon(() => demo.layer(name).innerText()).toMatch(/Connected\s+1 object\s+[\d.]+\/s/);

  const downloading = demo.page.waitForEvent('download');
  await demo.page.getByRole('button', { name: 'Stop and save' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toMatch(/^127-0-0-1-\d+-2027-01-15T090100Z\.jsonl$/);
  await demo.chooseFile('saved.jsonl', readFileSync(await download.path()));
  await soon(() => demo.layer('saved.jsonl').innerText()).toContain('1 min 10 s from 2027-01-15 09:01:00 UTC');
  expect(await demo.track('saved.jsonl', 'ferry')).toMatchObject({
    reported: { lat: 52.001 },
    properties: { name: 'Ferry' },
  });
  await bar.getByRole('slider').press('End');
  expect(await lat('saved.jsonl')).toBe(52.003);
  expect(demo.errors).toEqual([]);
});
