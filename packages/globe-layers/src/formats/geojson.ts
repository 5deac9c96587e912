import { toText } from '../../../globe-feeds/src/decoders/text.js';
import { buffersOf } from './feature-table.js';
import type { Reader } from './reader.js';
import { TableBuilder, type FeatureInput } from './table-builder.js';

export default (({ files: [file], options }, { transfer, progress }) => {
  const { features } = JSON.parse(toText(file.bytes, options.encoding).text) as { features: FeatureInput[] };
  const builder = new TableBuilder();
  for (const { id, geometry, properties } of features) {
    builder.add({ id, geometry, properties });
    progress(builder.size / features.length);
  }
  const table = builder.finish();
  transfer(...buffersOf(table));
  return table;
}) satisfies Reader;
