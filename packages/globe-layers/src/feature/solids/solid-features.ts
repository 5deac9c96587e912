import {
  CustomGlobeLayer,
  toRgba,
  type Color,
  type Frame,
  type GpuResource,
  type HitObject,
  type Uniforms,
} from 'liveglobe';
import { JobWorker } from '../../jobs/job-worker.js';
import { job } from '../../jobs/job.js';
import { send } from '../../jobs/parcels.js';
import type { FeatureData } from '../feature-data.js';
import type { FeaturePart, Heights, Look } from '../feature-part.js';
import { ROW, type Chunk } from './chunk.js';
import { chunkResource, tableTexture, type ChunkHandles } from './solid-resources.js';
import { EDGE_SHADER, FACE_SHADER } from './solid-shaders.js';
import { styleSolids, type SolidStyles } from './solid-styles.js';

const MESH = job(() => import('./mesh-job.js'));

/** A chunk is about 2 MB. */
const UPLOADS_PER_FRAME = 2;

type Texture = GpuResource<WebGLTexture>;
type Piece = Chunk & { readonly resource: GpuResource<ChunkHandles> };

/** Lines and polygons at height, and extruded ones. They are triangulated once, and styled through a texture. */
export class SolidFeatures extends CustomGlobeLayer implements FeaturePart {
  readonly #data: FeatureData;
  readonly #heights: Heights;
  readonly #selectionColor: readonly number[];
  #worker: JobWorker | undefined;
  #pieces: readonly Piece[] | undefined;
  #look: Look | undefined;
  #styling = false;
  #bands: readonly (SolidStyles & { readonly texture: Texture })[] = [];
  #states: Texture;
  /** The textures that the last frame drew with. */
  #inUse: readonly Texture[] = [];
  /** By frame, because a restored context comes with a new one. */
  readonly #uploaded = new WeakMap<Frame, Set<Piece>>();
  #uploading = false;

  constructor(
    data: FeatureData,
    heights: Heights,
    { selectionColor = '#fff' }: { readonly selectionColor?: Color } = {},
  ) {
    super({ name: 'Solids' });
    this.#data = data;
    this.#heights = heights;
    this.#selectionColor = toRgba(selectionColor);
    this.#states = this.#stateTexture([]);
  }

  override get loading(): boolean {
    return this.#worker !== undefined || this.#styling || this.#uploading;
  }

  setLook(look: Look): void {
    this.#look = look;
    this.#styling = true;
    void this.#restyle(look)
      .catch((error: unknown) => this.reportError(error))
      .finally(() => {
        if (this.#look === look) this.#styling = false;
        this.invalidate();
      });
  }

  setStates(states: Uint8Array): void {
    this.#states = this.#stateTexture(states);
    this.invalidate();
  }

  override drawImmediate(frame: Frame): void {
    const { gl, view, pass } = frame;
    const range = this.globe?.camera.get().range ?? 0;
    const band = this.#bands.find(({ minDistance, maxDistance }) => range >= minDistance && range < maxDistance);
    const textures = band ? [band.texture, this.#states] : [];
    for (const texture of this.#inUse) if (!textures.includes(texture)) frame.release(texture);
    this.#inUse = textures;
    const pieces = this.#piecesFor(frame, band !== undefined);
    if (!band || pieces.length === 0) return;
    const shared: Uniforms = {
      styles: frame.resource(band.texture),
      states: frame.resource(this.#states),
      selectionColor: this.#selectionColor,
      // Dashes keep their place while the camera moves, and split or merge as it zooms.
      metresPerPixel: 2 ** Math.round(Math.log2(range / view.focalLength)),
    };
    const drawFaces = (opaque: boolean): void => {
      for (const { resource, triangles } of pieces) {
        const { records, vertexArray } = frame.resource(resource);
        frame.useShader(FACE_SHADER, { ...shared, records, opaque });
        gl.bindVertexArray(vertexArray);
        gl.drawElements(gl.TRIANGLES, triangles.length, gl.UNSIGNED_INT, 0);
      }
    };
    if (band.anyOpaque || pass === 'pick') drawFaces(true);
    // What is translucent hides nothing, so that airspace shows within airspace, and aircraft within both.
    gl.depthMask(pass === 'pick');
    if (band.anyTranslucent && pass === 'color') drawFaces(false);
    gl.bindVertexArray(null);
    for (const { resource, vertices, segments } of pieces) {
      frame.useShader(EDGE_SHADER, {
        ...shared,
        records: frame.resource(resource).records,
        firstSegment: 2 * vertices,
      });
      gl.drawArrays(gl.TRIANGLES, 0, 6 * segments);
    }
  }

  override hit(feature: number): HitObject {
    return { id: String(feature) };
  }

  protected override activate(): void {
    if (this.#pieces) return;
    const worker = (this.#worker = new JobWorker());
    const end = (chunks: readonly Chunk[], error?: unknown): void => {
      if (this.#worker !== worker) return;
      this.passivate();
      this.#pieces = chunks.map((chunk) => ({ ...chunk, resource: chunkResource(chunk) }));
      if (error) this.reportError(error);
      this.invalidate();
    };
    this.#triangulate(worker).then(end, (error: unknown) => end([], error));
  }

  protected override passivate(): void {
    this.#worker?.stop();
    this.#worker = undefined;
  }

  async #triangulate(worker: JobWorker): Promise<Chunk[]> {
    const { coordinates, altitudes, seams, partStarts, partKinds, featureStarts, anchors } = this.#data.outlines;
    const outlines = { coordinates, altitudes, seams, partStarts, partKinds, featureStarts, anchors };
    await send(worker, MESH, 'outlines', outlines);
    await send(worker, MESH, 'heights', this.#heights);
    return worker.run(MESH, 'make');
  }

  /** Those in view that are on the GPU, or can be put there in this frame. */
  #piecesFor(frame: Frame, wanted: boolean): Piece[] {
    const inView = wanted ? (this.#pieces?.filter(({ cap }) => frame.view.classify(cap, 16) !== 'outside') ?? []) : [];
    const uploaded = this.#uploaded.get(frame) ?? new Set<Piece>();
    this.#uploaded.set(frame, uploaded);
    if (frame.pass === 'color') {
      const missing = inView.filter((piece) => !uploaded.has(piece));
      for (const piece of missing.slice(0, UPLOADS_PER_FRAME)) uploaded.add(piece);
      this.#uploading = missing.length > UPLOADS_PER_FRAME;
      if (this.#uploading) this.invalidate();
    }
    return inView.filter((piece) => uploaded.has(piece));
  }

  async #restyle(look: Look): Promise<void> {
    const bands = [];
    for (const band of look.scheme.bands) {
      const styles = await styleSolids(this.#data, this.#heights.raised, look, band, () => this.#look === look);
      if (!styles || this.#look !== look) return;
      bands.push({ ...styles, texture: tableTexture(styles.words) });
    }
    this.#bands = bands;
  }

  #stateTexture(states: ArrayLike<number>): Texture {
    const rows = new Uint8Array(ROW * Math.ceil(this.#data.table.size / ROW));
    rows.set(states);
    return tableTexture(rows);
  }
}
