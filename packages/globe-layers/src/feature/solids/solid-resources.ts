import type { GpuResource } from 'liveglobe';
import { ROW, type Chunk } from './chunk.js';

/** A texture of whole rows that never changes: four words to a texel, or one byte. */
export function tableTexture(data: Uint32Array | Uint8Array): GpuResource<WebGLTexture> {
  return {
    create(gl) {
      const texture = gl.createTexture();
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
      const [layout, format, type, perTexel] =
        data instanceof Uint8Array
          ? [gl.R8UI, gl.RED_INTEGER, gl.UNSIGNED_BYTE, 1]
          : [gl.RGBA32UI, gl.RGBA_INTEGER, gl.UNSIGNED_INT, 4];
      gl.texImage2D(gl.TEXTURE_2D, 0, layout, ROW, data.length / perTexel / ROW, 0, format, type, data);
      return texture;
    },
    destroy: (gl, texture) => gl.deleteTexture(texture),
  };
}

export interface ChunkHandles {
  readonly records: WebGLTexture;
  readonly indices: WebGLBuffer;
  /** It has the indices alone: the shader reads its vertices from the texture. */
  readonly vertexArray: WebGLVertexArrayObject;
}

export function chunkResource(chunk: Chunk): GpuResource<ChunkHandles> {
  const texture = tableTexture(chunk.words);
  return {
    create(gl) {
      const [indices, vertexArray] = [gl.createBuffer(), gl.createVertexArray()];
      gl.bindVertexArray(vertexArray);
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indices);
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, chunk.triangles, gl.STATIC_DRAW);
      gl.bindVertexArray(null);
      return { records: texture.create(gl), indices, vertexArray };
    },
    destroy(gl, { records, indices, vertexArray }) {
      texture.destroy(gl, records);
      gl.deleteBuffer(indices);
      gl.deleteVertexArray(vertexArray);
    },
  };
}
