import { EARTH_RADIUS } from 'liveglobe';
import { RADIANS } from '../../degrees.js';
import { HOLE, LINE } from '../../formats/feature-table.js';
import type { Outlines } from '../../outlines/outlines.js';
import type { Heights } from '../feature-part.js';
import { ChunkWriter, OF_LINE, type Chunk } from './chunk.js';
import { roofOf } from './roof.js';
import { Sheet } from './sheet.js';

export interface MeshRequest extends Heights {
  readonly outlines: Pick<
    Outlines,
    'coordinates' | 'altitudes' | 'seams' | 'partStarts' | 'partKinds' | 'featureStarts' | 'anchors'
  >;
}

const CHUNK_VERTICES = 32_768;

/** A ring with more corners, such as a coast, gets no upright edges: they would hide its walls. */
const MOST_POSTS = 16;

/** Makes triangles and segments of the raised features. They hold no colour, so restyling leaves them as they are. */
export function makeMesh(request: MeshRequest): Chunk[] {
  const { outlines, raised } = request;
  const { featureStarts, partKinds } = outlines;
  const features = [...raised.keys()].filter(
    (feature) => raised[feature] && featureStarts[feature + 1] > featureStarts[feature],
  );
  const places = new Float64Array(raised.length);
  for (const feature of features)
    places[feature] = placeOnCurve(outlines.anchors[3 * feature], outlines.anchors[3 * feature + 1]);
  features.sort((a, b) => places[a] - places[b]);

  const chunks: Chunk[] = [];
  let writer = new ChunkWriter();
  for (const feature of features) {
    for (let first = featureStarts[feature], end; first < featureStarts[feature + 1]; first = end) {
      for (end = first + 1; partKinds[end] === HOLE;) end++;
      addShape(writer, request, feature, first, end);
      if (writer.vertices < CHUNK_VERTICES) continue;
      chunks.push(writer.finish());
      writer = new ChunkWriter();
    }
  }
  if (writer.vertices > 0) chunks.push(writer.finish());
  return chunks;
}

/** A Z-order curve, along which near places are mostly near. */
function placeOnCurve(lon: number, lat: number): number {
  const [x, y] = [(lon + 180) * 2 ** 15, (lat + 90) * 2 ** 15];
  let place = 0;
  for (let bit = 23; bit >= 0; bit--) place = 4 * place + ((x >> bit) & 1) + 2 * ((y >> bit) & 1);
  return place;
}

/** How far the middle of a straight edge of so many degrees lies below its ends, in metres. */
const sagOf = (degrees: number): number => (EARTH_RADIUS * (degrees * RADIANS) ** 2) / 8;

/** One line, or one polygon with its holes: the parts from `first` up to `end`. */
function addShape(writer: ChunkWriter, request: MeshRequest, feature: number, first: number, end: number): void {
  const { coordinates, altitudes, seams, partStarts, partKinds } = request.outlines;
  const [bottom, top] = [request.bottoms[feature], request.tops[feature]];
  const isLine = partKinds[first] === LINE;
  // The higher a shape is, the further from it the camera usually is, and the less a sag shows.
  const sheet = new Sheet(Math.min(2, Math.max(0.5, Math.sqrt((top || 0) / 50 / sagOf(1)) || 0)));
  const starts: number[] = [];
  for (let part = first; part < end; part++) {
    starts.push(sheet.size);
    for (let vertex = partStarts[part]; vertex < partStarts[part + 1] - Number(!isLine); vertex++) {
      sheet.add(coordinates[2 * vertex], coordinates[2 * vertex + 1], altitudes?.[vertex] || 0);
    }
  }
  starts.push(sheet.size);

  const roof = isLine ? [] : roofOf(sheet, starts);

  // Each vertex of the sheet is written for the top, and with walls once more for the bottom.
  const hasWalls = !Object.is(bottom, top);
  const base = writer.vertices;
  const upper = (vertex: number): number => base + (hasWalls ? 2 * vertex : vertex);
  const hasFloor = hasWalls && bottom !== 0;
  for (const vertex of roof) writer.triangles.push(upper(vertex));
  if (hasFloor) for (const vertex of roof) writer.triangles.push(upper(vertex) + 1);

  for (let ring = 0; ring < starts.length - 1; ring++) {
    const [start, count] = [starts[ring], starts[ring + 1] - starts[ring]];
    const isSeam = (index: number): boolean => seams[partStarts[first + ring] + (index % count)] === 1;
    const at = (index: number): number => start + (index % count);
    const isCorner = (index: number): boolean =>
      !isSeam(index) && !isSeam(index + count - 1) && sheet.isCorner(at(index + count - 1), at(index), at(index + 1));
    const posts = !hasWalls ? [] : isLine ? [0, count - 1] : [...Array(count).keys()].filter(isCorner);
    if (posts.length <= MOST_POSTS)
      for (const post of posts) writer.addSegment(upper(at(post)), upper(at(post)) + 1, 0, 0);
    let metres = 0;
    for (let index = 0; index < count - Number(isLine); index++) {
      if (isSeam(index)) continue;
      sheet.eachPiece(at(index), at(index + 1), (near, far) => {
        const [a, b, along] = [upper(near), upper(far), metres];
        metres += sheet.lengthOf(near, far) * RADIANS * EARTH_RADIUS;
        writer.addSegment(a, b, along, metres);
        if (isLine ? hasFloor : hasWalls) writer.addSegment(a + 1, b + 1, along, metres);
        if (hasWalls) for (const corner of [a, a + 1, b, b, a + 1, b + 1]) writer.triangles.push(corner);
      });
    }
  }

  // A large shape just above the ground would dip into it between its vertices.
  const lowest = (4 / 3) * sagOf(sheet.longestLeft);
  const owner = isLine ? feature + OF_LINE : feature;
  for (let at = 0; at < sheet.vertices.length; at += 3) {
    const [lon, lat, own] = [sheet.vertices[at], sheet.vertices[at + 1], sheet.vertices[at + 2]];
    writer.addVertex(lon, lat, Math.max(lowest, Number.isNaN(top) ? own : top), owner);
    if (hasWalls)
      writer.addVertex(lon, lat, Math.max(hasFloor ? lowest : 0, Number.isNaN(bottom) ? own : bottom), owner);
  }
}
