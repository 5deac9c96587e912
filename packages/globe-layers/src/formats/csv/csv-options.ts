import {
  checkChoice,
  checkOptions,
  checkSource,
  entriesOf,
} from '../../../../globe-feeds/src/decoders/table/check-options.js';
import type { ReadOptions } from '../reader.js';

/** Throws for columns, units or spellings that cannot be meant. */
export function checkCsvOptions({ fields, units, dateOrder, decimal, axisOrder }: ReadOptions): void {
  for (const [key, source] of entriesOf('fields', fields, ['lon', 'lat', 'geometry', 'alt', 'id']))
    checkSource(`fields.${key}`, source);
  entriesOf('units', units, ['alt']);
  checkOptions({ units, dateOrder, decimal });
  checkChoice('axisOrder', axisOrder, ['lat-lon', 'lon-lat']);
}
