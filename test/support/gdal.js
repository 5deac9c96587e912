import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';

/** Whether GDAL's programs are installed. Tests that need them skip without, except in CI. */
export const hasGdal = spawnSync('ogr2ogr', ['--version']).status === 0;

if (!hasGdal) {
  if (process.env.CI === 'true') throw new Error("CI needs ogr2ogr, from Debian's gdal-bin.");
  console.warn("There is no ogr2ogr (Debian's gdal-bin): the comparisons with GDAL are skipped.");
}

/** Runs one of GDAL's programs, off the network, and gives what it prints. */
export async function gdal(program, args, input = '') {
  const env = { ...process.env, PROJ_NETWORK: 'OFF', GDAL_PAM_ENABLED: 'NO' };
  const running = promisify(execFile)(program, args, { env, maxBuffer: 2 ** 28 });
  running.child.stdin.on('error', () => {}).end(input);
  return (await running).stdout;
}

/** Between two positions that are close. */
export function metresApart([lon, lat], [otherLon, otherLat]) {
  const east = ((lon - otherLon + 540) % 360) - 180;
  return 111_320 * Math.hypot(east * Math.cos((lat * Math.PI) / 180), lat - otherLat);
}
