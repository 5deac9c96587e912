/**
 * Reads the bound framebuffer through a pixel buffer and a fence, so that the page does not stall. Undefined if the
 * context is lost before the pixels arrive.
 */
export async function readBack<Pixels extends Uint32Array | Uint8ClampedArray>(
  gl: WebGL2RenderingContext,
  [width, height]: readonly [number, number],
  pixels: Pixels,
  lost: AbortSignal,
): Promise<Pixels | undefined> {
  const [format, type] =
    pixels instanceof Uint32Array ? [gl.RGBA_INTEGER, gl.UNSIGNED_INT] : [gl.RGBA, gl.UNSIGNED_BYTE];
  const buffer = gl.createBuffer();
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.bufferData(gl.PIXEL_PACK_BUFFER, pixels.byteLength, gl.STREAM_READ);
  gl.readPixels(0, 0, width, height, format, type, 0);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (!fence) return undefined;
  gl.flush();

  do await new Promise((resolve) => setTimeout(resolve));
  while (!lost.aborted && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED);
  if (lost.aborted || gl.isContextLost()) return undefined;

  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, pixels);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  gl.deleteSync(fence);
  gl.deleteBuffer(buffer);
  return pixels;
}
