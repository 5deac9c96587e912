import { relayKit } from 'liveglobe/feeds';

/** The bytes of a file, unpacked where it is gzip. Throws where that is damaged, after all that could be read. */
export async function* unpackedChunks(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let damage: string | undefined;
  for await (const chunk of relayKit.chunksOf(input, (reason) => (damage = reason))) {
    const { buffer, byteOffset, length } = chunk as Uint8Array;
    if (length > 0) yield Buffer.from(buffer, byteOffset, length);
  }
  if (damage) throw new Error(damage);
}
