import { toRgba, type Color } from 'liveglobe';

/** Throws unless a value is good. `name` is its path among the options, such as 'label.size'. */
export type Check = (value: unknown, name: string) => void;

/** A check for every option, so that the compiler notices a new one. */
export type Checks<Options> = Readonly<Record<keyof Options, Check>>;

export const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function must(wanted: string, holds: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (holds(value)) return;
    const shown = typeof value === 'number' ? value : JSON.stringify(value);
    throw new RangeError(`${name} must be ${wanted}, but got ${shown}.`);
  };
}

export function number(wanted: string, holds: (value: number) => boolean): Check {
  return must(wanted, (value) => typeof value === 'number' && holds(value));
}

export function atLeast(least: number): Check {
  return number(`${least} or more`, (value) => value >= least);
}

export function options(checks: Readonly<Record<string, Check>>): Check {
  return (given, name) => {
    must('an object of options', isRecord)(given, name || 'A style');
    for (const [key, value] of Object.entries(given as object)) {
      const path = name ? `${name}.${key}` : key;
      if (!Object.hasOwn(checks, key)) {
        throw new TypeError(`There is no option "${path}". Choose from ${Object.keys(checks).join(', ')}.`);
      }
      if (value !== undefined) checks[key](value, path);
    }
  };
}

/** For a part that is off, on with its defaults, or spelled out. */
export function switchable(checks: Readonly<Record<string, Check>>): Check {
  return (value, name) => {
    if (isRecord(value)) options(checks)(value, name);
    else must('true, false or an object of options', (other) => typeof other === 'boolean')(value, name);
  };
}

export function checkColor(color: unknown, name: string): void {
  // It takes a browser to read CSS, and without one nothing is drawn.
  if (typeof color === 'string' && typeof OffscreenCanvas === 'undefined') return;
  try {
    toRgba(color as Color);
  } catch (cause) {
    throw new RangeError(`${name}: ${(cause as Error).message}`, { cause });
  }
}

export const aboveZero = number('above 0', (value) => value > 0);
export const finiteAboveZero = number('above 0 and finite', (value) => value > 0 && value < Infinity);
export const flag = must('true or false', (value) => typeof value === 'boolean');
export const field = must("a field's name or a function", (value) => ['string', 'function'].includes(typeof value));
