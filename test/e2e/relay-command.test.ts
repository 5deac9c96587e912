import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { openRecording } from 'liveglobe/feeds';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { runCommand } from '../relay/command-rig.js';
import { receiver, soon, watch } from '../relay/relay-rig.js';
import { findProgram, freePorts, startProgram } from '../support/servers.js';
import { hasSharedData, readShared } from '../support/shared-data.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const project = realpathSync(mkdtempSync(join(tmpdir(), 'liveglobe-command-')));
const natsServer = findProgram('nats-server');
let manifest;
let command;

// The tarball is unpacked outside the checkout, with only its declared dependencies beside it.
beforeAll(() => {
  const flags = ['--ignore-scripts', '--silent', '--pack-destination', project];
  const options = { cwd: root, encoding: 'utf8', shell: process.platform === 'win32' };
  execFileSync('tar', ['-xzf', execFileSync('npm', ['pack', ...flags], options).trim()], { cwd: project });
  manifest = JSON.parse(readFileSync(join(project, 'package/package.json')));
  command = join(project, 'package', manifest.bin.liveglobe);
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
    symlinkSync(realpathSync(join(root, 'node_modules', name)), join(project, 'node_modules', name), 'junction');
  }
});
afterAll(() => rmSync(project, { recursive: true }));

const start = (args, env) => runCommand(command, args, { cwd: project, env: { ...process.env, ...env } });

function run(args, input = '') {
  const { child, ended } = start(args);
  child.stdin.end(input);
  return ended;
}

const reportsIn = (stdout) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('the packed command', () => {
  test('is a script with help and a version, and names a wrong option', async () => {
    expect(readFileSync(command, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
    const [help, version, wrong] = await Promise.all([run(['--help']), run(['--version']), run(['--prot=1'])]);
    expect(help).toMatchObject({ status: 0, stdout: expect.stringContaining('--source sbs:tcp://') });
    expect(version).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
    expect(wrong).toEqual({
      status: 2,
      stdout: '',
      stderr: 'liveglobe: There is no option --prot. See liveglobe --help.\n',
    });
  });

  test('serves the demo and standard input, and a second one says that the port is taken', async () => {
    const relay = start(['--port', '0', '-']);
    const address = await relay.address();
    const page = await (await fetch(address)).text();
    const script = await fetch(new URL(/<script[^>]* src="(.*?)"/.exec(page)[1], address));
    expect([script.status, script.headers.get('content-type')]).toEqual([200, 'text/javascript; charset=utf-8']);
    const viewer = watch(`${address}feeds/stdin`);
    relay.child.stdin.write('{"id":"a","lon":1,"lat":2}\n');
    await soon(viewer.ids).toEqual(['a']);
    relay.child.stdin.end();
    await soon(() => viewer.status.state).toBe('closed');
    expect(viewer.ids()).toEqual(['a']);

    const { port } = new URL(address);
    const stderr = `liveglobe: Port ${port} on 127.0.0.1 is in use. Choose another with --port.\n`;
    expect(await run(['--port', port])).toEqual({ status: 1, stdout: '', stderr });
  });

  test.for(['SIGINT', 'SIGTERM'])('ends on %s with status 0 and a whole recording', async (signal) => {
    const source = await receiver();
    const sources = [{ name: 'things', url: source.url, subscribe: 'login ${FEED_KEY}\n' }];
    writeFileSync(join(project, 'relay.json'), JSON.stringify({ port: 0, record: `${signal}.jsonl`, sources }));
    const relay = start(['--config', 'relay.json'], { FEED_KEY: 'hush-hush', LIVEGLOBE_TOKEN: 'open-sesame' });
    const viewer = watch(`${await relay.address()}feeds/things`, { token: 'open-sesame' });
    await source.send('{"welcome": hush-hush}\n', ...Array.from({ length: 2000 }, (_, id) => ({ id, lon: 1, lat: 2 })));
    await soon(() => viewer.objects.size).toBe(2000);
    relay.child.kill(signal);
    const { status, stdout, stderr } = await relay.ended;
    expect([status, source.heard]).toEqual([0, 'login hush-hush\n']);
    await soon(() => viewer.status.error?.message).toMatch(/The relay is stopping|did not open/);
    const recording = readFileSync(join(project, `${signal}.jsonl`), 'utf8');
    expect(await openRecording(recording)).toMatchObject({ reports: 2000, rejected: 0 });
    expect(stderr).toContain('things: 1 rejected so far.');
    expect((stdout + stderr + recording + JSON.stringify(viewer.batches)).match(/.{0,80}(hush|sesame)/g)).toBeNull();
  });

  test.skipIf(!natsServer)('brings its own NATS client', async () => {
    const [port] = await freePorts(1);
    const server = await startProgram(natsServer, ['-a', '127.0.0.1', '-p', `${port}`], [port]);
    onTestFinished(() => server.stop());
    const relay = start(['--port', '0', '--nats', `nats://127.0.0.1:${port}`, '-']);
    relay.child.stdin.write('{"id":"a","lon":1,"lat":2}\n');
    await soon(watch(`${await relay.address()}feeds/stdin`).ids).toEqual(['a']);
  });
});

describe('liveglobe decode', () => {
  test('prints a table by its field map and units, with rejections on standard error', async () => {
    writeFileSync(join(project, 'ships.csv'), 'tag,e,n,v\n0730,8.5,47,10\nbad,8,151,1\nlast,9,48,0\n');
    const flags = ['--fields', 'id=tag,lon=e,lat=n,speed=v', '--units', 'speed=kn'];
    const { status, stdout, stderr } = await run(['decode', 'ships.csv', ...flags]);
    expect(reportsIn(stdout)).toMatchObject([
      { id: '0730', lon: 8.5, speed: expect.closeTo(5.144, 3) },
      { id: 'last' },
    ]);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^ships.csv, (line|row) 3: .*151.*\n$/)]);
  });

  test('names the flag that a table needs, and reads the table with it', async () => {
    const table = Buffer.from(
      'id;lon;lat;time;speed\n\xcc\xee\xf1\xea\xe2\xe0;8;47;01/02/2024 12:00;1,500\n',
      'latin1',
    );
    const flags = [];
    const answers = { '--encoding': 'windows-1251', '--date-order': 'dmy', '--time-zone': '+01:00', '--decimal': ',' };
    for (let round = 0; round < 4; round++) {
      const [flag] = /--[a-z-]+/.exec((await run(['decode', '-', ...flags], table)).stderr);
      flags.push(flag, answers[flag]);
    }
    const { stdout } = await run(['decode', '-', ...flags], table);
    expect(reportsIn(stdout)).toMatchObject([{ id: 'Москва', time: Date.UTC(2024, 1, 1, 11), speed: 1.5 }]);
    expect((await run(['--date-order', 'ydm', '-'])).stderr).toContain('--date-order must be');
    expect((await run(['decode', '-'], 'a,lon,lat,time\nx,1,2,1700000000\n')).stderr).toContain('in --fields id');
  });

  test('unpacks gzip, says where that is cut short, and dates a log by --time', async () => {
    const packed = gzipSync('$GPGGA,120000,4730.000,N,00830.000,E,1,08,0.9,400.0,M,,M,,\r\n');
    const [whole, cut, wrong] = await Promise.all([
      run(['decode', '-', '--time', '2025-01-31T10:00:00Z'], packed),
      run(['decode', '-'], packed.subarray(0, 30)),
      run(['decode', '-', '--time', 'noon']),
    ]);
    expect(reportsIn(whole.stdout)).toMatchObject([{ lon: 8.5, lat: 47.5, time: Date.UTC(2025, 0, 31, 12) }]);
    expect(cut).toMatchObject({ status: 1, stderr: expect.stringContaining('gzip data is cut short') });
    expect(wrong).toMatchObject({ status: 1, stderr: expect.stringContaining('--time must be ISO 8601') });
  });

  test('says so where a file is sound and has no reports', async () => {
    const stderr = expect.stringMatching(/^standard input: there are no reports in it.*without a fix.*: 1\.\n$/);
    expect(await run(['decode', '-'], '$GPRMC,120000,V,,,,,,,310125,,\r\n')).toEqual({ status: 0, stdout: '', stderr });
  });

  test('prints each report as its line comes, and ends quietly when the pipe is closed', async () => {
    const { child, ended } = start(['decode', '-', '--format', 'sbs']);
    const line = 'MSG,3,1,1,ABC123,1,,,,,,10000,,,47.5,8.5,,,0,0,0,0\r\n';
    child.stdin.write(line);
    expect(reportsIn(String(await once(child.stdout, 'data')))).toMatchObject([{ lon: 8.5, lat: 47.5, alt: 3048 }]);
    child.stdout.destroy();
    const feeding = setInterval(() => child.stdin.write(line), 20);
    onTestFinished(() => clearInterval(feeding));
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });

  test('prints the reports of a recording', async () => {
    const lines = [
      { liveglobe: 'recording', version: 1 },
      { at: 5, reports: [{ id: 'a', lon: 1, lat: 2 }] },
    ];
    const { status, stdout, stderr } = await run(
      ['decode', '-'],
      lines.map((each) => `${JSON.stringify(each)}\n`).join(''),
    );
    expect([status, stderr, reportsIn(stdout)]).toEqual([0, '', [{ id: 'a', lon: 1, lat: 2, time: 5 }]]);
  });

  test('fails with the cause where nothing can be read', async () => {
    const runs = [
      run(['decode', 'none.txt']),
      run(['decode', '-'], '<html></html>'),
      run(['decode', '-']),
      run(['decode']),
    ];
    expect((await Promise.all(runs)).map(({ status, stdout, stderr }) => [status, stdout, stderr])).toEqual([
      [1, '', 'liveglobe: none.txt: there is no such file or folder.\n'],
      [1, '', expect.stringMatching(/liveglobe: standard input: .*HTML.*\n$/)],
      [1, '', 'liveglobe: standard input: The data is empty.\n'],
      [2, '', expect.stringContaining('decode takes one file')],
    ]);
  });
});

describe('liveglobe inspect', () => {
  test('prints WGS84 GeoJSON, and its summary and warnings apart', async () => {
    // Half the equator in Web Mercator is 20,037,508.34 m, so a quarter of that is 45°.
    const geometry = { type: 'Point', coordinates: [20_037_508.342789244 / 4, 0] };
    const text = JSON.stringify({ type: 'Feature', id: 'a', geometry, properties: { name: 'Zürich' } });
    const { status, stdout, stderr } = await run(['inspect', '-', '--crs', 'EPSG:3857'], Buffer.from(text, 'latin1'));
    expect(JSON.parse(stdout).features).toMatchObject([
      { id: 'a', geometry: { coordinates: [expect.closeTo(45, 9), 0] }, properties: { name: 'Zürich' } },
    ]);
    expect([status, ...stderr.split('\n')]).toEqual([
      0,
      'standard input: 1 feature, read as geojson',
      'Extent: west 45, south 0, east 45, north 0',
      'Fields: name (text)',
      expect.stringMatching(/^Warning: .* set --encoding\.$/),
      '',
    ]);
  });

  test('takes the flags for a table', async () => {
    const { stdout } = await run(['inspect', '-', '--fields', 'lon=b,lat=a', '--decimal', ','], 'a;b\n47,400;8,500\n');
    expect(JSON.parse(stdout).features[0].geometry.coordinates).toEqual([8.5, 47.4]);
  });

  test.skipIf(!hasSharedData)("finds a shapefile's other files in any letter case", async () => {
    for (const name of ['nc.shp', 'NC.DBF', 'nc.Prj']) {
      writeFileSync(join(project, name), readShared(`gis/shapefile/${name.toLowerCase()}`));
    }
    const { stdout, stderr } = await run(['inspect', 'nc.shp']);
    expect(JSON.parse(stdout).features[0].properties.NAME).toBe('Ashe');
    expect(stderr).toMatch(/^nc: 100 features[^]*NAD27/);
  });

  test('fails with the cause', async () => {
    const runs = [['none.shp'], ['-'], ['-', '--format', 'gml']].map((args) => run(['inspect', ...args], '<html>'));
    expect((await Promise.all(runs)).map(({ status, stdout, stderr }) => [status, stdout, stderr])).toEqual([
      [1, '', 'liveglobe: none.shp: there is no such file or folder.\n'],
      [1, '', expect.stringContaining('standard input: It is an HTML page')],
      [2, '', expect.stringContaining('--format must be one of geojson')],
    ]);
  });
});
