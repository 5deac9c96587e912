import { isoTime } from '../iso-dates.js';
import { childOf, childrenOf, flagOf, numberOf, textOf, type Element } from '../xml/element.js';
import { setProperty, Untyped } from '../xml/loose-properties.js';
import type { XmlTimes } from '../xml/xml-values.js';

const OWN = new Set('name description snippet address visibility open styleurl balloonvisibility'.split(' '));

/** The type of each field, by the id or name of its schema. */
export type Schemas = Map<string, ReadonlyMap<string, string>>;

export interface PropertyContext {
  readonly schemas: Schemas;
  readonly clock: XmlTimes;
  /** The names of the folders round it, outermost first. */
  readonly folders: readonly string[];
  /** The time stamp or span that it has, or else the nearest folder. */
  readonly time: Element | undefined;
}

export function addSchema(schemas: Schemas, schema: Element): void {
  const fields = childrenOf(schema, 'simplefield').map(
    ({ attributes }) => [attributes?.get('name') ?? '', attributes?.get('type') ?? ''] as const,
  );
  const types = new Map(fields);
  for (const key of ['name', 'id']) schemas.set(schema.attributes?.get(key) ?? '', types);
}

/** `times` are those of the placemark's track. */
export function kmlProperties(
  placemark: Element,
  { schemas, clock, folders, time }: PropertyContext,
  times: readonly number[],
): Map<string, unknown> {
  const properties = new Map<string, unknown>();
  const set = (name: string | undefined, value: unknown): void => setProperty(properties, name || 'data', value);
  for (const name of ['name', 'description', 'snippet', 'address']) set(name, textOf(placemark, name));
  const other = (element: Element): void => {
    if (element.children.length === 0) set(element.written, typed(element, undefined));
    element.children.forEach(other);
  };
  for (const data of childOf(placemark, 'extendeddata')?.children ?? []) {
    if (data.name === 'data') set(data.attributes?.get('name'), typed(childOf(data, 'value'), undefined));
    else if (data.name === 'schemadata') {
      const types = schemas.get(data.attributes?.get('schemaurl')?.replace(/^.*#/, '') ?? '');
      for (const field of childrenOf(data, 'simpledata')) {
        const name = field.attributes?.get('name');
        set(name, typed(field, types?.get(name ?? '')));
      }
    } else other(data);
  }
  // Before ExtendedData, a placemark's own fields were elements of it.
  for (const each of placemark.children) if (each.children.length === 0 && !OWN.has(each.name)) other(each);
  const known = times.filter(Number.isFinite);
  const extreme = (pick: (a: number, b: number) => number): string | undefined =>
    known.length > 0 ? isoTime(known.reduce((a, b) => pick(a, b))) : undefined;
  set('timestamp', clock.text(childOf(time, 'when')));
  set('begin', clock.text(childOf(time, 'begin')) ?? extreme(Math.min));
  set('end', clock.text(childOf(time, 'end')) ?? extreme(Math.max));
  set('folder', folders.join(' / ') || undefined);
  if (flagOf(placemark, 'visibility') === false) set('visibility', 0);
  return properties;
}

function typed(element: Element | undefined, type: string | undefined): unknown {
  const text = textOf(element);
  if (text === undefined) return undefined;
  if (!type) return new Untyped(text);
  if (/bool/.test(type)) return flagOf(element);
  const isNumber = /int|short|float|double/.test(type) && !/^-?(0\d+|\d{16,})$/.test(text);
  return (isNumber ? numberOf(element) : undefined) ?? text;
}
