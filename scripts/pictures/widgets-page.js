// Lays widgets of the example's globe out on a plain sheet, for widgets.js.
import { FeatureLayer } from 'liveglobe/layers';
import { IdentifyPanel, LayerList, Legend } from 'liveglobe/widgets';

const { globe } = window;
const [waves, shipping] = globe.layers;
const [routes, ports] = shipping.layers;

function newSheet(width = 'max-content') {
  document.querySelector('#sheet')?.remove();
  const sheet = Object.assign(document.createElement('div'), { id: 'sheet' });
  sheet.style.cssText = `position:fixed;top:0;left:0;display:flex;flex-wrap:wrap;align-items:start;gap:14px;
    width:${width};padding:14px;background:#1a2433;outline:2px solid #1a2433`;
  return document.body.appendChild(sheet);
}

export function legendStyles() {
  const place = newSheet('680px');
  const layers = [ports, waves];
  for (const itemStyle of ['horizontal', 'vertical', 'horizontal-bar', 'nested']) {
    new Legend(globe, { place, layers, title: itemStyle, itemStyle });
  }
  new Legend(globe, { place, layers: [waves, routes], title: 'columns: 2', columns: 2 });
  new Legend(globe, { place, layers: [waves], title: 'order', order: ['label', 'patch'] });
  new Legend(globe, { place, layers, title: 'rightToLeft', rightToLeft: true, itemStyle: 'nested' });
}

export async function identifyPanel() {
  const panel = new IdentifyPanel(globe, { place: newSheet() });
  const { x, y } = globe.view.geographicToWindow({ lon: 3.9, lat: 54.5 });
  panel.element.style.width = '22em';
  panel.show(await globe.locateMultiple(x, y));
}

export async function layerList() {
  const { element } = new LayerList(globe, { place: newSheet() });
  element.style.width = '22em';
  const data = new File(['name,lat,lon\nB7,151.2,-33.9'], 'buoys.csv');
  globe.layers.add(new FeatureLayer({ name: 'Buoys', data }));
  element.querySelector('[aria-label="Options: Waves"]').click();
  await globe.whenIdle();
  await new Promise(requestAnimationFrame);
}
