import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import mqtt from 'mqtt';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { sourceAliases } from '../../scripts/entry-points.js';
import { workerSources } from '../../scripts/worker-sources.js';
import { answer, listen, QUICK_RETRY, serve, sky, until } from '../feeds/loopback.js';
import { launchChromium } from '../support/chromium.js';
import { findProgram, startMosquitto } from '../support/servers.js';
import { openPage, serveSite } from './site.js';

const mosquitto = findProgram('mosquitto');
const root = realpathSync(mkdtempSync(join(tmpdir(), 'feeds-page-')));
const CORS = { 'Access-Control-Allow-Origin': '*' };
const EVENTS = { ...CORS, 'Content-Type': 'text/event-stream' };

const PAGE = `<!doctype html><script type="module">
import { eventSourceFeed, mqttFeed, pollingFeed, webSocketFeed } from 'liveglobe/feeds';
window.watch = (kind, url, options) => {
  const feed = { eventSourceFeed, mqttFeed, pollingFeed, webSocketFeed }[kind](url, options);
  const seen = (window.seen = { reports: [], errors: [] });
  feed.status$.subscribe((status) => {
    if (status.error && status.error !== seen.status.error) seen.errors.push(status.error.message);
    seen.status = status;
  });
  window.subscription = feed.subscribe(({ reports }) => reports.forEach((report) => seen.reports.push(report)));
};
</script>`;

let browser;

beforeAll(async () => {
  writeFileSync(join(root, 'index.html'), PAGE);
  const config = { root, configFile: false, logLevel: 'error', resolve: { alias: sourceAliases } };
  [browser] = await Promise.all([launchChromium(), build({ ...config, plugins: [workerSources()] })]);
});

afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true });
});

/** Starts a feed in a page whose origin is not the feed's. `when` waits for a state of what the page has seen. */
async function watchInPage(kind, url, options) {
  const page = await openPage(browser, (await serveSite(join(root, 'dist'))).url, [new URL(url).origin]);
  await page.evaluate((parts) => window.watch(...parts), [kind, url, { retry: QUICK_RETRY, ...options }]);
  async function when(check) {
    await page.waitForFunction(`(${check})(window.seen)`, undefined, { polling: 20 });
    const seen = await page.evaluate(() => window.seen);
    return { ...seen, ids: seen.reports.map(({ id }) => id) };
  }
  return { page, when };
}

test.each([
  ['ETag', 'if-none-match', ['"1"', '"2"'], { 'Access-Control-Expose-Headers': 'ETag' }],
  ['Last-Modified', 'if-modified-since', ['Fri, 31 Jan 2025 12:00:00 GMT', 'Fri, 31 Jan 2025 12:00:01 GMT'], {}],
])('a poll of another origin honours %s with no preflight', async (name, condition, [first, second], more) => {
  const send = (status, body, version) =>
    answer(status, body, { ...CORS, ...more, [name]: version, ...(body && { 'Content-Length': body.length }) });
  const same = send(304, '', first);
  const { url, requests } = await serve(send(200, sky('a'), first), same, same, send(200, sky('b'), second));
  const { when } = await watchInPage('pollingFeed', url, { intervalSeconds: 0.01 });
  const { ids, errors, status } = await when(({ reports }) => reports.at(-1)?.id === 'b');
  expect([ids, errors, status.worker]).toEqual([['a', 'b'], [], true]);
  expect(requests.slice(0, 4).map(({ method, headers }) => [method, headers[condition]])).toEqual([
    ['GET', undefined],
    ...Array(3).fill(['GET', first]),
  ]);
});

test.each([
  ['pollingFeed', ''],
  ['eventSourceFeed', 'sse+'],
])('%s names CORS and the relay where the server does not allow the page', async (kind, prefix) => {
  const { url } = await serve(answer(200, sky('a')));
  const { when } = await watchInPage(kind, `${url}?key=t0ps3cret`, { format: 'readsb' });
  const [error] = (await when(({ errors }) => errors.length > 0)).errors;
  expect(error).toContain('the cause is CORS');
  expect(error).toContain(`npx liveglobe --source "readsb:${prefix}${url}?..."`);
  expect(error).not.toContain('t0ps3cret');
});

test.each([
  [true, '7'],
  [false, undefined],
])('server-sent events come again after a drop; the server answers preflights: %s', async (allows, lastId) => {
  const requests = [];
  const { host } = await listen(({ method, headers }, response) => {
    if (method === 'OPTIONS')
      return response.writeHead(204, allows ? { ...CORS, 'Access-Control-Allow-Headers': '*' } : {}).end();
    if (requests.push(headers) === 1) return response.writeHead(200, EVENTS).end('id: 7\ndata: {"id":"a"}\n\n');
    return response.writeHead(200, EVENTS).write('data: {"id":"b"}\n\n');
  });
  const { when } = await watchInPage('eventSourceFeed', `http://${host}/`);
  expect((await when(({ reports }) => reports.length === 2)).ids).toEqual(['a', 'b']);
  expect(requests.map((headers) => headers['last-event-id'])).toEqual([undefined, lastId]);
});

test('a socket sends good, "{", good and closes: all good messages arrive, and it subscribes again', async () => {
  const { server, host } = await listen();
  const greetings = [];
  new WebSocketServer({ server }).on('connection', (socket) =>
    socket.on('message', (text) => {
      if (greetings.push(String(text)) > 1) return socket.send('{"id":"c"}');
      for (const frame of ['{"id":"a"}', '{', Buffer.from('{"id":"b"}')]) socket.send(frame);
      return socket.close(1000);
    }),
  );
  const { when } = await watchInPage('webSocketFeed', `ws://${host}/`, { subscribe: 'hello' });
  const { ids, status } = await when(({ reports }) => reports.length === 3);
  expect([ids, greetings]).toEqual([
    ['a', 'b', 'c'],
    ['hello', 'hello'],
  ]);
  expect(status).toMatchObject({ state: 'open', rejected: 1, worker: true });
});

test('with no frames and no timers, as in a hidden tab, 600 updates for each of 100 ids leave no backlog', async () => {
  const { server, host } = await listen();
  const sockets = [];
  new WebSocketServer({ server }).on('connection', (socket) => sockets.push(socket));
  const { page, when } = await watchInPage('webSocketFeed', `ws://${host}/`, { format: 'json' });
  await when(({ status }) => status.worker && status.state === 'open');
  await until(() => sockets.length === 1);
  await page.evaluate(
    () => void (window.setTimeout = window.requestAnimationFrame = window.requestIdleCallback = () => 0),
  );
  for (let round = 1; round <= 600; round++) {
    sockets[0].send(JSON.stringify(Array.from({ length: 100 }, (_, id) => ({ id, lon: round / 10, lat: 0 }))));
  }
  const counted = () => page.evaluate(() => window.seen.status.reports + window.seen.status.superseded);
  await expect.poll(counted, { timeout: 60_000 }).toBe(60_000);
  const newest = await page.evaluate(() => [...new Map(window.seen.reports.map(({ id, lon }) => [id, lon])).values()]);
  expect(newest).toEqual(Array(100).fill(60));
});

test.skipIf(!mosquitto)('MQTT over a WebSocket survives a restart of mosquitto, and leaves no worker', async () => {
  const broker = await startMosquitto(mosquitto);
  onTestFinished(() => broker.close());
  const { page, when } = await watchInPage('mqttFeed', broker.webSocketUrl, { topics: 'bus/+' });
  async function publish(id) {
    await when(({ status }) => status.state === 'open');
    const client = await mqtt.connectAsync(broker.url);
    await client.publishAsync('bus/1', JSON.stringify({ id }), { qos: 1 });
    await client.endAsync();
  }
  await publish('a');
  await when(({ reports }) => reports.length === 1);
  await broker.stop();
  await when(({ status }) => status.state === 'retrying');
  await broker.start();
  await publish('b');
  expect((await when(({ reports }) => reports.length === 2)).ids).toEqual(['a', 'b']);
  expect(page.workers()).toHaveLength(1);
  await page.evaluate(() => window.subscription.unsubscribe());
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
});
