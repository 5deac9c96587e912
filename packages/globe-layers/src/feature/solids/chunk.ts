import type { Cap } from 'liveglobe';
import { directionOf } from '../../degrees.js';
import { GrowingArray } from '../../formats/growing-array.js';

/** Texels in a row of the solids' textures, as a power of two. */
export const ROW_BITS = 11;
export const ROW = 1 << ROW_BITS;

/** Marks a vertex of a line, in the word that holds its feature. */
export const OF_LINE = 0x80000000;

/**
 * Neighbouring features that are uploaded, culled and drawn together. In its texture a vertex is two texels: the high
 * part of its direction and its altitude, then the low part and its feature. Each segment follows as one: its two
 * vertices, and how many metres along its line they lie.
 */
export interface Chunk {
  readonly words: Uint32Array;
  readonly vertices: number;
  readonly segments: number;
  readonly triangles: Uint32Array;
  readonly cap: Cap;
}

const floats = /* @__PURE__ */ new Float32Array(8);
const bits = /* @__PURE__ */ new Uint32Array(floats.buffer);

export class ChunkWriter {
  readonly triangles = new GrowingArray(Uint32Array);
  readonly #vertices = new GrowingArray(Uint32Array);
  readonly #segments = new GrowingArray(Uint32Array);

  get vertices(): number {
    return this.#vertices.length / 8;
  }

  addVertex(lon: number, lat: number, alt: number, owner: number): void {
    const direction = directionOf(lon, lat);
    for (let axis = 0; axis < 3; axis++) {
      floats[axis] = direction[axis];
      floats[4 + axis] = direction[axis] - floats[axis];
    }
    floats[3] = alt;
    bits[7] = owner;
    for (let word = 0; word < 8; word++) this.#vertices.push(bits[word]);
  }

  addSegment(from: number, to: number, fromMetres: number, toMetres: number): void {
    [bits[0], bits[1], floats[2], floats[3]] = [from, to, fromMetres, toMetres];
    for (let word = 0; word < 4; word++) this.#segments.push(bits[word]);
  }

  finish(): Chunk {
    const [vertices, segments] = [this.#vertices.finish(), this.#segments.finish()];
    const words = new Uint32Array(4 * ROW * Math.ceil((vertices.length + segments.length) / 4 / ROW));
    words.set(vertices);
    words.set(segments, vertices.length);
    return {
      words,
      vertices: this.vertices,
      segments: segments.length / 4,
      triangles: this.triangles.finish(),
      cap: capOf(new Float32Array(vertices.buffer)),
    };
  }
}

function capOf(vertices: Float32Array): Cap {
  const sum = [0, 0, 1e-9];
  let [height, furthest] = [0, 0];
  for (let at = 0; at < vertices.length; at += 8) {
    for (let axis = 0; axis < 3; axis++) sum[axis] += vertices[at + axis];
    height = Math.max(height, vertices[at + 3]);
  }
  const [x, y, z] = sum.map((part) => part / Math.hypot(...sum));
  for (let at = 0; at < vertices.length; at += 8) {
    furthest = Math.max(furthest, (vertices[at] - x) ** 2 + (vertices[at + 1] - y) ** 2 + (vertices[at + 2] - z) ** 2);
  }
  // The margin is for the float32 in which the vertices were read.
  return { center: { x, y, z }, angle: 2 * Math.asin(Math.min(1, Math.sqrt(furthest) / 2)) + 1e-6, height };
}
