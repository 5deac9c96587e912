import { setTimeout as sleep } from 'node:timers/promises';
import { eventSourceFeed, mqttFeed, webSocketFeed } from 'liveglobe/feeds';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { Pipeline } from '../../packages/globe-feeds/src/decoding/pipeline.js';
import { SourceDecoder } from '../../packages/globe-feeds/src/decoding/source-decoder.js';
import { listen, statusWhen, until, watch } from './loopback.js';

const COUNT = 40;
const messages = Array.from({ length: COUNT }, (_, id) => `{"id":${id}${' '.repeat(2 ** 19)}}`);
const options = { format: 'json', silenceSeconds: 1 };

/** A QoS 0 PUBLISH packet of MQTT 3.1.1 on the topic "t", for a length that takes three bytes. */
function publish(text) {
  const length = 3 + text.length;
  const head = [0x30, (length & 127) | 128, ((length >> 7) & 127) | 128, length >> 14, 0, 1, 't'.charCodeAt(0)];
  return Buffer.concat([Buffer.from(head), Buffer.from(text)]);
}

const SOURCES = {
  async 'server-sent events'() {
    const { host } = await listen((_, response) => {
      response.writeHead(200, { 'Content-Type': 'text/event-stream' });
      for (const text of messages) response.write(`data: ${text}\n\n`);
    });
    return eventSourceFeed(`http://${host}/`, options);
  },
  async 'a socket of "ws"'() {
    vi.stubGlobal('WebSocket', WebSocket);
    onTestFinished(() => vi.unstubAllGlobals());
    const { server, host } = await listen();
    new WebSocketServer({ server }).on('connection', (socket) => messages.forEach((text) => socket.send(text)));
    return webSocketFeed(`ws://${host}/`, options);
  },
  async MQTT() {
    const { server, host } = await listen();
    new WebSocketServer({ server }).on('connection', (socket) =>
      socket.on('message', (packet) => {
        // CONNECT is answered with CONNACK, and SUBSCRIBE with the messages.
        if (packet[0] === 0x10) socket.send(Buffer.of(0x20, 2, 0, 0));
        if (packet[0] === 0x82) for (const text of messages) socket.send(publish(text));
      }),
    );
    // Loading the client would count as silence.
    await import('mqtt');
    return mqttFeed(`ws://${host}/`, { ...options, topics: 't' });
  },
};

test.each(Object.keys(SOURCES))(
  '%s: reading waits for a stalled decoder, which is no silence, and nothing is lost',
  async (name) => {
    const { run } = SourceDecoder.prototype;
    let resume;
    const stall = new Promise((resolve) => (resume = resolve));
    vi.spyOn(SourceDecoder.prototype, 'run').mockImplementation(async function (...given) {
      await stall;
      return run.apply(this, given);
    });
    const add = vi.spyOn(Pipeline.prototype, 'add');
    onTestFinished(() => vi.restoreAllMocks());

    const feed = await SOURCES[name]();
    const { ids, errors } = watch(feed);
    await until(() => add.mock.calls.length >= 4);
    await sleep(1200);
    expect(add.mock.calls.length).toBeLessThan(COUNT / 2);
    resume();
    await statusWhen(feed, ({ reports }) => reports === COUNT);
    expect([ids(), errors()]).toEqual([messages.map((_, id) => `${id}`), []]);
  },
  30_000,
);
