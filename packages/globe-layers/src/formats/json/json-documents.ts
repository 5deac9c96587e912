import { fileText } from '../file-text.js';
import { MAX_JSON_DEPTH } from '../intake/limits.js';
import { skipBlank } from './json-comments.js';
import { describeFault } from './json-fault.js';

export interface JsonDocument {
  readonly value: unknown;
  /** Its first line, where the file has several documents. */
  readonly line?: number;
  /** The part of the file that it takes up, from 0 to 1. */
  readonly span: readonly [from: number, to: number];
}

const [QUOTE, HASH, COMMA, MINUS, DOT, SLASH, BACKSLASH] = [34, 35, 44, 45, 46, 47, 92];
const NOT_A_NUMBER = /NaN|-?Infinity/y;
const WHOLE_NUMBER = /(?<=[:,[\s])-?\d{16,20}(?![\d.eE])/y;

/**
 * The documents of a JSON file: one, one on each line, a sequence (RFC 7464), or several end to end. A broken line or
 * record costs only itself, and goes to `warn`.
 */
export function* jsonDocuments(
  bytes: Uint8Array,
  encoding: string | undefined,
  warn: (sentence: string) => void,
): Generator<JsonDocument> {
  const text = fileText(bytes, encoding, warn);
  const separator = /^\s*./s.exec(text)?.[0].endsWith('\x1e') ? '\x1e' : isLines(text) ? '\n' : undefined;
  let [line, counted, read] = [1, 0, 0];
  let nextBreak = text.indexOf('\n');
  let firstFault: string | undefined;
  for (let start = 0, stop = -1; (start = skipSpace(text, start)) < text.length;) {
    if (start >= stop) stop = separator ? text.indexOf(separator, start) : -1;
    if (stop < 0) stop = text.length;
    const { end, json } = scan(text, start, stop);
    for (; nextBreak >= 0 && nextBreak < start; nextBreak = text.indexOf('\n', nextBreak + 1)) line++;
    let value: unknown;
    try {
      value = JSON.parse(json);
    } catch {
      const fault = describeFault(text, start, stop, line);
      if (!separator && counted === 0) throw new Error(fault);
      firstFault ??= fault;
      warn(`${fault} ${separator ? 'That record' : 'The rest'} is left out.`);
      start = stop;
      continue;
    }
    const isAlone = counted++ === 0 && !firstFault && skipSpace(text, end) === text.length;
    yield { value, line: isAlone ? undefined : line, span: [read / text.length, end / text.length] };
    start = read = end;
  }
  if (counted === 0) throw new Error(firstFault ?? 'The file is empty.');
}

/** Past the commas of a list that lost its brackets too. */
function skipSpace(text: string, at: number): number {
  while (text[(at = skipBlank(text, at))] === ',' && at > 0) at++;
  return at;
}

/** Whether objects start the first two lines, and the first does not go on into the second. */
function isLines(text: string): boolean {
  const start = skipSpace(text, 0);
  const end = text.indexOf('\n', start);
  if (text[start] !== '{' || end < 0 || text[skipSpace(text, end)] !== '{') return false;
  return !/[[,:]$/.test(text.slice(start, end).trimEnd().slice(-1));
}

/**
 * Finds the end of a document, and checks its depth. In its `json`, Python's NaN and Infinity are null, and a whole
 * number that a double would change, such as a 64-bit id, is text. Comments and commas at the end of a list are gone.
 */
function scan(text: string, start: number, stop: number): { end: number; json: string } {
  let [at, depth, digits, copied, json] = [start, 0, 0, start, ''];
  const put = (piece: string, from: number, to: number): void => {
    json += text.slice(copied, from) + piece;
    at = copied = to;
  };
  const replace = (pattern: RegExp, from: number, by: (found: string) => string): void => {
    pattern.lastIndex = from;
    const found = pattern.exec(text)?.[0];
    if (found) put(by(found), from, from + found.length);
  };
  while (at < stop) {
    const code = text.charCodeAt(at++);
    if (code >= 48 && code <= 57) {
      if (++digits !== 16 || text.charCodeAt(at - 17) === DOT) continue;
      const from = at - (text.charCodeAt(at - 17) === MINUS ? 17 : 16);
      replace(WHOLE_NUMBER, from, (found) => (String(Number(found)) === found ? found : `"${found}"`));
      continue;
    }
    digits = 0;
    if (code === QUOTE) {
      for (let inner; at < stop && (inner = text.charCodeAt(at++)) !== QUOTE;) if (inner === BACKSLASH) at++;
    } else if (code === 91 || code === 123) {
      if (++depth > MAX_JSON_DEPTH)
        throw new Error(`The JSON is nested more than the limit of ${MAX_JSON_DEPTH} deep.`);
    } else if (code === 93 || code === 125) {
      if (--depth <= 0) break;
    } else if (code === COMMA) {
      let next = at;
      while (text.charCodeAt(next) <= 32) next++;
      if (text[next] === '/' || text[next] === '#') next = skipBlank(text, next);
      if (text[next] === ']' || text[next] === '}') put('', at - 1, at);
    } else if (code === SLASH || code === HASH) {
      const after = skipBlank(text, at - 1);
      if (after >= at) put(' ', at - 1, Math.min(after, stop));
    } else if (code === 78 || code === 73) {
      replace(NOT_A_NUMBER, at - (text.charCodeAt(at - 2) === MINUS ? 2 : 1), () => 'null');
    }
  }
  const end = Math.min(at, stop);
  return { end, json: json + text.slice(copied, end) };
}
