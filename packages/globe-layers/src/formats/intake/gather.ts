import { toBytes } from '../../../../globe-feeds/src/decoders/text.js';
import { quote } from '../../../../globe-feeds/src/quote.js';
import { pacer } from '../../from-feeds.js';
import { ChunkWriter, type Chunk } from '../chunks.js';
import { jsonPieces } from './json-pieces.js';
import { checkBytes } from './limits.js';

/** A file on its way to the worker. */
export interface ChunkedFile {
  readonly name: string;
  readonly chunks: readonly Chunk[];
}

export interface Gathering {
  readonly signal: AbortSignal;
  readonly progress: (share: number | undefined) => void;
}

/** Bytes or characters to copy at once. */
const SLICE = 2 ** 18;

const isBlob = (data: unknown): data is Blob => /\[object (Blob|File)]/.test(Object.prototype.toString.call(data));
const isBytes = (data: unknown): data is ArrayBuffer | ArrayBufferView =>
  ArrayBuffer.isView(data) || Object.prototype.toString.call(data).endsWith('ArrayBuffer]');
const isNamed = (data: unknown): data is { name: string; data: unknown } =>
  typeof data === 'object' && data !== null && 'name' in data && 'data' in data && !('type' in data);

/** The option `data` as a list of files. The name of one that has none is empty. */
export function filesIn(data: unknown): { readonly name: string; readonly data: unknown }[] {
  const isFileList = Object.prototype.toString.call(data) === '[object FileList]';
  const isList = isFileList || (Array.isArray(data) && (isBlob(data[0]) || isNamed(data[0])));
  return (isList ? Array.from(data as ArrayLike<unknown>) : [data]).map((file) => {
    if (isBlob(file)) return { name: (file as Partial<File>).name ?? '', data: file };
    return isNamed(file)
      ? { name: String(file.name).replaceAll('\\', '/'), data: file.data }
      : { name: '', data: file };
  });
}

/** Copies the user's data in slices, so the page stays free and the user's buffers stay theirs. */
export async function gather(given: unknown, { signal, progress }: Gathering): Promise<ChunkedFile[]> {
  const files = filesIn(given);
  const total = files.reduce((sum, { data }) => sum + sizeOf(data), 0);
  checkBytes(total);
  const gathered: ChunkedFile[] = [];
  let before = 0;
  for (const { name, data } of files) {
    const tell = (size: number): void => {
      checkBytes(before + size);
      progress(sizeOf(data) > 0 ? Math.min(1, (before + size) / total) : undefined);
    };
    const writer = await collect(piecesOf(data), signal, tell);
    before += writer.size;
    gathered.push({ name, chunks: writer.finish() });
  }
  return gathered;
}

export async function collect(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array | string>,
  signal: AbortSignal,
  onSize: (size: number) => void,
): Promise<ChunkWriter> {
  const writer = new ChunkWriter();
  const pause = pacer();
  for await (const piece of pieces) {
    if (typeof piece === 'string') writer.writeText(piece);
    else writer.write(piece);
    onSize(writer.size);
    await pause();
    signal.throwIfAborted();
  }
  return writer;
}

function sizeOf(data: unknown): number {
  return typeof data === 'string' ? data.length : isBlob(data) ? data.size : isBytes(data) ? data.byteLength : 0;
}

function piecesOf(data: unknown): AsyncIterable<Uint8Array> | Iterable<Uint8Array | string> {
  if (isBlob(data)) return blobPieces(data);
  if (isBytes(data)) return bytePieces(toBytes(data));
  if (typeof data === 'string') return marked(textPieces(data));
  if (typeof data === 'object' && data !== null) return marked(jsonPieces(data));
  throw new Error(`data must be a file, bytes, text or a GeoJSON object, not ${quote(data)}.`);
}

/** The byte-order mark overrules any encoding that the text or the options name: it is decoded already. */
function* marked(pieces: Iterable<string>): Generator<string> {
  yield '\uFEFF';
  yield* pieces;
}

async function* blobPieces(blob: Blob): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < blob.size; at += 8 * SLICE) {
    yield new Uint8Array(await blob.slice(at, at + 8 * SLICE).arrayBuffer());
  }
}

function* bytePieces(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += SLICE) yield bytes.subarray(at, at + SLICE);
}

function* textPieces(text: string): Generator<string> {
  for (let at = Number(text.startsWith('\uFEFF')); at < text.length;) {
    const splitsPair = (text.codePointAt(at + SLICE - 1) ?? 0) > 0xffff;
    yield text.slice(at, (at += SLICE + Number(splitsPair)));
  }
}
