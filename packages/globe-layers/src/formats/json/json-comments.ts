/** What people leave in JSON that they edit or paste: comments, and the fences of Markdown. */
const COMMENT = /(\/\/|#|```).*|\/\*[^]*?(\*\/|$)/y;

/** The place after any white space and comments. Control characters count as space: they part sequences, and pad files. */
export function skipBlank(text: string, at: number): number {
  for (;;) {
    while (text.charCodeAt(at) <= 32 || text[at] === '\uFEFF') at++;
    COMMENT.lastIndex = at;
    if (!COMMENT.test(text)) return at;
    at = COMMENT.lastIndex;
  }
}
