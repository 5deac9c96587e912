// Seeded files, spread evenly over the side of the globe that the benchmark looks at.

function seeded() {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** GeoJSON. Each polygon has 12 corners and three properties, and together they cover about half of their region. */
export function polygonFile(count) {
  const random = seeded();
  const across = Math.ceil(Math.sqrt(count));
  const cell = 100 / across;
  const features = Array.from({ length: count }, (_, index) => {
    const [lon, lat] = [index % across, Math.floor(index / across)].map((place) => (place + 0.5) * cell - 50);
    const ring = Array.from({ length: 12 }, (_, corner) => {
      const [angle, radius] = [(corner * Math.PI) / 6, cell * (0.3 + 0.2 * random())];
      return [lon + radius * Math.cos(angle), lat + radius * Math.sin(angle)].map((degrees) => +degrees.toFixed(6));
    });
    const properties = { name: `Parcel ${index}`, kind: `k${index % 7}`, value: Math.round(1e5 * random()) };
    return {
      type: 'Feature',
      id: `p${index}`,
      properties,
      geometry: { type: 'Polygon', coordinates: [[...ring, ring[0]]] },
    };
  });
  return JSON.stringify({ type: 'FeatureCollection', features });
}

/** CSV, with an id, a place and two more fields in each row. */
export function pointFile(count) {
  const random = seeded();
  const degrees = () => (100 * random() - 50).toFixed(6);
  const row = (_, index) => `s${index},${degrees()},${degrees()},k${index % 7},${Math.round(1e5 * random())}\n`;
  return `id,lon,lat,kind,value\n${Array.from({ length: count }, row).join('')}`;
}
