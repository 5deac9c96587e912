import { Fix } from '../prediction/fix.js';
import type { TrackScene } from './track-scene.js';
import { describeTrack, type Track } from './track.js';

/** The name of a property, or of id, lon, lat, alt, time, speed, course, heading or verticalRate; or a function. */
export type Field<Value = unknown, Item = Track> = string | ((item: Item) => Value);

/** A value that a field must equal, a list of such, or a range with both ends included. */
export type Condition =
  string | number | boolean | readonly (string | number | boolean)[] | { readonly min?: number; readonly max?: number };

/** Conditions by field, all of which must hold; or a function. */
export type Where<Item = Track> = Readonly<Record<string, Condition>> | ((item: Item) => boolean);

const MOTION_FIELDS = {
  lon: 'lon',
  lat: 'lat',
  alt: 'alt',
  time: 'time',
  speed: 'speed',
  course: 'course',
  heading: 'facing',
  verticalRate: 'verticalRate',
} as const;

/** Reads a field by slot, as it was last reported. A property of the same name comes first. */
export function fieldReader(
  { store, timing, host }: Pick<TrackScene, 'store' | 'timing' | 'host'>,
  field: Field,
): (slot: number) => unknown {
  if (typeof field === 'function') {
    let failed = false;
    return (slot) => {
      const track = describeTrack(store, slot, host.now(), timing);
      try {
        return track && field(track);
      } catch (error) {
        // One odd object must not cost the rest of a batch, nor flood the console.
        if (!failed) host.reportError(error);
        failed = true;
        return undefined;
      }
    };
  }
  if (typeof field !== 'string')
    throw new TypeError(`A field is a name or a function, but got ${JSON.stringify(field)}.`);
  const fix = new Fix();
  const ofMotion = Object.hasOwn(MOTION_FIELDS, field) ? MOTION_FIELDS[field as keyof typeof MOTION_FIELDS] : undefined;
  return (slot) => {
    const properties = store.propertiesAt(slot);
    if (Object.hasOwn(properties, field)) return properties[field];
    if (field === 'id') return store.idAt(slot);
    const value = ofMotion && store.fixAt(slot, fix)[ofMotion];
    return Number.isNaN(value) ? undefined : value;
  };
}

export function whereTest<Item>(
  where: Where<Item>,
  readerOf: (field: Field<unknown, Item>) => (slot: number) => unknown,
): (slot: number) => boolean {
  if (typeof where === 'function') {
    const read = readerOf(where);
    return (slot) => Boolean(read(slot));
  }
  if (typeof where !== 'object' || where === null || Array.isArray(where)) {
    throw new TypeError(`Conditions are an object such as { alt: { min: 1000 } }, but got ${JSON.stringify(where)}.`);
  }
  const tests = Object.entries(where).map(([field, condition]) => ({
    read: readerOf(field),
    holds: conditionTest(field, condition),
  }));
  return (slot) => tests.every(({ read, holds }) => holds(read(slot)));
}

function conditionTest(field: string, condition: Condition): (value: unknown) => boolean {
  if (typeof condition !== 'object') return (value) => value === condition;
  if (Array.isArray(condition)) {
    const allowed = new Set<unknown>(condition);
    return (value) => allowed.has(value);
  }
  const { min = -Infinity, max = Infinity, ...rest } = { ...condition } as { min?: number; max?: number };
  if (condition === null || Object.keys(rest).length > 0 || typeof min !== 'number' || typeof max !== 'number') {
    throw new TypeError(
      `The condition on "${field}" is a value, a list or { min, max }, but got ${JSON.stringify(condition)}.`,
    );
  }
  return (value) => typeof value === 'number' && value >= min && value <= max;
}
