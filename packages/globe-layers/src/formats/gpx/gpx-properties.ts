import { isoTime } from '../iso-dates.js';
import { numberOf, textOf, type Element } from '../xml/element.js';
import { setProperty, Untyped } from '../xml/loose-properties.js';
import type { XmlTimes } from '../xml/xml-values.js';

const KINDS: Readonly<Record<string, string>> = { wpt: 'waypoint', rte: 'route', trk: 'track' };
const TEXTS = new Set('name cmt desc src sym type fix url urlname'.split(' '));
const NUMBERS = new Set(
  'ele magvar geoidheight sat hdop vdop pdop ageofdgpsdata dgpsid number course speed'.split(' '),
);

/** The fields of a waypoint, route or track under GPX's own names. `times` are those of its points. */
export function gpxProperties(element: Element, clock: XmlTimes, times: readonly number[]): Map<string, unknown> {
  const properties = new Map<string, unknown>();
  const set = (name: string, value: unknown): void => setProperty(properties, name, value);
  const extension = (each: Element): void => {
    const text = each.children.length === 0 ? textOf(each) : undefined;
    if (text !== undefined) set(each.written, new Untyped(text));
    each.children.forEach(extension);
  };
  const others: Element[] = [];
  for (const each of element.children) {
    if (TEXTS.has(each.name)) set(each.name, textOf(each));
    else if (NUMBERS.has(each.name)) set(each.name, numberOf(each) ?? textOf(each));
    else if (each.name === 'time') set('time', clock.text(each));
    else if (each.name === 'link') {
      set('url', each.attributes?.get('href'));
      set('urlname', textOf(each, 'text'));
    } else others.push(each);
  }
  set('kind', KINDS[element.name]);
  const known = times.filter(Number.isFinite);
  if (known.length > 0) {
    set('begin', isoTime(known.reduce((a, b) => Math.min(a, b))));
    set('end', isoTime(known.reduce((a, b) => Math.max(a, b))));
  }
  others.forEach(extension);
  return properties;
}
