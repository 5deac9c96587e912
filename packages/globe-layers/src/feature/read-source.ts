import { buffersOf } from '../formats/feature-table.js';
import type { FeatureFormat } from '../formats/format-names.js';
import { FORMATS } from '../formats/formats.js';
import { addressOf, baseOf, nameIn, withoutKeys } from '../formats/intake/address.js';
import { download } from '../formats/intake/download.js';
import { filesIn, gather } from '../formats/intake/gather.js';
import { isWgs84 } from '../formats/projection/crs-code.js';
import { JobWorker, type JobOptions } from '../jobs/job-worker.js';
import { job } from '../jobs/job.js';
import type { FeatureData } from './feature-data.js';
import type { FeatureSourceOptions } from './source-options.js';

export interface LoadProgress {
  /** In this order. 'project' comes only for data that is not in WGS84. */
  readonly stage: 'download' | 'unpack' | 'read' | 'project' | 'prepare';
  /** How much of the stage is done, from 0 to 1. Undefined where the size of a download is not known. */
  readonly share: number | undefined;
}

export interface SourceContent {
  readonly data: FeatureData;
  readonly format: FeatureFormat;
}

const OPEN = /* @__PURE__ */ job(() => import('../formats/intake/open-job.js'));
const PROJECT = /* @__PURE__ */ job(() => import('../formats/projection/project-job.js'));
const FINISH = /* @__PURE__ */ job(() => import('./finish-job.js'));

/** The name of the file that the options give, or empty. */
export function fileNameOf({ url, data }: FeatureSourceOptions): string {
  if (url != null) return nameIn(addressOf(url) ?? new URL('data:,'));
  const names = filesIn(data).map(({ name }) => name);
  return names.find((name) => /\.shp$/i.test(name)) ?? names[0] ?? '';
}

/** The whole way from the options to checked features. Its errors name the file, and neither they nor warnings hold keys. */
export async function readSource(
  options: FeatureSourceOptions,
  signal: AbortSignal,
  tell: (progress: LoadProgress) => void,
): Promise<SourceContent> {
  const address = options.url == null ? undefined : addressOf(options.url);
  const hide = (text: string): string => withoutKeys(text, address, options.headers);
  const worker = new JobWorker();
  signal.throwIfAborted();
  signal.addEventListener('abort', () => worker.stop());
  try {
    if (options.url != null && !/^(https?|data|blob):$/.test(address?.protocol ?? '')) {
      throw new Error(
        'url must start with http:// or https://, or in a page be relative. Give a local file as "data".',
      );
    }
    const { data, format } = await runStages(options, address, worker, signal, tell);
    return { data: { ...data, table: { ...data.table, warnings: data.table.warnings.map(hide) } }, format };
  } catch (error) {
    const name = fileNameOf(options) || options.name;
    // eslint-disable-next-line preserve-caught-error -- The cause may hold a key.
    throw new Error(`${name ? `${name}: ` : ''}${hide(error instanceof Error ? error.message : String(error))}`);
  } finally {
    worker.stop();
  }
}

async function runStages(
  { url: _url, data, format: stated, name: _name, edges, headers, ...options }: FeatureSourceOptions,
  address: URL | undefined,
  worker: JobWorker,
  signal: AbortSignal,
  tell: (progress: LoadProgress) => void,
): Promise<SourceContent> {
  const stage = (stage: LoadProgress['stage'], transfer: Transferable[]): JobOptions => {
    tell({ stage, share: 0 });
    return { transfer, onProgress: (share) => tell({ stage, share }) };
  };

  tell({ stage: 'download', share: 0 });
  const gathering = { signal, progress: (share: number | undefined) => tell({ stage: 'download', share }) };
  const packed = await (address ? download(address, headers, gathering) : gather(data, gathering));

  const { encoding, layer: wanted, crs } = options;
  const chunks = packed.flatMap((file) => file.chunks.map(({ buffer }) => buffer));
  const opening = { files: packed, format: stated, encoding, layer: wanted };
  const { files, format, layer, warnings } = await worker.run(OPEN, opening, stage('unpack', chunks));

  const entry = FORMATS[format];
  const buffers = files.map(({ bytes }) => bytes.buffer as ArrayBuffer);
  const reading = { files, url: baseOf(address), options: { ...options, layer } };
  let table = await worker.run(entry.reader, reading, stage('read', buffers));

  table = { ...table, crs: crs ?? table.crs, warnings: [...warnings, ...table.warnings] };
  if (isWgs84(table.crs)) table = { ...table, crs: undefined };
  else table = await worker.run(PROJECT, table, stage('project', buffersOf(table)));

  const finishing = { table, edges: edges ?? entry.edges };
  const finished = await worker.run(FINISH, finishing, stage('prepare', buffersOf(table)));
  tell({ stage: 'prepare', share: 1 });
  return { data: finished, format };
}
