import { isObject } from '../check-report.js';
import { quote } from '../quote.js';
import { noteOmissions, objectIdOf } from './arcgis-answer.js';
import type { Draft } from './batch-builder.js';
import { distinctIds, featureDefaults } from './features.js';
import { numberField, textField } from './fields.js';
import { jsonFormat } from './format.js';
import { FieldMapper } from './table/field-map.js';

type Json = Record<string, unknown>;

/** WGS84, and the datums of North America, Europe and Australia, which lie within two metres of it. */
const DEGREES = [4326, 4269, 4258, 4283, 7844];
const WEB_MERCATOR = [3857, 102100, 102113, 900913];
const MERCATOR_RADIUS = 6_378_137;

/** The answer to a feature or map service's `query`, and the messages of a stream service. */
export default jsonFormat({
  shape: 'an ArcGIS feature with "attributes", or an object with a list of such named "features"',
  snapshot: true,
  recognises: (value, named): value is Json | unknown[] =>
    featuresOf(value).some(isFeature) ||
    (isObject(value) && Array.isArray(value.features) && value.type === undefined) ||
    // A stream answers each change of its filter.
    (named && isObject(value) && 'filter' in value && !value.error),
  open(options) {
    const mapper = new FieldMapper(options);
    return (document, batch) => {
      const head = isObject(document) && Array.isArray(document.features) ? document : undefined;
      if (head) noteOmissions(head, batch);
      else batch.snapshot = false;
      if (!head && !featuresOf(document).some(isFeature)) return;
      const system = head?.spatialReference;
      // Refused here, a wrong system is one error and not one for each feature.
      if (system) isMercator(system);
      const objectId = (feature: unknown): string | undefined => objectIdOf(feature, head ?? {});
      const distinct = distinctIds();
      batch.addAll('features', featuresOf(document), {
        idOf: (feature) => (isFeature(feature) ? (mapper.idOf(feature.attributes) ?? objectId(feature)) : undefined),
        read(feature) {
          if (!isFeature(feature)) throw new Error(`expected a feature with "attributes"; found ${quote(feature)}.`);
          const draft = mapper.read(feature.attributes, placeOf(feature.geometry, system));
          if (draft.lon === undefined) return void batch.skipped++;
          // In a stream the object id counts observations, so each would be a new object.
          const id = draft.id ?? (head && objectId(feature)) ?? options.id;
          if (id === undefined)
            throw new Error("no attribute is known as an id. Name the service's trackIdField in fields.id.");
          batch.defaults ??= featureDefaults(draft, !head);
          return head ? distinct({ ...draft, id }) : { ...draft, id };
        },
      });
    };
  },
});

function isFeature(value: unknown): value is { attributes: Json; geometry?: unknown } {
  return isObject(value) && isObject(value.attributes) && !('lat' in value || 'latitude' in value);
}

function featuresOf(value: unknown): unknown[] {
  return isObject(value) && Array.isArray(value.features) ? value.features : [value].flat();
}

/** Empty for a line, an area or an empty point. */
function placeOf(geometry: unknown, system: unknown): Draft {
  if (!isObject(geometry) || geometry.x == null || geometry.x === 'NaN') return {};
  const [x = NaN, y = NaN, alt] = ['x', 'y', 'z'].map((axis) => numberField(axis, geometry[axis]));
  if (!isMercator(geometry.spatialReference ?? system)) return { lon: x, lat: y, alt };
  const [lon, lat] = [x / MERCATOR_RADIUS, Math.atan(Math.sinh(y / MERCATOR_RADIUS))].map(
    (angle) => (angle * 180) / Math.PI,
  );
  return { lon, lat, alt };
}

/** False for degrees. Throws for any other system. */
function isMercator(system: unknown): boolean {
  if (!isObject(system)) return false;
  const { wkid, latestWkid, wkt } = system;
  const among = (codes: number[]): boolean =>
    codes.some((code) => code === Number(wkid) || code === Number(latestWkid));
  if (among(DEGREES) || among(WEB_MERCATOR)) return among(WEB_MERCATOR);
  const name = textField(latestWkid ?? wkid) ?? /"([^"]{1,100})/.exec(textField(wkt) ?? '')?.[1] ?? 'unnamed';
  throw new Error(`The features are in the coordinate system ${name}. Add outSR=4326 to the service's URL.`);
}
