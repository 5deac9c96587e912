import { describe, expect, test } from 'vitest';
import { readWith } from '../../../../../test/support/read-file.js';
import readKml from './kml.js';

const kml = (body) => `<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Doc</name>${body}</Document></kml>`;
const read = (body, options, context) => readWith(readKml, kml(body), options, context);
const point = (coordinates = '1,2', more = '') => `<Point>${more}<coordinates>${coordinates}</coordinates></Point>`;
const mark = (body = '', shape = point()) => `<Placemark>${body}${shape}</Placemark>`;
const ring = (coordinates) => `<LinearRing><coordinates>${coordinates}</coordinates></LinearRing>`;
const POLYGON = `<Polygon><outerBoundaryIs>${ring('0,0 4,0 4,4')}</outerBoundaryIs><innerBoundaryIs>${ring('2,1 3,1 3,2 2,1')}</innerBoundaryIs></Polygon>`;
const icon = (href, more = '') => `<Style><IconStyle>${more}<Icon><href>${href}</href></Icon></IconStyle></Style>`;
const box = (west, south, east, north, rotation = 0) =>
  `<LatLonBox>${Object.entries({ west, south, east, north, rotation })
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join('')}</LatLonBox>`;
const overlay = (body, href = 'data:image/png;base64,AA==') =>
  `<GroundOverlay><Icon><href>${href}</href></Icon>${body}</GroundOverlay>`;

describe('placemarks', () => {
  test('folders give their names and times', () => {
    const inner = `<Folder><name>B</name>${mark('<name>007</name>')}${mark('<TimeStamp><when>2024-01-31T13:00:00+01:00</when></TimeStamp>')}</Folder>`;
    expect(
      read(`<Folder><name>A</name><TimeSpan><begin>1876</begin><end>1900-05</end></TimeSpan>${inner}</Folder>`),
    ).toMatchObject({
      name: 'Doc',
      rows: [{ name: '007', folder: 'A / B', begin: '1876', end: '1900-05' }, { timestamp: '2024-01-31T12:00:00Z' }],
      warnings: [],
    });
  });

  test('geometries nest, and rings are closed', () => {
    const { geometries } = read(
      mark('', `<MultiGeometry>${point()}<MultiGeometry>${POLYGON}</MultiGeometry></MultiGeometry>`) +
        mark('', `<MultiGeometry>${point()}${point('3,4')}</MultiGeometry>`),
    );
    expect(geometries[0].geometries.map(({ coordinates }) => coordinates.join(' '))).toEqual([
      '1 2',
      '0,0,4,0,4,4,0,0 2,1,3,1,3,2,2,1',
    ]);
    expect(geometries[1]).toEqual({
      type: 'MultiPoint',
      coordinates: [
        [1, 2],
        [3, 4],
      ],
    });
  });

  test.each(['1,2,3 4,5,6', '\n\t1, 2, 3\n\t4 , 5 ,6\n', '1,2,3,\n4,5,6,'])(
    'coordinates may be spaced as %j',
    (text) => {
      expect(read(mark('', `<LineString><coordinates>${text}</coordinates></LineString>`)).places).toEqual([
        [
          [1, 2, 3],
          [4, 5, 6],
        ],
      ]);
    },
  );

  test("data has its schema's type, or else is a number only where all of it is", () => {
    const data = (zip, count) =>
      `<mag>5.9</mag><ExtendedData><Data name="zip"><value>${zip}</value></Data><Data name="name"><value>B</value></Data><Data name="count"><value>${count}</value></Data>` +
      '<SchemaData schemaUrl="#s"><SimpleData name="code">12</SimpleData><SimpleData name="size">1.5</SimpleData><SimpleData name="open">1</SimpleData></SchemaData></ExtendedData>';
    const schema =
      '<Schema id="s"><SimpleField name="code" type="string"/><SimpleField name="size" type="double"/><SimpleField name="open" type="bool"/></Schema>';
    expect(read(mark(`<name>A</name>${data('12345', 1)}`) + mark(data('01234', 2)) + schema).rows[0]).toEqual({
      name: 'A',
      'name 2': 'B',
      zip: '12345',
      count: 1,
      code: '12',
      size: 1.5,
      open: true,
      mag: 5.9,
    });
  });

  test.each([
    ['<![CDATA[<b>a</b> &amp; b]]>', '<b>a</b> &amp; b'],
    ['&lt;b&gt; &#233;&#x1F30D; &amp;lt;', '<b> é🌍 &lt;'],
    ['a<br>b <a href="?x=1&y=2">c</a> 1 < 2 & 3', 'a<br>b <a href="?x=1&y=2">c</a> 1 < 2 & 3'],
  ])('the description %s stays text', (written, description) => {
    expect(read(mark(`<description>${written}</description>`))).toMatchObject({
      rows: [{ description }],
      places: [[1, 2]],
      warnings: [],
    });
  });

  test('tracks have a time for each vertex, also beside shapes with none', () => {
    const track = (minute) =>
      `<gx:Track>${[0, 1, 2].map((second) => `<when>1970-01-01T00:0${minute}:0${second}Z</when>`).join('')}<gx:coord>1 2 3</gx:coord><gx:coord/><gx:coord>4 5 6</gx:coord></gx:Track>`;
    const { shapes, rows, looks } = read(
      mark(
        '',
        `<MultiGeometry>${point()}<gx:MultiTrack><altitudeMode>absolute</altitudeMode>${track(0)}${track(1)}</gx:MultiTrack></MultiGeometry>`,
      ),
    );
    expect([...shapes.times]).toEqual([NaN, 0, 2000, 60_000, 62_000]);
    expect(rows).toEqual([{ begin: '1970-01-01T00:00:00Z', end: '1970-01-01T00:01:02Z' }]);
    expect(looks[0].atHeight).toBe(true);
  });

  test.each([
    ['', 500, false, false],
    ['<extrude>1</extrude>', 500, false, false],
    ['<altitudeMode>absolute</altitudeMode>', 500, true, false],
    ['<extrude>1</extrude><altitudeMode>relativeToGround</altitudeMode>', 500, true, true],
    ['<altitudeMode>relativeToGround</altitudeMode>', 1, false, false],
  ])('%j at %d m', (mode, height, atHeight, extruded) => {
    expect(read(mark('', point(`1,2,${height}`, mode))).looks).toMatchObject([{ atHeight, extruded }]);
  });
});

describe('styles', () => {
  test('a map leads to its normal style, and an inline style overrules single values', () => {
    const shared = '<styleUrl>#restrictedArea</styleUrl>';
    const { looks } = read(
      mark(shared, POLYGON).repeat(2) +
        mark(
          `${shared}<Style><LineStyle><width>5</width></LineStyle><PolyStyle><fill>0</fill></PolyStyle></Style>`,
          POLYGON,
        ) +
        mark(`${shared}<Style><PolyStyle><outline>0</outline></PolyStyle></Style>`, POLYGON) +
        '<StyleMap id="restrictedArea"><Pair><key>highlight</key><styleUrl>#none</styleUrl></Pair><Pair><key>normal</key><styleUrl>#n</styleUrl></Pair></StyleMap>' +
        '<Style id="n"><LineStyle><color>ff0080FF</color><width>2</width></LineStyle><PolyStyle><color>7f332211</color></PolyStyle></Style>',
    );
    expect(looks[0]).toMatchObject({
      label: 'Restricted area',
      polygon: { color: '#1122337f', outline: { color: '#ff8000ff', width: 2 } },
    });
    expect(looks[1]).toBe(looks[0]);
    expect(looks[2].polygon).toEqual({ color: '#00000000', outline: { color: '#ff8000ff', width: 5 } });
    expect(looks[3].polygon).toEqual({ color: '#1122337f', outline: false });
  });

  test('a map that leads to itself ends', () => {
    const { size, looks } = read(
      `<StyleMap id="a"><Pair><styleUrl>#a</styleUrl></Pair></StyleMap>${mark('<styleUrl>#a</styleUrl>')}`,
    );
    expect([size, looks[0].point]).toEqual([1, undefined]);
  });

  test('an icon in the archive is a data URL, whatever its case and slashes', () => {
    const { looks, warnings } = readWith(readKml, {
      'doc.kml': kml(mark(icon('.\\Files\\My%20Pin.png', '<scale>1.5</scale>'))),
      'files/my pin.png': 'abc',
    });
    expect(looks[0].point).toEqual({
      icon: { image: 'data:image/png;base64,YWJj' },
      color: '#ffffffff',
      size: 48,
      upright: true,
    });
    expect(warnings).toEqual([]);
  });

  const url = 'http://127.0.0.1:1/maps/a.kml';
  test.each([
    'http://127.0.0.1:2/red-pin.png',
    '//127.0.0.1:2/red-pin.png',
    '\\\\127.0.0.1:2/red-pin.png',
    '/\t/127.0.0.1:2/red-pin.png',
  ])('%j is given out only with remoteImages', (href) => {
    const body = mark(icon(href)) + overlay(box(0, 0, 1, 1), href);
    const withheld = read(body, {}, { url });
    expect([withheld.looks[0].point, withheld.overlays]).toEqual([{ color: '#f0453aff', size: 10 }, []]);
    expect(withheld.warnings).toEqual([expect.stringMatching(/1 picture on other sites.*"remoteImages"/)]);
    const allowed = read(body, { remoteImages: true }, { url });
    expect([allowed.looks[0].point.icon.image, allowed.overlays[0].image]).toEqual(
      Array(2).fill('http://127.0.0.1:2/red-pin.png'),
    );
  });

  test("a relative icon is beside the file's own address, or else missing", () => {
    expect(read(mark(icon('i/a.png')), {}, { url }).looks[0].point.icon).toEqual({
      image: 'http://127.0.0.1:1/maps/i/a.png',
    });
    expect(read(mark(icon('i/a.png'))).warnings).toEqual(['Not with the file: 1 picture, such as "i/a.png".']);
    expect(read(mark(icon('file:///a.png')), { remoteImages: true }).looks[0].point.icon).toBeUndefined();
  });
});

describe('ground overlays', () => {
  const cornersOf = (body) => read(overlay(body)).overlays[0].corners.flat();

  test('corners run anticlockwise from the lower left, and on across the antimeridian', () => {
    expect(cornersOf(box(170, 0, -170, 10))).toEqual([170, 0, 190, 0, 190, 10, 170, 10]);
    expect(cornersOf('<gx:LatLonQuad><coordinates>179,0 -179,1 -178,3 178,2</coordinates></gx:LatLonQuad>')).toEqual([
      179, 0, 181, 1, 182, 3, 178, 2,
    ]);
  });

  test('a square at 60° north, where longitudes are half as long, turns onto itself', () => {
    expect(cornersOf(box(-2, 59, 2, 61, 90))).toEqual(
      [2, 59, 2, 61, -2, 61, -2, 59].map((each) => expect.closeTo(each, 9)),
    );
  });

  test('they have their picture and colour, in their order, and a bad one costs only itself', async () => {
    const body =
      overlay(`<name>Top</name><drawOrder>2</drawOrder><color>80ffffff</color>${box(0, 0, 1, 1)}`, 'a.jpg') +
      overlay('') +
      overlay(box(0, 0, 1, 1));
    const { overlays, warnings } = readWith(readKml, { 'doc.kml': kml(body), 'a.jpg': 'abc' });
    expect(overlays).toMatchObject([
      { name: undefined },
      { name: 'Top', color: '#ffffff80', image: { type: 'image/jpeg' } },
    ]);
    expect(await overlays[1].image.text()).toBe('abc');
    expect(warnings).toEqual([expect.stringMatching(/overlay in line 1 is left out: it has no LatLonBox/)]);
  });
});

test('links are followed once within the archive, and what is not shown is counted', () => {
  const link = (href) => `<NetworkLink><Link><href>${href}</href></Link></NetworkLink>`;
  const { places, looks, warnings } = readWith(readKml, {
    'doc.kml': kml(
      `<Style id="s"><IconStyle><color>ff0000ff</color></IconStyle></Style>${link('sub/b.kml').repeat(2)}${link('http://127.0.0.1:1/c.kml')}<ScreenOverlay/><ScreenOverlay/>${mark('', '<Model/>')}`,
    ),
    'sub/b.kml': kml(mark('<styleUrl>../doc.kml#s</styleUrl>') + link('../doc.kml')),
  });
  expect(places).toEqual([[1, 2], undefined]);
  expect(looks[0].point.color).toBe('#ff0000ff');
  expect(warnings).toEqual(['Not shown: 1 network link, 2 screen overlays, 1 model.']);
});

describe('XML', () => {
  const named = (name) => mark(`<name>${name}</name>`);

  test.each([
    [
      'a declared code page',
      Buffer.from(`<?xml version="1.0" encoding="ISO-8859-2"?>${kml(named('Plze\xF2'))}`, 'latin1'),
    ],
    ['UTF-8 under an old declaration', `<?xml version="1.0" encoding="ISO-8859-2"?>${kml(named('Plzeň'))}`],
    ['UTF-16', Buffer.from(`\uFEFF${kml(named('Plzeň'))}`, 'utf16le')],
    ['no root, and an undeclared prefix', named('Plzeň').replace(/<\/?/g, '$&k:')],
    ['comments', kml(`<!-- ${named('no')} -->${named('Plzeň')}`)],
  ])('%s', (_, data) => {
    expect(readWith(readKml, data)).toMatchObject({ rows: [{ name: 'Plzeň' }], places: [[1, 2]], warnings: [] });
  });

  test('entities are never expanded', () => {
    const { rows } = readWith(readKml, `<!DOCTYPE kml [<!ENTITY a "xx"><!ENTITY b "&a;&a;">]>${kml(named('&b;'))}`);
    expect(rows).toEqual([{ name: '&b;' }]);
  });

  test('a bad placemark, a missing end tag and a cut cost nothing else', () => {
    const { places, warnings } = readWith(
      readKml,
      `<kml>\n${mark('', point('1,x'))}\n<Placemark>${point()}\n${mark('', point('3,4'))}\n<Placemark><Point><coordinates>5,6`,
    );
    expect(places).toEqual([undefined, [1, 2], [3, 4], undefined]);
    expect(warnings).toEqual([
      'Line 3: the element "Placemark" is not closed.',
      expect.stringMatching(/cut short, in line 5/),
      expect.stringMatching(/placemark in line 2 has no shape: "1,x"/),
    ]);
  });

  test('nesting has a limit, and other XML is refused', () => {
    expect(() => read('<Folder>'.repeat(100_000))).toThrow('nested more than the limit of 200 deep');
    expect(() => readWith(readKml, '<svg/>')).toThrow('It is not KML');
  });
});
