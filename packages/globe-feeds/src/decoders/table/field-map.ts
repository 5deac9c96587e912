import { isObject } from '../../check-report.js';
import { messageOf, quote } from '../../quote.js';
import type { Draft } from '../batch-builder.js';
import type { FormatOptions } from '../format-options.js';
import { checkOptions } from './check-options.js';
import { planColumns, type Column, type Place, type Plan } from './column-plan.js';
import { NO_VALUE, NumberReader } from './numbers.js';
import { valueAt } from './paths.js';
import { likelyUnixTime, TimeReader } from './times.js';
import { scaleOf, type Measure } from './unit-names.js';

type Values = readonly unknown[];

/** Records of one source have few different sets of keys. */
const MAX_PLANS = 256;
const MAX_KEYS = 4096;

/** Turns the records of one source, whatever their keys, into reports: by `fields` and `units`, or by common names. */
export class FieldMapper {
  readonly numbers: NumberReader;
  readonly #times: TimeReader;
  readonly #options: FormatOptions;
  readonly #cells: boolean;
  readonly #timeScale: number | undefined;
  readonly #plans = new Map<string, Plan>();
  #last?: { keys: readonly string[]; given: string; plan: Plan };

  /** Throws for bad options. With `cells`, every value is text, as in CSV, and properties get types by their looks. */
  constructor(options: FormatOptions, cells = false) {
    checkOptions(options);
    this.numbers = new NumberReader(options.decimal);
    this.#times = new TimeReader(options);
    this.#options = options;
    this.#cells = cells;
    this.#timeScale = scaleOf('time', options.units?.time ?? '');
  }

  /**
   * Throws for a value that cannot be read. `given` is what is known apart from the record, such as a feature's
   * position, in the library's units: `fields` overrules it, and common names do not. The id is undefined where there
   * is none, so that the caller can put in its own.
   */
  read(record: object, given: Draft = {}): Draft {
    const known = Object.entries(given).filter(([, value]) => value != null);
    const fields = known.map(([field]) => field);
    const draft = this.readValues(this.plan(Object.keys(record), fields), Object.values(record));
    return known.length === 0 ? draft : { ...Object.fromEntries(known), ...draft };
  }

  /** The id as the record has it, to name a record that cannot be read. */
  idOf(record: unknown): unknown {
    if (!isObject(record) || Object.keys(record).length > MAX_KEYS) return undefined;
    const { id } = this.plan(Object.keys(record)).columns;
    return id && this.#valueOf(id, Object.values(record));
  }

  plan(keys: readonly string[], givenFields: readonly string[] = []): Plan {
    const [last, given] = [this.#last, givenFields.join()];
    if (last?.given === given && last.keys.length === keys.length && keys.every((key, at) => key === last.keys[at])) {
      return last.plan;
    }
    if (keys.length > MAX_KEYS) throw new Error(`it has ${keys.length} fields, and the limit is ${MAX_KEYS}.`);
    const name = JSON.stringify([given, keys]);
    const plan = this.#plans.get(name) ?? planColumns(keys, this.#options, givenFields);
    if (this.#plans.size >= MAX_PLANS) this.#plans.clear();
    if (name.length < 16_384) this.#plans.set(name, plan);
    this.#last = { keys, given, plan };
    return plan;
  }

  /** Like `read`, for values in the order of the plan's keys. The result has no keys for what is unknown. */
  readValues(plan: Plan, values: Values): Record<string, unknown> {
    const draft: Record<string, unknown> = {};
    let properties: Record<string, unknown> | undefined;
    const { id, time, date } = plan.columns;
    const name = id && idText(this.#valueOf(id, values));
    if (name !== undefined) draft.id = name;
    // The position goes first: it shows the decimal mark beyond doubt.
    for (const column of plan.measures) {
      const value = this.#present(column, values);
      if (value === undefined) continue;
      const isPosition = column.field === 'lon' || column.field === 'lat';
      // "track": "Main line" is no course.
      if (
        column.guessed &&
        !isPosition &&
        typeof value !== 'number' &&
        !(typeof value === 'string' && /\d/.test(value))
      ) {
        (properties ??= {})[column.name] = value;
        continue;
      }
      const number = this.#measure(column, value);
      if (number !== undefined) draft[column.field] = number;
    }
    const instant = this.#time(time, date, values);
    if (instant !== undefined) draft.time = instant;
    // Beside a whole time, a date is about something else.
    const day = instant !== undefined && time && this.#present(date, values);
    if (date && day && !isTimeOfDay(this.#present(time, values) ?? '0:00')) (properties ??= {})[date.name] = day;
    for (const property of plan.properties) {
      let value = this.#valueOf(property, values);
      if (value === undefined || (this.#cells && value === '')) continue;
      if (this.#cells && !property.text) value = this.#typed(value as string);
      properties ??= {};
      if (property.name === '__proto__') properties = { ...properties, [property.name]: value };
      else properties[property.name] = value;
    }
    if (properties) draft.properties = properties;
    return draft;
  }

  #valueOf({ index, steps }: Place, values: Values): unknown {
    return steps.length === 0 ? values[index] : valueAt(values[index], steps);
  }

  #present(place: Place | undefined, values: Values): unknown {
    const value = place && this.#valueOf(place, values);
    if (typeof value !== 'string') return value ?? undefined;
    const text = value.trim();
    return text === '' || (this.#cells && NO_VALUE.test(text)) ? undefined : text;
  }

  #typed(text: string): unknown {
    return /^(true|false)$/i.test(text) ? text.length === 4 : this.numbers.quantity(text);
  }

  #measure(column: Column, value: unknown): number | undefined {
    if (column.fault) throw new Error(column.fault);
    const field = column.field as Measure;
    let [number, scale] = [value, column.scale];
    try {
      if (typeof value === 'string') [number, scale = column.scale] = this.#written(field, value);
    } catch (error) {
      throw new Error(`${column.name} ${messageOf(error)}`, { cause: error });
    }
    if (typeof number !== 'number' || !Number.isFinite(number)) {
      throw new Error(`${column.name} must be a finite number, not ${quote(value)}.`);
    }
    return number === column.none ? undefined : number * (scale ?? 1);
  }

  /** The number in a text, and the scale of the unit behind it. */
  #written(field: Measure, text: string): [number, number?] {
    if (field === 'lon' || field === 'lat') return [this.numbers.coordinate(text, field === 'lon' ? 'EW' : 'NS')];
    const small = field === 'course' || field === 'heading';
    const number = this.numbers.read(text, small);
    const [, digits, unit] = (Number.isNaN(number) && /^(.{0,40}\d)\s?(\D{1,12})$/.exec(text)) || [];
    if (unit === undefined) return [number];
    const scale = small && /^[°º]$/.test(unit) ? 1 : scaleOf(field, unit);
    return scale === undefined ? [NaN] : [this.numbers.read(digits, small), scale];
  }

  #time(time: Column | undefined, date: Column | undefined, values: Values): number | undefined {
    const [clock, day] = [this.#present(time, values), this.#present(date, values)];
    const column = clock === undefined ? date : time;
    const value = clock ?? day;
    if (!column || value === undefined) return undefined;
    const utc = Boolean(time?.utc || date?.utc);
    try {
      if (typeof value !== 'string' && typeof value !== 'number')
        throw new Error(`must be a time, not ${quote(value)}.`);
      if ((typeof day === 'string' || typeof day === 'number') && isTimeOfDay(value)) {
        // A spreadsheet writes midnight behind a date that has no time.
        const dayAlone = String(day).replace(/[T ]0?0:00(:00(\.0+)?)?$/, '');
        return this.#times.text(`${dayAlone} ${String(value).replace(/^(\d\d)(\d\d)(\d\d)/, '$1:$2:$3')}`, utc);
      }
      const count = typeof value === 'number' ? value : this.numbers.read(value, false);
      const scale = column.scale ?? this.#timeScale;
      if (Number.isNaN(count)) return this.#times.text(String(value), utc);
      // In the library's own reports, any number is milliseconds.
      const own = typeof value === 'number' && column.name === 'time' && scale === undefined;
      if (own && !(value >= 1e9 && value < 1e10) && value < 1e14) return value;
      return (own ? likelyUnixTime(count) : undefined) ?? this.#times.count(count, scale, utc);
    } catch (error) {
      throw new Error(`${column.name} ${messageOf(error)}`, { cause: error });
    }
  }
}

function isTimeOfDay(value: unknown): boolean {
  return typeof value === 'string' && /^\d\d?:\d\d|^\d{6}(\.\d+)?Z?$/.test(value);
}

function idText(id: unknown): unknown {
  if (typeof id === 'string') return id.normalize();
  if (Number.isInteger(id) && !Number.isSafeInteger(id)) {
    throw new Error('a number this large loses digits. Write the id as a string.');
  }
  return Number.isFinite(id) ? String(id) : (id ?? undefined);
}
