/**
 * Where a spreadsheet would find a formula. Some trim a cell first, and some take the full-width signs too. One that
 * parts cells by semicolons or tabs does not see the quotes round a cell, and starts a new one there or at a line's end.
 */
const FORMULA = /^(?='*[\t\r])|(?<=^|[;\t\r\n])(?='*[^\S\t\r\n]*"*[=+\-@＝＋－＠])/g;
const GUARD = /^'(?='*[\t\r])|(?<=^|[;\t\r\n])'(?='*[^\S\t\r\n]*"*[=+\-@＝＋－＠])/g;

/** Puts an apostrophe before each formula, which makes it text. */
export function withGuards(text: string): string {
  return text.replace(FORMULA, "'");
}

/** Undoes `withGuards`. */
export function withoutGuards(text: string): string {
  return text.includes("'") ? text.replace(GUARD, '') : text;
}
