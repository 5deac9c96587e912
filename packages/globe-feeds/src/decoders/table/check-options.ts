import { isObject } from '../../check-report.js';
import { quote } from '../../quote.js';
import type { FormatOptions } from '../format-options.js';
import { FIELDS } from './column-names.js';
import { scaleOf } from './unit-names.js';

const SPEEDS = 'm/s, km/h, km/s, kn, mph, ft/s, ft/min, m/min';
const UNITS = { alt: 'm, km, ft, FL', speed: SPEEDS, verticalRate: SPEEDS, time: 's, ms, us, ns, excel' };

export function entriesOf(name: string, value: unknown, allowed?: readonly string[]): [string, unknown][] {
  if (value === undefined) return [];
  if (!isObject(value)) throw new Error(`${name} must be an object, not ${quote(value)}.`);
  const stranger = allowed && Object.keys(value).find((key) => !allowed.includes(key));
  if (stranger) throw new Error(`${name} has no key ${quote(stranger)}. Use: ${allowed.join(', ')}.`);
  return Object.entries(value).filter(([, each]) => each !== undefined);
}

export function checkSource(name: string, source: unknown): void {
  if (typeof source === 'string' ? source !== '' : Number.isInteger(source) && Number(source) >= 0) return;
  throw new Error(`${name} must be a column's name, a path or a column's number, not ${quote(source)}.`);
}

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new Error(`${name} must be one of ${choices.map(quote).join(', ')}, not ${quote(value)}.`);
}

/** Throws for a field map, unit or spelling that cannot be meant. */
export function checkOptions({ fields, units, dateOrder, decimal }: FormatOptions): void {
  for (const [key, source] of entriesOf('fields', fields, [...FIELDS, 'records', 'properties'])) {
    if (key === 'properties') {
      for (const [name, each] of entriesOf('fields.properties', source)) checkSource(`fields.properties.${name}`, each);
    } else if (key === 'records') {
      if (typeof source !== 'string') throw new Error(`fields.records must be a path, not ${quote(source)}.`);
    } else if (source !== null) checkSource(`fields.${key}`, source);
  }
  for (const [key, unit] of entriesOf('units', units, Object.keys(UNITS))) {
    const field = key as keyof typeof UNITS;
    if (typeof unit === 'string' && scaleOf(field, unit) !== undefined) continue;
    throw new Error(`units.${field} must be one of ${UNITS[field]}, not ${quote(unit)}.`);
  }
  checkChoice('dateOrder', dateOrder, ['dmy', 'mdy', 'ymd']);
  checkChoice('decimal', decimal, ['.', ',']);
}
