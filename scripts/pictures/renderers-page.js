// Two globes side by side, for renderers.js: mostly tracks on the left and countries on the right. All values are made up.
import { GlobeDisplay, ManualClock } from 'liveglobe';
import { FeatureLayer, TrackLayer } from 'liveglobe/layers';
import { Legend } from 'liveglobe/widgets';
import { seededRandom } from '../../bench/objects.js';

const TIME = Date.UTC(2026, 0, 15, 12);
const random = seededRandom(2026);
const oneOf = (values) => values[Math.floor(random() * values.length)];

const FLIGHTS = Array.from({ length: 170 }, (_, id) => ({
  id: `${id}`,
  lon: -14 + 38 * random(),
  lat: 39 + 20 * random(),
  alt: Math.round(120 * random()) * 100,
  speed: 120 + 140 * random(),
  course: 360 * random(),
  time: TIME,
  properties: {
    use: oneOf(['Airline', 'Airline', 'Cargo', 'Private']),
    seats: Math.round(400 * random() ** 3),
    ...Object.fromEntries(['economy', 'business', 'first'].map((name, at) => [name, (30 + 170 * random()) / (1 + at)])),
  },
}));

const STYLED = FLIGHTS.map((flight) => ({
  ...flight,
  properties: {
    'marker-color': oneOf(['#56b4e9', '#e69f00', '#cc79a7']),
    'marker-size': oneOf(['small', 'medium', 'large']),
    'marker-symbol': oneOf(['star', 'square', 'triangle', 'circle']),
  },
}));

const valuesOfCountry = () => ({
  zone: oneOf(['Zone A', 'Zone B', 'Zone C', 'Zone D']),
  rain: Math.round(1900 * random() ** 1.5),
  herds: Math.round(900 * random() ** 2.5) + 20,
  ...Object.fromEntries(['maize', 'millet', 'rice'].map((name) => [name, Math.round(20 + 500 * random() ** 3)])),
  fill: oneOf(['#8c510a', '#d8b365', '#5ab4ac', '#01665e']),
  stroke: '#f6e8c3',
});

const CABINS = ['economy', 'business', 'first'];
const CROPS = ['maize', 'millet', 'rice'];
const BY_USE = { type: 'unique-value', field: 'use' };
const DOT = { type: 'dot', size: 8 };
const BY_SCALE = {
  type: 'scale-dependent',
  levels: [
    { maxDistance: 2_000_000, renderer: BY_USE },
    { renderer: { type: 'simple', symbol: { color: '#c9d1dc', size: 9 }, label: 'Any flight' } },
  ],
};

const tracks = (renderer, options) => ({ kind: 'tracks', renderer, ...options });
const features = (renderer, options) => ({ kind: 'features', renderer, ...options });
const charts = (chart, size) => [
  tracks({ type: 'chart', chart, fields: CABINS, size }, { reports: FLIGHTS.slice(0, 70) }),
  features({ type: 'chart', chart, fields: CROPS, size }),
];

const PICTURES = {
  simple: [
    tracks({ type: 'simple', symbol: { color: '#56b4e9' } }),
    features({ type: 'simple', symbol: { color: '#009e7380', outline: { color: '#fff' } } }),
  ],
  'unique-value': [tracks(BY_USE, { leader: { seconds: 400 } }), features({ type: 'unique-value', field: 'zone' })],
  'class-breaks': [
    tracks({ type: 'class-breaks', field: 'alt', breaks: [3000, 6000, 9000], unit: 'm' }),
    features({ type: 'class-breaks', field: 'rain', ramp: 'blues', unit: 'mm' }),
  ],
  proportional: [
    tracks({ type: 'proportional', field: 'seats' }, { symbol: DOT }),
    features({ type: 'proportional', field: 'herds', maxSize: 36 }),
  ],
  'dot-density': [
    features({ type: 'dot-density', fields: ['herds'], dotValue: 4 }),
    features({ type: 'dot-density', fields: CROPS, dotValue: 4 }),
  ],
  pie: charts('pie', 34),
  bar: charts('bar', 34),
  stacked: charts('stacked', 34),
  'bi-unique': [
    tracks({
      type: 'bi-unique',
      values: { field: 'use' },
      breaks: { field: 'seats', breaks: [50, 200], sizes: [12, 32] },
    }),
    features({
      type: 'bi-unique',
      values: { field: 'zone' },
      breaks: { field: 'herds', classCount: 3, sizes: [7, 22] },
    }),
  ],
  representation: [
    tracks({ type: 'representation' }, { reports: STYLED, symbol: DOT, legend: false }),
    features({ type: 'representation' }, { legend: false }),
  ],
  'scale-dependent': [
    tracks(BY_SCALE, { camera: { lon: 5, lat: 47, range: 1_700_000, tilt: 45 } }),
    tracks(BY_SCALE, { camera: { lon: 0, lat: 49, range: 4_000_000, tilt: 0 } }),
  ],
  custom: [
    tracks({
      type: 'custom',
      symbolOf: ({ course }) => ({ color: course < 180 ? '#e69f00' : '#56b4e9' }),
      classes: [
        { label: 'Eastbound', symbol: { color: '#e69f00' } },
        { label: 'Westbound', symbol: { color: '#56b4e9' } },
      ],
    }),
    features({
      type: 'custom',
      symbolOf: ({ properties }) => (properties.rain < 400 ? { color: '#d55e00b0' } : undefined),
      classes: [{ label: 'Dry', symbol: { color: '#d55e00b0' } }],
    }),
  ],
};

let panels;
let countries;

export function setUp(shapes) {
  const withValues = shapes.map((shape) => ({ ...shape, id: undefined, properties: valuesOfCountry() }));
  countries = { type: 'FeatureCollection', features: withValues };
  document.body.style.cssText += ';display:flex;gap:4px;background:#fff';
  panels = [0, 1].map(() => {
    const container = document.body.appendChild(document.createElement('div'));
    container.style.cssText = 'width:440px;height:360px;--liveglobe-font:11px sans-serif';
    const globe = new GlobeDisplay(container, { clock: new ManualClock(TIME) });
    globe.error$.subscribe(({ error }) => console.error(error.message));
    const corner = container.appendChild(document.createElement('div'));
    container.style.position = 'relative';
    corner.style.cssText = 'position:absolute;left:6px;bottom:6px';
    new Legend(globe, { title: '', place: corner });
    return { globe, corner };
  });
  return Object.keys(PICTURES);
}

export async function show(name) {
  for (const [index, { kind, camera, reports = FLIGHTS, legend = true, ...style }] of PICTURES[name].entries()) {
    const { globe, corner } = panels[index];
    panels[index].layer?.destroy();
    corner.hidden = !legend;
    if (kind === 'tracks') {
      const symbol = { type: 'icon', icon: 'aircraft', size: 18 };
      panels[index].layer = globe.layers.add(new TrackLayer({ name: 'Flights', symbol, cluster: false, ...style }));
      panels[index].layer.upsert(reports);
      globe.camera.set(camera ?? { lon: 4, lat: 49, range: 2_300_000, tilt: 0 });
    } else {
      panels[index].layer = globe.layers.add(new FeatureLayer({ name: 'Countries', data: countries, ...style }));
      globe.camera.set({ lon: 10, lat: 3, range: 7_500_000, tilt: 0 });
    }
    await globe.whenIdle();
  }
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}
