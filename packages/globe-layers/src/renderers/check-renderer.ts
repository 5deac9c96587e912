import { checkModelName, type ModelName } from '../models/model-symbol.js';
import {
  aboveZero,
  atLeast,
  checkColor,
  field,
  finiteAboveZero,
  flag,
  isRecord,
  must,
  number,
  options,
  type Check,
  type Checks,
} from '../options/checks.js';
import { iconGlyph, type IconName } from '../symbols/icons.js';
import { BREAK_METHODS } from './breaks.js';
import { RAMP_NAMES } from './colors.js';
import type * as R from './renderer.js';
import { MAX_SERIES } from './scheme.js';

const MAX_CLASSES = 64;
const MAX_VALUES = 2000;

const text = must('text', (value) => typeof value === 'string');
const finite = number('a number', Number.isFinite);
const callable = must('a function', (value) => typeof value === 'function');
const pixels = number('from 0 to 512 pixels', (value) => value >= 0 && value <= 512);

function oneOf(names: readonly string[]): Check {
  return must(`one of ${names.join(', ')}`, (value) => names.includes(value as string));
}

function whole(most: number): Check {
  return number(`a whole number from 1 to ${most}`, (value) => Number.isInteger(value) && value >= 1 && value <= most);
}

function list(check: Check, least: number, most: number): Check {
  const fits = (value: unknown): boolean => Array.isArray(value) && value.length >= least && value.length <= most;
  return (value, name) => {
    must(`a list of ${least === most ? least : `${least} to ${most}`}`, fits)(value, name);
    (value as unknown[]).forEach((item, index) => check(item, `${name}[${index}]`));
  };
}

function oneOrList(check: Check, most: number): Check {
  return (value, name) => (Array.isArray(value) ? list(check, 1, most) : check)(value, name);
}

function record(checks: Readonly<Record<string, Check>>, ...needed: string[]): Check {
  return (value, name) => {
    options(checks)(value, name);
    for (const key of needed) checks[key]((value as Record<string, unknown>)[key], `${name}.${key}`);
  };
}

function orFalse(check: Check): Check {
  return (value, name) => void (value === false || check(value, name));
}

const SYMBOL: Checks<R.RendererSymbol> = {
  color: checkColor,
  size: pixels,
  icon: (icon) => void iconGlyph(icon as IconName),
  upright: flag,
  model: (model) => checkModelName(model as ModelName),
  width: pixels,
  dash: list(finiteAboveZero, 2, 2),
  outline: orFalse(record({ color: checkColor, width: pixels })),
};

export const checkSymbol: Check = record(SYMBOL);

const CLASS: Checks<R.RendererClass> = { symbol: checkSymbol, label: text, description: text };
const DESCRIBED = { type: text, symbol: checkSymbol, heading: text };
const CLASSED = { ...DESCRIBED, other: orFalse(record(CLASS)) };

const uniqueValue = must('text, a number, true or false', (value) => /^(string|number|boolean)$/.test(typeof value));
const series: Check = (value, name) =>
  (typeof value === 'string' ? text : record({ field, color: checkColor, label: text }, 'field'))(value, name);

const UNIQUE: Checks<R.UniqueValueRenderer<unknown>> = {
  ...CLASSED,
  field: oneOrList(field, 8),
  classes: list(record({ ...CLASS, value: oneOrList(uniqueValue, 8) }, 'value'), 0, MAX_VALUES),
  colors: list(checkColor, 1, MAX_VALUES),
  maxClasses: whole(MAX_VALUES),
};

const checkUnique: Check = (value, name) => {
  record(UNIQUE, 'field')(value, name);
  const { field, classes = [] } = value as R.UniqueValueRenderer<unknown>;
  const fields = [field].flat().length;
  const odd = classes.findIndex((given) => [given.value].flat().length !== fields);
  if (odd >= 0) throw new RangeError(`${name}.classes[${odd}].value must have one value for each of ${fields} fields.`);
};

const BREAKS: Checks<R.ClassBreaksRenderer<unknown>> = {
  ...CLASSED,
  field,
  divideBy: field,
  method: oneOf(BREAK_METHODS),
  classCount: whole(MAX_CLASSES),
  breaks: list(finite, 0, MAX_CLASSES - 1),
  min: finite,
  max: finite,
  by: oneOf(['color', 'size']),
  ramp: (value, name) => (Array.isArray(value) ? list(checkColor, 1, 256) : oneOf(RAMP_NAMES))(value, name),
  sizes: list(pixels, 2, 2),
  classes: list(record(CLASS), 0, MAX_CLASSES),
  unit: text,
};

const checkBreaks: Check = (value, name) => {
  record(BREAKS, 'field')(value, name);
  const {
    breaks,
    method = breaks && 'manual',
    min = -Infinity,
    max = Infinity,
  } = value as R.ClassBreaksRenderer<unknown>;
  if ((method === 'manual') !== (breaks !== undefined)) {
    throw new TypeError(`${name} needs breaks with the method 'manual', and with no other.`);
  }
  if (min > max || breaks?.some((each, index) => each <= breaks[index - 1] || each < min || each > max)) {
    throw new RangeError(
      `${name}: min, breaks and max must rise, but got ${[min, breaks ?? [], max].flat().filter(Number.isFinite).join(', ')}.`,
    );
  }
};

const checkLevels: Check = (value, name) => {
  const level = record({ renderer: checkLevel, maxDistance: aboveZero }, 'renderer');
  list(level, 1, 16)(value, name);
  const ends = (value as { maxDistance?: number }[]).map(({ maxDistance = Infinity }) => maxDistance);
  if (ends.some((end, index) => end <= ends[index - 1])) {
    throw new RangeError(`${name} go from near to far, and only the last may lack a maxDistance.`);
  }
};

function checkLevel(value: unknown, name: string): void {
  if (isRecord(value) && 'levels' in value) throw new TypeError(`${name} cannot have levels of its own.`);
  checkRenderer(value, name);
}

const fields = list(series, 1, MAX_SERIES);

const RENDERERS: Readonly<Record<R.Renderer['type'], Check>> = {
  simple: record({ ...CLASS, type: text }),
  'unique-value': checkUnique,
  'class-breaks': checkBreaks,
  proportional: record(
    { ...CLASSED, field, maxValue: finiteAboveZero, minSize: pixels, maxSize: pixels, unit: text },
    'field',
  ),
  'dot-density': record(
    { ...DESCRIBED, fields, dotValue: finiteAboveZero, dotSize: pixels, seed: atLeast(0) },
    'fields',
  ),
  chart: record(
    {
      ...DESCRIBED,
      fields,
      chart: oneOf(['pie', 'bar', 'stacked']),
      size: pixels,
      maxValue: finiteAboveZero,
      sameSize: flag,
    },
    'fields',
  ),
  'bi-unique': record({ ...CLASSED, values: checkUnique, breaks: checkBreaks }, 'values', 'breaks'),
  representation: record({ ...DESCRIBED, drawingInfo: must('an object', isRecord) }),
  'scale-dependent': record({ type: text, levels: checkLevels }, 'levels'),
  custom: record(
    { type: text, symbolOf: callable, classes: list(record(CLASS), 0, MAX_VALUES), heading: text },
    'symbolOf',
  ),
};

/** Throws unless a renderer is well formed. Whether its fields exist shows only when it is fitted. */
export function checkRenderer(renderer: unknown, name = 'renderer'): void {
  must("an object such as { type: 'unique-value', field: 'kind' }", isRecord)(renderer, name);
  const { type } = renderer as R.Renderer;
  oneOf(Object.keys(RENDERERS))(type, `${name}.type`);
  RENDERERS[type](renderer, name);
}
