import { GlobeDisplay } from 'liveglobe';
import { FeatureLayer } from 'liveglobe/layers';

const globe = new GlobeDisplay(document.getElementById('globe'));
globe.error$.subscribe(({ error }) => console.error(error.message));

function sector(name, radius, floor, depth) {
  const ring = Array.from({ length: 49 }, (_, at) => {
    const angle = ((at % 48) * Math.PI) / 24;
    return [8.55 + 1.48 * radius * Math.cos(angle), 47.45 + radius * Math.sin(angle)];
  });
  return { type: 'Feature', properties: { name, floor, depth }, geometry: { type: 'Polygon', coordinates: [ring] } };
}

const SCENES = {
  features: {
    camera: { lon: 18, lat: 46, range: 4_200_000, tilt: 0 },
    options: {
      url: '/packages/globe-core/node_modules/world-atlas/countries-50m.json',
      layer: 'countries',
      label: 'name',
    },
    select: { where: { name: 'Romania' } },
  },
  'features-extruded': {
    camera: { lon: 8.55, lat: 47.45, alt: 5000, range: 56_000, tilt: 81 },
    options: {
      data: {
        type: 'FeatureCollection',
        features: [sector('CTR', 0.07, 0, 3500), sector('TMA 1', 0.14, 3500, 3500), sector('TMA 2', 0.22, 7000, 3500)],
      },
      altitude: 'floor',
      height: 'depth',
      label: 'name',
    },
  },
};

window.scenes = Object.keys(SCENES);
window.show = async (scene) => {
  const { camera, options, select } = SCENES[scene];
  for (const layer of globe.layers) if (layer instanceof FeatureLayer) layer.destroy();
  const layer = globe.layers.add(new FeatureLayer(options));
  await layer.source.load();
  globe.camera.set(camera);
  if (select) layer.select(select);
  await globe.whenIdle();
};
