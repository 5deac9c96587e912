import { feature } from 'topojson-client';
import type { GeometryObject, Topology } from 'topojson-specification';
import { isObject } from '../../../globe-feeds/src/check-report.js';
import { quote } from '../../../globe-feeds/src/quote.js';
import { buffersOf } from './feature-table.js';
import { jsonDocuments } from './json/json-documents.js';
import { chooseLayers, crsOf, mendNumbers, notOfFormat, type Json } from './json/json-members.js';
import type { Reader } from './reader.js';
import { TableBuilder, type FeatureInput } from './table-builder.js';

/** An arc may be used any number of times, so a small file can stand for more than the memory holds. */
const MAX_VERTICES = 30_000_000;

/** The geometries of all objects, or of the one that `layer` names. Where several are read, a field names each one's. */
export default (({ files: [file], options }, { transfer, progress }) => {
  const builder = new TableBuilder();
  const warn = (sentence: string): void => builder.warn(sentence);
  const [{ value: topology }, ...more] = jsonDocuments(file.bytes, options.encoding, warn);
  if (!isObject(topology) || !isObject(topology.objects)) throw notOfFormat(topology, 'TopoJSON');
  if (more.length > 0) warn('Only the first of its topologies was read.');
  const { objects, transform } = topology;
  mendNumbers([topology.arcs, ...Object.values(isObject(transform) ? transform : {})]);
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && Number.isFinite(pair[0]) && Number.isFinite(pair[1]);
  if (transform != null && !(isObject(transform) && isPair(transform.scale) && isPair(transform.translate))) {
    throw new Error('Its "transform" must have a "scale" and a "translate" of two numbers each.');
  }

  const names = chooseLayers(Object.keys(objects), options.layer);
  const members = names.flatMap((name) => membersOf(objects[name]).map((object) => ({ name, object })));
  const arcs: unknown[] = Array.isArray(topology.arcs) ? topology.arcs : [];
  for (const { object } of members) mendNumbers([object, object.arcs]);
  const counts = members.map(({ object }) => verticesOf(object, arcs));
  if (counts.reduce((sum, count) => sum + (count || 0), 0) > MAX_VERTICES) {
    throw new Error(`Its shapes have more than the limit of ${MAX_VERTICES / 1e6} million vertices.`);
  }
  let field = 'layer';
  const has = ({ object: { properties } }: { object: Json }): boolean => isObject(properties) && field in properties;
  while (members.some(has)) field += '_';

  for (const [index, { name, object }] of members.entries()) {
    const place = `Feature ${index + 1} (in ${quote(name)})`;
    const geometry = Number.isNaN(counts[index]) ? undefined : geometryOf(topology, object);
    if (!geometry && object.type != null) {
      const cause = Number.isNaN(counts[index])
        ? 'refers to an arc that is not there'
        : `is no valid ${quote(object.type)}`;
      warn(`${place} has no shape: it ${cause}.`);
    }
    const own = isObject(object.properties) ? object.properties : {};
    const properties = names.length > 1 ? { ...own, [field]: name } : own;
    builder.add({ id: object.id, geometry, properties } as FeatureInput, place);
    progress(index / members.length);
  }
  const table = builder.finish({ crs: crsOf(topology, warn) });
  transfer(...buffersOf(table));
  return table;
}) satisfies Reader;

function geometryOf(topology: Json, object: Json): unknown {
  // Alone, a collection would be taken apart into features.
  const wrapped = { type: 'GeometryCollection' as const, geometries: [object as unknown as GeometryObject] };
  try {
    return feature(topology as unknown as Topology, wrapped).features[0].geometry;
  } catch {
    return undefined;
  }
}

function membersOf(object: unknown): Json[] {
  const isCollection = isObject(object) && object.type === 'GeometryCollection' && Array.isArray(object.geometries);
  return (isCollection ? (object.geometries as unknown[]) : [object]).filter(isObject);
}

/** NaN where an arc is missing. */
function verticesOf(part: unknown, arcs: readonly unknown[]): number {
  if (Array.isArray(part)) return (part as unknown[]).reduce<number>((sum, each) => sum + verticesOf(each, arcs), 0);
  if (isObject(part)) return verticesOf(part.arcs ?? [], arcs) + verticesOf(part.geometries ?? [], arcs);
  const arc = typeof part === 'number' ? arcs[part < 0 ? ~part : part] : undefined;
  return Array.isArray(arc) ? arc.length : NaN;
}
