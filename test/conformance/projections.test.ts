import { describe, test } from 'vitest';
import project from '../../packages/globe-layers/src/formats/projection/project-job.js';
import { gdal, hasGdal, metresApart } from '../support/gdal.js';
import { tableOf } from '../support/tables.js';

/** A system, and a place within it. */
const SYSTEMS = [
  ['EPSG:27700', 'OSGB36', -3.2, 55.95],
  ['EPSG:31287', 'MGI', 16.37, 48.2],
  ['EPSG:26717', 'NAD27', -80.8, 35.2],
  ['EPSG:23030', 'ED50', -3.7, 40.4],
  ['EPSG:31467', 'DHDN', 8.68, 50.11],
  ['EPSG:21781', 'CH1903', 8.54, 47.37],
  ['EPSG:28992', 'Amersfoort', 4.9, 52.37],
  ['EPSG:30169', 'Tokyo', 139.7, 35.7],
  ['EPSG:27572', 'grads from Paris', 4.83, 45.76],
  ['EPSG:5514', 'Krovak', 14.42, 50.08],
  ['EPSG:2263', 'a state plane in feet', -74, 40.7],
  ['EPSG:3035', 'northing first', 24.9, 60.2],
  ['EPSG:2053', 'westing and southing', 28.2, -25.7],
  ['EPSG:3413', 'polar', -51.7, 64.2],
  ['EPSG:3994', 'Mercator with a parallel', 174.8, -41.3],
  ['EPSG:3375', 'oblique Mercator', 101.7, 3.1],
  ['EPSG:3857', 'Web Mercator', 151.2, -33.9],
];

describe.skipIf(!hasGdal)('as a code and in each kind of WKT, a system gives the place that GDAL gives', () => {
  test.concurrent.for(SYSTEMS)('%s, %s', async ([code, , ...place], { expect }) => {
    const [grid, forms] = await Promise.all([
      gdal('gdaltransform', ['-s_srs', 'EPSG:4326', '-t_srs', code, '-output_xy'], place.join(' ')),
      gdal('gdalsrsinfo', ['--single-line', '-o', 'all', code]),
    ]);
    const texts = ['ESRI WKT', 'OGC WKT1', 'OGC WKT2:2019'].map(
      (form) => forms.split(`${form} :`)[1].trim().split('\n')[0],
    );
    const geometry = { type: 'Point', coordinates: grid.trim().split(' ').map(Number) };
    for (const crs of [code, ...texts]) {
      const { shapes } = project({ ...tableOf([geometry]), crs }, { transfer() {}, progress() {} });
      expect(metresApart(shapes.coordinates, place), crs).toBeLessThan(2);
    }
  });
});
