import { inspect } from 'node:util';
import { pollingFeed } from 'liveglobe/feeds';
import { take } from 'rxjs';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { answer, failed, listen, QUICK_RETRY, serve, sky, statusWhen, until, watch, watchTimers } from './loopback.js';

const QUICK = { intervalSeconds: 0.005, retry: QUICK_RETRY };

afterEach(() => vi.unstubAllGlobals());

/**
 * Time passes only when a request arrives. A feed takes the time that it has itself used off each wait, so on the real
 * clock a busy machine would shorten the waits that a test reads.
 */
function tickWith(requests) {
  const now = vi.spyOn(performance, 'now').mockImplementation(() => 1000 * requests.length);
  onTestFinished(() => now.mockRestore());
}

test('a failed poll emits nothing and says why, and polling goes on', async () => {
  const { url } = await serve(
    answer(200, sky('a', 'b')),
    answer(500, '<html>Oops</html>'),
    answer(200, '<html><title>Sign in</title></html>'),
    answer(403, '{"message":"Not registered"}'),
    (response) => response.writeHead(200, { 'Content-Length': 99 }).write('{', () => response.destroy()),
    answer(200, sky('b')),
  );
  const feed = pollingFeed(url, QUICK);
  const { batches, ids, errors, statuses } = watch(feed);
  const last = await statusWhen(feed, ({ reports }) => reports === 3);
  expect(ids()).toEqual(['a', 'b', 'b']);
  expect(batches.map(({ snapshot }) => snapshot)).toEqual([true, true]);
  expect(errors()).toEqual([
    `${url}: The server answered 500 Internal Server Error.`,
    expect.stringContaining('an HTML page ("Sign in")'),
    `${url}: The server answered 403 Forbidden: "Not registered".`,
    `${url}: The connection broke in the middle of the answer.`,
  ]);
  expect([...new Set(statuses.map(({ state }) => state))]).toEqual(['idle', 'connecting', 'open', 'retrying']);
  expect(last).toMatchObject({ state: 'open', error: undefined, rejected: 1 });
});

test('it is connecting until the first batch has been emitted', async () => {
  const feed = pollingFeed((await serve(answer(200, sky('a')))).url);
  const { statuses } = watch(feed);
  let stateDuringBatch;
  feed.pipe(take(1)).subscribe(() => (stateDuringBatch = statuses.at(-1).state));
  await statusWhen(feed, ({ state }) => state === 'open');
  expect(stateDuringBatch).toBe('connecting');
});

test('polls never overlap, however slow the server is', async () => {
  let open = 0;
  let most = 0;
  const { host } = await listen((_, response) => {
    most = Math.max(most, ++open);
    setTimeout(() => response.end(sky(`left ${--open}`)), 40);
  });
  const { batches } = watch(pollingFeed(`http://${host}/`, QUICK));
  await until(() => batches.length >= 4);
  expect(most).toBe(1);
});

test('a body that stalls times out', async () => {
  const { url } = await serve((response) => response.write('{'));
  const feed = pollingFeed(url, { timeoutSeconds: 0.1 });
  watch(feed);
  expect((await statusWhen(feed, failed)).error.message).toContain('No whole answer came within 0.1 s');
});

test('a body that never ends stops at the size limit', async () => {
  const chunk = Buffer.alloc(2 ** 22, ' ');
  const { url } = await serve((response) => response.on('drain', () => response.write(chunk)).write(chunk));
  const feed = pollingFeed(url);
  watch(feed);
  expect((await statusWhen(feed, failed)).error.message).toContain('limit of 256 MiB');
});

test('the wait grows with each failure, and starts afresh after a good poll', async () => {
  const bad = answer(503);
  const { url, requests } = await serve(bad, bad, bad, answer(200, sky()), bad);
  tickWith(requests);
  const { delays } = watchTimers();
  watch(pollingFeed(url, { intervalSeconds: 1e-6, retry: { firstSeconds: 0.02 } }));
  await until(() => requests.length === 6);
  const waits = delays.filter((delay) => delay !== 30_000);
  // Each wait lies between half of its step and the whole step.
  expect(waits.map((wait) => wait && 20 * 2 ** Math.ceil(Math.log2(wait / 20)))).toEqual([20, 40, 80, 0, 20]);
});

test.each([
  [{ 'Retry-After': '120' }, 120],
  [{ 'X-Rate-Limit-Retry-After-Seconds': '3600' }, 3600],
  [{ Date: 'Fri, 31 Jan 2025 12:00:00 GMT', 'Retry-After': 'Fri, 31 Jan 2025 12:05:00 GMT' }, 300],
  [{ 'Retry-After': '99999999999' }, 86_400],
])('it waits as long as %j asks, and leaves no timer when the subscriber goes', async (headers, seconds) => {
  const { url, requests } = await serve(answer(429, 'Too many requests', headers));
  tickWith(requests);
  const { pending } = watchTimers();
  const feed = pollingFeed(url, QUICK);
  const { subscription } = watch(feed);
  expect((await statusWhen(feed, failed)).error.message).toContain(`a wait of ${seconds} s`);
  expect(pending().map((delay) => Math.floor(delay / 1000))).toEqual([seconds]);
  subscription.unsubscribe();
  expect(pending()).toEqual([]);
});

test('subscribing twice in a tick makes one request, which leaving cancels', async () => {
  const { url, requests } = await serve();
  const { pending, delays } = watchTimers();
  const feed = pollingFeed(url, QUICK);
  feed.subscribe().unsubscribe();
  const { subscription, statuses } = watch(feed);
  await until(() => requests.length > 0);
  subscription.unsubscribe();
  await until(() => requests[0].socket.destroyed);
  expect([requests.length, delays.length, pending()]).toEqual([1, 1, []]);
  expect(statuses.at(-1)).toEqual({
    state: 'closed',
    reports: 0,
    rate: 0,
    rejected: 0,
    skipped: 0,
    superseded: 0,
    dropped: 0,
  });
});

test('headers, query and credentials are sent, and never show in an error', async () => {
  const echo = 'Refused /aircraft.json?key=s3cr%2Bt-key&v=2 with s3cr+t-key, header-key and p@ssword for readsb';
  const { url, requests } = await serve(answer(401, echo));
  const secretUrl = `${url.replace('//', '//me:p%40ssword@')}?key=s3cr%2Bt-key&v=2&as=readsb`;
  const feed = pollingFeed(secretUrl, { headers: { 'X-Api-Key': 'header-key' } });
  watch(feed);
  const status = await statusWhen(feed, failed);
  expect(requests[0].url).toBe('/aircraft.json?key=s3cr%2Bt-key&v=2&as=readsb');
  expect(requests[0].headers).toMatchObject({
    authorization: `Basic ${btoa('me:p@ssword')}`,
    'x-api-key': 'header-key',
    'cache-control': 'max-age=0',
  });
  expect(status.error.message).toContain('Refused /aircraft.json?***&*** with ***, *** and *** for readsb');
  expect(inspect(status)).not.toMatch(/s3cr|ssword|header-key/);
});

test('a refusal in a page shows the relay command, without the query or the credentials', async () => {
  const { url, server } = await serve();
  server.close();
  vi.stubGlobal('origin', 'http://localhost:1234');
  async function adviceFor(address) {
    const feed = pollingFeed(address, { format: 'readsb', worker: false });
    watch(feed);
    return /npx .*/.exec((await statusWhen(feed, failed)).error.message)[0];
  }
  expect(await adviceFor(url)).toBe(`npx liveglobe --source readsb:${url}`);
  expect(await adviceFor(`${url};$(x)`)).toBe(`npx liveglobe --source readsb:${url}%3b%24%28x%29`);
  expect(await adviceFor(`${url.replace('//', '//me:pw@')}?k=1`)).toBe(`npx liveglobe --source "readsb:${url}?..."`);
});

test.each([
  [{ ETag: 'W/"1"', 'Last-Modified': 'Fri, 31 Jan 2025 12:00:00 GMT' }, ['W/"1"', undefined]],
  [{ 'Last-Modified': 'Fri, 31 Jan 2025 12:00:00 GMT' }, [undefined, 'Fri, 31 Jan 2025 12:00:00 GMT']],
])('after %j it asks whether there is news, and a 304 is a good poll that emits nothing', async (headers, asked) => {
  const { url, requests } = await serve(answer(200, sky('a'), headers), answer(500), answer(304));
  const { ids, statuses } = watch(pollingFeed(url, QUICK));
  await until(() => requests.length === 4);
  const conditions = requests.map(({ headers }) => [headers['if-none-match'], headers['if-modified-since']]);
  expect(conditions).toEqual([[undefined, undefined], asked, asked, asked]);
  expect(ids()).toEqual(['a']);
  expect(statuses.at(-1)).toMatchObject({ state: 'open', error: undefined, rejected: 0 });
});

test('an answer that could not be read is fetched whole again', async () => {
  const { url, requests } = await serve(answer(200, '{', { ETag: '"1"' }));
  watch(pollingFeed(url, QUICK));
  await until(() => requests.length === 2);
  expect(requests[1].headers['if-none-match']).toBeUndefined();
});

test('a token is kept until it is refused, and only a fresh one that is refused too is a failure', async () => {
  const [good, refused] = [answer(200, sky('a')), answer(401, 'No token-number-3')];
  const { url, requests } = await serve(good, good, refused, good, refused, refused);
  let count = 0;
  const headers = async () => ({ Authorization: `Bearer token-number-${++count}` });
  const { errors } = watch(pollingFeed(url, { ...QUICK, headers }));
  await until(() => requests.length === 7);
  expect(requests.map(({ headers }) => headers.authorization.at(-1)).join('')).toBe('1112234');
  expect(errors()).toEqual([`${url}: The server answered 401 Unauthorized: "No ***".`]);
});

test('a function for the URL that fails or hangs costs one poll', async () => {
  const { url } = await serve(answer(200, sky('a')));
  const ways = [() => Promise.reject(new Error('No token')), () => new Promise(() => {}), () => 'ftp://x'];
  const { ids, errors } = watch(pollingFeed(() => ways.shift()?.() ?? url, { ...QUICK, timeoutSeconds: 2 }));
  await until(() => ids().length === 1);
  expect(errors().slice(0, 3)).toEqual([
    'The function for the URL failed: No token',
    'No whole answer came within 2 s.',
    expect.stringContaining('starts with http://'),
  ]);
});

test('with stream, an answer is read as it comes, and its last line counts once it has ended', async () => {
  let open;
  const { url } = await serve(
    (response) => (open = response).write('{"id":"a"}\n{"id"'),
    answer(200, 'id,lon,lat\nc,1,2'),
  );
  const { ids } = watch(pollingFeed(url, { ...QUICK, stream: true }));
  await until(() => ids().length === 1);
  open.end(':"b"}');
  await until(() => ids().length === 3);
  expect(ids()).toEqual(['a', 'b', 'c']);
});

test('a refusal points to CORS only in a page of another origin', async () => {
  const { url, server } = await serve();
  server.close();
  async function refusalFrom(origin) {
    vi.stubGlobal('origin', origin);
    const feed = pollingFeed(url);
    watch(feed);
    return (await statusWhen(feed, failed)).error.message;
  }
  expect(await refusalFrom(undefined)).toMatch(/cannot be reached \(.*ECONNREFUSED/);
  expect(await refusalFrom(new URL(url).origin)).not.toContain('CORS');
  expect(await refusalFrom('http://localhost:1234')).toMatch(/CORS.*Allow-Origin for http:\/\/localhost:1234/);
});

test.each([
  ['ws://127.0.0.1/?key=secret', {}, /^[^?]*use webSocketFeed/],
  ['localhost:8080/data', {}, 'starts with http://'],
  ['/aircraft.json', {}, 'In a page it may be relative'],
  [undefined, {}, 'needs a URL'],
  ['http://127.0.0.1/', { intervalSeconds: 0 }, 'intervalSeconds must be a number above 0'],
  ['http://127.0.0.1/', { intervalSeconds: '5' }, 'not "5"'],
  ['http://127.0.0.1/', { timeoutSeconds: NaN }, 'timeoutSeconds'],
  ['http://127.0.0.1/', { retry: { maxSeconds: -1 } }, 'retry.maxSeconds'],
  ['http://127.0.0.1/', { format: 'adsb' }, 'Unknown format'],
  ['http://127.0.0.1/', { headers: { key: 'a\nb' } }, 'headers must be'],
])('%s with %j throws at once', (url, options, message) => expect(() => pollingFeed(url, options)).toThrow(message));
