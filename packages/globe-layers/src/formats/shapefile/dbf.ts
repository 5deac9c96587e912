import { chooseDecoder, type EncodingHints } from './dbf-encoding.js';
import { cellReader, type DbfField } from './dbf-values.js';

export interface Dbf {
  /** The rows that are whole, deleted ones among them. */
  readonly size: number;
  /** Whether the file ends too early. */
  readonly cut: boolean;
  readonly fields: readonly { readonly name: string; readonly read: (row: number) => unknown }[];
  readonly isDeleted: (row: number) => boolean;
}

const DESCRIPTOR_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;

/** Opens a dBASE table. Where its header is damaged it warns and gives undefined, so that the shapes are not lost. */
export function readDbf(bytes: Uint8Array, hints: EncodingHints): Dbf | undefined {
  const { warn } = hints;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const hasHeader = bytes.length >= DESCRIPTOR_BYTES;
  const [start, rowBytes] = hasHeader ? [view.getUint16(8, true), view.getUint16(10, true)] : [0, 0];
  const layout =
    start >= DESCRIPTOR_BYTES && start <= bytes.length ? fieldsOf(bytes.subarray(0, start), rowBytes) : undefined;
  if (!layout) {
    warn('The .dbf file is damaged or is no dBASE table, so the features have no fields.');
    return undefined;
  }
  const stated = view.getUint32(4, true);
  const size = Math.min(stated, Math.floor((bytes.length - start) / rowBytes));
  if (size < stated) warn(`The .dbf file is cut short after ${size} of ${stated} rows. Later features have no values.`);
  const cell = ({ offset, width }: DbfField, row: number): Uint8Array => {
    const at = start + row * rowBytes + offset;
    return bytes.subarray(at, at + width);
  };

  function* texts(fields: DbfField[]): Generator<Uint8Array> {
    for (const field of fields) {
      yield field.name;
      for (let row = 0; field.type === 'C' && row < size; row++) yield cell(field, row);
    }
  }
  const decode = chooseDecoder(hints, bytes[29], () => texts(layout));

  const names = new Set<string>();
  const fields = layout.flatMap((field) => {
    // FoxPro's hidden field of null flags.
    if (field.type === '0') return [];
    const given = decode(field.name).trim() || 'field';
    let name = given;
    // Names are cut to ten letters, which often makes two alike.
    for (let copy = 2; names.has(name); copy++) name = `${given}_${copy}`;
    names.add(name);
    return { name, read: cellReader({ field, name, size, cell: (row) => cell(field, row), decode, warn }) };
  });
  return {
    size,
    cut: size < stated,
    fields,
    isDeleted: (row) => row < size && bytes[start + row * rowBytes] === DELETED,
  };
}

function fieldsOf(header: Uint8Array, rowBytes: number): DbfField[] | undefined {
  const descriptors: Uint8Array[] = [];
  for (
    let at = DESCRIPTOR_BYTES;
    at + DESCRIPTOR_BYTES <= header.length && header[at] !== END_OF_FIELDS;
    at += DESCRIPTOR_BYTES
  ) {
    descriptors.push(header.subarray(at, at + DESCRIPTOR_BYTES));
  }
  // Some writers keep the high byte of a text field's width where numbers have their decimals.
  const wide = (each: Uint8Array): number => each[16] + (each[11] === 0x43 ? 256 * each[17] : 0);
  const isWide = descriptors.reduce((sum, each) => sum + wide(each), 1) === rowBytes;
  let end = 1;
  const fields = descriptors.map((each) => {
    const [offset, width] = [end, isWide ? wide(each) : each[16]];
    end += width;
    const nul = each.subarray(0, 11).indexOf(0);
    return {
      name: each.subarray(0, nul < 0 ? 11 : nul),
      type: String.fromCharCode(each[11]).toUpperCase(),
      offset,
      width,
    };
  });
  return end <= rowBytes ? fields : undefined;
}
