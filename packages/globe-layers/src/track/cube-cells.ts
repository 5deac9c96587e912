import type { Geocentric } from 'liveglobe';

/** The sphere is seen from its centre through a cube, and each face is a quadtree. Its finest cells are about 600 m. */
export const MAX_DEPTH = 14;
export const FACES = 6;

const SIDE = 1 << MAX_DEPTH;

/** Moves the cells' edges off the equator and the prime meridian, where the CPU and the GPU might round apart. */
const NUDGE = 2e-6;

/** A cell: the first of the keys that it holds, and how often a face was divided to make it. */
export interface CellAddress {
  readonly key: number;
  readonly depth: number;
}

/** The finest cell that holds a direction: 3 bits of face, then 2 for each division. A cell's keys are consecutive. */
export function cellKey(direction: ArrayLike<number>, at = 0): number {
  const ax = Math.abs(direction[at]);
  const ay = Math.abs(direction[at + 1]);
  const az = Math.abs(direction[at + 2]);
  // No branches, because the processor cannot guess the next report's face.
  const axis = (+(ay > ax) | +(az > ax)) << +(az > ay);
  const out = direction[at + axis];
  const u = direction[at + ((axis + 1) % 3)] / Math.abs(out);
  const v = direction[at + ((axis + 2) % 3)] / Math.abs(out);
  return faceKey(axis + 3 * +(out < 0)) | (spacedBits(u) << 1) | spacedBits(v);
}

/** A column or a row, with a gap after each bit. The root evens out the cells, which would be small at the corners. */
function spacedBits(along: number): number {
  const share = 0.5 + (1.5 * along) / (Math.sqrt(1 + 3 * Math.abs(along)) + 1) + NUDGE;
  let bits = Math.min(SIDE - 1, (share * SIDE) | 0);
  bits = (bits | (bits << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}

/** The GPU's twin of `cellKey`. */
export const CELL_KEY_GLSL = /* glsl */ `
uint cellKey(vec3 up) {
  vec3 size = abs(up);
  uint axis = size.x >= size.y && size.x >= size.z ? 0u : size.y >= size.z ? 1u : 2u;
  vec3 turned = axis == 0u ? up : axis == 1u ? up.yzx : up.zxy;
  vec2 along = turned.yz / abs(turned.x);
  vec2 share = 0.5 + 0.5 * sign(along) * (sqrt(1.0 + 3.0 * abs(along)) - 1.0) + ${NUDGE};
  uvec2 bits = uvec2(clamp(share * ${SIDE}.0, 0.0, ${SIDE - 1}.0));
  bits = (bits | bits << 8) & 0x00ff00ffu;
  bits = (bits | bits << 4) & 0x0f0f0f0fu;
  bits = (bits | bits << 2) & 0x33333333u;
  bits = (bits | bits << 1) & 0x55555555u;
  return (axis + (turned.x < 0.0 ? 3u : 0u)) << ${2 * MAX_DEPTH} | bits.x << 1 | bits.y;
}
`;

export function faceOf(key: number): number {
  return key >> (2 * MAX_DEPTH);
}

function faceKey(face: number): number {
  return face << (2 * MAX_DEPTH);
}

export const ROOT_CELLS: readonly CellAddress[] = /* @__PURE__ */ Array.from({ length: FACES }, (_, face) => ({
  key: faceKey(face),
  depth: 0,
}));

/** How many keys a cell of a depth holds. */
export function keysAt(depth: number): number {
  return 1 << (2 * (MAX_DEPTH - depth));
}

/** Which of the four children of a cell at `depth` holds a key. */
export function quadrantOf(key: number, depth: number): number {
  return (key >> (2 * (MAX_DEPTH - 1 - depth))) & 3;
}

export function childrenOf({ key, depth }: CellAddress): CellAddress[] {
  return [0, 1, 2, 3].map((quadrant) => ({ key: key + quadrant * keysAt(depth + 1), depth: depth + 1 }));
}

/** The point at shares of a cell's width and height. */
export function pointIn({ key, depth }: CellAddress, across: number, up: number): Geocentric {
  const [u, v] = [across, up].map((within, axis) => {
    let index = 0;
    for (let bit = 0; bit < MAX_DEPTH; bit++) index |= ((key >> (2 * bit + 1 - axis)) & 1) << bit;
    const fromMiddle = 2 * ((index + within * (SIDE >> depth)) / SIDE) - 1;
    return (Math.sign(fromMiddle) * ((1 + Math.abs(fromMiddle)) ** 2 - 1)) / 3;
  });
  const face = faceOf(key);
  const length = Math.sqrt(1 + u * u + v * v);
  const parts = [face < 3 ? 1 : -1, u, v];
  const [x, y, z] = [0, 1, 2].map((axis) => parts[(axis + 6 - face) % 3] / length);
  return { x, y, z };
}

/** The circle round a cell. */
export function circleOf(cell: CellAddress): { center: Geocentric; angle: number } {
  const center = pointIn(cell, 0.5, 0.5);
  const corners = [0, 1, 2, 3].map((corner) => pointIn(cell, corner >> 1, corner & 1));
  const chord = Math.max(...corners.map(({ x, y, z }) => Math.hypot(x - center.x, y - center.y, z - center.z)));
  return { center, angle: 2 * Math.asin(chord / 2) + 4 * NUDGE };
}
