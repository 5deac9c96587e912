// The module that a decoding worker runs.
import type { Format } from '../decoders/format.js';
import { FORMAT_NAMES, FORMATS, type FeedFormat } from '../decoders/formats.js';
import { loadFormat } from '../decoders/guess.js';
import { importSource, serve } from '../tasks/serve.js';
import { packBatch } from './packed-batch.js';
import { SourceDecoder, type StreamModule } from './source-decoder.js';
import type { Result, Setup, Step } from './steps.js';

/** `source` numbers the feeds that share the worker. */
export type DecodingRequest =
  | { readonly kind: 'open'; readonly source: number; readonly setup: Setup }
  | { readonly kind: 'run'; readonly source: number; readonly steps: readonly Step[]; readonly hold: boolean }
  | { readonly kind: 'close'; readonly source: number };

/** A module whose text the worker asks the page for. */
export type WorkerModule = FeedFormat | 'stream';

const decoders = new Map<number, Promise<SourceDecoder>>();

const channel = serve<DecodingRequest, WorkerModule>((request, transfer) => {
  if (request.kind === 'close') return decoders.delete(request.source);
  if (request.kind === 'open') return open(request.source, request.setup);
  return run(request.source, request.steps, request.hold, transfer);
});

// Only the page knows where its bundler has put each format, so it fetches the text.
for (const name of FORMAT_NAMES) {
  let loading: Promise<{ default: Format }> | undefined;
  const load = async (): Promise<{ default: Format }> => {
    try {
      return await (loading ??= channel.call<string>(name).then(importSource<{ default: Format }>));
    } finally {
      loading = undefined;
    }
  };
  Object.assign(FORMATS[name], { load });
}

async function open(source: number, setup: Setup): Promise<void> {
  const streams = setup.stream ? channel.call<string>('stream').then(importSource<StreamModule>) : undefined;
  const decoder = Promise.resolve(streams).then((module) => new SourceDecoder(setup, module));
  // Listed at once, so that a feed that closes meanwhile leaves nothing behind.
  decoders.set(source, decoder);
  // Ahead of the first message, which tries again and reports it where this fails.
  if (typeof setup.format === 'string' && setup.format !== 'auto') loadFormat(setup.format).catch(() => {});
  await decoder;
}

async function run(source: number, steps: readonly Step[], hold: boolean, transfer: Transferable[]): Promise<Result> {
  const decoder = await decoders.get(source);
  if (!decoder) throw new Error('The feed is closed.');
  return decoder.run(steps, hold, (batch) => packBatch(batch, transfer));
}
