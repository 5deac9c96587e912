// Writes shapefiles byte by byte, after Esri's technical description, so that tests can make odd and damaged ones.

const int = (value) => Buffer.from(Int32Array.of(value).buffer);
const bigEndian = (value) => int(value).reverse();
const doubles = (values) => Buffer.from(Float64Array.from(values).buffer);

/** The content of a record. Each part is a list of [x, y, z]. Types above 10 get measures unless `measures` is false. */
export function shape(type, parts = [], { patchTypes = [], measures = type > 10 } = {}) {
  if (type === 0) return int(0);
  const points = parts.flat();
  const isPoint = type < 30 && type % 10 === 1;
  const range = isPoint ? [] : [0, 0];
  let start = 0;
  const starts = parts.map((part) => (start += part.length) - part.length);
  const counts = type % 10 === 8 ? [points.length] : [parts.length, points.length, ...starts, ...patchTypes];
  return Buffer.concat([
    int(type),
    ...(isPoint ? [] : [doubles([0, 0, 0, 0]), ...counts.map(int)]),
    doubles(points.flatMap(([x, y]) => [x, y])),
    doubles(type === 31 || (type > 10 && type < 20) ? [...range, ...points.map((point) => point[2])] : []),
    doubles(measures ? [...range, ...points.map(() => 777)] : []),
  ]);
}

/** `gap` bytes of zeros lie before each record, as an editor leaves them. */
export function shpAndShx(shapes, gap = 0) {
  const header = (size) => Buffer.concat([bigEndian(9994), Buffer.alloc(20), bigEndian(size / 2), int(1000)], 100);
  const [records, entries] = [[], []];
  let at = 100;
  shapes.forEach((content, index) => {
    records.push(Buffer.alloc(gap), bigEndian(index + 1), bigEndian(content.length / 2), content);
    entries.push(bigEndian((at + gap) / 2), bigEndian(content.length / 2));
    at += gap + 8 + content.length;
  });
  return {
    shp: Buffer.concat([header(at), ...records]),
    shx: Buffer.concat([header(100 + 8 * shapes.length), ...entries]),
  };
}

/** Fields are [name, type, width]. A cell is text, which is written as UTF-8, or bytes. */
export function dbf(fields, rows, { language = 0, deleted = [], padding = ' ' } = {}) {
  const header = Buffer.alloc(33 + 32 * fields.length);
  header[0] = 3;
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(
    fields.reduce((sum, field) => sum + field[2], 1),
    10,
  );
  header[29] = language;
  fields.forEach(([name, type, width], index) => {
    header.write(name, 32 + 32 * index, 10);
    header.write(type, 43 + 32 * index);
    header.writeUInt16LE(width, 48 + 32 * index);
  });
  header[header.length - 1] = 0x0d;
  const cell = (value, index) =>
    Buffer.concat([Buffer.from(value), Buffer.alloc(fields[index][2], padding)], fields[index][2]);
  const body = rows.flatMap((row, index) => [Buffer.from(deleted.includes(index) ? '*' : ' '), ...row.map(cell)]);
  return Buffer.concat([header, ...body, Buffer.of(0x1a)]);
}
