import { TimeReader } from '../../../globe-feeds/src/decoders/table/times.js';
import type { ReadOptions } from './reader.js';

const ISO = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])(T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.(?!000)\d{3})?Z)?$/;
const PLAIN_CLOCK = /^([\d./-]{8,10})[T ]((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?$/;
const MAX_DAYS = 50_000;
const CLOCK = /\d:\d\d|\dT\d{4}/;
const ZONE = /(:\d\d|T\d{4})[\d.,:]*( ?[ap]\.?m\b\.?)? ?([+\-−]\d|(?![AP]M\b)[A-Z]{1,5}\b|z$)/;

/** Reads dates and times in the spellings that feeds take. */
export class IsoDates {
  readonly #times: TimeReader;
  readonly #zoned: boolean;
  readonly #days = new Map<string, string>();

  constructor(options: Pick<ReadOptions, 'timeZone' | 'dateOrder'>) {
    this.#times = new TimeReader(options);
    this.#zoned = options.timeZone !== undefined;
  }

  /** Epoch milliseconds. A time with no zone is in that of the options, or in UTC. Throws for what is no time. */
  instant(written: string): number {
    return ISO.test(written) ? Date.parse(written) : this.#times.text(written, !this.#zoned);
  }

  /** ISO 8601: a day alone, a time in UTC, or a time with no zone where none is known. Throws for what is no date. */
  text(written: string): string {
    if (ISO.test(written)) return written;
    // Reading a day is slow, and rows share few days. The times of day that follow are mostly plain.
    const [, day = written, clock, seconds = ':00'] = (this.#zoned ? undefined : PLAIN_CLOCK.exec(written)) ?? [];
    let text = this.#days.get(day);
    if (text === undefined) {
      text = this.#read(day);
      if (text.length === 10 && this.#days.size < MAX_DAYS) this.#days.set(day, text);
    }
    return clock ? `${text}T${clock}${seconds}` : text;
  }

  #read(written: string): string {
    if (!CLOCK.test(written)) return isoTime(this.#times.text(written, true)).slice(0, 10);
    const text = isoTime(this.instant(written));
    return this.#zoned || ZONE.test(written) ? text : text.slice(0, -1);
  }
}

export function isoTime(time: number): string {
  return new Date(time).toISOString().replace('.000Z', 'Z');
}
