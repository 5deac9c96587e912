import type { Frame, GpuResource, Uniforms } from 'liveglobe';
import { lowerBound } from './cell-tree.js';
import { CELL_KEY_GLSL, keysAt, type CellAddress } from './cube-cells.js';

const WIDTH = 1024;

export const CLUSTERED_GLSL = /* glsl */ `
${CELL_KEY_GLSL}
uniform usampler2D clusterEdges;
uniform int clusterEdgeCount;

bool isClustered(vec3 fixUp) {
  uint key = cellKey(fixUp);
  int low = 0;
  int high = clusterEdgeCount;
  while (low < high) {
    int middle = (low + high) >> 1;
    if (texelFetch(clusterEdges, ivec2(middle & ${WIDTH - 1}, middle / ${WIDTH}), 0).r <= key) low = middle + 1;
    else high = middle;
  }
  return (low & 1) == 1;
}
`;

interface Uploaded {
  readonly texture: WebGLTexture;
  edges?: readonly number[];
}

/** The cells whose objects are shown as clusters, so that all else can leave those objects out. */
export class ClusteredCells implements GpuResource<Uploaded> {
  /** While true nothing counts as clustered, so that a magnified view shows each object. */
  lifted: true | undefined;
  /** The keys at which a clustered stretch starts and ends, in turn. */
  #edges: readonly number[] = [];

  get size(): number {
    return this.lifted ? 0 : this.#edges.length / 2;
  }

  /** Takes cells in the order of their keys, and says whether that changed anything. */
  set(cells: readonly CellAddress[]): boolean {
    const edges: number[] = [];
    for (const { key, depth } of cells) {
      if (edges.at(-1) === key) edges.pop();
      else edges.push(key);
      edges.push(key + keysAt(depth));
    }
    if (edges.length === this.#edges.length && edges.every((edge, at) => edge === this.#edges[at])) return false;
    this.#edges = edges;
    return true;
  }

  holds(key: number): boolean {
    return lowerBound(this.#edges, key + 1) % 2 === 1;
  }

  covers({ key, depth }: CellAddress): boolean {
    const after = lowerBound(this.#edges, key + 1);
    return after % 2 === 1 && this.#edges[after] >= key + keysAt(depth);
  }

  uniforms(frame: Frame): Uniforms {
    const { gl } = frame;
    const edges = this.#edges;
    const uploaded = frame.resource(this);
    if (uploaded.edges !== edges) {
      const [width, height] = [Math.min(WIDTH, edges.length + 1), Math.floor(edges.length / WIDTH) + 1];
      const words = new Uint32Array(width * height);
      words.set((uploaded.edges = edges));
      gl.bindTexture(gl.TEXTURE_2D, uploaded.texture);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.R32UI, width, height, 0, gl.RED_INTEGER, gl.UNSIGNED_INT, words);
    }
    return { clusterEdges: uploaded.texture, clusterEdgeCount: 2 * this.size };
  }

  create(gl: WebGL2RenderingContext): Uploaded {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    return { texture };
  }

  destroy(gl: WebGL2RenderingContext, { texture }: Uploaded): void {
    gl.deleteTexture(texture);
  }
}
