import { isOnPole } from '../../../outlines/unwrap.js';
import type { TileGrid } from './tile-grid.js';

/** Less than this share of a pixel is rounding. */
const NOTHING = 1e-9;

/**
 * Finds the exact share of each pixel that lies within some rings. Each edge notes by how much it changes the winding
 * of the pixels to its right, and a running sum along each row gives the shares. All is float64, and an edge costs
 * only the rows that it crosses: so a continent is as precise at street level as a house is.
 */
export class Coverage {
  readonly #size: number;
  /** Rows of `size + 1`, all 0 between shapes. */
  readonly #changes: Float64Array;
  /** The first and the last column that has been touched in each row. */
  readonly #firsts: Int32Array;
  readonly #lasts: Int32Array;
  #firstRow: number;
  #endRow = 0;

  constructor(size: number) {
    this.#size = this.#firstRow = size;
    this.#changes = new Float64Array(size * (size + 1));
    this.#firsts = new Int32Array(size).fill(size);
    this.#lasts = new Int32Array(size);
  }

  /** Adds the closed ring of the vertices from `start` to before `end`, moved west by `turn`. */
  addRing(grid: TileGrid, coordinates: Float64Array, start: number, end: number, turn: number): void {
    let fromX = 0;
    let fromY = 0;
    for (let vertex = start; vertex < end; vertex++) {
      const lat = coordinates[2 * vertex + 1];
      const x = grid.x(coordinates[2 * vertex] - turn);
      // The row of a pole reaches half a pixel past it, and would be left half empty.
      const y = isOnPole(lat) ? grid.y(90 * Math.sign(lat)) - Math.sign(lat) : grid.y(lat);
      if (vertex > start) {
        if (y > fromY) this.#addEdge(fromX, fromY, x, y, 1);
        else if (y < fromY) this.#addEdge(x, y, fromX, fromY, -1);
      }
      fromX = x;
      fromY = y;
    }
  }

  /** Hands over each pixel that the rings touch, and forgets them. */
  drain(target: { cover(pixel: number, share: number): void }): void {
    const size = this.#size;
    const changes = this.#changes;
    for (let row = this.#firstRow; row < this.#endRow; row++) {
      const start = row * (size + 1);
      const end = Math.min(size, this.#lasts[row] + 1);
      let winding = 0;
      for (let column = this.#firsts[row]; column < end; column++) {
        winding += changes[start + column];
        changes[start + column] = 0;
        const share = Math.abs(winding);
        if (share > NOTHING) target.cover(row * size + column, share < 1 ? share : 1);
      }
      changes[start + size] = 0;
      this.#firsts[row] = size;
      this.#lasts[row] = 0;
    }
    this.#firstRow = size;
    this.#endRow = 0;
  }

  #addEdge(topX: number, topY: number, bottomX: number, bottomY: number, sign: number): void {
    if (bottomY <= 0 || topY >= this.#size) return;
    const slope = (bottomX - topX) / (bottomY - topY);
    const end = Math.min(bottomY, this.#size);
    let y = Math.max(topY, 0);
    let x = topX + (y - topY) * slope;
    let row = Math.floor(y);
    if (row < this.#firstRow) this.#firstRow = row;
    for (; row < end; row++) {
      const nextY = Math.min(row + 1, end);
      const nextX = topX + (nextY - topY) * slope;
      this.#addPiece(row, Math.min(x, nextX), Math.max(x, nextX), sign * (nextY - y));
      x = nextX;
      y = nextY;
    }
    if (row > this.#endRow) this.#endRow = row;
  }

  /** The piece of an edge within one row. What lies left of the patch counts as on its left side. */
  #addPiece(row: number, left: number, right: number, height: number): void {
    const size = this.#size;
    const changes = this.#changes;
    const start = row * (size + 1);
    const first = left <= 0 ? 0 : left >= size ? size : Math.floor(left);
    const last = right <= 0 ? 0 : right >= size ? size : Math.floor(right) + 1;
    if (first < this.#firsts[row]) this.#firsts[row] = first;
    if (last > this.#lasts[row]) this.#lasts[row] = last;
    if (left >= size) return;
    if (right <= 0) {
      changes[start] += height;
      return;
    }
    const perColumn = height / (right - left);
    if (left < 0) changes[start] -= left * perColumn;
    for (let column = first; column < last; column++) {
      const from = Math.max(left, column);
      const to = Math.min(right, column + 1);
      const change = left === right ? height : (to - from) * perColumn;
      const middle = (from + to) / 2 - column;
      changes[start + column] += change * (1 - middle);
      changes[start + column + 1] += change * middle;
    }
  }
}
