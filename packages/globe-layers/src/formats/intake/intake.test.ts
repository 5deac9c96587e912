import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { joinChunks } from '../chunks.js';
import { gather } from './gather.js';
import { jsonPieces } from './json-pieces.js';
import openJob from './open-job.js';

const bytesOf = (content) => (typeof content === 'string' ? Buffer.from(content, 'latin1') : content);
const zipOf = (files, options) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, data]) => [name, bytesOf(data)])), options));
const open = (content, options = {}, name = '') =>
  openJob({ files: [{ name, chunks: [bytesOf(content)] }], ...options }, { progress() {}, transfer() {} });
const namesIn = (...given) => open(...given).files.map(({ name }) => name);
const directoryIn = (zip) => zip.indexOf('PK\x01\x02');
const SHP = '\0\0\x27\x0a';
const TABLE = 'lon,lat\n1,2\n';

describe('the guess', () => {
  test.each([
    ['geojson', '{"layers":1,"features":[{"properties":{"attributes":1,"type":"Topology"},"type":"Feature"}]}'],
    ['geojson', '\x1e{"type":"Point","coordinates":[1,2]}'],
    ['topojson', '{"bbox":[0,0,1,1],"arcs":[[[0,'],
    ['topojson', Buffer.from('\uFEFF{"type": "Topology"}', 'utf16le')],
    ['esrijson', '{"features":[{"attributes":{"type":"Feature"}}]}'],
    ['esrijson', '{"layers":[{"featureSet":{}}]}'],
    ['kml', '<?xml version="1.0"?>\n<!-- <html> -->\n<k:kml xmlns:k="">'],
    ['gpx', '\xef\xbb\xbf<gpx version="1.1">'],
    ['geojson', '// Saved today\n{"type":"Point"}'],
    ['csv', '# Saved today\nlon,lat'],
    ['shapefile', SHP],
    ['flatgeobuf', 'fgb\x03fgb\0'],
    ['csv', '[Stations of 2024]\nname;lon;lat\n'],
  ])('%s is known by its content, not by its name (%#)', (format, content) => {
    expect(open(content, {}, 'download.txt').format).toBe(format);
  });

  test.each([
    ['', 'The file is empty.'],
    [' \r\n', 'The file is empty.'],
    ['<!DOCTYPE html><title>Sign in</title>', 'an HTML page ("Sign in")'],
    ['SQLite format 3\0', 'GeoPackage'],
    ['II*\0', 'TIFF image'],
    ['<ows:ExceptionReport><ows:ExceptionText>No such layer</ows:ExceptionText>', '"No such layer"'],
    ['<wfs:FeatureCollection>', '"FeatureCollection", which is neither KML nor GPX'],
    [zipOf({ '[Content_Types].xml': '<a/>' }), 'Save it as CSV'],
    [zipOf({ 'a.dbf': 'x', 'a.prj': 'x' }), 'The .shp file is missing'],
    [zipOf({}), 'no files in it'],
  ])('what is not read gets a message that says what it is (%#)', (content, message) => {
    expect(() => open(content)).toThrow(message);
  });
});

describe('archives', () => {
  test('the file to read comes first, from any folder, and what macOS adds is left out', () => {
    const zip = zipOf({ '__MACOSX/d/._a.shp': 'x', 'README.txt': 'x', 'd/a.dbf': 'x', 'd/A.SHP': SHP });
    expect(open(zip)).toMatchObject({ format: 'shapefile', warnings: [] });
    expect(namesIn(zip)).toEqual(['d/A.SHP', 'README.txt', 'd/a.dbf']);
    expect(namesIn(zipOf({ 'files/b.kml': '<kml>', 'doc.kml': '<kml>' }))[0]).toBe('doc.kml');
  });

  test('of several layers the first is read with a warning, or the one that is named', () => {
    const zip = zipOf({ 'roads.shp': SHP, 'x/rails.shp': SHP });
    expect(open(zip).warnings).toEqual(['Only "roads.shp" was read. To read "x/rails.shp", set the option "layer".']);
    expect(namesIn(zip, { layer: 'Rails' })[0]).toBe('x/rails.shp');
    expect(() => open(zip, { layer: 'rivers' })).toThrow('no layer "rivers". There is "roads.shp" and "x/rails.shp".');
  });

  test('names are UTF-8, code page 437, or in the encoding given', () => {
    const named = (raw) => bytesOf(zipOf({ 'QQ.csv': TABLE }).toString('latin1').replaceAll('QQ', raw));
    expect(namesIn(named('\xc3\xbc'))).toEqual(['ü.csv']);
    expect(namesIn(named('\x81\xe1'))).toEqual(['üß.csv']);
    expect(namesIn(named('\x93\x8c'), { encoding: 'shift_jis' })).toEqual(['東.csv']);
  });

  test('gzip is unpacked, also of several members and within a zip', () => {
    const joined = Buffer.concat([gzipSync(bytesOf(TABLE)), gzipSync(bytesOf('3,4\n'))]);
    const [file] = open(zipOf({ 'a.csv.gz': joined })).files;
    expect([file.name, Buffer.from(file.bytes).toString()]).toEqual(['a.csv', `${TABLE}3,4\n`]);
  });

  test('no cut and no changed byte of an archive gives other content', () => {
    const content = TABLE.repeat(3);
    const outcome = (bytes) => {
      try {
        return Buffer.from(open(bytes).files[0].bytes).toString();
      } catch (error) {
        return /zip|limit|no files/.test(error.message) ? content : error.message;
      }
    };
    for (const archive of [
      zipOf({ 'a.csv': content }),
      zipOf({ 'a.csv': content }, { level: 0 }),
      gzipSync(bytesOf(content)),
    ]) {
      const whole = Uint8Array.from(archive);
      for (let at = 4; at < whole.length; at++) {
        expect(() => open(whole.slice(0, at))).toThrow('cut short');
        expect(outcome(whole.with(at, whole[at] ^ 0x41))).toBe(content);
      }
    }
  });

  test('a zip that states too much is refused unread, and one that lies is stopped at its first step', () => {
    const zip = zipOf({ 'a.csv': new Uint8Array(2 ** 20) });
    zip.writeUInt32LE(2 ** 30, directoryIn(zip) + 24);
    expect(() => open(zip)).toThrow('The unzipped data is larger than the limit of 512 MiB');
    zip.writeUInt32LE(1000, directoryIn(zip) + 24);
    let steps = 0;
    const files = [{ name: '', chunks: [zip] }];
    expect(() => openJob({ files }, { progress: () => steps++ })).toThrow('does not have the size and checksum');
    expect(steps).toBe(0);
  });

  test('too many entries, too deep a nesting and a password are named', () => {
    const [many, locked] = [zipOf({ 'a.csv': TABLE }), zipOf({ 'a.csv': TABLE })];
    many.writeUInt16LE(20_001, many.length - 12);
    expect(() => open(many)).toThrow('limit of 20000 entries');
    locked[directoryIn(locked) + 8] |= 1;
    expect(() => open(locked)).toThrow('has a password');
    const nested = (depth) => (depth === 0 ? bytesOf(TABLE) : zipOf({ 'a.zip': nested(depth - 1) }));
    expect(open(nested(4)).format).toBe('csv');
    expect(() => open(nested(5))).toThrow('limit of 4 deep');
  });
});

describe('data on its way to the worker', () => {
  test('the pieces of an object are its JSON, and none is large, even within one feature', () => {
    const check = (values) => {
      const ring = Array.from({ length: 20_000 }, (_, at) => [at, 1]);
      const object = { values, no: undefined, when: new Date(0), features: [1, { coordinates: [ring] }, undefined] };
      const pieces = [...jsonPieces(object)];
      expect(pieces.join('')).toBe(JSON.stringify(object));
      expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(10_000);
    };
    fc.assert(fc.property(fc.array(fc.jsonValue({ maxDepth: 2 })), check), { seed: 2, numRuns: 5 });
  });

  test('an object that contains itself is refused', () => {
    const loop = { type: 'Feature' };
    loop.properties = { loop };
    expect(() => [...jsonPieces(loop)]).toThrow('Does it contain itself?');
  });

  test('no character is split between slices or chunks', async () => {
    const data = `a${'😀'.repeat(300_000)}`;
    const [{ chunks }] = await gather(data, { signal: new AbortController().signal, progress() {} });
    expect(new TextDecoder().decode(joinChunks(chunks)) === data).toBe(true);
  });
});
