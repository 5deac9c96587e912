import type { FeatureLayer } from 'liveglobe/layers';
import { layerHead } from '../layer-list/layer-head.js';
import { element } from '../dom/element.js';
import { iconButton } from '../dom/icons.js';
import { formatCount } from '../format/quantities.js';
import type { LayerRow } from '../layer-list/layer-row.js';
import { zoomToMap } from './maps.js';

/** A map in the layer list. */
export function mapRow(layer: FeatureLayer): LayerRow {
  const { name, size, source } = layer;
  const shown = element('input', { type: 'checkbox', class: 'swatch', 'aria-label': `Show ${name}` });
  const zoom = iconButton('zoom', `Zoom to ${name}`, () => zoomToMap(layer));
  const row = element(
    'li',
    { class: 'layer', 'aria-label': name },
    layerHead(
      name,
      shown,
      zoom,
      iconButton('close', `Remove ${name}`, () => layer.destroy()),
    ),
    element('p', { class: 'layer-state' }, element('span', { class: 'count' }, formatCount(size, 'feature'))),
    ...source.warnings.map((warning) => element('p', { class: 'warning' }, warning)),
  );
  row.style.setProperty('--color', '#56b4e9');

  function update(): void {
    shown.checked = layer.visible;
    zoom.disabled = !layer.visible || !layer.extent;
  }

  shown.addEventListener('change', () => {
    layer.visible = shown.checked;
    update();
  });
  update();
  return { element: row, update };
}
