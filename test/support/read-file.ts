import { featureAt } from '../../packages/globe-layers/src/formats/table-features.js';

/** Runs a reader on text or bytes, or on an object of them by file name, and gives its table with plain features. */
export function readWith(reader, data, options = {}, { url = undefined, progress = (_share) => {} } = {}) {
  const contents = typeof data === 'string' || ArrayBuffer.isView(data) ? { file: data } : data;
  const files = Object.entries(contents).map(([name, each]) => ({ name, bytes: Buffer.from(each) }));
  const table = reader({ files, url, options }, { transfer() {}, progress });
  const features = Array.from({ length: table.size }, (_, index) => featureAt(table, index));
  return {
    ...table,
    geometries: features.map(({ geometry }) => geometry),
    places: features.map(({ geometry }) => geometry?.coordinates),
    rows: features.map(({ properties }) => properties),
    looks: features.map((_, index) => table.styles[table.styleIndices?.[index]]),
  };
}
