import type { Frame } from 'liveglobe';
import type { Scheme } from '../renderers/scheme.js';
import type { SceneHost } from '../track/track-scene.js';
import { BandTable } from './band-table.js';
import { IconAtlas } from './icon-atlas.js';

/** What one renderer makes of a layer's objects: a table for each band, and their icons. */
export class SchemeTables {
  readonly bands: readonly BandTable[];
  readonly icons: IconAtlas;
  /** Whether the objects are features, which have no heading for an icon to turn to. */
  readonly still: boolean;
  /** A bit for each band that has hidden an object which another band shows. */
  partlyHiding = 0;
  #scheme: Scheme;
  readonly #rowOf: ((slot: number) => number) | undefined;

  /** With no `rowOf`, the scheme's rows are the slots. */
  constructor(scheme: Scheme, host: SceneHost, rowOf?: (slot: number) => number) {
    this.#scheme = scheme;
    this.#rowOf = rowOf;
    this.still = rowOf !== undefined;
    this.icons = new IconAtlas(host);
    this.bands = scheme.bands.map((band) => new BandTable(band, this.icons));
  }

  get scheme(): Scheme {
    return this.#scheme;
  }

  /** Takes another fitting of the same renderer. Each slot keeps its look until it is written again. */
  set scheme(scheme: Scheme) {
    this.#scheme = scheme;
    this.bands.forEach((table, index) => (table.band = scheme.bands[index]));
  }

  /** Goes up with every look that changes. */
  get version(): number {
    return this.bands.reduce((sum, { version }) => sum + version, 0);
  }

  write(slot: number): void {
    const { bands } = this;
    const row = this.#rowOf ? this.#rowOf(slot) : slot;
    let hiding = 0;
    for (let index = 0; index < bands.length; index++) if (!bands[index].write(slot, row)) hiding |= 1 << index;
    if (hiding !== (1 << bands.length) - 1) this.partlyHiding |= hiding;
  }

  /** Whether any band shows an object. */
  shows(slot: number): boolean {
    for (const table of this.bands) if (table.entryOf(slot)) return true;
    return false;
  }

  upload(frame: Frame): void {
    this.icons.upload(frame);
    for (const table of this.bands) table.upload(frame);
  }

  release(frame: Frame): void {
    this.icons.release(frame);
    for (const table of this.bands) table.release(frame);
  }
}
