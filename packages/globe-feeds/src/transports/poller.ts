import type { FeedView } from '../feed.js';
import { ask, type Endpoint } from './endpoint.js';
import { chunksOf, httpRequest, readBody, refusesKeys, waitAskedBy } from './http-request.js';
import { PollSchedule } from './poll-schedule.js';
import { Revalidation } from './revalidation.js';
import type { Link } from './transport.js';
import type { ViewState } from './view.js';
import { Watchdog } from './watchdog.js';

export interface PollSettings {
  readonly endpoint: Endpoint;
  readonly view: ViewState;
  /** A way to make each of the URLs that together ask for a view. */
  readonly urlsFor: (view: FeedView) => readonly (() => unknown)[];
  /** The same for two views that the same URLs ask for. */
  readonly keyOf: (view: FeedView) => string;
  /** Whether a function gives the URL or the headers, so that asking again may bring a new token. */
  readonly hasFreshKeys: boolean;
  /** It may grow once the first answer has shown the format. */
  readonly interval: () => number;
  readonly timeout: number;
  readonly waitAfter: (failures: number) => number;
  readonly credentials: RequestCredentials | undefined;
  readonly stream: boolean;
}

const ARCGIS_QUERY = /\/(Feature|Map)Server\/\d+\/query\/?$/i;

interface Exchange {
  /** The URL with its credentials. */
  readonly given: URL;
  readonly url: URL;
  readonly response: Response;
  readonly watchdog: Watchdog;
}

/** Polls for one run of a feed, one request at a time. */
export class Poller {
  readonly #link: Link;
  readonly #settings: PollSettings;
  readonly #schedule: PollSchedule;
  readonly #revalidation = new Revalidation();

  constructor(link: Link, settings: PollSettings) {
    this.#link = link;
    this.#settings = settings;
    this.#schedule = new PollSchedule(settings.interval());
  }

  async run(): Promise<void> {
    const link = this.#link;
    const { view, keyOf, endpoint, hasFreshKeys, waitAfter } = this.#settings;
    let failures = 0;
    let renewed = false;
    while (!link.signal.aborted) {
      const key = keyOf(view.view);
      let failure: unknown;
      const good = await this.#poll(view.view).catch((error: unknown) => void (failure = error));
      if (refusesKeys(failure)) endpoint.forgetHeaders();
      // A token that has just expired is no outage: a fresh one is tried at once, but only one.
      if (refusesKeys(failure) && hasFreshKeys && !renewed && waitAskedBy(failure) === 0) {
        renewed = true;
        await this.#schedule.gap(link.signal);
        continue;
      }
      this.#schedule.retime(this.#settings.interval());
      failures = good ? 0 : failures + 1;
      if (good) renewed = false;
      else {
        this.#schedule.holdOff(waitAskedBy(failure), waitAfter(failures));
        link.retrying(failure);
      }
      await this.#schedule.next(view, () => keyOf(view.view) !== key, link.signal);
    }
  }

  /** False where the answer came, but was of no use. */
  async #poll(view: FeedView): Promise<boolean> {
    const urls = this.#settings.urlsFor(view);
    if (urls.length === 1 && !this.#settings.stream) return this.#pollWhole(urls[0]);
    this.#revalidation.forget();
    const parts: (ArrayBuffer | string)[] = [];
    for (const [index, url] of urls.entries()) {
      if (index > 0) await this.#schedule.gap(this.#link.signal);
      if (this.#settings.stream) await this.#request(url, (exchange) => this.#readStream(exchange));
      else {
        const [given, body] = await this.#request(
          url,
          async (got) => [got.given, await readBody(got.response)] as const,
        );
        parts.push(await this.#withAllPages(given, body));
      }
    }
    return this.#settings.stream || this.#link.receive(parts);
  }

  async #pollWhole(makeUrl: () => unknown): Promise<boolean> {
    const revalidation = this.#revalidation;
    const { given, url, response, body } = await this.#request(makeUrl, async ({ given, url, response }) => {
      const isEmpty = response.status === 204 || revalidation.isUnchanged(url, response);
      return { given, url, response, body: isEmpty ? undefined : await readBody(response) };
    });
    if (!body) {
      this.#link.opened(true);
      return true;
    }
    const answer = await this.#withAllPages(given, body);
    const good = await this.#link.receive([answer]);
    // The version of a first page says nothing of the others.
    if (good && answer === body) revalidation.remember(url, response);
    else revalidation.forget();
    return good;
  }

  async #withAllPages(url: URL, first: ArrayBuffer): Promise<ArrayBuffer | string> {
    if (!ARCGIS_QUERY.test(url.pathname)) return first;
    const { withAllPages } = await import('./arcgis-pages.js');
    const read = ({ response }: Exchange): Promise<ArrayBuffer> => readBody(response);
    return withAllPages(first, url, (page) => this.#request(() => page, read, false));
  }

  /** Each answer is a stream of its own, which may never end. It is read only as fast as it is decoded. */
  async #readStream({ response, watchdog }: Exchange): Promise<void> {
    const link = this.#link;
    link.restart();
    link.opened();
    for await (const chunk of chunksOf(response)) {
      watchdog.hear();
      await link.receive([chunk]);
    }
    await link.flush();
  }

  /** The timeout covers the user's functions, the request and `read`. A further page `spends` no interval. */
  #request<Value>(makeUrl: () => unknown, read: (exchange: Exchange) => Promise<Value>, spends = true): Promise<Value> {
    const { endpoint, timeout, credentials, stream } = this.#settings;
    const lifetime = this.#link.signal;
    return new Promise((resolve, reject) => {
      lifetime.throwIfAborted();
      const request = new AbortController();
      const stop = (): void => {
        watchdog.stop();
        lifetime.removeEventListener('abort', leave);
        request.abort();
      };
      const fail = (error: Error): void => {
        reject(error);
        stop();
      };
      const leave = (): void => fail(new Error('The feed is closed.'));
      const watchdog = new Watchdog(timeout, (silent) =>
        fail(new Error(stream ? silent : `No whole answer came within ${timeout / 1000} s.`)),
      );
      lifetime.addEventListener('abort', leave);
      if (spends) this.#schedule.spend();

      const exchange = async (): Promise<Value> => {
        const given = endpoint.locate(await ask('the URL', makeUrl));
        const url = new URL(given);
        const headers = await endpoint.headersFor(url);
        this.#revalidation.addConditions(url, headers);
        // 'no-cache' makes the browser check its copy with the server, and adds no header that needs a preflight.
        const cache = stream ? 'no-store' : 'no-cache';
        const response = await httpRequest(url, { headers, cache, credentials, signal: request.signal });
        return read({ given, url, response, watchdog });
      };
      exchange().finally(stop).then(resolve, reject);
    });
  }
}
