import { messageOf } from '../../../../globe-feeds/src/quote.js';
import type { Warn } from '../file-text.js';
import { IsoDates } from '../iso-dates.js';
import type { ReadOptions } from '../reader.js';
import type { Element } from './element.js';
import type { XmlDocument } from './xml-document.js';

/** Reads the times of one document. One that cannot be read gets a warning with its line. */
export class XmlTimes {
  readonly #dates: IsoDates;
  readonly #document: XmlDocument;
  readonly #warn: Warn;

  constructor(document: XmlDocument, { timeZone, dateOrder }: ReadOptions, warn: Warn) {
    this.#dates = new IsoDates({ timeZone: timeZone ?? 'UTC', dateOrder });
    [this.#document, this.#warn] = [document, warn];
  }

  /** Epoch milliseconds, or NaN. */
  instant(element: Element | undefined): number {
    return this.#read(element, (text) => this.#dates.instant(text)) ?? NaN;
  }

  /** ISO 8601, or as it is written where it is no date. A year or a month alone is a time in KML. */
  text(element: Element | undefined): string | undefined {
    const iso = this.#read(element, (text) => (/^-?\d{4}(-\d\d)?$/.test(text) ? text : this.#dates.text(text)));
    return iso ?? (element?.text.trim() || undefined);
  }

  #read<Value>(element: Element | undefined, read: (text: string) => Value): Value | undefined {
    const text = element?.text.trim();
    if (!element || !text) return undefined;
    try {
      return read(text);
    } catch (error) {
      this.#warn(`Line ${this.#document.lineOf(element)}: ${messageOf(error)}`);
      return undefined;
    }
  }
}

/** Throws for a position that is not on the globe. */
export function checkDegrees(position: readonly number[]): readonly number[] {
  const [lon, lat] = position;
  if (Math.abs(lon) > 360) throw new Error(`longitude ${lon} is not in degrees.`);
  if (Math.abs(lat) > 90) throw new Error(`latitude ${lat} is outside -90..90. Are longitude and latitude swapped?`);
  return position;
}
