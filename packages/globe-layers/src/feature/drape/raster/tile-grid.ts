import type { Extent } from 'liveglobe';
import { RADIANS } from '../../../degrees.js';
import { TURNS } from '../../../outlines/outlines.js';

/** What a worker needs to know of a `CanvasPatch`. */
export interface Patch {
  readonly extent: Extent;
  readonly size: number;
  readonly pixelRatio: number;
}

/**
 * The pixels of a patch. They are all equally tall on the ground but not equally wide, so lengths are given in rows:
 * the height of one pixel.
 */
export class TileGrid {
  readonly extent: Extent;
  readonly size: number;
  readonly pixelRatio: number;
  /** Pixels per degree. */
  readonly perLon: number;
  readonly perLat: number;
  /** How many rows wide the pixels of each row are. */
  readonly aspects: Float64Array;
  readonly widestAspect: number;

  constructor({ extent, size, pixelRatio }: Patch) {
    this.extent = extent;
    this.size = size;
    this.pixelRatio = pixelRatio;
    this.perLon = size / (extent.east - extent.west);
    this.perLat = size / (extent.north - extent.south);
    this.aspects = new Float64Array(size).map((_, row) => this.aspectAt(row + 0.5));
    this.widestAspect = Math.max(...this.aspects);
  }

  x(lon: number): number {
    return (lon - this.extent.west) * this.perLon;
  }

  y(lat: number): number {
    return (this.extent.north - lat) * this.perLat;
  }

  /** Never quite 0, so that it can divide. */
  aspectAt(y: number): number {
    return Math.max(1e-9, (Math.cos((this.extent.north - y / this.perLat) * RADIANS) * this.perLat) / this.perLon);
  }

  /** The box of all that is within so many rows of the patch. */
  widened(rows: number): Extent {
    return widen(this.extent, rows / this.perLat);
  }
}

/** The box of all that is within so many degrees of arc from a box. Near a pole, that is every longitude. */
export function widen({ west, south, east, north }: Extent, degrees: number): Extent {
  const furthest = Math.min(90, Math.max(north, -south) + degrees);
  const aside = Math.min(180, degrees / Math.cos(furthest * RADIANS));
  return { west: west - aside, south: south - degrees, east: east + aside, north: north + degrees };
}

/** Whether a part's bounds meet a box that is moved east by a turn. */
export function meets(partBounds: Float64Array, part: number, box: Extent, turn: number): boolean {
  const at = 4 * part;
  return (
    partBounds[at] <= box.east + turn &&
    partBounds[at + 2] >= box.west + turn &&
    partBounds[at + 1] <= box.north &&
    partBounds[at + 3] >= box.south
  );
}

/** The parts that meet a box under any turn, in rising order. */
export function partsIn(
  index: { search(west: number, south: number, east: number, north: number): number[] },
  { west, south, east, north }: Extent,
): Uint32Array {
  const found = TURNS.map((turn) => index.search(west + turn, south, east + turn, north));
  const parts = new Uint32Array(found[0].concat(found[1], found[2])).sort();
  let count = 0;
  for (const part of parts) if (count === 0 || part !== parts[count - 1]) parts[count++] = part;
  return parts.subarray(0, count);
}
