export const FORMAT_NAMES = [
  'geojson',
  'topojson',
  'esrijson',
  'shapefile',
  'flatgeobuf',
  'kml',
  'gpx',
  'csv',
] as const;

/** A KMZ file is 'kml'. Any format may come in a zip or gzip file. */
export type FeatureFormat = (typeof FORMAT_NAMES)[number];
