import { quote } from '../../../../globe-feeds/src/quote.js';
import { skipBlank } from './json-comments.js';

const WORD = /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;
// eslint-disable-next-line no-control-regex -- JSON forbids them within text.
const STRING_PART = /[^"\\\0-\x1f]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Says where and why the text from `start` to `end` is not JSON. The engines' own messages differ, and some name no place. */
export function describeFault(whole: string, start: number, end: number, line: number): string {
  const text = whole.slice(start, end);
  const [at, expected] = findFault(text);
  let lineStart = start === 0 ? 0 : whole.lastIndexOf('\n', start - 1) + 1;
  for (let next = text.indexOf('\n'); next >= 0 && next < at; next = text.indexOf('\n', next + 1)) {
    [line, lineStart] = [line + 1, start + next + 1];
  }
  const place = `line ${line}, column ${start + at - lineStart + 1}`;
  if (text.slice(at).trim() === '') return `The JSON is cut short at ${place}.`;
  return `The JSON is not valid at ${place}: ${expected} belongs where ${quote(text.slice(at, at + 16))} is.`;
}

function findFault(text: string): [at: number, expected: string] {
  let at = 0;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text) && ((at = pattern.lastIndex), true);
  };
  const sign = (character: string): boolean => text[(at = skipBlank(text, at))] === character && ++at > 0;
  const restOfString = (): boolean => {
    while (take(STRING_PART));
    return text[at] === '"' && ++at > 0;
  };
  const inString = 'a closing quote or a valid escape';
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!sign('"')) return [at, 'a name in double quotes'];
      if (!restOfString()) return [at, inString];
      if (!sign(':')) return [at, 'a colon'];
    }
    const closer = sign('{') ? '}' : sign('[') ? ']' : undefined;
    if (closer) {
      if (!sign(closer) && closers.push(closer)) continue;
    } else if (sign('"')) {
      if (!restOfString()) return [at, inString];
    } else if (!take(WORD)) {
      return [at, 'a value'];
    }
    let hasComma = sign(',');
    for (; closers.length > 0 && sign(closers[closers.length - 1]); hasComma = sign(',')) closers.pop();
    if (closers.length === 0) return [skipBlank(text, at), 'the end'];
    if (!hasComma) return [at, `a comma or ${closers.at(-1)}`];
  }
}
