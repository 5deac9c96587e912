/** KEYWORD["name", 1.5, CHILD[…]] */
export interface WktNode {
  /** In capitals. */
  readonly keyword: string;
  /** Texts without their quotes, numbers and bare words. */
  readonly values: string[];
  readonly children: WktNode[];
}

const TOKEN = /"((?:[^"]|"")*)"|([^\s"[\](),]+)(\s*[[(])?|[\])]/g;
const MAX_NESTING = 32;

/** Undefined where the brackets do not close. Esri writes a vertical system after the other, so there may be two roots. */
export function parseWkt(text: string): WktNode | undefined {
  const open: WktNode[] = [{ keyword: '', values: [], children: [] }];
  for (const [, quoted, word, bracket] of text.matchAll(TOKEN)) {
    const parent = open[open.length - 1];
    if (bracket) {
      const node = { keyword: word.toUpperCase(), values: [], children: [] };
      parent.children.push(node);
      if (open.push(node) > MAX_NESTING) return undefined;
    } else if (quoted !== undefined || word) parent.values.push(quoted?.replaceAll('""', '"') ?? word);
    else if (open.length > 1) open.pop();
  }
  return open.length === 1 ? open[0] : undefined;
}

export function childOf(node: WktNode | undefined, keyword: RegExp): WktNode | undefined {
  return node?.children.find((child) => keyword.test(child.keyword));
}

/** The first at any depth. */
export function within(node: WktNode | undefined, keyword: RegExp): WktNode | undefined {
  for (const child of node?.children ?? []) {
    const found = keyword.test(child.keyword) ? child : within(child, keyword);
    if (found) return found;
  }
  return undefined;
}
