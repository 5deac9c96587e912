import type { JobContext } from '../../jobs/job.js';
import { receive, type Parcel } from '../../jobs/parcels.js';
import type { Heights } from '../feature-part.js';
import type { Chunk } from './chunk.js';
import { makeMesh, type MeshRequest } from './make-mesh.js';

/** It is sent 'outlines' and 'heights' in parcels, and then told to make the mesh. */
export default function mesh(order: Parcel | 'make', { kept, transfer }: JobContext): Chunk[] {
  if (order !== 'make') {
    receive(order, kept);
    return [];
  }
  const chunks = makeMesh({
    ...(kept.get('heights') as Heights),
    outlines: kept.get('outlines') as MeshRequest['outlines'],
  });
  transfer(...chunks.flatMap(({ words, triangles }) => [words.buffer, triangles.buffer]));
  return chunks;
}
