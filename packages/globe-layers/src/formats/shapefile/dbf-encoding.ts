import { checkEncoding } from '../../../../globe-feeds/src/decoders/text.js';
import { quote } from '../../../../globe-feeds/src/quote.js';
import { decoderFor, pageOfLanguage, type Decode } from './code-pages.js';
import { trimmed } from './dbf-values.js';

export interface EncodingHints {
  /** The user's word. */
  readonly encoding?: string;
  /** The text of the .cpg file. */
  readonly cpg?: string;
  readonly warn: (sentence: string) => void;
}

/** "The code page of this computer", which many writers put whatever they write. */
const ANSI = 0x57;
const ADVICE = 'If its text looks wrong, set the option "encoding".';

/** The option counts first, then the .cpg file, then the language byte, then what the `texts` themselves look like. */
export function chooseDecoder(
  { encoding, cpg, warn }: EncodingHints,
  language: number,
  texts: () => Iterable<Uint8Array>,
): Decode {
  const stated = encoding ?? cpg;
  let decode = stated === undefined ? undefined : decoderFor(stated);
  if (!decode && encoding !== undefined) checkEncoding(encoding);
  if (!decode && cpg && !/^(ansi|oem|system)$/i.test(cpg))
    warn(`The .cpg file names the unknown code page ${quote(cpg)}. ${ADVICE}`);
  const page = pageOfLanguage(language);
  if (!decode && page && language !== ANSI) decode = decoderFor(page);
  if (!decode) {
    const utf8 = isUtf8(texts());
    if (!utf8 && language !== ANSI)
      warn(`The .dbf file does not name its code page, and is read as windows-1252. ${ADVICE}`);
    decode = decoderFor(utf8 ? 'utf-8' : 'windows-1252');
  }
  const chosen = decode as Decode;
  return (bytes) => {
    const text = chosen(bytes);
    if (text.includes('\uFFFD')) warn(`Some text in the .dbf file is not valid in its code page. ${ADVICE}`);
    return text;
  };
}

function isUtf8(texts: Iterable<Uint8Array>): boolean {
  const decoder = new TextDecoder();
  let [valid, unfinished] = [false, false];
  for (const cell of texts) {
    let at = 0;
    while (at < cell.length && cell[at] < 0x80) at++;
    if (at === cell.length) continue;
    const text = decoder.decode(trimmed(cell), { stream: true });
    if (text.includes('\uFFFD')) return false;
    valid ||= /[^\0-\x7f]/.test(text);
    // A writer may cut text inside a letter, but "Bogotá" in windows-1252 ends the same way.
    if (decoder.decode() !== '') unfinished = true;
  }
  return valid || !unfinished;
}
