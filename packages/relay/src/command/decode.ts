import { createReadStream } from 'node:fs';
import { relayKit } from 'liveglobe/feeds';
import { checkSettings } from '../config/schema.js';
import { checkReading, feedOptionsOf } from '../config/source.js';
import { printable } from '../log.js';
import { unpackedChunks } from '../sources/file-chunks.js';
import { causeOf, codeOf } from '../system-errors.js';
import { batchesIn } from './file-decoder.js';
import { readFlags, UsageError } from './flags.js';
import { flagOf, inFlags, READER_FLAGS, readerSettings } from './reader-flags.js';
import { write } from './write.js';

/** Reports in one write, so that a large snapshot is never one text. */
const REPORTS_AT_ONCE = 1000;

/** Prints a file's reports as they are read. Throws where no part of it can be used. */
export async function decode(args: readonly string[]): Promise<void> {
  const flags = readFlags(args, [...READER_FLAGS, 'time']);
  if (flags.files.length !== 1) throw new UsageError('decode takes one file, or - for standard input.');
  const [url] = flags.files;
  const { sources = [] } = checkSettings({ sources: [{ ...readerSettings(flags), url }] }, flagOf);
  const options = { ...feedOptionsOf(sources[0]), time: momentOf(flags.last.time) };
  await checkReading(options);
  const name = url === '-' ? 'standard input' : url;
  const input = unpackedChunks(url === '-' ? process.stdin : createReadStream(url));
  let [printed, refused, passedOver] = [0, 0, 0];
  try {
    for await (const { reports, rejected = [], skipped = 0 } of batchesIn(input, options)) {
      printed += reports.length;
      refused += rejected.length;
      passedOver += skipped;
      // Nothing is lost where nobody reads the rejections.
      await write(process.stderr, rejected.map((reason) => `${printable(`${name}, ${inFlags(reason)}`)}\n`).join(''));
      for (let start = 0; start < reports.length; start += REPORTS_AT_ONCE) {
        const lines = reports.slice(start, start + REPORTS_AT_ONCE).map((report) => `${JSON.stringify(report)}\n`);
        const failure = await write(process.stdout, lines.join(''));
        if (failure) throw failure;
      }
    }
  } catch (error) {
    // The reader, such as "head", has had enough.
    if (codeOf(error) === 'EPIPE') return;
    throw new Error(`${name}: ${codeOf(error) ? `${causeOf(error)}.` : relayKit.messageOf(error)}`, { cause: error });
  }
  if (printed === 0 && refused > 0) throw new Error(`${name}: no record could be read.`);
  if (printed > 0) return;
  const why = passedOver > 0 ? ` Records without a fix, or of kinds that are not read: ${passedOver}.` : '';
  await write(process.stderr, `${printable(name)}: there are no reports in it.${why}\n`);
}

function momentOf(flag: string | undefined): number | undefined {
  try {
    return relayKit.timeField(flag);
  } catch {
    throw new Error(`--time must be ISO 8601 with a zone, as in 2025-01-31T12:00:00Z, not ${relayKit.quote(flag)}.`);
  }
}
