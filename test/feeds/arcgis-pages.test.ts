import { pollingFeed } from 'liveglobe/feeds';
import { firstValueFrom } from 'rxjs';
import { expect, test } from 'vitest';
import { listen, QUICK_RETRY, until, watch } from './loopback.js';

const ROWS = [1, 2, 3, 4, 5];
const FORMS = {
  json: (rows, more) => ({
    features: rows.map((OBJECTID) => ({ attributes: { OBJECTID }, geometry: { x: OBJECTID, y: 47 } })),
    exceededTransferLimit: more,
  }),
  geojson: (rows, more) => ({
    type: 'FeatureCollection',
    properties: { exceededTransferLimit: more },
    features: rows.map((id) => ({ type: 'Feature', id, geometry: { type: 'Point', coordinates: [id, 47] } })),
  }),
};

/** A service that sends two rows at a time. `startOf` gives the first row for an offset, or answers by itself. */
async function service(startOf = (offset, _response) => offset) {
  const requests = [];
  const { host } = await listen((request, response) => {
    requests.push(request);
    const query = new URL(request.url, 'http://127.0.0.1').searchParams;
    const start = startOf(Number(query.get('resultOffset')), response);
    if (typeof start !== 'number') return;
    response.setHeader('ETag', `"${start}"`);
    response.end(JSON.stringify(FORMS[query.get('f')](ROWS.slice(start, start + 2), start + 2 < ROWS.length)));
  });
  return { url: `http://ada:secret@${host}/rest/services/Fleet/FeatureServer/0/query?where=1=1&f=`, requests };
}

async function firstPoll(url) {
  const { reports, snapshot, rejected } = await firstValueFrom(pollingFeed(url));
  return { ids: reports.map(({ id }) => id).join(''), snapshot, rejected };
}

test.for(['json', 'geojson'])('the pages of a query in %s make one snapshot', async (form) => {
  const { url, requests } = await service();
  expect(await firstPoll(url + form)).toEqual({ ids: '12345', snapshot: true, rejected: [] });
  expect(requests.map(({ url, headers }) => [url.split('?')[1], headers.authorization])).toEqual(
    ['', '&resultOffset=2', '&resultOffset=4'].map((end) => [
      `where=1=1&f=${form}${end}`,
      `Basic ${btoa('ada:secret')}`,
    ]),
  );
});

test('the offset and count in the URL hold, and a row on two pages is one object', async () => {
  const plain = await service();
  expect(await firstPoll(`${plain.url}json&resultOffset=1&resultRecordCount=3`)).toMatchObject({
    ids: '234',
    snapshot: true,
  });
  const shifting = await service((offset) => Math.max(0, offset - 1));
  expect(await firstPoll(`${shifting.url}json`)).toMatchObject({ ids: '12345', snapshot: true });
});

const NO_PAGES = '{"error":{"code":400,"message":"Pagination is not supported."}}';

test.for([
  ['ignores the offset', 'json', () => 0],
  ['answers it with an error', 'geojson', (offset, response) => offset && response.end(NO_PAGES)],
  ['refuses it', 'json', (offset, response) => offset && response.writeHead(400).end(NO_PAGES)],
])('a service that %s gives its first page, and word that features are missing', async ([, form, startOf]) => {
  const { url, requests } = await service(startOf);
  const rejected = [expect.stringContaining('features are missing')];
  expect(await firstPoll(url + form)).toEqual({ ids: '12', snapshot: false, rejected });
  expect(requests).toHaveLength(2);
});

test('a page that fails is a failed poll, and an unchanged first page does not hide the others', async () => {
  let failures = 1;
  const { url, requests } = await service((offset, response) =>
    offset === 4 && failures-- > 0 ? response.writeHead(503).end() : offset,
  );
  const { batches, errors } = watch(pollingFeed(`${url}json`, { intervalSeconds: 0.005, retry: QUICK_RETRY }));
  await until(() => batches.length >= 2);
  expect(batches.slice(0, 2).map(({ reports }) => reports.length)).toEqual([5, 5]);
  expect(errors()).toEqual([expect.stringContaining('503')]);
  expect(requests.filter(({ headers }) => headers['if-none-match'])).toEqual([]);
});
