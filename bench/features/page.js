import { GlobeDisplay } from 'liveglobe';
import { FeatureLayer } from 'liveglobe/layers';

const container = document.body.appendChild(document.createElement('div'));
container.style.cssText = 'width:800px;height:600px';
const globe = new GlobeDisplay(container, { baseMap: false, camera: { lon: 0, lat: 0, range: 16_000_000 } });
const errors = [];
globe.error$.subscribe(({ error }) => errors.push(error.message));
let layer;

/** The share of the canvas that is not the bare globe's or the sky's dark blue. */
function paintedShare() {
  globe.redraw();
  const context = new OffscreenCanvas(200, 150).getContext('2d');
  context.drawImage(globe.canvas, 0, 0, 200, 150);
  const { data } = context.getImageData(0, 0, 200, 150);
  return data.filter((green, at) => at % 4 === 1 && green > 110).length / (200 * 150);
}

async function timed(mark, change) {
  const { startTime } = performance.mark(mark);
  change();
  await globe.whenIdle();
  return performance.now() - startTime;
}

window.bench = {
  ready: () => globe.whenIdle(),
  load: (url) => timed('start', () => (layer = globe.layers.add(new FeatureLayer({ url })))),
  restyle: () => timed('start', () => layer.restyle({ renderer: { type: 'class-breaks', field: 'value' } })),
  outcome: () => ({ size: layer?.size, classes: layer?.legend[0].classes.length, painted: paintedShare(), errors }),
};
