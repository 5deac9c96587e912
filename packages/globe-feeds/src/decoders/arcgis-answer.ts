import { isObject } from '../check-report.js';
import type { BatchBuilder } from './batch-builder.js';
import { textField } from './fields.js';

type Json = Record<string, unknown>;

/** Whether the answer to an ArcGIS query is one page of several. As GeoJSON, it may say so among its properties. */
export function omitsFeatures({ exceededTransferLimit, properties }: Json): boolean {
  return exceededTransferLimit === true || (isObject(properties) && properties.exceededTransferLimit === true);
}

/** An answer that leaves features out is no snapshot, and the user must hear of it. */
export function noteOmissions(answer: Json, batch: BatchBuilder): void {
  if (!omitsFeatures(answer)) return;
  batch.snapshot = false;
  batch.reject(
    'features are missing: the service has more than it sent (exceededTransferLimit). Narrow the query with where or geometry.',
  );
}

/** The number of a feature's row, in either form of an answer. */
export function objectIdOf(feature: unknown, answer: Json): string | undefined {
  if (!isObject(feature)) return undefined;
  const { attributes, id } = feature;
  if (!isObject(attributes)) return textField(id);
  const keys = Object.keys(attributes);
  const key =
    keys.find((name) => name === answer.objectIdFieldName) ?? keys.find((name) => /^(objectid|oid|fid)$/i.test(name));
  return key && textField(attributes[key]);
}
