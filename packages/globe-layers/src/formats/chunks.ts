/** Bytes. Few enough to copy in a millisecond or two, and enough that the largest file is a short list. */
const MAX_CHUNK = 2 ** 21;
const FIRST_CHUNK = 2 ** 12;

const encoder = /* @__PURE__ */ new TextEncoder();

export type Chunk = Uint8Array<ArrayBuffer>;

/** Gathers bytes in buffers of its own, which can be moved to another thread. Nothing is copied as it grows. */
export class ChunkWriter {
  size = 0;
  readonly #chunks: Chunk[] = [];
  #current = new Uint8Array(FIRST_CHUNK);
  #used = 0;

  write(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      const piece = bytes.subarray(at, at + this.#room().length);
      this.#current.set(piece, this.#used);
      this.#advance(piece.length);
      at += piece.length;
    }
  }

  writeText(text: string): void {
    for (let at = 0; at < text.length;) {
      const { read, written } = encoder.encodeInto(text.slice(at), this.#room());
      this.#advance(written);
      at += read;
    }
  }

  finish(): Chunk[] {
    return [...this.#chunks, this.#current.subarray(0, this.#used)];
  }

  /** At least the four bytes that a character may take. */
  #room(): Uint8Array {
    if (this.#current.length - this.#used < 4) {
      this.#chunks.push(this.#current.subarray(0, this.#used));
      this.#current = new Uint8Array(Math.min(MAX_CHUNK, 8 * this.#current.length));
      this.#used = 0;
    }
    return this.#current.subarray(this.#used);
  }

  #advance(count: number): void {
    this.#used += count;
    this.size += count;
  }
}

export function joinChunks(chunks: readonly Uint8Array[]): Chunk {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}
