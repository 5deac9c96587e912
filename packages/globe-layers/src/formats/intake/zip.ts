// fflate unpacks the entries. The directory is read here, because its own reader checks neither sizes nor checksums.
import { quote } from '../../../../globe-feeds/src/quote.js';
import type { NamedBytes } from '../reader.js';
import { crc32, inflate } from './inflate.js';
import { checkBytes, MAX_ENTRIES } from './limits.js';

interface Entry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const [ENTRY, END, END_64_LOCATOR] = [0x02014b50, 0x06054b50, 0x07064b50];
const [STORED, DEFLATED] = [0, 8];
const [EXTRA_ZIP_64, EXTRA_UNICODE_NAME] = [1, 0x7075];
const IN_ZIP_64 = 0xffffffff;
const DAMAGED = 'The zip file is cut short or damaged.';

/** The upper half of code page 437, which the format prescribes for names and `TextDecoder` lacks. */
const CP_437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** Folders, and what macOS adds beside each file. */
const NO_CONTENT = /\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store$)/;

/** `used` is what other archives have taken of the limit. `encoding` is for names that are not UTF-8. */
export function unzip(
  zip: Uint8Array,
  used: number,
  encoding: string | undefined,
  progress: (share: number) => void,
): NamedBytes[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  try {
    const entries = directoryOf(zip, view, encoding).filter(({ name }) => !NO_CONTENT.test(name));
    const total = entries.reduce((sum, { size }) => sum + size, 0);
    checkBytes(used + total, 'The unzipped data');
    // Entries that share their bytes would each be unpacked anew.
    if (entries.reduce((sum, { packedSize }) => sum + packedSize, 0) > zip.length) throw new Error(DAMAGED);
    let done = 0;
    return entries.map((entry) => {
      const bytes = contentOf(entry, zip, view, (share) => progress((done + share * entry.size) / total));
      done += entry.size;
      return { name: entry.name, bytes };
    });
  } catch (error) {
    throw error instanceof RangeError ? new Error(DAMAGED) : error;
  }
}

function contentOf(entry: Entry, zip: Uint8Array, view: DataView, progress: (share: number) => void): Uint8Array {
  const { name, method, offset, size } = entry;
  if (entry.isEncrypted) throw new Error('The zip file has a password. Unpack it first.');
  if (method !== STORED && method !== DEFLATED) {
    throw new Error(
      `The zip file packs ${quote(name)} by method ${method}, and only Deflate is read. Unpack it first.`,
    );
  }
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  const packed = zip.subarray(start, start + entry.packedSize);
  const bytes = method === STORED ? packed.slice() : inflate(packed, size, progress);
  if (bytes?.length === size && crc32(bytes) === entry.crc) return bytes;
  throw new Error(`The zip file is damaged: ${quote(name)} does not have the size and checksum that it states.`);
}

function directoryOf(zip: Uint8Array, view: DataView, encoding: string | undefined): Entry[] {
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  const wide = (at: number): number => Number(view.getBigUint64(at, true));
  let end = zip.length - 22;
  // A comment of up to 64 kB may follow the end record.
  while (long(end) !== END) if (zip.length - --end > 22 + 0xffff) throw new Error(DAMAGED);
  const end64 = end >= 20 && long(end - 20) === END_64_LOCATOR ? wide(end - 12) : undefined;
  const count = end64 === undefined ? short(end + 10) : wide(end64 + 32);
  if (count > MAX_ENTRIES) throw new Error(`The zip file has more than the limit of ${MAX_ENTRIES} entries.`);

  let next = end64 === undefined ? long(end + 16) : wide(end64 + 48);
  return Array.from({ length: count }, (): Entry => {
    const at = next;
    if (long(at) !== ENTRY) throw new Error(DAMAGED);
    const extras = at + 46 + short(at + 28);
    const comment = extras + short(at + 30);
    next = comment + short(at + 32);
    let name = zip.subarray(at + 46, extras);
    let places = [long(at + 24), long(at + 20), long(at + 42)];
    for (let extra = extras; extra + 4 <= comment; extra += 4 + short(extra + 2)) {
      let field = extra - 4;
      if (short(extra) === EXTRA_ZIP_64)
        places = places.map((each) => (each === IN_ZIP_64 ? wide((field += 8)) : each));
      if (short(extra) === EXTRA_UNICODE_NAME) name = zip.subarray(extra + 9, extra + 4 + short(extra + 2));
    }
    const [size, packedSize, offset] = places;
    const [isEncrypted, method, crc] = [(short(at + 8) & 1) === 1, short(at + 10), long(at + 16)];
    return { name: nameOf(name, encoding).replaceAll('\\', '/'), isEncrypted, method, crc, size, packedSize, offset };
  });
}

/** Many tools write UTF-8 without the flag for it, so the bytes decide. */
function nameOf(bytes: Uint8Array, encoding: string | undefined): string {
  // Windows names entries in its DOS code page, which is that of the text only in East Asia.
  const isShared = encoding && /^(shift_jis|gbk|gb18030|big5|euc-kr|ibm866)$/.test(new TextDecoder(encoding).encoding);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (isShared) return new TextDecoder(encoding).decode(bytes);
    return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP_437[byte - 128])).join('');
  }
}
