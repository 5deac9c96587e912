const SAMPLE_BYTES = 2 ** 20;

export interface LegacyText {
  readonly text: string;
  /** Whether its letters beyond ASCII stand among Latin ones, as they do in Western Europe's languages. */
  readonly western: boolean;
}

/**
 * Reads bytes that are not valid UTF-8 as windows-1252, which is what spreadsheets save in Western Europe and the
 * Americas. Undefined where they are rather UTF-8 or UTF-16 with some damage.
 */
export function asWindows1252(bytes: Uint8Array): LegacyText | undefined {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  if (
    first < 0 ||
    bytes.subarray(0, 4).includes(0) ||
    /^(255,254|254,255|239,187)$/.test(bytes.subarray(0, 2).join())
  ) {
    return undefined;
  }
  const sample = new TextDecoder().decode(bytes.subarray(first, first + SAMPLE_BYTES));
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  if (count(/[^\0-\x7f\uFFFD]/g) >= count(/\uFFFD/g)) return undefined;
  // Unless it is a stream, some versions of Node take this code page for Latin-1, which has no euro sign.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  // Other scripts come out as runs of accents, and Central Europe's letters as signs inside words.
  const foreign = /[^\0-\x7f]{4}|[\x81\x8d\x8f\x90\x9d]|[a-z][£¥³¹¾¿][a-z]|[ƒ†‡ˆ‰][^\s\d,;]/i;
  return { text, western: !foreign.test(text.slice(first, first + SAMPLE_BYTES)) };
}
