import { toText } from '../../../../globe-feeds/src/decoders/text.js';
import { quote } from '../../../../globe-feeds/src/quote.js';
import { fileText, LineCounter, type Warn } from '../file-text.js';
import type { Element } from './element.js';

const MAX_NESTING = 200;
const TAG = /<(\/?)(?:[\w.-]+:)?([\p{L}_][\p{L}\p{N}_.-]*)(?=[\s/>])((?:[^<>"']|"[^"<]*"|'[^'<]*'){0,9999})>/uy;
const ATTRIBUTE = /\s(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s/]+))/g;
const SKIPPED = [
  ['<!--', '-->'],
  ['<?', '?>'],
  ['<!', '>'],
];
const CDATA = '<![CDATA[';
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export interface ParseOptions {
  /** Elements whose content is text, even where it has markup that nobody escaped. */
  readonly prose: ReadonlySet<string>;
  /** Elements that never hold one of their own name, so that a second one ends the first. */
  readonly records: ReadonlySet<string>;
  /** Is shown each element once it is whole. True keeps it out of the tree. */
  readonly take?: (element: Element, parent: Element) => boolean;
  readonly progress?: (share: number) => void;
}

/**
 * XML as map programs and people write it. The feeds' parser refuses a whole document for one bare "<br>" or a missing
 * end, and holds all of it in memory. This one reads on, and expands only XML's own five entities.
 */
export class XmlDocument {
  readonly #text: string;
  readonly #lines: LineCounter;
  readonly #warn: Warn;

  constructor(bytes: Uint8Array, encoding: string | undefined, warn: Warn) {
    this.#text = fileText(bytes, encoding ?? declaredEncoding(bytes), warn).replace(/\r\n?/g, '\n');
    this.#lines = new LineCounter(this.#text);
    this.#warn = warn;
  }

  lineOf({ offset }: Pick<Element, 'offset'>): number {
    return this.#lines.at(offset);
  }

  /** Gives an element with no name, whose child is the root. */
  parse({ prose, records, take, progress }: ParseOptions): Element {
    const text = this.#text;
    const open = [elementOf('', 0, '')];
    const closeTo = (depth: number): void => {
      while (open.length > depth) {
        const element = open.pop() as Element;
        const parent = open[open.length - 1];
        if (!take?.(element, parent)) parent.children.push(element);
      }
    };
    const depthOf = (name: string): number => {
      let depth = open.length - 1;
      while (depth > 0 && open[depth].name !== name) depth--;
      return depth;
    };

    for (let at = 0, start; (start = text.indexOf('<', at)) >= 0;) {
      const top = open[open.length - 1];
      if (start > at && top.children.length === 0 && !records.has(top.name))
        top.text += unescaped(text.slice(at, start));
      progress?.(start / text.length);
      TAG.lastIndex = start;
      const tag = TAG.exec(text);
      if (!tag) {
        at = this.#readOther(start, top);
        continue;
      }
      at = TAG.lastIndex;
      const [whole, closes, written, rest] = tag;
      const name = written.toLowerCase();
      const depth = closes || records.has(name) ? depthOf(name) : 0;
      if (depth === 0 && prose.has(top.name)) {
        top.text += whole;
        continue;
      }
      if (closes ? depth !== open.length - 1 : depth > 0) {
        const cause =
          depth > 0 ? `${quote(top.written)} is not closed` : `${quote(written)} is closed but was not opened`;
        this.#warn(`Line ${this.#lines.at(depth > 0 ? top.offset : start)}: the element ${cause}.`);
      }
      if (depth > 0) closeTo(depth);
      if (closes) continue;
      if (open.length > MAX_NESTING) {
        throw new Error(
          `Line ${this.#lines.at(start)}: its elements are nested more than the limit of ${MAX_NESTING} deep.`,
        );
      }
      open.push(elementOf(written, start, rest));
      if (rest.endsWith('/')) closeTo(open.length - 1);
    }
    if (open.length > 1) {
      this.#warn(`The file is cut short, in line ${this.#lines.at(text.length - 1)}. What comes before that is read.`);
      // Its last number may lack digits.
      open[open.length - 1].text = '';
    }
    closeTo(1);
    return open[0];
  }

  /** Reads what starts with "<" and is no tag, and tells where it ends. */
  #readOther(start: number, parent: Element): number {
    const text = this.#text;
    const isData = text.startsWith(CDATA, start);
    const closer = isData ? ']]>' : SKIPPED.find(([opener]) => text.startsWith(opener, start))?.[1];
    if (!closer) {
      parent.text += '<';
      return start + 1;
    }
    const end = text.indexOf(closer, start);
    if (end < 0) return text.length;
    if (isData) parent.text += text.slice(start + CDATA.length, end);
    return end + closer.length;
  }
}

function elementOf(written: string, offset: number, rest: string): Element {
  let attributes: Map<string, string> | undefined;
  if (rest.includes('=')) {
    attributes = new Map();
    for (let found; (found = ATTRIBUTE.exec(rest));) {
      attributes.set(found[1].toLowerCase(), unescaped(found[2] ?? found[3] ?? found[4]));
    }
  }
  return { name: written.toLowerCase(), written, offset, attributes, children: [], text: '' };
}

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g,
    (whole, name?: string, code?: string) => {
      const point = Number(`0${code}`);
      return name ? ENTITIES[name] : point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    },
  );
}

/** Editors save a file as UTF-8 and leave its declaration alone, so that counts only where the bytes are not UTF-8. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(toText(bytes.subarray(0, 200)).text)?.[1];
  if (!declared || /^(utf|(us-)?ascii)/i.test(declared) || !toText(bytes).damage) return undefined;
  try {
    return new TextDecoder(declared).encoding;
  } catch {
    throw new Error(`It is in the encoding ${quote(declared)}, which is not known. Save it as UTF-8.`);
  }
}
