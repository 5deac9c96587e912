#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { relayKit } from 'liveglobe/feeds';
import { UsageError } from './command/flags.js';
import { wordingFor } from './command/reader-flags.js';
import { printable } from './log.js';
import { Secrets } from './secrets.js';

/** In the package, this file is dist/relay/liveglobe.js. */
const dist = join(dirname(fileURLToPath(import.meta.url)), '..');
const secrets = new Secrets();

async function run(args: readonly string[]): Promise<unknown> {
  if (args.includes('--help') || args.includes('-h')) {
    return process.stdout.write((await import('./command/help.js')).HELP);
  }
  if (args.includes('--version') || args.includes('-v')) {
    const { version } = JSON.parse(readFileSync(join(dist, '../package.json'), 'utf8')) as { version: string };
    return process.stdout.write(`${version}\n`);
  }
  if (args[0] === 'decode') return (await import('./command/decode.js')).decode(args.slice(1));
  if (args[0] === 'inspect') return (await import('./command/inspect.js')).inspect(args.slice(1));
  return (await import('./command/serve.js')).serve(args, join(dist, 'demo'), secrets);
}

// A closed pipe must not end a relay. Whoever cares about a write hears of its failure through the callback.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const given = process.argv.slice(2);
try {
  await run(given);
} catch (error) {
  const lines = secrets.hide(relayKit.messageOf(error)).split('\n').map(wordingFor(given)).map(printable);
  const advice = error instanceof UsageError ? ' See liveglobe --help.' : '';
  process.stderr.write(`liveglobe: ${lines.join('\n  ')}${advice}\n`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
// A source that hangs in the middle of connecting must not hold up the end.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit();
