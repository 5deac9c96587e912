import marble from 'blue-marble.jpg';
import { GlobeDisplay, ManualClock } from 'liveglobe';
import { ImageryLayer, TrackLayer } from 'liveglobe/layers';
import { Coordinates, Inset, NorthArrow, Overview, ScaleBar, ScaleText } from 'liveglobe/widgets';

const [stage, sheet] = ['stage', 'sheet'].map((id) => document.getElementById(id));
const imagery = () => new ImageryLayer({ url: marble });

function cell(caption, className = '') {
  const place = Object.assign(document.createElement('div'), { textContent: caption, className });
  sheet.append(place);
  return place;
}

function traffic() {
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const near = (middle, spread) => middle + spread * (random() + random() + random() - 1.5);
  const layer = new TrackLayer({ symbol: { type: 'icon', icon: 'aircraft', size: 13 } });
  layer.upsert(
    Array.from({ length: 150 }, (_, index) => {
      const spread = index < 50 ? 1.3 : 9;
      return {
        id: `${index}`,
        lon: near(4.4, 1.5 * spread),
        lat: near(51.9, spread),
        course: 360 * random(),
        speed: 200,
      };
    }),
  );
  return layer;
}

/** Each sets a globe up, and returns what has to be waited for. */
const SCENES = {
  surrounds(globe) {
    globe.camera.set({ lon: 14, lat: 38, range: 3_200_000, heading: 335, tilt: 48 });
    globe.layers.add(imagery());
    for (const Widget of [NorthArrow, ScaleBar, ScaleText, Coordinates]) new Widget(globe);
    return [new Overview(globe)];
  },
  'north-arrows'(globe) {
    globe.camera.set({ heading: 340 });
    sheet.className = 'markers';
    for (const [size, theme] of [[72], [44, 'light']]) {
      for (const marker of ['needle', 'arrow', 'rose', 'triangle', 'line']) {
        new NorthArrow(globe, { marker, size, place: cell(theme ? '' : marker, theme) });
      }
    }
  },
  'scale-bars'(globe) {
    globe.camera.set({ range: 520_000 });
    sheet.className = 'bars';
    for (const style of ['alternating', 'double-alternating', 'hollow', 'single-division', 'line', 'stepped-line']) {
      new ScaleBar(globe, { style, divisions: 4, subdivisions: 2, maxWidth: 230, place: cell(style) });
    }
    for (const units of ['imperial', 'nautical']) {
      new ScaleBar(globe, { units, maxWidth: 230, place: cell(`${units}, themed`, 'light') });
    }
  },
  'scale-text'(globe) {
    globe.camera.set({ range: 72_520 });
    sheet.className = 'bars';
    new ScaleText(globe, { place: cell('ratio') });
    for (const units of ['metric', 'imperial', 'nautical']) {
      new ScaleText(globe, { format: 'equation', units, place: cell(`equation, ${units}`) });
    }
  },
  coordinates(globe) {
    globe.camera.set({ lon: -70.6693, lat: -33.4489 });
    sheet.className = 'bars';
    for (const format of ['decimal', 'dms']) new Coordinates(globe, { format, place: cell(format) });
  },
  overview(globe) {
    globe.camera.set({ lon: -172, lat: 64, range: 1_500_000, heading: 20, tilt: 62 });
    return [new Overview(globe, { size: 170, layers: [imagery()] }), new Overview(globe, { place: 'bottom-left' })];
  },
  inset(globe) {
    globe.camera.set({ lon: -1, lat: 52, range: 2_600_000 });
    globe.layers.add(traffic());
    return [new Inset(globe, { around: { lon: 4.4, lat: 51.9 } })];
  },
};

window.scenes = Object.keys(SCENES);

/** Resolves to the element to take a picture of. */
window.show = async (name) => {
  window.globe?.destroy();
  sheet.replaceChildren();
  const globe = (window.globe = new GlobeDisplay(stage, { clock: new ManualClock(0), antialias: true }));
  const widgets = SCENES[name](globe) ?? [];
  await Promise.all([globe, ...widgets].map((part) => part.whenIdle()));
  return sheet.hasChildNodes() ? '#sheet' : '#stage';
};
