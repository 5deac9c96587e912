import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { relayKit } from 'liveglobe/feeds';
import { FeatureSource, type FeatureSourceOptions } from 'liveglobe/layers';
import { printable } from '../log.js';
import { causeOf, codeOf } from '../system-errors.js';
import { readFlags, UsageError } from './flags.js';
import { inFlags, READER_FLAGS, readerSettings } from './reader-flags.js';
import { write } from './write.js';

const FLAGS = [...READER_FLAGS.filter((name) => name !== 'id'), 'crs', 'layer', 'axis-order'] as const;
const SHAPEFILE_PART = /\.(shp|dbf|shx|prj|cpg)$/i;
const FIELDS_SHOWN = 40;

/** The limit of a `FeatureSource`. A larger file is not worth reading into memory only to be refused. */
const MAX_BYTES = 512 * 2 ** 20;

/** Prints a file's features as GeoJSON in WGS84. What is said about them goes to standard error. */
export async function inspect(args: readonly string[]): Promise<void> {
  const flags = readFlags(args, FLAGS);
  const { files } = flags;
  const { crs, layer, 'axis-order': axisOrder } = flags.last;
  // Only a layer fetches images, so there is nothing to warn of.
  const settings = { ...readerSettings(flags), crs, layer, axisOrder, remoteImages: true };
  if (files.length !== 1) throw new UsageError('inspect takes one file, or - for standard input.');
  const [path] = files;
  const data = await filesAt(path).catch((error: unknown) => {
    throw new Error(`${path}: ${causeOf(error)}.`, { cause: error });
  });
  let source: FeatureSource;
  try {
    source = new FeatureSource({ ...settings, data } as FeatureSourceOptions);
  } catch (error) {
    throw new UsageError(`--${relayKit.messageOf(error)}`);
  }
  await source.load();
  const lines = [...summaryOf(source), ...source.warnings.map((warning) => `Warning: ${inFlags(warning)}`)];
  await write(process.stderr, lines.map((line) => `${printable(line)}\n`).join(''));
  for await (const chunk of (await source.export('geojson')).stream()) {
    const failure = await write(process.stdout, chunk);
    // The reader, such as "head", has had enough.
    if (codeOf(failure) === 'EPIPE') return;
    if (failure) throw failure;
  }
}

/** The file, and with any part of a shapefile all of them, in any letter case. */
async function filesAt(path: string): Promise<{ name: string; data: Uint8Array }[]> {
  if (path === '-') return [{ name: 'standard input', data: await buffer(process.stdin) }];
  if ((await stat(path)).size > MAX_BYTES) throw new Error(`it is larger than the limit of ${MAX_BYTES / 2 ** 20} MiB`);
  const [folder, own] = [dirname(path), basename(path)];
  const stemOf = (name: string): string => name.slice(0, -4);
  const beside = SHAPEFILE_PART.test(own) ? (await readdir(folder)).filter((name) => SHAPEFILE_PART.test(name)) : [];
  const parts = beside.filter((name) => name !== own && stemOf(name).toLowerCase() === stemOf(own).toLowerCase());
  // Of two files that differ only in letter case, the one that is spelled like the given one counts.
  const names = [own, ...parts.filter((name) => stemOf(name) === stemOf(own)), ...parts].filter(
    (name, at, all) => all.findIndex((other) => other.toLowerCase() === name.toLowerCase()) === at,
  );
  return Promise.all(names.map(async (name) => ({ name, data: await readFile(join(folder, name)) })));
}

function summaryOf({ name, format, size, fields, extent }: FeatureSource): string[] {
  const shown = fields.slice(0, FIELDS_SHOWN).map((field) => `${field.name} (${field.type})`);
  if (fields.length > FIELDS_SHOWN) shown.push(`and ${fields.length - FIELDS_SHOWN} more`);
  const sides = (['west', 'south', 'east', 'north'] as const).map(
    (side) => `${side} ${Number(extent?.[side].toFixed(6))}`,
  );
  return [
    `${name}: ${size} ${size === 1 ? 'feature' : 'features'}, read as ${format}`,
    `Extent: ${extent ? sides.join(', ') : 'none'}`,
    `Fields: ${shown.join(', ') || 'none'}`,
  ];
}
