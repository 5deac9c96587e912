import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { standardGeometry } from '../../packages/globe-layers/src/formats/export/standard-geometry.js';
import { signedArea } from '../../packages/globe-layers/src/formats/rings.js';
import { hasSharedData, readShared, sharedPath } from '../support/shared-data.js';

const FOLDER = 'gis/geojson/antimeridian';
const NAMES = hasSharedData ? readdirSync(sharedPath(`${FOLDER}/input`)).filter((name) => name !== 'line.json') : [];

/** Square degrees, with the sign that the winding gives. */
const areaOf = ({ type, coordinates }) =>
  (type === 'Polygon' ? coordinates : coordinates.flat()).reduce((sum, ring) => sum + signedArea(ring) / 2, 0);

test.skipIf(!hasSharedData)('exported polygons have the area of their published cuts at the antimeridian', () => {
  expect(NAMES).toHaveLength(12);
  for (const name of NAMES) {
    const [input, cut] = ['input', 'cut'].map((side) => JSON.parse(readShared(`${FOLDER}/${side}/${name}`)));
    expect(areaOf(standardGeometry(input.geometry ?? input)), name).toBeCloseTo(areaOf(cut.geometry ?? cut), 2);
  }
});
