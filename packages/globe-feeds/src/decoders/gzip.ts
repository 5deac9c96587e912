import { Message } from './message.js';
import { checkSize } from './text.js';

export function isGzip(message: Message): boolean {
  if (typeof message.data === 'string') return false;
  const { bytes } = message;
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Counts as it unpacks, so that a small file cannot fill the memory. */
export async function unpacked(message: Message): Promise<Message> {
  const reader = new Blob([message.bytes.slice()]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (;;) {
    const { done, value } = await reader.read().catch((cause: unknown) => {
      throw new Error('The gzip data is cut short or damaged.', { cause });
    });
    if (done) return new Message(await new Blob(parts).arrayBuffer(), message);
    checkSize((size += value.length));
    parts.push(value);
  }
}
