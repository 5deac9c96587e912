import { asWindows1252 } from '../../../globe-feeds/src/decoders/table/code-page.js';
import { LINE_END } from '../../../globe-feeds/src/decoders/table/layout.js';
import { toText } from '../../../globe-feeds/src/decoders/text.js';
import { quote } from '../../../globe-feeds/src/quote.js';
import { guessCodePage } from './guess-code-page.js';

export type Warn = (sentence: string) => void;

/** A file's text. Where its code page has to be guessed, or some bytes are no text, a warning shows the first case. */
export function fileText(bytes: Uint8Array, encoding: string | undefined, warn: Warn): string {
  const { text, damage } = toText(bytes, encoding);
  // A last letter in a code page passes for UTF-8 that is cut short.
  if (!damage && !(bytes[bytes.length - 1] >= 0xc2)) return text;
  const western = encoding === undefined || /^utf/i.test(encoding) ? asWindows1252(bytes) : undefined;
  if (western === undefined) {
    if (damage) warn(`Line ${new LineCounter(text).at(text.indexOf('\uFFFD'))} is ${damage}`);
    return text;
  }
  const guess = guessCodePage(bytes);
  const legacy = guess === 'windows-1252' ? western : new TextDecoder(guess).decode(bytes);
  const at = legacy.search(/[^\0-\x7f]/);
  const word = /[^\s,;|"<>]*[^\0-\x7f][^\s,;|"<>]*/.exec(legacy.slice(Math.max(0, at - 20), at + 20))?.[0];
  warn(
    `The file is not UTF-8, and is read as ${guess}. ` +
      `If ${quote(word)} in line ${new LineCounter(legacy).at(at)} is wrong, set the option "encoding".`,
  );
  return legacy;
}

/** Finds the lines of places in a text, for messages. It reads the text once, when it is first asked. */
export class LineCounter {
  readonly #text: string;
  #ends: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  at(offset: number): number {
    const ends = (this.#ends ??= Array.from(this.#text.matchAll(new RegExp(LINE_END, 'g')), ({ index }) => index));
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }
}
