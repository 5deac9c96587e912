/** An element. Names are in lower case and have no prefix, since files get both wrong. */
export interface Element {
  readonly name: string;
  /** As it is written, without its prefix. */
  readonly written: string;
  /** Where it starts in the text. */
  readonly offset: number;
  readonly attributes: ReadonlyMap<string, string> | undefined;
  readonly children: Element[];
  /** Its own, without that of its children. */
  text: string;
}

export function childrenOf(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((each) => each.name === name) ?? [];
}

/** The first element down a path of names. */
export function childOf(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((element, name) => element?.children.find((each) => each.name === name), parent);
}

export function textOf(parent: Element | undefined, ...path: string[]): string | undefined {
  return childOf(parent, ...path)?.text.trim() || undefined;
}

/** NaN for what is missing or no number. Programs that follow their computer's language write a decimal comma. */
export function toNumber(text: string | undefined): number {
  if (!text?.trim() || /[box]/i.test(text)) return NaN;
  const number = Number(text);
  return Number.isNaN(number) ? Number(text.replace(',', '.').replace('−', '-')) : number;
}

export function numberOf(parent: Element | undefined, ...path: string[]): number | undefined {
  const number = toNumber(textOf(parent, ...path));
  return Number.isFinite(number) ? number : undefined;
}

export function flagOf(parent: Element | undefined, ...path: string[]): boolean | undefined {
  const text = textOf(parent, ...path);
  return text === undefined ? undefined : !/^(0|false)$/i.test(text);
}
