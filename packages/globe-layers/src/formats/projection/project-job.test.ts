import { describe, expect, test } from 'vitest';
import { metresApart } from '../../../../../test/support/gdal.js';
import { lineString, tableOf } from '../../../../../test/support/tables.js';
import { featureAt } from '../table-features.js';
import { codeOf, isWgs84 } from './crs-code.js';
import project from './project-job.js';

function projected(crs, features) {
  const table = project({ ...tableOf(features), crs }, { transfer() {}, progress() {} });
  return { ...table, features: features.map((_, index) => featureAt(table, index)) };
}

const point = (...coordinates) => ({ type: 'Point', coordinates });
const placeOf = (crs, ...position) => projected(crs, [point(...position)]).features[0].geometry.coordinates;
const warningsOf = (crs, ...position) => projected(crs, [point(...position)]).warnings;
const geographic = (
  datum,
  {
    extra = '',
    meridian = '"Greenwich",0',
    unit = '"Degree",0.0174532925199433',
    spheroid = '6378137,298.257223563',
  } = {},
) => `GEOGCS["x",DATUM["${datum}",SPHEROID["s",${spheroid}]${extra}],PRIMEM[${meridian}],UNIT[${unit}]]`;

test.each([
  'EPSG:27700',
  ' epsg:27700\n',
  '27700',
  'EPSG 27700',
  'EPSG:27700+5701',
  '+init=epsg:27700',
  'urn:ogc:def:crs:EPSG::27700',
  'urn:x-ogc:def:crs:EPSG:6.18.3:27700',
  'http://www.opengis.net/def/crs/EPSG/0/27700',
  'http://www.opengis.net/gml/srs/epsg.xml#27700',
])('%j is a code', (text) => expect(codeOf(text)).toBe('EPSG:27700'));

test('only WGS84 in degrees from Greenwich needs no projecting', () => {
  const plain = [
    undefined,
    'EPSG:4326',
    'urn:ogc:def:crs:OGC:1.3:CRS84',
    geographic('D_WGS_1984'),
    geographic('WGS_1984', { extra: ',TOWGS84[0,0,0]' }),
  ];
  const others = [
    'EPSG:43260',
    'urn:ogc:def:crs:OGC:1.3:CRS27',
    geographic('D_WGS_1972'),
    geographic('WGS_1984', { extra: ',TOWGS84[0,0,4.5]' }),
    geographic('WGS_1984', { meridian: '"Paris",2.337' }),
    geographic('WGS_1984', { unit: '"grad",0.0157' }),
    `PROJCS["UTM",${geographic('D_WGS_1984')}]`,
  ];
  expect([...plain, ...others].filter(isWgs84)).toEqual(plain);
});

test.each([
  'EPSG:3857',
  'ESRI:102100',
  'EPSG:102100',
  'EPSG:900913',
  'ESRI:102113',
  '+proj=merc +a=6378137 +b=6378137 +lon_0=0 +x_0=0e+00 +units=m +nadgrids=@null +wktext +no_defs',
])('%s is Web Mercator, with nothing to warn of', (crs) => {
  // x = R λ and y = R ln tan(45° + φ / 2), at 90° east and 60° north.
  const position = [(6378137 * Math.PI) / 2, 6378137 * Math.log(2 + Math.sqrt(3))];
  expect(metresApart(placeOf(crs, ...position), [90, 60])).toBeLessThan(0.001);
  expect(warningsOf(crs, ...position)).toEqual([]);
});

test('a PROJ string may leave out its plus signs, and have degrees and minutes', () => {
  expect(
    metresApart(placeOf("proj=tmerc lon_0=13d30'W lat_0=10 x_0=1000 units=km datum=WGS84", 1, 0), [-13.5, 10]),
  ).toBeLessThan(0.001);
});

test.each([
  [
    'ESRI:102035',
    `PROJCS["x",${geographic('D_WGS_1984')},PROJECTION["Orthographic"],PARAMETER["Longitude_Of_Center",0],PARAMETER["Latitude_Of_Center",90]]`,
  ],
  [
    'EPSG:8044',
    `PROJCS["Gusterberg_Grid_Ferro",${geographic('Gusterberg_(Ferro)', { spheroid: '6376045,310', meridian: '"Ferro",-17.6666666666667' })},PROJECTION["Cassini"],PARAMETER["Central_Meridian",31.8041805555556],PARAMETER["Latitude_Of_Origin",48.0384638888889]]`,
  ],
])("%s is the same in Esri's WKT, which leaves its sphere or axes unsaid", (code, wkt) => {
  expect(metresApart(placeOf(wkt, 100_000, 50_000), placeOf(code, 100_000, 50_000))).toBeLessThan(0.01);
});

test('heights are brought to metres where the system gives their unit', () => {
  const crs = `${geographic('D_WGS_1984')},VERTCS["h",VDATUM["v"],PARAMETER["Direction",1.0],UNIT["Foot",0.3048]]`;
  expect([isWgs84(crs), placeOf(crs, 1, 2, 1000), placeOf('EPSG:3857', 0, 0, 1000)]).toEqual([
    false,
    [1, 2, 304.8],
    [0, 0, 1000],
  ]);
});

describe('datums', () => {
  test("the definition's own shift counts before the published one", () => {
    // On the equator at Greenwich, Y points east.
    const crs = geographic('OSGB_1936', { extra: ',TOWGS84[0,111.32,0]' });
    expect(metresApart(placeOf(crs, 0, 0), [0.001, 0])).toBeLessThan(0.01);
    expect(warningsOf(crs, 0, 0)).toEqual([]);
  });

  test.each([
    ['EPSG:4267', [-80, 35], /datum NAD27 .* approximate: .* about \d+ m/],
    ['EPSG:4277', [100, 0], /outside the area of the datum OSGB36/],
    [
      geographic('D_Atlantis', { spheroid: '6378388,297' }),
      [1, 2],
      /No shift .* datum D_Atlantis.* hundreds of metres.*towgs84/,
    ],
    ['+proj=longlat +ellps=bessel', [1, 2], /No shift .* a datum with no name/],
    ['+proj=longlat +ellps=airy +nadgrids=ostn.gsb', [1, 52], /grid ostn.gsb is not at hand/],
  ])('the user is told what may be off in %s', (crs, position, warning) => {
    expect(warningsOf(crs, ...position)).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    ['EPSG:4269', -80, 35],
    ['EPSG:4258', 10, 50],
    ['+proj=longlat +ellps=GRS80', 1, 2],
  ])('%s is taken for WGS84', (crs, ...position) => {
    expect([placeOf(crs, ...position), warningsOf(crs, ...position)]).toEqual([position, []]);
  });
});

test('a position off the map costs only the shape of its feature', () => {
  const lines = [0, 1e12, 0].map((x, n) => ({
    geometry: lineString([500_000, 0, n], [500_000 + x, 0, n]),
    properties: { n },
  }));
  const { features, warnings, crs } = projected('EPSG:32631', lines);
  const at = (n) => lineString(...Array(2).fill([expect.closeTo(3, 9), 0, n]));
  expect(features.map(({ geometry, properties }) => [properties.n, geometry])).toEqual([
    [0, at(0)],
    [1, null],
    [2, at(2)],
  ]);
  expect([crs, warnings]).toEqual([
    undefined,
    [expect.stringMatching(/^One feature has no shape.*EPSG:32631: feature 2, at 1000000500000, 0/)],
  ]);
});

test.each([
  ['EPSG:99999', /EPSG:99999 is not among those built in.*option "crs" to its WKT or PROJ string/],
  ['British grid', /"British grid" cannot be read.*"EPSG:27700"/],
  [geographic('WGS_1984').slice(0, -9), /cannot be read/],
  ['+proj=tmerc +lon_0=nine', /cannot be read/],
  ['A['.repeat(40_000), /cannot be read/],
  ['LOCAL_CS["Site grid",UNIT["metre",1]]', /"Site grid" is a local one/],
  [
    `PROJCS["World",${geographic('WGS_1984')},PROJECTION["Fuller"]]`,
    /"World" has the projection "Fuller", which is not supported/,
  ],
  ['+proj=airy', /projection "airy", which is not supported/],
  ['+proj=utm +zone=1 +units=cubit', /unknown unit "cubit"/],
  ['+proj=longlat +towgs84=1,2', /3 or 7 numbers/],
])('a system that cannot be used is refused with its cause (%#)', (crs, message) => {
  expect(() => placeOf(crs, 0, 0)).toThrow(message);
});
