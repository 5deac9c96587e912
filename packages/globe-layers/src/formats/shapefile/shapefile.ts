import { toText } from '../../../../globe-feeds/src/decoders/text.js';
import { buffersOf } from '../feature-table.js';
import type { FeatureGeometry } from '../geojson-types.js';
import { withoutFolders } from '../intake/file-names.js';
import type { Reader } from '../reader.js';
import { TableBuilder } from '../table-builder.js';
import { readDbf, type Dbf } from './dbf.js';
import { shapeOf } from './shapes.js';
import { shapeRecords } from './shp.js';

export default (({ files, options }, { transfer, progress }) => {
  const builder = new TableBuilder();
  const warn = (sentence: string): void => builder.warn(sentence);
  const [shp] = files;
  const stem = shp.name.replace(/\.shp$/i, '');
  const name = withoutFolders(stem);
  const beside = (extension: string): Uint8Array | undefined => {
    const wanted = `${stem}.${extension}`.toLowerCase();
    return files.find((file) => file.name.toLowerCase() === wanted)?.bytes;
  };
  const textBeside = (extension: string): string | undefined => {
    const bytes = beside(extension);
    return (bytes?.some(Boolean) && toText(bytes).text.replaceAll('\0', '').trim()) || undefined;
  };

  const records = shapeRecords(shp.bytes, beside('shx'), warn);
  const dbfBytes = beside('dbf');
  let dbf: Dbf | undefined;
  if (dbfBytes) dbf = readDbf(dbfBytes, { encoding: options.encoding, cpg: textBeside('cpg'), warn });
  else warn(`There is no .dbf file beside the .shp, so the features have no fields.`);
  if (dbf && dbf.size !== records.count && !dbf.cut && !records.cut) {
    warn(`The .shp has ${records.count} shapes but the .dbf has ${dbf.size} rows. They may not belong together.`);
  }
  const crs = options.crs ?? textBeside('prj');
  if (!crs)
    warn(`There is no .prj file, so the coordinates are taken as WGS84. If they are not, set the option "crs".`);

  const fields = (dbf?.fields ?? []).map(({ name, read }) => ({ column: builder.column(name), read }));
  for (let row = 0; row < records.count; row++) {
    if (dbf?.isDeleted(row)) continue;
    let geometry: FeatureGeometry | null = null;
    try {
      geometry = shapeOf(records.at(row));
    } catch (error) {
      warn(`Record ${row + 1} has no shape: ${(error as Error).message}`);
    }
    if (dbf && row < dbf.size) for (const { column, read } of fields) column.set(builder.size, read(row));
    builder.add({ geometry }, `Record ${row + 1}`);
    progress(row / records.count);
  }
  const table = builder.finish({ crs, name });
  transfer(...buffersOf(table));
  return table;
}) satisfies Reader;
