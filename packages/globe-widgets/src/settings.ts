import { Layer } from 'liveglobe';

/** What an option must be, in words and as a test. */
export type Rule = readonly [wanted: string, holds: (value: unknown) => boolean];

/** A rule for every option, so that the compiler notices a new one. */
export type Rules<Options> = Readonly<Record<keyof Options, Rule>>;

export const TEXT: Rule = ['text', (value) => typeof value === 'string'];
export const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const TEMPLATE: Rule = [
  "a property's name, a template or a function",
  (value) => typeof value === 'string' || typeof value === 'function',
];
export const LAYERS: Rule = listOf('layers', (value) => value instanceof Layer);

export function listOf(things: string, holds: (value: unknown) => boolean): Rule {
  return [`a list of ${things}`, (value) => Array.isArray(value) && value.every(holds)];
}

/** A value for an error's message. */
export function quoted(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map((part) => (Array.isArray(part) ? '[…]' : quoted(part))).join(', ')}]`;
  if (value instanceof Layer) return `the layer "${value.name}"`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

/** One kind of widget's options. */
export interface Settings<Options, Defaults> {
  readonly name: string;
  readonly rules: Rules<Options>;
  readonly defaults: Defaults;
}

/** The options after some changes. Undefined brings back a default. It throws unless every change is good. */
export function changed<Options extends object, Defaults extends Partial<Options>>(
  { name, rules, defaults }: Settings<Options, Defaults>,
  current: Options | undefined,
  changes: Partial<Options>,
): Options & Defaults {
  if (typeof changes !== 'object' || changes === null || Array.isArray(changes)) {
    throw new TypeError(`${name} takes an object of options, but got ${quoted(changes)}.`);
  }
  const next = { ...defaults, ...current } as Record<string, unknown>;
  for (const [key, value] of Object.entries<unknown>(changes)) {
    if (!Object.hasOwn(rules, key)) {
      throw new TypeError(`${name} has no option "${key}". Choose from ${Object.keys(rules).join(', ')}.`);
    }
    const [wanted, holds] = rules[key as keyof Options];
    if (value === undefined) delete next[key];
    else if (holds(value)) next[key] = Array.isArray(value) ? Object.freeze(value.slice()) : value;
    else throw new TypeError(`${name}: ${key} must be ${wanted}, but got ${quoted(value)}.`);
  }
  return Object.freeze({ ...defaults, ...next }) as Options & Defaults;
}
