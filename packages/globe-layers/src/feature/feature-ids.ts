import { valueAt } from '../formats/columns.js';
import type { Column, FeatureTable } from '../formats/feature-table.js';
import { idAt } from '../formats/table-features.js';
import type { FeatureData } from './feature-data.js';

/** Indexes a table's ids. Where some are missing or repeated, they become a field, and the indices serve as ids. */
export function withIdIndex(table: FeatureTable): Pick<FeatureData, 'table' | 'idSlots'> {
  const { ids, size } = table;
  if (!ids) return { table };
  const idSlots = new Uint32Array(2 ** Math.ceil(Math.log2(2 * size + 1)));
  for (let index = 0; index < size; index++) {
    const id = valueAt(ids, index);
    if (id === '' || (typeof id !== 'string' && typeof id !== 'number')) {
      return { table: withoutIds(table, ids, `Feature ${index + 1} has no id`) };
    }
    const slot = slotOf(table, idSlots, String(id));
    if (idSlots[slot] > 0) {
      const shown = JSON.stringify(String(id).slice(0, 40));
      return { table: withoutIds(table, ids, `Features ${idSlots[slot]} and ${index + 1} have the same id ${shown}`) };
    }
    idSlots[slot] = index + 1;
  }
  return { table, idSlots };
}

export function indexOfId({ table, idSlots }: FeatureData, id: string): number | undefined {
  const index = idSlots ? idSlots[slotOf(table, idSlots, id)] - 1 : /^(0|[1-9]\d*)$/.test(id) ? Number(id) : -1;
  return index >= 0 && index < table.size ? index : undefined;
}

/** The slot that has the id, or else the empty one where it belongs. */
function slotOf(table: FeatureTable, slots: Uint32Array, id: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  const mask = slots.length - 1;
  let slot = (hash ^ (hash >>> 15)) & mask;
  while (slots[slot] > 0 && idAt(table, slots[slot] - 1) !== id) slot = (slot + 1) & mask;
  return slot;
}

function withoutIds(table: FeatureTable, ids: Column, cause: string): FeatureTable {
  if (table.idsAreGuessed) return { ...table, ids: undefined };
  const twin = table.columns.find((column) => isSame(column, ids, table.size));
  let name = twin?.name ?? 'id';
  for (let count = 2; !twin && table.columns.some((column) => column.name === name); count++) name = `id_${count}`;
  const warning = `${cause}, so all features are numbered from 0. The file's ids are in the field "${name}".`;
  const columns = twin ? table.columns : [...table.columns, { ...ids, name }];
  return { ...table, ids: undefined, columns, warnings: [...table.warnings, warning] };
}

function isSame(one: Column, other: Column, size: number): boolean {
  for (let index = 0; index < size; index++) if (valueAt(one, index) !== valueAt(other, index)) return false;
  return true;
}
