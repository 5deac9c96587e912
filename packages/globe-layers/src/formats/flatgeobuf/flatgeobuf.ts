import { Feature } from 'flatgeobuf/lib/mjs/flat-geobuf/feature.js';
import { Header } from 'flatgeobuf/lib/mjs/flat-geobuf/header.js';
import { calcTreeSize } from 'flatgeobuf/lib/mjs/packedrtree.js';
import { messageOf } from '../../../../globe-feeds/src/quote.js';
import { valueAt, ColumnBuilder } from '../columns.js';
import { buffersOf, type Column } from '../feature-table.js';
import type { Reader } from '../reader.js';
import { TableBuilder, type FeatureInput } from '../table-builder.js';
import { BoundedBuffer } from './bounded-buffer.js';
import { geometryOf } from './geometry.js';
import { fieldsOf, isLong, propertiesOf, type Field } from './properties.js';

const MAGIC_BYTES = 8;
const VERSIONS = [2, 3];

interface Layout {
  readonly name?: string;
  readonly crs?: string;
  readonly type: number;
  readonly fields: readonly Field[];
  /** 0 in a file that was written as a stream. */
  readonly count: number;
  /** Where the first feature is, past the index. */
  readonly start: number;
}

export default (({ files: [{ bytes }], options }, { transfer, progress }) => {
  if (String.fromCharCode(...bytes.subarray(0, 3)) !== 'fgb')
    throw new Error('The file does not start as FlatGeobuf does.');
  if (!VERSIONS.includes(bytes[3]))
    throw new Error(`The file is FlatGeobuf version ${bytes[3]}, and only ${VERSIONS.join(' and ')} are read.`);
  const buffer = new BoundedBuffer(bytes);
  const { name, crs, type, fields, count, start } = layoutOf(buffer);
  const builder = new TableBuilder();
  for (const field of fields) builder.column(field.name);

  let [at, damaged, firstDamage] = [start, 0, ''];
  while (at < bytes.length && (count === 0 || builder.size < count)) {
    const end = buffer.enter(at);
    // No feature is empty, so this is padding or a hole in the file.
    if (end === undefined || end === at + 4) break;
    const input: { -readonly [Key in keyof FeatureInput]: FeatureInput[Key] } = {};
    try {
      const feature = Feature.getSizePrefixedRootAsFeature(buffer);
      const own = feature.columnsLength() > 0 ? fieldsOf(feature, buffer) : fields;
      input.properties = propertiesOf(feature.propertiesArray(), own);
      input.geometry = geometryOf(feature.geometry(), type, buffer);
    } catch (error) {
      builder.warn(`Feature ${builder.size + 1} is damaged and has no shape: ${messageOf(error)}`);
      if (damaged++ === 0) firstDamage = messageOf(error);
    }
    builder.add(input);
    progress((at = end) / bytes.length);
  }
  if (damaged > 0 && damaged === builder.size)
    throw new Error(`Every feature of the FlatGeobuf file is damaged. Of the first, ${firstDamage}`);
  if (count > 0 ? builder.size < count : at < bytes.length) {
    if (builder.size === 0)
      throw new Error('The FlatGeobuf file is cut short or damaged before its first feature ends.');
    builder.warn(
      `The file is cut short or damaged after ${builder.size}${count ? ` of ${count}` : ''} features. The rest is missing.`,
    );
  }
  const built = builder.finish({ name, crs: options.crs ?? crs });
  const longs = new Set(fields.filter(isLong).map((field) => field.name));
  const columns = built.columns.map((column) =>
    column.type === 'json' && longs.has(column.name) ? asText(column, built.size) : column,
  );
  const table = { ...built, columns };
  transfer(...buffersOf(table));
  return table;
}) satisfies Reader;

function layoutOf(buffer: BoundedBuffer): Layout {
  const end = buffer.enter(MAGIC_BYTES);
  if (end === undefined) throw new Error('The FlatGeobuf file is cut short or damaged inside its header.');
  try {
    const header = Header.getSizePrefixedRootAsHeader(buffer);
    const [count, nodeSize, crs] = [Number(header.featuresCount()), header.indexNodeSize(), header.crs()];
    const code = crs?.code() || crs?.codeString();
    return {
      name: header.name() || undefined,
      // WKT needs no table of codes, so it comes first.
      crs: crs?.wkt() || (code ? `${crs?.org() || 'EPSG'}:${code}` : undefined),
      type: header.geometryType(),
      fields: fieldsOf(header, buffer),
      count,
      start: end + (count > 0 && nodeSize > 0 ? calcTreeSize(count, nodeSize) : 0),
    };
  } catch (error) {
    throw new Error(`The header of the FlatGeobuf file is damaged: ${messageOf(error)}`, { cause: error });
  }
}

/** A field in which one integer is too long for a double is text throughout. */
function asText(column: Column, size: number): Column {
  const text = new ColumnBuilder(column.name);
  for (let index = 0; index < size; index++)
    text.set(index, (valueAt(column, index) as number | string | undefined)?.toString());
  return text.finish(size);
}
