import Flatbush from 'flatbush';
import { LINE } from '../formats/feature-table.js';
import { GrowingArray } from '../formats/growing-array.js';
import { boundsOf } from './bounds.js';
import { ExtentBuilder } from './extent-builder.js';
import type { Outlines } from './outlines.js';
import { isOnAntimeridian, isOnPole, type Vertex } from './unwrap.js';

/** Along the antimeridian or along a pole. */
function isSeam([fromLon, fromLat]: Vertex, [toLon, toLat]: Vertex): boolean {
  if (isOnPole(fromLat) && isOnPole(toLat)) return true;
  return isOnAntimeridian(fromLon) && Math.abs(toLon - fromLon) < 1e-5;
}

/** Packs flat paths into the arrays of `Outlines`. */
export class OutlineWriter {
  readonly extent = new ExtentBuilder();
  readonly #coordinates = new GrowingArray(Float64Array);
  readonly #altitudes: GrowingArray<Float64Array> | undefined;
  readonly #seams = new GrowingArray(Uint8Array);
  readonly #partStarts = new GrowingArray(Uint32Array);
  readonly #partKinds = new GrowingArray(Uint8Array);
  readonly #partBounds = new GrowingArray(Float64Array);
  readonly #partFeatures = new GrowingArray(Uint32Array);
  readonly #featureStarts = new GrowingArray(Uint32Array);

  constructor(hasAltitudes: boolean) {
    this.#altitudes = hasAltitudes ? new GrowingArray(Float64Array) : undefined;
  }

  beginFeature(): void {
    this.#featureStarts.push(this.#partKinds.length);
  }

  add(kind: number, path: readonly Vertex[]): void {
    const bounds = boundsOf(path);
    this.extent.add(...bounds);
    for (const side of bounds) this.#partBounds.push(side);
    this.#partStarts.push(this.#seams.length);
    this.#partKinds.push(kind);
    this.#partFeatures.push(this.#featureStarts.length - 1);
    path.forEach((vertex, index) => {
      this.#coordinates.push(vertex[0]);
      this.#coordinates.push(vertex[1]);
      this.#altitudes?.push(vertex[2]);
      this.#seams.push(Number(kind !== LINE && index + 1 < path.length && isSeam(vertex, path[index + 1])));
    });
  }

  finish(): Omit<Outlines, 'anchors' | 'counts'> {
    const parts = this.#partKinds.length;
    const bounds = this.#partBounds.finish();
    const index = parts > 0 ? new Flatbush(parts) : undefined;
    for (let at = 0; at < 4 * parts; at += 4) index?.add(bounds[at], bounds[at + 1], bounds[at + 2], bounds[at + 3]);
    index?.finish();
    this.#partStarts.push(this.#seams.length);
    this.#featureStarts.push(parts);
    return {
      coordinates: this.#coordinates.finish(),
      altitudes: this.#altitudes?.finish(),
      seams: this.#seams.finish(),
      partStarts: this.#partStarts.finish(),
      partKinds: this.#partKinds.finish(),
      featureStarts: this.#featureStarts.finish(),
      partBounds: bounds,
      partIndex: index?.data as ArrayBuffer | undefined,
      partFeatures: this.#partFeatures.finish(),
      extent: this.extent.finish(),
    };
  }
}
