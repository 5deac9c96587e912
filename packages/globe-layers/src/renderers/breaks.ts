import { ckmeans } from 'simple-statistics';
import type { BreakMethod } from './renderer.js';

/** Natural breaks are exact while values times classes stay within this. Past it, they take values at even ranks. */
const EXACT_WORK = 20_000;

type Method = (sorted: Float64Array, classes: number) => number[];

const between = (classes: number, breakAt: (index: number) => number): number[] =>
  Array.from({ length: classes - 1 }, (_, index) => breakAt(index + 1));

const METHODS: Readonly<Record<Exclude<BreakMethod, 'manual'>, Method>> = {
  'equal-interval'(sorted, classes) {
    const [least, most] = [sorted[0], sorted[sorted.length - 1]];
    return between(classes, (index) => least + ((most - least) * index) / classes);
  },
  quantile: (sorted, classes) => between(classes, (index) => sorted[Math.ceil((sorted.length * index) / classes) - 1]),
  'natural-breaks'(sorted, classes) {
    const length = Math.min(sorted.length, Math.floor(EXACT_WORK / classes));
    const step = (sorted.length - 1) / Math.max(1, length - 1);
    const sample = Array.from({ length }, (_, index) => sorted[Math.round(index * step)]);
    return ckmeans(sample, Math.min(classes, new Set(sample).size)).map((group) => group[group.length - 1]);
  },
  // Each class is one deviation wide, and the mean is in the middle of them all.
  'standard-deviation'(sorted, classes) {
    let [mean, squares] = [0, 0];
    for (let index = 0; index < sorted.length; index++) mean += sorted[index] / sorted.length;
    for (let index = 0; index < sorted.length; index++) squares += (sorted[index] - mean) ** 2;
    return between(classes, (index) => mean + (index - classes / 2) * Math.sqrt(squares / sorted.length));
  },
};

export const BREAK_METHODS = [.../* @__PURE__ */ Object.keys(METHODS), 'manual'];

/** The rising values between classes. There are fewer where a class at either end, or between equal ones, would be empty. */
export function findBreaks(method: Exclude<BreakMethod, 'manual'>, sorted: Float64Array, classes: number): number[] {
  if (sorted.length === 0) return [];
  const breaks = new Set(METHODS[method](sorted, classes));
  return [...breaks].filter((value) => value >= sorted[0] && value < sorted[sorted.length - 1]);
}

/** The index of a value's class. A value on a break is in the class below it. */
export function classAmong(breaks: readonly number[], value: number): number {
  let index = 0;
  while (index < breaks.length && value > breaks[index]) index++;
  return index;
}
