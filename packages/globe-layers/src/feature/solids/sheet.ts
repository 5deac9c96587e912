import { RADIANS } from '../../degrees.js';

/** A line or a polygon as vertices in longitude and latitude, whose edges are halved until they follow the globe. */
export class Sheet {
  /** Longitude, latitude and altitude of each vertex. */
  readonly vertices: number[] = [];
  readonly #longest: number;
  readonly #middles = new Map<number, number>();
  /** In degrees: the longest edge that is left. */
  longestLeft = 0;

  /** `longest` is in degrees. */
  constructor(longest: number) {
    this.#longest = longest;
  }

  get size(): number {
    return this.vertices.length / 3;
  }

  add(lon: number, lat: number, alt: number): number {
    return this.vertices.push(lon, lat, alt) / 3 - 1;
  }

  /** Calls `visit` with each short piece of an edge, in order. */
  eachPiece(from: number, to: number, visit: (from: number, to: number) => void): void {
    const length = this.lengthOf(from, to);
    if (length <= this.#longest) {
      this.longestLeft = Math.max(this.longestLeft, length);
      return visit(from, to);
    }
    const middle = this.#middleOf(from, to);
    this.eachPiece(from, middle, visit);
    this.eachPiece(middle, to, visit);
  }

  /** Adds the small triangles that a triangle is made of. Neighbours halve a shared edge alike, so no crack opens. */
  split(a: number, b: number, c: number, triangles: number[]): void {
    const [ab, bc, ca] = [this.lengthOf(a, b), this.lengthOf(b, c), this.lengthOf(c, a)];
    const length = Math.max(ab, bc, ca);
    if (length <= this.#longest) {
      this.longestLeft = Math.max(this.longestLeft, length);
      triangles.push(a, b, c);
      return;
    }
    const [from, to, apex] = length === ab ? [a, b, c] : length === bc ? [b, c, a] : [c, a, b];
    const middle = this.#middleOf(from, to);
    this.split(from, middle, apex, triangles);
    this.split(middle, to, apex, triangles);
  }

  /** In degrees, and never too short: near a pole, a parallel is short but bends sharply. */
  lengthOf(from: number, to: number): number {
    const { vertices } = this;
    const [fromLat, toLat] = [vertices[3 * from + 1], vertices[3 * to + 1]];
    const narrowing = Math.max(0.2, Math.cos(Math.min(Math.abs(fromLat), Math.abs(toLat)) * RADIANS));
    return Math.sqrt(((vertices[3 * to] - vertices[3 * from]) * narrowing) ** 2 + (toLat - fromLat) ** 2);
  }

  /** Whether a path turns at a vertex by more than about 25 degrees. */
  isCorner(before: number, at: number, after: number): boolean {
    const { vertices } = this;
    const narrowing = Math.cos(vertices[3 * at + 1] * RADIANS);
    const courseOf = (from: number, to: number): number =>
      Math.atan2((vertices[3 * to] - vertices[3 * from]) * narrowing, vertices[3 * to + 1] - vertices[3 * from + 1]);
    return Math.cos(courseOf(at, after) - courseOf(before, at)) < 0.9;
  }

  #middleOf(from: number, to: number): number {
    const key = Math.min(from, to) * 2 ** 26 + Math.max(from, to);
    let middle = this.#middles.get(key);
    if (middle === undefined) {
      const mean = (axis: number): number => (this.vertices[3 * from + axis] + this.vertices[3 * to + axis]) / 2;
      this.#middles.set(key, (middle = this.add(mean(0), mean(1), mean(2))));
    }
    return middle;
  }
}
