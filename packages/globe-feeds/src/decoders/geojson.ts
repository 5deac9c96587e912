import { isObject } from '../check-report.js';
import { quote } from '../quote.js';
import { noteOmissions } from './arcgis-answer.js';
import type { BatchBuilder, Draft } from './batch-builder.js';
import { EARTHQUAKE } from './defaults.js';
import { distinctIds, featureDefaults } from './features.js';
import { known, numberField, textField, unixTimeField } from './fields.js';
import { jsonFormat } from './format.js';
import { FieldMapper } from './table/field-map.js';
import { timeField } from './time-field.js';

type Json = Record<string, unknown>;

const GEOMETRY_TYPES = /^((multi)?(point|linestring|polygon)|geometrycollection)$/;

/** Point features, with their motion among their properties; lines with a time for each vertex; USGS earthquakes. */
export default jsonFormat({
  shape: 'a GeoJSON Feature or FeatureCollection',
  snapshot: true,
  recognises: (value): value is Json | unknown[] =>
    Array.isArray(value) ? value.some(isFeature) : isFeature(value) || isCollection(value),
  open(options) {
    const mapper = new FieldMapper(options);
    return (document, batch) => {
      const features = isCollection(document) ? document.features : [document].flat();
      const streamed = isFeature(document);
      if (streamed) batch.snapshot = false;
      if (isCollection(document)) readHead(document, batch);
      const distinct = distinctIds();
      let index = 0;
      batch.addAll('features', features, {
        idOf: (feature) => (isObject(feature) ? (feature.id ?? mapper.idOf(feature.properties)) : undefined),
        read(feature) {
          const number = String(++index);
          if (!isFeature(feature)) throw new Error('it is not an object whose "type" is "Feature".');
          const draft = readFeature(feature, mapper, options.id ?? (streamed ? undefined : number), batch);
          if (draft) batch.defaults ??= featureDefaults(draft, streamed);
          return draft && distinct(draft);
        },
      });
    };
  },
});

function typeOf(value: Json): string | undefined {
  return textField(value.type)?.toLowerCase();
}

function isFeature(value: unknown): value is Json {
  return isObject(value) && typeOf(value) === 'feature';
}

function isCollection(value: unknown): value is Json & { features: unknown[] } {
  return isObject(value) && typeOf(value) === 'featurecollection' && Array.isArray(value.features);
}

function readHead(collection: Json, batch: BatchBuilder): void {
  const { crs, metadata } = collection;
  noteOmissions(collection, batch);
  const system = isObject(crs) && isObject(crs.properties) ? textField(crs.properties.name) : undefined;
  if (system && !/CRS:?84|4326|4979|4269|4258/.test(system)) {
    throw new Error(`The GeoJSON is in the coordinate system ${quote(system)}. A feed needs WGS84 degrees.`);
  }
  if (isObject(metadata) && typeof metadata.generated === 'number')
    batch.time = unixTimeField('generated', metadata.generated);
}

function readFeature(
  feature: Json,
  mapper: FieldMapper,
  spareId: string | undefined,
  batch: BatchBuilder,
): Draft | undefined {
  const geometry = isObject(feature.geometry) ? feature.geometry : {};
  const [type, coordinates] = [typeOf(geometry), geometry.coordinates];
  if (type && !GEOMETRY_TYPES.test(type)) throw new Error(`${quote(geometry.type)} is no type of geometry.`);
  const { coordTimes, coordinateProperties, ...properties } = isObject(feature.properties)
    ? feature.properties
    : ({} as Json);
  const id = textField(feature.id);
  if (type === 'point' && 'mag' in properties && ('magType' in properties || 'net' in properties)) {
    batch.defaults = EARTHQUAKE;
    return readEarthquake(id, placeOf(coordinates), properties);
  }
  const times = coordTimes ?? (isObject(coordinateProperties) ? coordinateProperties.times : undefined);
  const timed = type === 'linestring' && Array.isArray(coordinates) && Array.isArray(times);
  if (type !== 'point' && !timed) return void batch.skipped++;

  const draft = mapper.read(properties, { id, ...placeOf(timed ? coordinates[0] : coordinates) });
  if (!timed) return { ...draft, id: draft.id ?? spareId };
  batch.defaults ??= { label: 'name' };
  batch.addAll('coordinates', [...coordinates.keys()], {
    idOf: () => draft.id ?? spareId,
    read: (at) => ({
      id: draft.id ?? spareId,
      ...placeOf(coordinates[at as number]),
      time: timeField(times[at as number]),
      properties: at === 0 ? draft.properties : undefined,
    }),
  });
  return undefined;
}

function placeOf(coordinates: unknown): Draft {
  if (!Array.isArray(coordinates) || coordinates.length < 2) {
    throw new Error(`coordinates must be [longitude, latitude], not ${quote(coordinates)}.`);
  }
  const [lon, lat, alt] = coordinates as unknown[];
  return { lon, lat, alt };
}

/** The third coordinate is kilometres down. */
function readEarthquake(id: string | undefined, { lon, lat, alt }: Draft, quake: Json): Draft {
  const depthKm = numberField('depth', alt);
  return {
    id: id ?? textField(quake.code),
    lon,
    lat,
    alt: depthKm === undefined ? undefined : 0 - depthKm * 1000,
    time: timeField(quake.time),
    properties: known({
      title: textField(quake.title),
      magnitude: numberField('mag', quake.mag),
      magnitudeType: textField(quake.magType),
      depthKm,
      place: textField(quake.place),
      type: textField(quake.type),
      alertLevel: textField(quake.alert),
      tsunami: quake.tsunami ? true : undefined,
      review: textField(quake.status),
      url: textField(quake.url),
    }),
  };
}
