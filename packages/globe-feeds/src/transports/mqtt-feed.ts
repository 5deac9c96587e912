import type { IClientOptions, MqttClient } from 'mqtt';
import { checkOptions, createFeed } from '../create-feed.js';
import type { Feed, FeedOptions } from '../feed.js';
import { messageOf, quote } from '../quote.js';
import { pageOrigin } from '../tasks/platform.js';
import { unescapeUrlPart } from './address.js';
import { backoff, type RetryOptions } from './backoff.js';
import { ask, Endpoint, type Fresh } from './endpoint.js';
import { namesOf } from './names.js';
import { stayConnected, type Connection } from './stay-connected.js';
import type { Link } from './transport.js';
import { silenceOf } from './watchdog.js';

/** Options of `mqttFeed`. */
export interface MqttFeedOptions extends FeedOptions {
  /** The topics to subscribe to, with the wildcards + and #. */
  readonly topics: string | readonly string[];
  /** Default: the one in the URL. */
  readonly username?: string;
  /** Default: the one in the URL. A function is asked before each connection. */
  readonly password?: Fresh<string>;
  /** Default: a random one. A broker allows one connection for each. */
  readonly clientId?: string;
  /** Reconnects after so long without a message. Default `Infinity`, because MQTT's own pings find a dead broker. */
  readonly silenceSeconds?: number;
  /** The wait before each new connection. */
  readonly retry?: RetryOptions;
}

/** A topic filter: + and # stand for whole levels, and # comes last. */
const FILTER = /^(?:(?:\+|[^+#/\0]*)\/)*(?:[+#]|[^+#/\0]*)$/;

/**
 * A feed from an MQTT broker: over ws:// or wss://, and in Node also over mqtt:// or mqtts://. It subscribes again on
 * each connection. A function as `url` is asked before each.
 */
export function mqttFeed(url: Fresh<string | URL>, options: MqttFeedOptions): Feed {
  const { topics, username, password, clientId, silenceSeconds = Infinity, retry, ...rest } = checkOptions(options);
  const endpoint = new Endpoint(url, ['ws', 'mqtt'], { format: rest.format });
  const persistence = { silence: silenceOf(silenceSeconds), waitAfter: backoff(retry) };
  const filters = namesOf('topics', topics);
  const bad = filters.find((filter) => !FILTER.test(filter));
  if (bad) throw new Error(`The topic ${quote(bad)} is not valid: + and # stand for whole levels, and # comes last.`);
  if (typeof url !== 'function') checkReachable(endpoint.locate(url));

  async function open(connection: Connection, link: Link): Promise<void> {
    const { default: mqtt } = await import('mqtt');
    const address = checkReachable(endpoint.locate(await ask('the URL', url)));
    const secret = (await ask('the password', password)) ?? unescapeUrlPart(address.password);
    endpoint.hide('password', secret);
    if (connection.signal.aborted) return;
    const client = mqtt.connect({
      ...placeOf(address),
      username: username ?? (unescapeUrlPart(address.username) || undefined),
      password: secret || undefined,
      ...(clientId && { clientId }),
      reconnectPeriod: 0,
      // The default starts a worker of its own that never ends. A hidden tab may run a timer only once a minute.
      timerVariant: 'native',
      keepalive: pageOrigin() ? 120 : 30,
    });
    listen(client, filters, connection, link);
  }

  const connect = (link: Link): void => void stayConnected(link, persistence, (connection) => open(connection, link));
  return createFeed({ connect, explain: endpoint.explain, impliedSnapshots: false }, rest);
}

function checkReachable(address: URL): URL {
  if (!pageOrigin() || address.protocol.startsWith('ws')) return address;
  throw new Error('A page reaches an MQTT broker only over ws:// or wss://. Use that listener, or the relay.');
}

/** In parts, because the library's own reading of a URL loses a password that has a colon. */
function placeOf({ protocol, hostname, port, pathname, search }: URL): IClientOptions {
  const scheme = protocol.slice(0, -1) as 'ws' | 'wss' | 'mqtt' | 'mqtts';
  return {
    protocol: scheme,
    hostname: scheme.startsWith('ws') ? hostname : hostname.replace(/^\[|\]$/g, ''),
    port: Number(port) || { ws: 80, wss: 443, mqtt: 1883, mqtts: 8883 }[scheme],
    ...(scheme.startsWith('ws') && { path: pathname + search }),
  };
}

/** Serves one client to its end. */
function listen(client: MqttClient, filters: string[], connection: Connection, link: Link): void {
  let connected = false;
  client.on('connect', () => {
    connected = true;
    client.subscribe(filters, { qos: 0 }, (error, _, answer) => {
      const refused = filters.filter((_, index) => answer?.granted[index] === 0x80);
      const failure = `The broker refused the topic ${refused.map(quote).join(', ')}.`;
      if (refused.length === filters.length) return connection.close(failure);
      if (error && refused.length === 0) return connection.close(`The subscription failed: ${messageOf(error)}`);
      connection.opened();
      if (refused.length > 0) link.warn(failure);
    });
  });
  // An empty message only clears a retained one.
  client.on('message', (topic, data) =>
    data.length > 0 ? void connection.receive(data, { topic }) : connection.hear(),
  );
  // The client reads on once this calls back. In a page the socket cannot pause, and the client would hoard what comes.
  client.handleMessage = (_, done) => {
    const backlog = !pageOrigin() && connection.backlog();
    if (backlog) void backlog.then(() => done());
    else done();
  };
  client.on('error', (error) => {
    const cause: unknown = error instanceof AggregateError ? error.errors[0] : error;
    connection.close(`The connection to the broker failed (${messageOf(cause)}).`);
  });
  client.on('close', () =>
    connection.close(connected ? 'The broker closed the connection.' : 'The broker did not answer. Is it running?'),
  );
  connection.signal.addEventListener('abort', () => client.end(true));
}
