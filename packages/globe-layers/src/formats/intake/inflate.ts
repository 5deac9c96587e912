import { Gunzip, Inflate } from 'fflate';
import { joinChunks } from '../chunks.js';
import { checkBytes, MAX_BYTES } from './limits.js';

/** Deflate packs at most 1032 bytes into one, so a step of input gives at most 17 MB. */
const STEP = 2 ** 14;
const BEST_RATIO = 1032;

type Progress = (share: number) => void;

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Undefined where the data is damaged or has another size. It stops as soon as there is too much. */
export function inflate(packed: Uint8Array, size: number, progress: Progress): Uint8Array | undefined {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    feed(stream, packed, progress);
  } catch {
    return undefined;
  }
  return filled === size ? bytes : undefined;
}

/** `used` is what other archives have taken of the limit. */
export function gunzip(packed: Uint8Array, used: number, progress: Progress): Uint8Array {
  const damaged = new Error('The gzip file is cut short or damaged.');
  if (packed.length < 18) throw damaged;
  // These tell of the last member alone, where several gzip files were joined.
  const trailer = new DataView(packed.buffer, packed.byteOffset + packed.length - 8);
  const [crc, lastSize] = [trailer.getUint32(0, true), trailer.getUint32(4, true)];
  if (lastSize > BEST_RATIO * packed.length) throw damaged;
  if (lastSize > MAX_BYTES) checkBytes(lastSize, 'The gzip file is cut short, or else its content');
  const chunks: Uint8Array[] = [];
  let size = used;
  const stream = new Gunzip((chunk) => {
    checkBytes((size += chunk.length), 'The unpacked data');
    chunks.push(chunk);
  });
  try {
    feed(stream, packed, progress);
  } catch (error) {
    throw size > MAX_BYTES ? error : damaged;
  }
  const bytes = joinChunks(chunks);
  if (lastSize > bytes.length || crc32(bytes.subarray(bytes.length - lastSize)) !== crc) throw damaged;
  return bytes;
}

function feed(stream: Inflate | Gunzip, packed: Uint8Array, progress: Progress): void {
  for (let at = 0; at < packed.length; at += STEP) {
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    progress(at / packed.length);
  }
}
