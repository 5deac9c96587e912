import {
  eventSourceFeed,
  messageFeed,
  mqttFeed,
  pollingFeed,
  relayKit,
  webSocketFeed,
  type Feed,
} from 'liveglobe/feeds';
import { WebSocket } from 'ws';
import { checkReading, feedOptionsOf, type Source } from '../config/source.js';
import { LIMITS } from '../limits.js';
import type { Secrets } from '../secrets.js';
import { unpackedChunks } from './file-chunks.js';
import { fileFeed } from './file-feed.js';
import { accessToken } from './oauth2.js';
import { tcpFeed } from './tcp-feed.js';
import { udpFeed } from './udp-feed.js';

/** Node 20 has no WebSocket, and that of later versions has no limit on a message. */
class SourceSocket extends WebSocket {
  constructor(url: string, protocols?: string[], options?: WebSocket.ClientOptions) {
    super(url, protocols, { ...options, maxPayload: LIMITS.sourceMessageBytes });
  }
}

/** The feed of a source, not yet connected. Rejects for what waiting would not mend, such as a missing file. */
export async function openFeed(source: Source, secrets: Secrets, signal: AbortSignal): Promise<Feed> {
  const { url, intervalSeconds, silenceSeconds, subscribe, oauth2 } = source;
  const options = feedOptionsOf(source);
  await checkReading(options);
  const withToken =
    oauth2 && (async () => ({ ...source.headers, Authorization: `Bearer ${await accessToken(oauth2, secrets)}` }));
  const headers = withToken ?? source.headers;
  switch (source.kind) {
    case 'file':
      return fileFeed(url, options);
    case 'stdin':
      return messageFeed(unpackedChunks(process.stdin), { ...options, stream: true });
    case 'tcp':
      return tcpFeed(new URL(url), { ...options, silenceSeconds, subscribe: subscribe as string | undefined });
    case 'udp':
      return udpFeed(new URL(url), options, signal);
    case 'polling':
      return pollingFeed(url, { ...options, intervalSeconds, headers });
    case 'events':
      return eventSourceFeed(url.slice('sse+'.length), { ...options, silenceSeconds, headers });
    case 'webSocket':
      Object.assign(globalThis, { WebSocket: SourceSocket });
      return webSocketFeed(url, { ...options, silenceSeconds, headers, subscribe });
    case 'mqtt': {
      const { broker, topic } = splitMqttUrl(url);
      return mqttFeed(broker, { ...options, silenceSeconds, topics: source.topics ?? (topic || '#') });
    }
  }
}

/** Over plain MQTT the path is the topic. Over a WebSocket it is the broker's, and the topic follows a "#". */
function splitMqttUrl(url: string): { broker: string; topic: string } {
  const overSocket = /^mqtt\+/i.test(url);
  const [, broker, topic] = (overSocket ? /^mqtt\+([^#]*)#?(.*)$/is : /^(\w+:\/\/[^/]*)\/?(.*)$/s).exec(url) ?? [];
  return { broker, topic: relayKit.unescapeUrlPart(topic) };
}
