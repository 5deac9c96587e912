import { isObject } from '../../../../globe-feeds/src/check-report.js';
import { serviceError, serviceMessage } from '../../../../globe-feeds/src/decoders/service-error.js';
import { quote } from '../../../../globe-feeds/src/quote.js';

export type Json = Record<string, unknown>;

export const MORE_ON_SERVER =
  'Features are missing: the service has more than it sent (exceededTransferLimit). Narrow the query with where or geometry.';

/** The error for JSON that is not of a format: a service's own words, or else what it has. */
export function notOfFormat(value: unknown, format: string): Error {
  const words = isObject(value) ? serviceMessage(value) : undefined;
  if (words) return serviceError(words);
  const keys = isObject(value) ? Object.keys(value) : [];
  const shown = keys.slice(0, 6).map(quote).join(', ') + (keys.length > 6 ? ' and more' : '');
  return new Error(
    `It is JSON, but not ${format}: it ${keys.length > 0 ? `has the members ${shown}` : `is ${quote(value)}`}.`,
  );
}

/** The `crs` member of GeoJSON from before RFC 7946. Undefined for WGS84, in which longitude comes first by any name. */
export function crsOf({ crs }: Json, warn: (sentence: string) => void): string | undefined {
  if (crs == null) return undefined;
  const { name, code, urn, href } = isObject(crs) && isObject(crs.properties) ? crs.properties : ({} as Json);
  const given = [crs, name, urn, code].find((each) => typeof each === 'string' || typeof each === 'number');
  const text = String(given ?? (typeof href === 'string' ? href : '')).trim();
  const number = /^(?:[^[+]*EPSG\b.*?\b)?(\d{4,6})(?:\/[a-z]\w*)?\/?$/i.exec(text.slice(0, 200))?.[1];
  if (/CRS:?84h?$/i.test(text) || number === '4326' || number === '4979') return undefined;
  if (number) return `EPSG:${number}`;
  if (given !== undefined) return text;
  warn('Its "crs" member names no coordinate system, so WGS84 is assumed. If that is wrong, set the option "crs".');
  return undefined;
}

/** The names of a file's layers that the option `layer` selects: all, or the one of that name. */
export function chooseLayers(names: readonly string[], layer: string | undefined): readonly string[] {
  if (layer === undefined) return names;
  const found =
    names.find((name) => name === layer) ?? names.find((name) => name.toLowerCase() === layer.toLowerCase());
  if (found !== undefined) return [found];
  throw new Error(`There is no layer ${quote(layer)}. There is ${names.slice(0, 20).map(quote).join(', ') || 'none'}.`);
}

/** Turns coordinates that are written as text into numbers, in place. It takes nested lists, or a geometry. */
export function mendNumbers(part: unknown): void {
  if (isObject(part)) return mendNumbers(part.coordinates ?? part.geometries);
  if (!Array.isArray(part)) return;
  for (let at = 0; at < part.length; at++) {
    if (typeof part[at] === 'string') part[at] = numberOf(part[at]);
    else if (typeof part[at] === 'object') mendNumbers(part[at]);
  }
}

/** Other values stay as they are, for the message that names them. */
export function numberOf(value: unknown): unknown {
  return typeof value === 'string' && /^\s*[+-]?[\d.]/.test(value) && Number.isFinite(Number(value))
    ? Number(value)
    : value;
}
