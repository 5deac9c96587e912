const bytesOf = (value) => {
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value.byteLength;
  return value?.width > 0 ? 4 * value.width * value.height : 0;
};

/**
 * Counts what goes through a real WebGL context, and passes every call on.
 * `objects` is the number of GL objects made and not deleted since then.
 */
export function meterGl(gl) {
  const counts = { drawCalls: 0, vertices: 0, bytes: 0 };
  const alive = new Set();
  const watch = (owner, names, note) => {
    for (const name of names) {
      const call = owner[name].bind(owner);
      owner[name] = (...parts) => {
        const result = call(...parts);
        note(parts, result);
        return result;
      };
    }
  };
  const drew = (vertices) => {
    counts.drawCalls++;
    counts.vertices += vertices;
  };
  watch(gl, ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D'], (parts) => {
    for (const part of parts) counts.bytes += bytesOf(part);
  });
  watch(gl, ['drawArrays', 'drawArraysInstanced'], ([, , count, instances = 1]) => drew(count * instances));
  watch(gl, ['drawElements', 'drawElementsInstanced'], ([, count, , , instances = 1]) => drew(count * instances));
  const multiDraw = gl.getExtension('WEBGL_multi_draw');
  if (multiDraw) watch(multiDraw, ['multiDrawArraysWEBGL'], (parts) => drew(parts[3].reduce((a, b) => a + b, 0)));
  const kinds = ['Buffer', 'Texture', 'Framebuffer', 'Renderbuffer', 'VertexArray', 'Program', 'Shader'];
  watch(gl, [...kinds.map((kind) => `create${kind}`), 'fenceSync'], (_, made) => alive.add(made));
  watch(gl, [...kinds.map((kind) => `delete${kind}`), 'deleteSync'], ([deleted]) => alive.delete(deleted));

  return {
    /** The draw calls, vertices and uploaded bytes of some synchronous work. */
    during(work) {
      Object.assign(counts, { drawCalls: 0, vertices: 0, bytes: 0 });
      work();
      return { ...counts };
    },
    /** Uploaded since the meter was made, or since `during` last began. */
    get bytes() {
      return counts.bytes;
    },
    get objects() {
      return alive.size;
    },
  };
}
