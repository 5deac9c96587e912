import { ByteBuffer } from 'flatbuffers';

/** FlatBuffers trusts every offset and count. This one stays inside a record, and reads no more than that can hold. */
export class BoundedBuffer extends ByteBuffer {
  #start = 0;
  #end = 0;
  #unclaimed = 0;
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    super(bytes);
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Moves to the record whose size stands at `start`. Gives its end, or undefined where the file ends before that. */
  enter(start: number): number | undefined {
    if (start + 4 > this.capacity()) return undefined;
    this.#unclaimed = this.#view.getUint32(start, true);
    [this.#start, this.#end] = [start + 4, start + 4 + this.#unclaimed];
    this.setPosition(start);
    return this.#end <= this.capacity() ? this.#end : undefined;
  }

  /** Call it before a list is read, and it gives the count back. Lists that overlap run out of bytes. */
  claim(count: number, bytesEach: number): number {
    if (count < 0 || (this.#unclaimed -= count * bytesEach) < 0) throw new Error('it counts more than its bytes hold.');
    return count;
  }

  override readUint8(at: number): number {
    return this.#view.getUint8(this.#inside(at, 1));
  }

  override readUint16(at: number): number {
    return this.#view.getUint16(this.#inside(at, 2), true);
  }

  override readInt32(at: number): number {
    return this.#view.getInt32(this.#inside(at, 4), true);
  }

  override readFloat64(at: number): number {
    return this.#view.getFloat64(this.#inside(at, 8), true);
  }

  override __vector(at: number): number {
    return this.#inside(super.__vector(at), this.__vector_len(at));
  }

  override __string(at: number): string | Uint8Array {
    this.__vector(at);
    this.claim(this.__vector_len(at), 1);
    return super.__string(at);
  }

  #inside(at: number, size: number): number {
    if (at < this.#start || size < 0 || at + size > this.#end) throw new Error('it points outside itself.');
    return at;
  }
}
