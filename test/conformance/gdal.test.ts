import { readdirSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { FeatureSource } from 'liveglobe/layers';
import { describe, expect, test } from 'vitest';
import { gdal, hasGdal, metresApart } from '../support/gdal.js';
import { hasSharedData, readShared, sharedPath } from '../support/shared-data.js';

const ALL = hasSharedData ? readdirSync(sharedPath('gis'), { recursive: true }).sort() : [];
const textOf = (name) => readShared(`gis/${name}`).toString();

/** Files are found by their kind, so a new one is compared as soon as it is there. */
const CANDIDATES = ALL.filter((name) => /\.(\w*json|csv|tsv|kml|kmz|gpx|shp|zip|fgb)$/i.test(name));

/** Descriptions of services and tiles, replies with no features, and lists of numbers. */
function holdsNoFeatures(name) {
  if (name === 'reference/calemp.csv') return true;
  if (!name.endsWith('.json')) return false;
  const { features, objects, geometry, geometries, coordinates } = JSON.parse(textOf(name));
  return !(features ?? objects ?? geometry ?? geometries ?? coordinates);
}

const FILES = CANDIDATES.filter((name) => !holdsNoFeatures(name));

/** Every warning that a file gives. The others give none. */
const WARNINGS = {
  'arcgis/water-page1.json': [/exceededTransferLimit/],
  'flatgeobuf/poly-bng.fgb': [/outside the area of the datum OSGB36/],
  'kml/google-samples.kml': [/pictures on other sites/, /7 screen overlays/],
  'kml/gx-multitrack.kml': [/pictures on other sites/, /has no id/],
  'kml/ski-map.kml': [/pictures on other sites/, /1 screen overlay/, /has no id/],
  'shapefile/london-bng.shp': [/OSGB36 .* approximate/],
  'shapefile/nc.shp': [/NAD27 .* approximate/],
  'shapefile/storms-z.shp': [/no \.prj/],
  'shapefile/world-borders.zip': [/no \.prj/],
  'topojson/world-110m.json': [/has no id/],
};

function open(name) {
  const parts = name.endsWith('.shp') ? ALL.filter((other) => other.startsWith(name.slice(0, -3))) : [name];
  const data = parts.map((part) => ({ name: basename(part), data: readShared(`gis/${part}`) }));
  return new FeatureSource({ data }).load();
}

/** How a placemark is drawn, which is a style here. */
const KML_STYLE_FIELDS = ['altitudeMode', 'tessellate', 'extrude', 'visibility', 'drawOrder'];

/** What ogr2ogr is given for a file: its arguments, and anything for its standard input. */
function inputOf(name) {
  const [path, bytes] = [sharedPath(`gis/${name}`), readShared(`gis/${name}`)];
  if (name.endsWith('.zip')) {
    const directory = bytes.toString('latin1', bytes.readUInt32LE(bytes.lastIndexOf('PK\x05\x06') + 16));
    return [[`/vsizip/${path}/${/[A-Za-z][\w./-]*\.shp(?!\.)/.exec(directory)[0]}`]];
  }
  // GDAL refuses version 2 by its number, and reads the same bytes as version 3.
  if (name.endsWith('.fgb') && bytes[3] === 2) return [['/vsistdin/'], Buffer.from(bytes).fill(3, 3, 4)];
  // The other layers repeat the vertices of these.
  if (name.endsWith('.gpx')) return [[path, 'waypoints', 'routes', 'tracks', '--config', 'GPX_ELE_AS_25D', 'YES']];
  if (!name.endsWith('.csv')) return [[path]];
  const axes = ['X_POSSIBLE_NAMES=longitude,longitude_deg,field_8', 'Y_POSSIBLE_NAMES=latitude,latitude_deg,field_7'];
  return [[path, ...axes.flatMap((option) => ['-oo', option])]];
}

async function gdalFeatures(name) {
  // Only GeoJSONSeq takes several layers, and only GeoJSON leaves rings and the antimeridian alone.
  const layered = /\.(kml|kmz|gpx)$/.test(name);
  const [input, stdin] = inputOf(name);
  const run = async (...more) => {
    const args = ['-f', layered ? 'GeoJSONSeq' : 'GeoJSON', '-t_srs', 'EPSG:4326', '/vsistdout/', ...input, ...more];
    const text = await gdal('ogr2ogr', args, stdin).catch((error) => {
      if (!/has no\s+coordinate system/.test(error.message)) throw error;
      return gdal('ogr2ogr', [...args, '-s_srs', 'EPSG:4326'], stdin);
    });
    return layered ? JSON.parse(`[${text.trim().replaceAll('\n', ',')}]`) : JSON.parse(text).features;
  };
  if (!name.startsWith('topojson/')) return run();
  const layers = (await gdal('ogrinfo', ['-ro', '-q', ...input])).match(/(?<=^\d+: )\S+/gm);
  return (await Promise.all(layers.map((layer) => run(layer)))).flat();
}

const trimmed = (fields) => Object.fromEntries(fields.map(([field, value]) => [field, value?.trim?.() ?? value]));

/** GDAL's features under our names, and both lists in one order where GDAL has its own. */
function aligned(format, ours, theirs) {
  // To ten metres, with an offset that keeps round numbers off the edges.
  const placeOf = ({ geometry }) =>
    membersOf(geometry)
      .flatMap(({ lists }) => lists.flat())
      .map(([lon, lat]) => [lon, lat].map((value) => Math.floor(value * 1e4 + Math.SQRT1_2)));
  const sorted = (features, keyOf = (feature) => `${placeOf(feature)} ${feature.properties.name ?? ''}`) =>
    features
      .map((feature) => [keyOf(feature), feature])
      .sort(([a], [b]) => Number(a > b) - Number(a < b))
      .map(([, feature]) => feature);
  if (format === 'esrijson') return [sorted(ours, ({ id }) => Number(id)), theirs];
  // Spaces round a cell are dropped on purpose, so that a padded file reads as a clean one.
  if (format === 'csv')
    return [ours, theirs.map((feature) => ({ ...feature, properties: trimmed(Object.entries(feature.properties)) }))];
  if (format === 'topojson') {
    // GDAL gives an object that is one shape its name for an id.
    const withIds = ours.map(({ id, geometry, properties }) => ({
      geometry,
      properties: { id: properties.layer ?? id, ...properties },
    }));
    return [sorted(withIds), sorted(theirs)];
  }
  if (format !== 'kml') return [ours, theirs];
  // GDAL lists a ground overlay as a feature, and goes folder by folder.
  const placemarks = theirs
    .filter(({ properties }) => !properties.icon)
    .map(({ geometry, properties: { Name, ...rest } }) => {
      const fields = Object.entries({ name: Name ?? null, ...rest }).filter(
        ([field]) => !KML_STYLE_FIELDS.includes(field),
      );
      return { geometry, properties: trimmed(fields) };
    });
  return [sorted(ours), sorted(placemarks)];
}

/** A geometry's points, lines and polygons, each as lists of positions. GDAL often makes a multi-part of one part. */
function membersOf(geometry) {
  if (!geometry) return [];
  const { type, coordinates, geometries } = geometry;
  if (geometries) return geometries.flatMap(membersOf);
  if (type.startsWith('Multi'))
    return coordinates.flatMap((each) => membersOf({ type: type.slice(5), coordinates: each }));
  return [{ type, lists: { Point: [[coordinates]], LineString: [coordinates], Polygon: coordinates }[type] }];
}

const layoutOf = (members) =>
  members.map(({ type, lists }) => `${type} ${lists.map((list) => list.length)}`).join('; ');

/** The greatest distance between matching positions. A ring may run the other way round. */
function metresBetween(ours, theirs) {
  const apart = (a, b) => Math.max(metresApart(a, b), Math.abs((a[2] ?? 0) - (b[2] ?? 0)));
  const along = (list, other) => list.reduce((most, position, at) => Math.max(most, apart(position, other[at])), 0);
  const distances = ours.flatMap(({ type, lists }, member) =>
    lists.map((list, at) => {
      const other = theirs[member].lists[at];
      return Math.min(along(list, other), type === 'Polygon' ? along(list, other.toReversed()) : Infinity);
    }),
  );
  return Math.max(0, ...distances);
}

function isSameValue(ours, theirs) {
  // A database's mark for no value, which GDAL keeps as text among numbers.
  if (theirs === '\\N' && ours === undefined) return true;
  if (theirs === null || theirs === '' || ours === undefined || ours === '') return (ours ?? '') === (theirs ?? '');
  // GDAL prints 15 digits, and rounds an unsigned long.
  if (typeof theirs === 'number') return Math.abs(Number(ours) - theirs) <= 1e-14 * Math.abs(theirs);
  // To GDAL all of a CSV file is text.
  if (typeof ours === 'number') return ours === Number(theirs) && !/^0\d/.test(theirs);
  // An instant has several spellings, and GDAL leaves Esri's as milliseconds.
  if (/^\d{4}-\d\d-\d\dT/.test(ours))
    return Date.parse(ours) === (/^-?\d+$/.test(theirs) ? Number(theirs) : Date.parse(theirs));
  return JSON.stringify(ours) === JSON.stringify(theirs);
}

function differences(ours, theirs) {
  const found = [];
  const [members, expected] = [membersOf(ours.geometry), membersOf(theirs.geometry)];
  if (layoutOf(members) !== layoutOf(expected)) found.push(`${layoutOf(members)}, not ${layoutOf(expected)}`);
  else if (!(metresBetween(members, expected) <= 2)) found.push(`${metresBetween(members, expected)} m off`);
  for (const [field, value] of Object.entries(theirs.properties)) {
    if (!isSameValue(ours.properties[field], value))
      found.push(`${field}: ${JSON.stringify([ours.properties[field], value])}`);
  }
  return found;
}

describe.skipIf(!hasSharedData || !hasGdal)('real files', () => {
  test('every file is compared, or is known to be of another kind', () => {
    const otherKinds = /\.(md|dat|dxf|gpkg|tif|png|glb|gltf|bin|terrain(\.gz)?)$|^(wms|wmts|landxml)\/.*\.xml$/;
    const isPart = (name) => FILES.includes(name.replace(/\.(shx|dbf|prj|cpg)$/, '.shp'));
    const rest = ALL.filter(
      (name) => !otherKinds.test(name) && !isPart(name) && statSync(sharedPath(`gis/${name}`)).isFile(),
    );
    const descriptions =
      /^terrain\/.*\/(layer|tiles)\.json$|^reference\/(calemp|jenkspy)|^arcgis\/.*(layer|server|legend|item|ids|error|identify)/;
    expect(rest.filter((name) => !descriptions.test(name))).toEqual([]);
    expect(FILES.length).toBeGreaterThanOrEqual(68);
  });

  test.concurrent.for(FILES)(
    '%s gives the features, text and coordinates that GDAL gives',
    async (name, { expect }) => {
      const [source, features] = await Promise.all([open(name), gdalFeatures(name)]);
      const [ours, theirs] = aligned(source.format, [...source], features);
      expect(ours.length).toBe(theirs.length);
      const found = ours.flatMap((feature, at) =>
        differences(feature, theirs[at]).map((text) => `${at}: ${text.slice(0, 200)}`),
      );
      expect(found.slice(0, 5)).toEqual([]);
      expect(source.warnings).toEqual((WARNINGS[name] ?? []).map((pattern) => expect.stringMatching(pattern)));
    },
  );
});
