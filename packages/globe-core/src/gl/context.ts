export interface Context {
  readonly gl: WebGL2RenderingContext;
  /** True where the CPU does the drawing, which makes multisampling and filtered minification costly. */
  readonly software: boolean;
}

/** Undefined where the browser has no WebGL2. Antialiasing is on by default wherever a GPU does the work. */
export function createContext(canvas: HTMLCanvasElement, antialias: boolean | undefined): Context | undefined {
  const software = drawsInSoftware();
  const gl = canvas.getContext('webgl2', { alpha: false, antialias: antialias ?? !software });
  return gl ? { gl, software } : undefined;
}

let knownSoftware: boolean | undefined;

/** Antialiasing is fixed when a context is made, so the question is put to a context that is then thrown away. */
export function drawsInSoftware(): boolean {
  if (knownSoftware !== undefined) return knownSoftware;
  const gl = document.createElement('canvas').getContext('webgl2', { antialias: false, depth: false });
  if (!gl) return false;
  let renderer = String(gl.getParameter(gl.RENDERER));
  // Firefox names the renderer directly, and warns when the extension is used.
  const info = renderer.startsWith('WebKit') ? gl.getExtension('WEBGL_debug_renderer_info') : null;
  if (info) renderer = String(gl.getParameter(info.UNMASKED_RENDERER_WEBGL));
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return (knownSoftware = /swiftshader|llvmpipe|softpipe|software|basic render/i.test(renderer));
}
