import { pacer } from '../from-feeds.js';

/** Bytes to copy at once. */
const SLICE = 2 ** 20;

/**
 * Copies the typed arrays within plain objects and lists, in slices, and gives their buffers. Posting the original
 * would copy all of them in one task.
 */
export async function movableCopy<Value>(value: Value): Promise<{ copy: Value; transfer: ArrayBuffer[] }> {
  const transfer: ArrayBuffer[] = [];
  const pause = pacer();
  async function copyOf(part: unknown): Promise<unknown> {
    if (typeof part !== 'object' || part === null) return part;
    if (!ArrayBuffer.isView(part)) {
      const copy = (Array.isArray(part) ? [] : {}) as Record<string, unknown>;
      for (const [key, member] of Object.entries(part)) copy[key] = await copyOf(member);
      return copy;
    }
    const [from, to] = [new Uint8Array(part.buffer, part.byteOffset, part.byteLength), new Uint8Array(part.byteLength)];
    for (let at = 0; at < from.length; at += SLICE) {
      to.set(from.subarray(at, at + SLICE), at);
      await pause();
    }
    transfer.push(to.buffer);
    return new (part.constructor as new (buffer: ArrayBuffer) => unknown)(to.buffer);
  }
  return { copy: (await copyOf(value)) as Value, transfer };
}
