// Made-up figures for the North Sea, as GeoJSON and as reports.
import type { TrackReport } from 'liveglobe/feeds';

type Place = readonly [lon: number, lat: number];

const PORTS: Record<string, { at: Place; calls: number }> = {
  Rotterdam: { at: [4.1, 51.95], calls: 500 },
  Bremerhaven: { at: [8.5, 53.55], calls: 220 },
  Immingham: { at: [-0.2, 53.6], calls: 130 },
  Bergen: { at: [5.3, 60.4], calls: 90 },
  Aberdeen: { at: [-2.1, 57.15], calls: 50 },
  Esbjerg: { at: [8.4, 55.5], calls: 25 },
};

const ROUTES = [
  ['Rotterdam', 'Immingham', 'Daily'],
  ['Esbjerg', 'Immingham', 'Daily'],
  ['Aberdeen', 'Bergen', 'Weekly'],
  ['Rotterdam', 'Aberdeen', 'Weekly'],
];

const collection = (features: object[]): object => ({ type: 'FeatureCollection', features });
const feature = (type: string, coordinates: unknown, properties: object): object => ({
  type: 'Feature',
  geometry: { type, coordinates },
  properties,
});

export const ports = collection(
  Object.entries(PORTS).map(([name, { at, calls }]) => feature('Point', at, { name, calls })),
);

export const routes = collection(
  ROUTES.map(([from, to, service]) =>
    feature('LineString', [PORTS[from].at, PORTS[to].at], { name: `${from} to ${to}`, service }),
  ),
);

/** The first and the last column of each row of hexagons, from the south, which keeps them at sea. */
const ROWS = [
  [3, 4],
  [2, 5],
  [2, 7],
  [1, 7],
  [1, 7],
  [1, 6],
  [1, 5],
  [0, 4],
  [1, 4],
];

export const waves = collection(
  ROWS.flatMap(([first, last], row) =>
    Array.from({ length: last - first + 1 }, (_, index) => {
      const [lon, lat] = [-1.2 + 1.2 * (first + index + (row % 2) / 2), 53.5 + 0.6 * row];
      const ring = [0, 1, 2, 3, 4, 5, 0].map((corner) => [
        lon + 0.6 * Math.sign(Math.round(Math.sin((corner * Math.PI) / 3))),
        lat + 0.4 * Math.cos((corner * Math.PI) / 3),
      ]);
      const height = Math.round(55 * Math.exp(-((lon - 2.5) ** 2) / 18 - (lat - 57.5) ** 2 / 9)) / 10;
      return feature('Polygon', [ring], { name: `Area ${'ABCDEFGHI'[row]}${first + index}`, height });
    }),
  ),
);

export const ships = (time: number): TrackReport[] =>
  [
    { name: 'Northern Tern', lon: 3.9, lat: 54.5, course: 68, destination: 'Esbjerg' },
    { name: 'Skua', lon: 1.4, lat: 58.8, course: 48, destination: 'Bergen' },
    { name: 'Fulmar', lon: 0.6, lat: 55.1, course: 326, destination: 'Aberdeen' },
  ].map(({ lon, lat, course, ...properties }, id) => ({
    id: `ship-${id}`,
    lon,
    lat,
    time,
    speed: 9,
    course,
    properties,
  }));
