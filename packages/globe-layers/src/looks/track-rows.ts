import type { RendererField, RendererSymbol } from '../renderers/renderer.js';
import type { Rows } from '../renderers/scheme.js';
import { fieldReader } from '../track/fields.js';
import type { TrackPicture } from '../track/track-picture.js';
import type { TrackScene } from '../track/track-scene.js';
import type { Track } from '../track/track.js';

/** A layer's slots as the rows that one renderer is fitted to, time after time. */
export class TrackRows implements Rows<Track> {
  readonly kind = 'point';
  readonly #scene: TrackScene;
  readonly #picture: TrackPicture;
  readonly #reported = new Set<string>();
  /** For each of the user's functions that has been called: whether it has ever returned. */
  readonly #returned = new Map<object, boolean>();

  constructor(scene: TrackScene, picture: TrackPicture) {
    this.#scene = scene;
    this.#picture = picture;
  }

  get count(): number {
    return this.#scene.store.slotCount;
  }

  /** Whether a function has thrown for every object that it was given. */
  get broken(): boolean {
    return [...this.#returned.values()].includes(false);
  }

  /** Forgets the functions of an earlier fitting. */
  begin(): void {
    this.#returned.clear();
  }

  has(slot: number): boolean {
    return this.#scene.store.idAt(slot) !== undefined;
  }

  reader(field: RendererField<Track>): (slot: number) => unknown {
    const { store, timing, host } = this.#scene;
    const scene = { store, timing, host: { ...host, reportError: (error: unknown): void => this.report(error) } };
    if (typeof field === 'string') return fieldReader(scene, field);
    let proven = false;
    return fieldReader(scene, (track) => {
      if (proven) return field(track);
      this.#returned.set(field, this.#returned.get(field) ?? false);
      const value = field(track);
      this.#returned.set(field, (proven = true));
      return value;
    });
  }

  base(): RendererSymbol {
    const { icon, color, size } = this.#picture.symbols.typical;
    return { icon, color, size };
  }

  /** Each fitting would meet the same problem again. */
  report(error: unknown): void {
    if (this.#reported.has(String(error))) return;
    this.#reported.add(String(error));
    this.#scene.host.reportError(error);
  }
}
