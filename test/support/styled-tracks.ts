import { TrackLayer } from 'liveglobe/layers';
import { onTestFinished } from 'vitest';
import { makeGlobe, snapshot } from './scene.js';

export const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

/** Objects '0', '1' and so on with these properties, in a row about 80 pixels apart under `styledTracks`' camera. */
export const row = (...all) =>
  all.map((properties, index) => ({ id: `${index}`, lon: 0.2 * (index - (all.length - 1) / 2), lat: 0, properties }));

/** A globe with one track layer that has come to rest, and ways to look at its objects. */
export async function styledTracks(options, reports, camera = { lon: 0, lat: 0, range: 1e5 }) {
  const globe = makeGlobe({ camera });
  const symbols = options.levels ? {} : { symbol: { type: 'dot', size: 12, color: '#fff' } };
  const layer = globe.layers.add(new TrackLayer({ cluster: false, ...symbols, ...options }));
  const errors = [];
  const subscription = layer.error$.subscribe(({ message }) => errors.push(message));
  onTestFinished(() => subscription.unsubscribe());
  layer.upsert(reports);
  await globe.whenIdle();
  /** So many pixels right of an object, and above it. */
  const place = (id, right = 0, up = 0) => {
    const { x, y } = globe.view.geographicToWindow(layer.get(`${id}`).estimated);
    return { x: x + right, y: y - up };
  };
  return {
    globe,
    layer,
    errors,
    place,
    colorAt: (...where) => snapshot(globe).at(place(...where)),
    colors() {
      const picture = snapshot(globe);
      return [...layer.ids()].map((id) => picture.at(place(id)));
    },
    /** The box round the pixels within 38 of an object to which `weigh` gives a weight. */
    boxOf(id, weigh) {
      const center = place(id);
      const pixels = snapshot(globe)
        .where(weigh)
        .filter(({ x, y }) => Math.abs(x - center.x) < 38 && Math.abs(y - center.y) < 38);
      const span = (values) => (values.length === 0 ? 0 : Math.max(...values) - Math.min(...values) + 1);
      return { width: span(pixels.map(({ x }) => x)), height: span(pixels.map(({ y }) => y)), area: pixels.length };
    },
    async pick(...where) {
      const { x, y } = place(...where);
      return (await globe.locate(x, y, { tolerance: 0 }))?.id;
    },
    async restyle(changes) {
      layer.restyle(changes);
      await globe.whenIdle();
    },
    labels: () => layer.legend.flatMap(({ classes }) => classes.map(({ label }) => label)),
  };
}
