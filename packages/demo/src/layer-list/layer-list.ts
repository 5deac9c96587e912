import type { GlobeDisplay } from 'liveglobe';
import { FeatureLayer } from 'liveglobe/layers';
import { merge } from 'rxjs';
import { element } from '../dom/element.js';
import { refresh$ } from '../dom/refresh.js';
import { mapRow } from '../maps/map-row.js';
import { mapsOn } from '../maps/maps.js';
import type { Source } from '../sources/source.js';
import type { Sources } from '../sources/sources.js';
import { layerRow, type LayerRow } from './layer-row.js';

/** A row for each source and map. Rows stay in place while others come and go, and so keep focus and selected text. */
export function layerList(globe: GlobeDisplay, sources: Sources): HTMLElement {
  const list = element('ul', { class: 'layers', 'aria-label': 'Layers' });
  const rows = new Map<Source | FeatureLayer, LayerRow>();

  merge(sources.all$, globe.layers.change$).subscribe(() => {
    const all = [...sources.all, ...mapsOn(globe)];
    for (const [source, { element: row }] of rows) {
      if (all.includes(source)) continue;
      if (row.contains(document.activeElement)) row.previousElementSibling?.querySelector('input')?.focus();
      row.remove();
      rows.delete(source);
    }
    for (const source of all.filter((each) => !rows.has(each))) {
      const row = source instanceof FeatureLayer ? mapRow(source) : layerRow(source, () => sources.remove(source));
      rows.set(source, row);
      list.append(row.element);
      list.scrollTop = list.scrollHeight;
    }
  });
  refresh$.subscribe(() => rows.forEach((row) => row.update()));
  return list;
}
