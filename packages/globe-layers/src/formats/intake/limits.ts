/** Of all files together, and again of all that is unpacked from them. Text has a lower limit of its own. */
export const MAX_BYTES = 512 * 2 ** 20;
export const MAX_ENTRIES = 20_000;
/** Archives within archives. */
export const MAX_ARCHIVE_DEPTH = 4;
/** Lists and objects within each other. */
export const MAX_JSON_DEPTH = 200;

export function checkBytes(size: number, what = 'The data'): void {
  if (size > MAX_BYTES) {
    throw new Error(`${what} is larger than the limit of ${MAX_BYTES / 2 ** 20} MiB. Split it into smaller parts.`);
  }
}
