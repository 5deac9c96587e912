import { checkOptions, createFeed } from '../create-feed.js';
import type { MessageData } from '../decoders/text.js';
import type { Feed, FeedOptions, FeedView } from '../feed.js';
import { messageOf } from '../quote.js';
import { pageOrigin } from '../tasks/platform.js';
import { backoff, type RetryOptions } from './backoff.js';
import { ask, Endpoint, PageRefusal, type Fresh, type HeaderValues } from './endpoint.js';
import { stayConnected, type Connection } from './stay-connected.js';
import { keepSubscribed, toFrames, type SubscribeMessages } from './subscription.js';
import type { Link } from './transport.js';
import { ViewState } from './view.js';
import { silenceOf } from './watchdog.js';

/** Options of `webSocketFeed`. */
export interface WebSocketFeedOptions extends FeedOptions {
  /**
   * Sent each time the socket opens. Text and bytes go as they are, an object as JSON, an array as one message an item.
   * A function makes them from the view, and what it returns is sent again when that changes.
   */
  readonly subscribe?: SubscribeMessages | ((view: FeedView) => SubscribeMessages);
  /** The subprotocols to offer. */
  readonly protocols?: string | readonly string[];
  /** For the handshake, in Node only. A function is asked before each connection. */
  readonly headers?: Fresh<HeaderValues>;
  /** Reconnects after so long without a message. Default 60; `Infinity` waits for ever. */
  readonly silenceSeconds?: number;
  /** The wait before each new connection. */
  readonly retry?: RetryOptions;
}

/**
 * A feed from a WebSocket, which it opens again after any close and after silence. A function as `url` is asked before
 * each connection. A readsb or OpenSky message counts as a snapshot only with `snapshot: true`, because a socket may
 * send just what changed.
 */
export function webSocketFeed(url: Fresh<string | URL>, options: WebSocketFeedOptions = {}): Feed {
  const { subscribe, protocols = [], headers, silenceSeconds = 60, retry, ...rest } = checkOptions(options);
  const endpoint = new Endpoint(url, ['ws'], options);
  const persistence = { silence: silenceOf(silenceSeconds), waitAfter: backoff(retry) };
  if (headers && pageOrigin()) {
    throw new Error('A page cannot set the headers of a WebSocket. Put the key in the URL, or use the relay.');
  }
  const view = new ViewState();
  const followsView = typeof subscribe === 'function' && subscribe.length > 0;
  if (typeof subscribe !== 'function') toFrames(subscribe);

  async function open(connection: Connection, link: Link): Promise<void> {
    const address = endpoint.locate(await ask('the URL', url));
    endpoint.forgetHeaders();
    const handshake = headers && Object.fromEntries(await endpoint.headersFor(address));
    if (connection.signal.aborted) return;
    let socket: WebSocket;
    try {
      socket = createSocket(address.href, [protocols].flat(), handshake);
    } catch (error) {
      // The platform forbids this address, as for ws:// in an https:// page, and will do so again.
      return connection.end(`The socket cannot be opened: ${messageOf(error)}`);
    }
    listen(socket, address, connection, () => {
      const { signal } = connection;
      void keepSubscribed(subscribe, view, { signal, send: (frame) => socket.send(frame), link, endpoint });
    });
  }

  async function connect(link: Link): Promise<void> {
    if (typeof WebSocket === 'undefined') {
      return link.ended('There is no global WebSocket. Use Node 22 or newer, or set globalThis.WebSocket from "ws".');
    }
    if (followsView) await view.known(link.signal);
    await stayConnected(link, persistence, (connection) => open(connection, link));
  }

  const feed = createFeed(
    { connect: (link) => void connect(link), explain: endpoint.explain, impliedSnapshots: false },
    rest,
  );
  return followsView ? Object.assign(feed, { setView: view.set }) : feed;
}

function createSocket(url: string, protocols: string[], headers: HeaderValues | undefined): WebSocket {
  if (!headers) return new WebSocket(url, protocols);
  // The "ws" package and Node's own WebSocket take headers in different places.
  const parts = 'terminate' in WebSocket.prototype ? [protocols, { headers }] : [{ protocols, headers }];
  return Reflect.construct(WebSocket, [url, ...parts]) as WebSocket;
}

/** What a socket of the "ws" package has besides. The standard one cannot pause. */
interface NodeSocket {
  readonly isPaused?: boolean;
  pause?(): void;
  resume?(): void;
  terminate?(): void;
}

/** Serves one socket to its end. */
function listen(socket: WebSocket & NodeSocket, address: URL, connection: Connection, subscribe: () => void): void {
  let opened = false;
  socket.binaryType = 'arraybuffer';
  socket.onopen = () => {
    opened = true;
    subscribe();
    connection.opened();
  };
  socket.onmessage = ({ data }: MessageEvent<MessageData>) => {
    void connection.receive(data);
    const backlog = socket.isPaused === false && connection.backlog();
    if (!backlog) return;
    socket.pause?.();
    void backlog.then(() => socket.resume?.());
  };
  // Node's own WebSocket sends no close event after a failed connection, so an error has to end it too.
  socket.onerror = (event) => {
    const detail = 'message' in event && event.message ? ` (${messageOf(event.message)})` : '';
    connection.close(opened ? `The socket failed${detail}.` : notOpened(address, detail));
  };
  socket.onclose = ({ code, reason }) =>
    connection.close(`The socket closed with code ${code}${reason ? `: "${reason}"` : ''}.`);
  connection.signal.addEventListener('abort', () => {
    socket.onopen = socket.onmessage = socket.onclose = null;
    // Closing a socket that is still connecting raises an error, which "ws" throws if nobody listens.
    socket.onerror = () => {};
    socket.close();
    // "ws" would wait half a minute for a dead server to agree.
    socket.terminate?.();
  });
}

/** A page is not told why. */
function notOpened(address: URL, detail: string): Error {
  const origin = pageOrigin();
  const text = `The socket did not open${detail}. Is the server running?`;
  if (origin === undefined || origin === address.origin.replace(/^ws/, 'http')) return new Error(text);
  return new PageRefusal(`${text} If so, it may refuse the key, or pages from ${origin}.`);
}
