import { checkEncoding } from '../../../../globe-feeds/src/decoders/text.js';
import type { JobContext } from '../../jobs/job.js';
import { joinChunks } from '../chunks.js';
import type { FeatureFormat } from '../format-names.js';
import type { NamedBytes, ReadOptions } from '../reader.js';
import { chooseFile } from './choose-file.js';
import type { ChunkedFile } from './gather.js';
import { formatOf, startsWith } from './guess.js';
import { gunzip } from './inflate.js';
import { MAX_ARCHIVE_DEPTH } from './limits.js';
import { unzip } from './zip.js';

export interface OpenRequest extends Pick<ReadOptions, 'encoding' | 'layer'> {
  readonly files: readonly ChunkedFile[];
  readonly format?: FeatureFormat;
}

export interface Opened {
  /** The one to read comes first. */
  readonly files: readonly NamedBytes[];
  readonly format: FeatureFormat;
  /** The option `layer`, unless it has served to choose the file. */
  readonly layer?: string;
  readonly warnings: readonly string[];
}

/** Unpacks archives, and finds the file to read and its format. */
export default function open(request: OpenRequest, { progress, transfer }: JobContext): Opened {
  checkEncoding(request.encoding);
  let files: NamedBytes[] = request.files.map(({ name, chunks }) => ({ name, bytes: joinChunks(chunks) }));
  let { layer } = request;
  let used = 0;
  const warnings: string[] = [];
  for (let depth = 0; depth <= MAX_ARCHIVE_DEPTH; depth++) {
    const { file, isLayer, warning } = chooseFile(files, request.format, layer);
    if (warning) warnings.push(warning);
    const isZip = startsWith(file.bytes, 'PK\x03\x04') || startsWith(file.bytes, 'PK\x05\x06');
    if (isZip || startsWith(file.bytes, '\x1f\x8b')) {
      // An archive often has the name of one of its layers.
      if (isLayer && files.length > 1) layer = undefined;
      files = isZip
        ? unzip(file.bytes, used, request.encoding, progress)
        : [{ name: file.name.replace(/\.gz$/i, ''), bytes: gunzip(file.bytes, used, progress) }];
      used = files.reduce((sum, { bytes }) => sum + bytes.length, used);
      continue;
    }
    const format = formatOf(file, request.format);
    // So does a topology.
    if (isLayer && (files.length > 1 || !/^(topo|esri)json$/.test(format))) layer = undefined;
    transfer(...files.map(({ bytes }) => bytes.buffer as ArrayBuffer));
    return { files: [file, ...files.filter((other) => other !== file)], format, layer, warnings };
  }
  throw new Error(`It has archives within archives, more than the limit of ${MAX_ARCHIVE_DEPTH} deep.`);
}
