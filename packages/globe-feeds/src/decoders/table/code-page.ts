const SAMPLE_BYTES = 2 ** 20;

/** What other code pages look like when they are read as windows-1252. */
const NOT_WESTERN = [
  // Other scripts come out as words of nothing but accents and signs.
  /[^\0-\x7f]{4}|(?<![a-zA-Z\x80-\uffff])[^\0-\x7f]{2,}(?![a-zA-Z\d\x80-\uffff])|ƒ/,
  // The letters of Central Europe, DOS and the old Macintosh come out as signs, or as capitals, inside words.
  /[\x81\x8d\x8f\x90\x9d]|[£¥³¹¾‚†‡ˆ‰][a-z]|[a-z][¿„”][a-z]|[a-z][ŠŽŸ]|[A-Z]Ÿ[a-z]/,
  // These are more often Turkish or Romanian letters than Icelandic ones.
  /[ðþýÞÝ]/,
];

/**
 * Reads bytes that are not valid UTF-8 as windows-1252, which is what spreadsheets save in Western Europe and the
 * Americas. Undefined where they are rather UTF-8 or UTF-16 with some damage.
 */
export function asWindows1252(bytes: Uint8Array): string | undefined {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const marked = /^(255,254|254,255|239,187)$/.test(bytes.subarray(0, 2).join());
  if (first < 0 || marked || bytes.subarray(0, 4).includes(0)) return undefined;
  const sample = new TextDecoder().decode(bytes.subarray(first, first + SAMPLE_BYTES));
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  if (count(/[^\0-\x7f\uFFFD]/g) >= count(/\uFFFD/g)) return undefined;
  // Unless it is a stream, some versions of Node take this code page for Latin-1, which has no euro sign.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** Whether text that was read as windows-1252 shows no sign of being in another code page. */
export function looksWestern(text: string): boolean {
  return !NOT_WESTERN.some((pattern) => pattern.test(text));
}
