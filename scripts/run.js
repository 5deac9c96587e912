// Installs the workspace with the pinned pnpm, then runs the named package scripts in order. Scripts that are joined
// by "+" run side by side, one to a core.
// It imports nothing outside Node, because on a fresh clone nothing is installed yet.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

// `npm pack --dry-run --json` hands its flags down as variables, and the install must not obey them.
const env = { ...process.env, npm_config_dry_run: 'false', npm_config_json: 'false' };

// `npm pack` prints the tarball's name, which callers read: keep build output apart from it.
const output = env.npm_lifecycle_event === 'prepack' ? process.stderr : process.stdout;

/** A command that is not `alone` prints once it has ended, so that its lines stay together. */
async function run(command, alone) {
  const stdio = alone ? ['inherit', output, 'inherit'] : ['ignore', 'pipe', 'pipe'];
  const child = spawn(command, { cwd: root, env, shell: true, stdio });
  const chunks = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => chunks.push(chunk));
  const [status] = await once(child, 'close');
  if (!alone) output.write(Buffer.concat(chunks));
  if (status !== 0) process.exitCode = status ?? 1;
}

/** After a failure, what is running ends by itself and nothing more is started. */
async function runSideBySide(commands) {
  const waiting = [...commands];
  async function takeTurns() {
    while (waiting.length > 0 && !process.exitCode) await run(waiting.shift(), commands.length === 1);
  }
  await Promise.all(Array.from({ length: availableParallelism() }, takeTurns));
}

await run(`npx --yes ${packageManager} install --frozen-lockfile --config.confirmModulesPurge=false`, true);
for (const group of process.argv.slice(2)) await runSideBySide(group.split('+').map((script) => `npm run ${script}`));
