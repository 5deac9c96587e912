import { isObject } from '../../../globe-feeds/src/check-report.js';
import { omitsFeatures } from '../../../globe-feeds/src/decoders/arcgis-answer.js';
import { quote } from '../../../globe-feeds/src/quote.js';
import { buffersOf, GEOMETRY_TYPES } from './feature-table.js';
import { jsonDocuments } from './json/json-documents.js';
import { crsOf, mendNumbers, MORE_ON_SERVER, notOfFormat, type Json } from './json/json-members.js';
import type { Reader } from './reader.js';
import { TableBuilder, type FeatureInput } from './table-builder.js';

const TYPES = new Map(GEOMETRY_TYPES.map((type) => [type?.toLowerCase(), type]));

/** Collections, features and bare geometries: alone, in a list, or one after the other. */
export default (({ files: [file], options }, { transfer, progress }) => {
  const builder = new TableBuilder();
  const warn = (sentence: string): void => builder.warn(sentence);
  const systems = new Set<string | undefined>();
  let name: string | undefined;
  let refusal: Error | undefined;

  for (const { value, line, span } of jsonDocuments(file.bytes, options.encoding, warn)) {
    const parts: unknown[] = Array.isArray(value) ? value : [value];
    for (const [at, part] of parts.entries()) {
      const place = line === undefined ? undefined : `The feature on line ${line}`;
      if (!isObject(part) || !(Array.isArray(part.features) || isFeature(part))) {
        refusal ??= notOfFormat(part, 'GeoJSON');
        warn(`${line === undefined ? `Item ${at + 1}` : `Line ${line}`} is not GeoJSON, and is left out.`);
        continue;
      }
      const features: unknown[] = Array.isArray(part.features) ? part.features : [part];
      systems.add(crsOf(part, warn) ?? crsWithin(features[0], warn));
      if (omitsFeatures(part)) warn(MORE_ON_SERVER);
      if (part.features && typeof part.name === 'string') name ??= part.name;
      for (let index = 0; index < features.length; index++) {
        add(builder, features[index], part.features ? undefined : place);
        progress(span[0] + ((span[1] - span[0]) * (at + index / features.length)) / parts.length);
      }
    }
  }
  if (refusal && systems.size === 0) throw refusal;
  if (systems.size > 1 && options.crs === undefined) {
    const names = [...systems].slice(0, 3).map((system) => quote(system ?? 'WGS84'));
    throw new Error(
      `Its parts are in different coordinate systems: ${names.join(', ')}. Split it, or set the option "crs".`,
    );
  }
  const table = builder.finish({ name, crs: [...systems][0] });
  transfer(...buffersOf(table));
  return table;
}) satisfies Reader;

const isGeometry = (value: Json): boolean => 'type' in value && ('coordinates' in value || 'geometries' in value);
const isFeature = (value: Json): boolean => value.type === 'Feature' || 'geometry' in value || isGeometry(value);

/** PostGIS names the system on each geometry. */
function crsWithin(feature: unknown, warn: (sentence: string) => void): string | undefined {
  if (!isObject(feature)) return undefined;
  return crsOf(feature, warn) ?? (isObject(feature.geometry) ? crsOf(feature.geometry, warn) : undefined);
}

function add(builder: TableBuilder, feature: unknown, place: string | undefined): void {
  const warn = (fault: string): void => builder.warn(`${place ?? `Feature ${builder.size + 1}`} ${fault}`);
  if (!isObject(feature)) return warn(`is ${quote(feature)}, and is left out.`);
  const { id, properties } = feature;
  let geometry = 'geometry' in feature || !isGeometry(feature) ? feature.geometry : feature;
  if (isObject(geometry) && typeof geometry.type === 'string' && !GEOMETRY_TYPES.includes(geometry.type as never)) {
    geometry = { ...geometry, type: TYPES.get(geometry.type.toLowerCase()) ?? geometry.type };
  }
  mendNumbers(geometry);
  // PHP writes an empty object as an empty list.
  if (properties != null && !isObject(properties) && !(Array.isArray(properties) && properties.length === 0)) {
    warn(`has ${quote(properties)} as its properties, where an object belongs.`);
  }
  builder.add({ id, geometry, properties: isObject(properties) ? properties : undefined } as FeatureInput, place);
}
