import { MAX_JSON_DEPTH } from './limits.js';

/** So many values take well under a millisecond to write. */
const PIECE = 2000;

/** The text that `JSON.stringify` gives, in pieces that are each quick to make. */
export function* jsonPieces(value: unknown, depth = 0): Generator<string, void> {
  if (depth > MAX_JSON_DEPTH) {
    throw new Error(`The object is nested more than the limit of ${MAX_JSON_DEPTH} deep. Does it contain itself?`);
  }
  if (hasOwnText(value)) value = value.toJSON();
  if (typeof value !== 'object' || weightOf(value, PIECE) <= PIECE) yield JSON.stringify(value) ?? 'null';
  else yield* Array.isArray(value) ? listPieces(value, depth) : objectPieces(value as object, depth);
}

function* objectPieces(object: object, depth: number): Generator<string, void> {
  let before = '';
  yield '{';
  for (const [key, member] of Object.entries(object)) {
    if (member === undefined || typeof member === 'function') continue;
    yield `${before}${JSON.stringify(key)}:`;
    yield* jsonPieces(member, depth + 1);
    before = ',';
  }
  yield '}';
}

function* listPieces(list: readonly unknown[], depth: number): Generator<string, void> {
  for (let start = 0, end = 0; start < list.length; start = end) {
    for (let room = PIECE; end < list.length && (room -= weightOf(list[end], room)) >= 0;) end++;
    yield start === 0 ? '[' : ',';
    if (end > start) yield JSON.stringify(list.slice(start, end)).slice(1, -1);
    else yield* jsonPieces(list[end++], depth + 1);
  }
  yield ']';
}

/** How many values it holds. The count stops soon after `limit`. */
function weightOf(value: unknown, limit: number): number {
  if (typeof value === 'string') return 1 + (value.length >> 6);
  if (typeof value !== 'object' || value === null) return 1;
  const members: unknown[] = Array.isArray(value) ? value : Object.values(value);
  let weight = 1;
  for (let at = 0; at < members.length && weight <= limit; at++) weight += weightOf(members[at], limit - weight);
  return weight;
}

function hasOwnText(value: unknown): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === 'function';
}
