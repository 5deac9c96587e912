import { ColumnType } from 'flatgeobuf/lib/mjs/flat-geobuf/column-type.js';
import type { Header } from 'flatgeobuf/lib/mjs/flat-geobuf/header.js';
import type { BoundedBuffer } from './bounded-buffer.js';

export interface Field {
  readonly name: string;
  readonly type: ColumnType;
}

const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** The size and the reading of the types of a fixed size. The package's own reading rounds long integers. */
const FIXED: Partial<Record<ColumnType, [number, (view: DataView, at: number) => unknown]>> = {
  [ColumnType.Byte]: [1, (view, at) => view.getInt8(at)],
  [ColumnType.UByte]: [1, (view, at) => view.getUint8(at)],
  [ColumnType.Bool]: [1, (view, at) => view.getUint8(at) !== 0],
  [ColumnType.Short]: [2, (view, at) => view.getInt16(at, true)],
  [ColumnType.UShort]: [2, (view, at) => view.getUint16(at, true)],
  [ColumnType.Int]: [4, (view, at) => view.getInt32(at, true)],
  [ColumnType.UInt]: [4, (view, at) => view.getUint32(at, true)],
  [ColumnType.Long]: [8, (view, at) => exactly(view.getBigInt64(at, true))],
  [ColumnType.ULong]: [8, (view, at) => exactly(view.getBigUint64(at, true))],
  [ColumnType.Float]: [4, (view, at) => asWritten(view.getFloat32(at, true))],
  [ColumnType.Double]: [8, (view, at) => view.getFloat64(at, true)],
};

export const isLong = ({ type }: Field): boolean => type === ColumnType.Long || type === ColumnType.ULong;

/** Of the header, or of a feature that has its own. */
export function fieldsOf(owner: Pick<Header, 'columns' | 'columnsLength'>, buffer: BoundedBuffer): Field[] {
  const names = new Set<string>();
  return Array.from({ length: buffer.claim(owner.columnsLength(), 8) }, (_, index) => {
    const column = owner.columns(index);
    const given = column?.name() || 'field';
    const name = names.has(given) ? `${given}_${index + 1}` : given;
    names.add(name);
    return { name, type: column?.type() ?? ColumnType.String };
  });
}

export function propertiesOf(bytes: Uint8Array | null, fields: readonly Field[]): Record<string, unknown> {
  const properties = Object.create(null) as Record<string, unknown>;
  if (!bytes) return properties;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  const take = (size: number): number => {
    if ((at += size) > bytes.length) throw new Error('its values are cut short.');
    return at - size;
  };
  // Some writers leave one byte over.
  while (at + 1 < bytes.length) {
    const field = fields.at(view.getUint16(take(2), true));
    if (!field || field.type > ColumnType.Binary) throw new Error('it has a value of no known field.');
    const fixed = FIXED[field.type];
    properties[field.name] = fixed
      ? fixed[1](view, take(fixed[0]))
      : sized(field.type, bytes.subarray(take(view.getUint32(take(4), true)), at));
  }
  return properties;
}

function sized(type: ColumnType, bytes: Uint8Array): unknown {
  if (type === ColumnType.Binary)
    return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0'))
      .join('')
      .toUpperCase();
  const text = decoder.decode(bytes);
  try {
    return type === ColumnType.Json ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

function exactly(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** 0.1 and not 0.10000000149: the fewest digits that give the same 32 bits. */
function asWritten(value: number): number {
  for (let digits = 6; digits < 10; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
