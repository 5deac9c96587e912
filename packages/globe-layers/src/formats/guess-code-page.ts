const SAMPLE_BYTES = 2 ** 16;

/**
 * The likeliest code page of text that is not Unicode. Only those are told apart that leave no doubt. The code pages
 * of Latin letters differ too little, so all of them are taken for the commonest.
 */
export function guessCodePage(bytes: Uint8Array): 'shift_jis' | 'windows-1251' | 'windows-1252' {
  const first = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = bytes.subarray(first, first + SAMPLE_BYTES);
  const read = (encoding: string): string => new TextDecoder(encoding).decode(sample, { stream: true });
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0;

  // Its kana and common kanji start with bytes that are dashes and quotes elsewhere, and that seldom come in a row.
  const japanese = read('shift_jis');
  const rareBytes = sample.reduce((sum, byte) => sum + Number(byte > 0x80 && byte < 0xa0), 0);
  const foreign = count(japanese, /[^\0-\x7f]/g);
  const inWords = count(japanese, /(?<![a-z])[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]{2,}/gi);
  if (!japanese.includes('\uFFFD') && inWords > 0.7 * foreign && rareBytes > 0.7 * foreign) return 'shift_jis';

  // Greek, Hebrew and Arabic come out as words too, but with few vowels.
  const russian = read('windows-1251');
  const letters = count(russian, /(?<![a-z])[а-яёіїє]{3,}(?![a-z])/gi);
  const isWords = letters > 0.8 * count(russian, /[^\0-\x7f]/g);
  return isWords && count(russian, /[аеёиоуыэюяіїє]/gi) > 0.3 * letters ? 'windows-1251' : 'windows-1252';
}
