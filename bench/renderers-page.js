// The page of renderers.js.
import { GlobeDisplay, ManualClock } from 'liveglobe';
import { TrackLayer } from 'liveglobe/layers';
import { makeReports, seededRandom } from './objects.js';

const TIME = Date.UTC(2026, 0, 15, 12);
const SYMBOLS = [{ color: 'red' }, { color: 'blue', icon: 'ship' }];

const RENDERERS = {
  'unique value': { type: 'unique-value', field: 'kind' },
  'natural breaks': { type: 'class-breaks', field: 'alt' },
  proportional: { type: 'proportional', field: 'a', maxSize: 12 },
  chart: { type: 'chart', fields: ['a', 'b'], size: 12 },
  custom: { type: 'custom', symbolOf: ({ properties }) => SYMBOLS[properties.kind] },
  'two thirds hidden': { type: 'unique-value', field: 'kind', classes: [{ value: 0 }], other: false },
};

let globe, layer, reports;
let round = 0;

export async function setUp(count) {
  const container = document.body.appendChild(document.createElement('div'));
  container.style.cssText = 'width:400px;height:300px';
  const camera = { lon: 0, lat: 0, range: 5e5 };
  globe = new GlobeDisplay(container, { clock: new ManualClock(TIME), camera, baseMap: false });
  layer = globe.layers.add(new TrackLayer({ symbol: { type: 'dot' }, cluster: false }));
  const random = seededRandom(3);
  const all = makeReports(count, TIME);
  for (const report of all) report.properties = { kind: Math.floor(3 * random()), a: random(), b: random() };
  layer.upsert(all);
  reports = all.slice(0, 50_000);
  await globe.whenIdle();
  return Object.keys(RENDERERS);
}

/** Milliseconds until the renderer is shown. */
export async function restyle(name) {
  const start = performance.now();
  layer.restyle({ renderer: RENDERERS[name] });
  await globe.whenIdle();
  return performance.now() - start;
}

/** Microseconds for each report, in the best of five batches. */
export function report() {
  const times = Array.from({ length: 5 }, () => {
    const time = TIME + ++round;
    const batch = reports.map((each) => ({ ...each, time }));
    const start = performance.now();
    layer.upsert(batch);
    return (1000 * (performance.now() - start)) / batch.length;
  });
  globe.redraw();
  return Math.min(...times);
}
