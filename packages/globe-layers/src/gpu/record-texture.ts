import type { Frame, GpuResource, Shader } from 'liveglobe';
import { FETCHED, fetchRows, WANTED } from './prefetch.js';
import { RECORDS_PER_ROW, ROW_SHIFT, type RecordTable } from './record-table.js';

/** Above this share of changed records, sending whole rows is cheaper than picking them out. */
const MOST_TO_SCATTER = 0.5;

/** Words sent for each changed texel: its place and its value. */
const STAGED_WORDS = 5;

/** One staging array of this size is kept, because fresh memory costs more than filling it does. */
const KEPT_WORDS = 2 ** 18;
let kept: Int32Array | undefined;

/** Where a record's first texel lies. */
export const RECORD_GLSL = /* glsl */ `
ivec2 recordAt(int record, int texelsPerRecord) {
  return ivec2((record & ${RECORDS_PER_ROW - 1}) * texelsPerRecord, record >> ${ROW_SHIFT});
}
`;

const SCATTER: Shader = {
  vertex: /* glsl */ `
    layout(location = 0) in uint place;
    layout(location = 1) in uvec4 value;
    uniform vec2 size;
    flat out uvec4 v_value;
    void main() {
      v_value = value;
      gl_PointSize = 1.0;
      gl_Position = vec4((vec2(place & 0xffffu, place >> 16) + 0.5) / size * 2.0 - 1.0, 0.0, 1.0);
    }`,
  fragment: /* glsl */ `
    flat in uvec4 v_value;
    out uvec4 texel;
    void main() { texel = v_value; }`,
};

interface Handles {
  texture: WebGLTexture | null;
  rows: number;
  readonly framebuffer: WebGLFramebuffer;
  readonly staging: WebGLBuffer;
  readonly vertexArray: WebGLVertexArrayObject;
}

/**
 * A record table's copy on the GPU. Reports hit records all over the table, and a call for each would cost more than
 * the rest of the frame. So the changed texels go up in one buffer, and one draw call puts each in its place.
 */
export class RecordTexture implements GpuResource<Handles> {
  readonly #table: RecordTable;

  constructor(table: RecordTable) {
    this.#table = table;
  }

  /** Uploads what changed. It leaves another framebuffer bound, so call it from `prepare`. */
  sync(frame: Frame): WebGLTexture | null {
    const table = this.#table;
    const handles = frame.resource(this);
    const outgrown = handles.rows * RECORDS_PER_ROW < table.capacity;
    if (outgrown) this.#allocate(frame.gl, handles);
    // A new texture is all zeros, so a table whose first records lie far apart needs only those.
    if (outgrown && !table.allChanged) {
      table.takeChanges();
      this.#sendRows(frame.gl, handles);
    } else if (table.changes.length > 0) {
      const changed = table.takeChanges();
      if (changed.length > MOST_TO_SCATTER * Math.max(table.used, RECORDS_PER_ROW)) this.#sendRows(frame.gl, handles);
      else this.#scatter(frame, handles, changed);
    }
    return handles.texture;
  }

  create(gl: WebGL2RenderingContext): Handles {
    const [staging, vertexArray] = [gl.createBuffer(), gl.createVertexArray()];
    gl.bindVertexArray(vertexArray);
    gl.bindBuffer(gl.ARRAY_BUFFER, staging);
    gl.enableVertexAttribArray(0);
    gl.enableVertexAttribArray(1);
    gl.vertexAttribIPointer(0, 1, gl.UNSIGNED_INT, 4 * STAGED_WORDS, 0);
    gl.vertexAttribIPointer(1, 4, gl.UNSIGNED_INT, 4 * STAGED_WORDS, 4);
    gl.bindVertexArray(null);
    return { texture: null, rows: 0, framebuffer: gl.createFramebuffer(), staging, vertexArray };
  }

  destroy(gl: WebGL2RenderingContext, { texture, framebuffer, staging, vertexArray }: Handles): void {
    gl.deleteTexture(texture);
    gl.deleteFramebuffer(framebuffer);
    gl.deleteBuffer(staging);
    gl.deleteVertexArray(vertexArray);
  }

  get #width(): number {
    return RECORDS_PER_ROW * this.#table.texelsPerRecord;
  }

  #allocate(gl: WebGL2RenderingContext, handles: Handles): void {
    gl.deleteTexture(handles.texture);
    handles.texture = gl.createTexture();
    handles.rows = this.#table.capacity / RECORDS_PER_ROW;
    gl.bindTexture(gl.TEXTURE_2D, handles.texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32UI, this.#width, handles.rows);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    gl.bindFramebuffer(gl.FRAMEBUFFER, handles.framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, handles.texture, 0);
  }

  #sendRows(gl: WebGL2RenderingContext, { texture }: Handles): void {
    const rows = Math.ceil(this.#table.used / RECORDS_PER_ROW);
    const words = this.#table.words.subarray(0, 4 * this.#width * rows);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, this.#width, rows, gl.RGBA_INTEGER, gl.UNSIGNED_INT, words);
  }

  #scatter(frame: Frame, { framebuffer, staging, vertexArray, rows }: Handles, changed: readonly number[]): void {
    const { texelsPerRecord } = this.#table;
    const { gl } = frame;
    frame.useShader(SCATTER, { size: [this.#width, rows] });
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.viewport(0, 0, this.#width, rows);
    gl.disable(gl.BLEND);
    gl.bindVertexArray(vertexArray);
    gl.bindBuffer(gl.ARRAY_BUFFER, staging);
    gl.bufferData(gl.ARRAY_BUFFER, stage(this.#table, changed), gl.STREAM_DRAW);
    gl.drawArrays(gl.POINTS, 0, texelsPerRecord * changed.length);
    gl.bindVertexArray(null);
  }
}

/** The changed texels, each after its place. The result is good until the next call. */
function stage(table: RecordTable, changed: readonly number[]): Int32Array {
  const { texelsPerRecord } = table;
  const words = new Int32Array(table.words.buffer);
  const length = STAGED_WORDS * texelsPerRecord * changed.length;
  const staged =
    length > KEPT_WORDS ? new Int32Array(length) : (kept ??= new Int32Array(KEPT_WORDS)).subarray(0, length);
  for (let index = 0, to = 0; index < changed.length; index++) {
    if (index % FETCHED === 0) {
      for (let row = 0; row < FETCHED && index + row < changed.length; row++) WANTED[row] = changed[index + row];
      fetchRows(words, 4 * texelsPerRecord);
    }
    const record = changed[index];
    const place = ((record >> ROW_SHIFT) << 16) | ((record & (RECORDS_PER_ROW - 1)) * texelsPerRecord);
    for (let texel = 0, from = 4 * texelsPerRecord * record; texel < texelsPerRecord; texel++, from += 4) {
      staged[to++] = place + texel;
      staged[to++] = words[from];
      staged[to++] = words[from + 1];
      staged[to++] = words[from + 2];
      staged[to++] = words[from + 3];
    }
  }
  return staged;
}
