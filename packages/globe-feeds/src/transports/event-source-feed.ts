import { createParser } from 'eventsource-parser';
import { checkOptions, createFeed } from '../create-feed.js';
import type { Feed, FeedOptions } from '../feed.js';
import { quote } from '../quote.js';
import { backoff, type RetryOptions } from './backoff.js';
import { MAX_SECONDS } from './delay.js';
import { ask, Endpoint, PageRefusal, type Fresh, type HeaderValues } from './endpoint.js';
import { checkCredentials, chunksOf, httpRequest, refusesKeys, waitAskedBy } from './http-request.js';
import { namesOf } from './names.js';
import { stayConnected, type Connection } from './stay-connected.js';
import type { Link } from './transport.js';
import { silenceOf } from './watchdog.js';

/** Options of `eventSourceFeed`. */
export interface EventSourceFeedOptions extends FeedOptions {
  /** The names of the events to read. An event without a name is a 'message'. Default: all. */
  readonly events?: string | readonly string[];
  /** Sent with every request. A function is asked once, and again after each 401 or 403. */
  readonly headers?: Fresh<HeaderValues>;
  /** `'include'` sends a page's cookies to another origin. */
  readonly credentials?: RequestCredentials;
  /** Reconnects after so long without an event or a comment. Default 60; `Infinity` waits for ever. */
  readonly silenceSeconds?: number;
  /** The wait before each new connection. What the server asks for with `retry:` is added. */
  readonly retry?: RetryOptions;
}

/** Characters in one event: the limit of any message. */
const MAX_EVENT = 256 * 2 ** 20;

/** What the server has said that outlasts a connection. */
interface Resumption {
  lastId: string;
  /** Milliseconds. */
  wait: number;
}

/**
 * A feed from server-sent events. Unlike `EventSource` it sends headers, and reconnects after an error status too.
 * A function as `url` is asked before each connection.
 */
export function eventSourceFeed(url: Fresh<string | URL>, options: EventSourceFeedOptions = {}): Feed {
  const { events, headers, credentials, silenceSeconds = 60, retry, ...rest } = checkOptions(options);
  const endpoint = new Endpoint(url, ['http'], { headers, format: rest.format, relayPrefix: 'sse+' });
  const persistence = { silence: silenceOf(silenceSeconds), waitAfter: backoff(retry) };
  const names = events === undefined ? undefined : namesOf('events', events);
  checkCredentials(credentials);

  async function request(lastId: string, signal: AbortSignal): Promise<Response> {
    const address = endpoint.locate(await ask('the URL', url));
    const headers = await endpoint.headersFor(address);
    if (!headers.has('Accept')) headers.set('Accept', 'text/event-stream');
    const send = (): Promise<Response> => httpRequest(address, { headers, credentials, cache: 'no-store', signal });
    if (!lastId) return send();
    // A header is bytes, and the id goes as UTF-8.
    headers.set(
      'Last-Event-ID',
      Array.from(new TextEncoder().encode(lastId), (byte) => String.fromCharCode(byte)).join(''),
    );
    return send().catch((failure: unknown) => {
      // This header needs a preflight, which a server that was written for EventSource may not answer.
      if (!(failure instanceof PageRefusal)) throw failure;
      headers.delete('Last-Event-ID');
      return send();
    });
  }

  async function open(connection: Connection, resumption: Resumption): Promise<void> {
    try {
      const response = await request(resumption.lastId, connection.signal);
      // This is how a server says that there will be no more.
      if (response.status === 204) return connection.end();
      checkType(response);
      connection.opened();
      await readEvents(response, connection, resumption, names);
      connection.close('The server ended the stream.', resumption.wait);
    } catch (failure) {
      if (refusesKeys(failure)) endpoint.forgetHeaders();
      connection.close(failure, Math.max(resumption.wait, waitAskedBy(failure)));
    }
  }

  function connect(link: Link): void {
    const resumption = { lastId: '', wait: 0 };
    void stayConnected(link, persistence, (connection) => open(connection, resumption));
  }

  return createFeed({ connect, explain: endpoint.explain, impliedSnapshots: false }, rest);
}

function checkType({ headers }: Response): void {
  const type = headers.get('Content-Type') ?? '';
  if (/^text\/event-stream\b/i.test(type)) return;
  throw new Error(`The answer is of the type ${quote(type)}, not text/event-stream. For a file, use pollingFeed.`);
}

async function readEvents(
  response: Response,
  connection: Connection,
  resumption: Resumption,
  names: readonly string[] | undefined,
): Promise<void> {
  const parser = createParser({
    maxBufferSize: MAX_EVENT,
    onId: (id) => (resumption.lastId = id),
    onRetry: (wait) => (resumption.wait = Math.min(wait, MAX_SECONDS * 1000)),
    onEvent({ event, data }) {
      if (data && (names?.includes(event ?? 'message') ?? true)) void connection.receive(data, { topic: event });
    },
    onError({ type }) {
      if (type === 'max-buffer-size-exceeded') connection.close('An event is larger than the limit of 256 MiB.');
    },
  });
  const decoder = new TextDecoder();
  for await (const chunk of chunksOf(response)) {
    connection.hear();
    parser.feed(decoder.decode(chunk, { stream: true }));
    await connection.backlog();
  }
}
