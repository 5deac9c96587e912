import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Software rendering gives the same pixels on every machine, with or without a GPU. */
const FLAGS = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'];

/** Chromium without its windows and toolbars, which the whole browser builds for each context even when headless. */
const SHELLS = ['chromium-headless-shell', 'chrome-headless-shell'];

/** Page layers are put together faster by Chromium's own software path than through an emulated GPU. */
const TEST_FLAGS = ['--disable-gpu-compositing'];

function installedChromium(commands) {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH names ${setting}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return setting || [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

async function packagedChromium() {
  if (process.platform === 'linux' && process.arch === 'x64') {
    // The package unpacks the system libraries it needs (NSS) only where it believes that it runs on Lambda.
    process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
    return (await import('@sparticuz/chromium')).default.executablePath();
  }
  const cli = join(dirname(createRequire(import.meta.url).resolve('playwright/package.json')), 'cli.js');
  execFileSync(process.execPath, [cli, 'install', 'chromium'], { stdio: 'inherit' });
  return chromium.executablePath();
}

/** Playwright's launch options for the browser named by CHROMIUM_PATH, found on PATH, or taken from a package. */
export async function chromiumOptions(commands = COMMANDS) {
  return { executablePath: installedChromium(commands) ?? (await packagedChromium()), args: FLAGS };
}

/** The same for tests, which want the cheapest browser. Benchmarks want the one that users have. */
export async function testChromiumOptions() {
  const { executablePath, args } = await chromiumOptions([...SHELLS, ...COMMANDS]);
  return { executablePath, args: [...args, ...TEST_FLAGS] };
}

export async function launchChromium() {
  return chromium.launch(await testChromiumOptions());
}
