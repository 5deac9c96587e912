import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { fileURLToPath } from 'node:url';
import mqtt from 'mqtt';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { runCommand } from '../relay/command-rig.js';
import { scratchFolder, soon } from '../relay/relay-rig.js';
import { findProgram, startMosquitto } from '../support/servers.js';

const COMMAND = fileURLToPath(new URL('../../dist/relay/liveglobe.js', import.meta.url));
const REPORT = '{"id":"a","lon":1,"lat":2}';
const [openssl, mosquitto] = ['openssl', 'mosquitto'].map(findProgram);

function selfSigned() {
  const folder = scratchFolder();
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(folder, name));
  const flags = '-x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync(openssl, ['req', ...flags.split(' '), '-keyout', key, '-out', cert], { stdio: 'pipe' });
  return { path: cert, keys: { key: readFileSync(key), cert: readFileSync(cert) } };
}

async function hostOf(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `127.0.0.1:${server.address().port}`;
}

function webServer(keys) {
  const server = createServer(keys, ({ url }, response) => {
    if (url === '/events')
      response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(`data: ${REPORT}\n\n`);
    else response.end(REPORT);
  });
  new WebSocketServer({ server }).on('connection', (socket) => socket.on('error', () => {}).send(REPORT));
  return hostOf(server);
}

/** TLS in front of a plain listener. Started by root, mosquitto could not read a key in a private folder. */
function inFrontOf(url, keys) {
  const server = createTlsServer(keys, (outer) => {
    const inner = connect(Number(new URL(url).port), '127.0.0.1');
    outer.pipe(inner).pipe(outer);
    for (const socket of [outer, inner]) socket.on('error', () => {});
  });
  return hostOf(server);
}

test.skipIf(!openssl || !mosquitto)('every source over TLS is read, once its certificate is trusted', async () => {
  const { path, keys } = selfSigned();
  const broker = await startMosquitto(mosquitto);
  onTestFinished(broker.close);
  const client = await mqtt.connectAsync(broker.url, { reconnectPeriod: 0 });
  await client.publishAsync('things', REPORT, { qos: 1, retain: true });
  await client.endAsync();
  const web = await webServer(keys);
  const sources = [
    `https://${web}/`,
    `sse+https://${web}/events`,
    `wss://${web}/`,
    `mqtts://${await inFrontOf(broker.url, keys)}/things`,
    `mqtt+wss://${await inFrontOf(broker.webSocketUrl, keys)}/#things`,
  ];
  const args = ['--port', '0', ...sources.flatMap((source) => ['--source', source])];
  const start = (trusted) => runCommand(COMMAND, args, { env: { ...process.env, NODE_EXTRA_CA_CERTS: trusted } });
  const [trusting, wary] = [start(path), start(undefined)];
  const feedsOf = async (relay) => (await fetch(`${await relay.address()}feeds`)).json();

  await soon(() => feedsOf(trusting)).toMatchObject(sources.map(() => ({ state: 'open', objects: 1 })));
  const refused = { state: 'retrying', objects: 0, error: expect.stringMatching(/self.signed certificate/) };
  await soon(() => feedsOf(wary)).toMatchObject(sources.map(() => refused));
  wary.child.kill();
  expect((await wary.ended).stderr).toMatch(/ wss: trying again.*NODE_EXTRA_CA_CERTS/);
});
