import { isObject } from '../../../../globe-feeds/src/check-report.js';
import { omitsFeatures } from '../../../../globe-feeds/src/decoders/arcgis-answer.js';
import { quote } from '../../../../globe-feeds/src/quote.js';
import { buffersOf } from '../feature-table.js';
import type { FeatureGeometry } from '../geojson-types.js';
import { jsonDocuments } from '../json/json-documents.js';
import { chooseLayers, MORE_ON_SERVER, notOfFormat, type Json } from '../json/json-members.js';
import type { Reader } from '../reader.js';
import { TableBuilder, type FeatureInput } from '../table-builder.js';
import { esriCrs, esriGeometry } from './esri-geometry.js';

/** A feature set, with the members of its layer's definition where it has one. */
type FeatureSet = Json & { readonly features: readonly unknown[] };

/** The answer to an ArcGIS query or identify, or one layer of a feature collection or a web map. */
export default (({ files: [file], options }, { transfer, progress }) => {
  const builder = new TableBuilder();
  const warn = (sentence: string): void => builder.warn(sentence);
  const documents = [...jsonDocuments(file.bytes, options.encoding, warn)].map(({ value }) => value);
  const sets = documents.flatMap((document) => setsIn(document));
  if (sets.length === 0) throw refusalOf(documents[0]);

  // Sets of one name are pages of one layer. A sketch has an empty layer for each kind of shape that was not drawn.
  const nameOf = (set: FeatureSet): string => (typeof set.name === 'string' ? set.name : '');
  const filled = sets.filter(({ features }) => features.length > 0);
  const names = [...new Set((options.layer === undefined && filled.length > 0 ? filled : sets).map(nameOf))];
  const [name, ...others] = chooseLayers(names, options.layer);
  if (others.length > 0) {
    warn(
      `Only ${quote(name)} was read. To read ${others.slice(0, 8).map(quote).join(' or ')}, set the option "layer".`,
    );
  }
  const pages = sets.filter((set) => nameOf(set) === name);
  if (omitsFeatures(pages[pages.length - 1])) warn(MORE_ON_SERVER);
  const systems = new Set<string>();
  const total = pages.reduce((sum, { features }) => sum + features.length, 0);
  for (const page of pages) addSet(builder, page, systems, () => progress(builder.size / total));
  if (systems.size > 1 && options.crs === undefined) {
    throw new Error(
      `Its features are in different coordinate systems: ${[...systems].slice(0, 3).map(quote).join(', ')}.`,
    );
  }

  const [crs] = systems;
  const { drawingInfo } = pages[0];
  const table = builder.finish({ name: name || undefined, crs: crs === 'EPSG:4326' ? undefined : crs, drawingInfo });
  transfer(...buffersOf(table));
  return table;
}) satisfies Reader;

function setsIn(value: unknown, fallbackName?: string): FeatureSet[] {
  if (Array.isArray(value)) {
    return isFeature(value[0])
      ? [{ features: value }]
      : value.flatMap((each, at) => setsIn(each, fallbackName ?? String(at)));
  }
  if (!isObject(value)) return [];
  const { features, results, featureSet, layerDefinition, featureCollection, layers, operationalLayers, title } = value;
  const name = typeof title === 'string' ? title : fallbackName;
  if (Array.isArray(features)) return [{ name, ...value, features }];
  if (Array.isArray(results) && results.every(isFeature)) return [{ features: results }];
  if (isFeature(value)) return [{ features: [value] }];
  const definition = isObject(layerDefinition) ? layerDefinition : {};
  if (isObject(featureSet) && Array.isArray(featureSet.features)) {
    return [{ name, ...definition, ...featureSet, features: featureSet.features }];
  }
  return setsIn(
    featureCollection ?? layers ?? operationalLayers,
    typeof title === 'string' || featureCollection ? name : undefined,
  );
}

function isFeature(value: unknown): value is Json {
  return isObject(value) && ('attributes' in value || 'geometry' in value);
}

function refusalOf(value: unknown): Error {
  if (isObject(value) && !value.error && (value.layers || value.operationalLayers || value.fields)) {
    return new Error(
      'It describes an ArcGIS service or layer, and has no features. Ask a layer for them: …/0/query?where=1=1&outFields=*&f=json.',
    );
  }
  return notOfFormat(value, 'Esri JSON');
}

function addSet(builder: TableBuilder, set: FeatureSet, systems: Set<string>, onFeature: () => void): void {
  const fields = (Array.isArray(set.fields) ? set.fields : [])
    .filter(isObject)
    .filter(({ name }) => typeof name === 'string');
  const namesOf = (type: string): string[] =>
    fields.filter((field) => field.type === type).map(({ name }) => name as string);
  const dates = namesOf('esriFieldTypeDate');
  const [idField] = [set.objectIdFieldName, set.objectIdField, ...namesOf('esriFieldTypeOID')].filter(
    (name): name is string => typeof name === 'string' && name !== '',
  );
  for (const { name, type } of fields) if (type !== 'esriFieldTypeGeometry') builder.column(name as string);
  const setCrs = esriCrs(set.spatialReference);
  const extentCrs = isObject(set.extent) ? esriCrs(set.extent.spatialReference) : undefined;

  for (const feature of set.features) {
    if (!isObject(feature)) {
      builder.warn(`Feature ${builder.size + 1} is ${quote(feature)}, and is left out.`);
      continue;
    }
    const properties = isObject(feature.attributes) ? feature.attributes : {};
    for (const name of dates) {
      const date = typeof properties[name] === 'number' ? new Date(properties[name]).toJSON() : undefined;
      if (date) properties[name] = date;
    }
    let geometry: FeatureGeometry | null = null;
    try {
      geometry = esriGeometry(feature.geometry, set);
    } catch (error) {
      builder.warn(`Feature ${builder.size + 1} has no shape: ${(error as Error).message}`);
    }
    const crs = geometry && (esriCrs((feature.geometry as Json).spatialReference) ?? setCrs ?? extentCrs);
    if (crs) systems.add(crs);
    builder.add({ id: idField && properties[idField], geometry, properties } as FeatureInput);
    onFeature();
  }
}
