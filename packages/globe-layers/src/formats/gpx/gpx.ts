import { messageOf, quote } from '../../../../globe-feeds/src/quote.js';
import { buffersOf } from '../feature-table.js';
import type { Warn } from '../file-text.js';
import type { Position } from '../geojson-types.js';
import type { Reader } from '../reader.js';
import { TableBuilder } from '../table-builder.js';
import { childOf, numberOf, textOf, toNumber, type Element } from '../xml/element.js';
import { addFeatures, type PendingFeature } from '../xml/loose-properties.js';
import { XmlDocument } from '../xml/xml-document.js';
import { checkDegrees, XmlTimes } from '../xml/xml-values.js';
import { gpxProperties } from './gpx-properties.js';

const PROSE = new Set(['name', 'desc', 'cmt']);
const RECORDS = new Set(['wpt', 'rte', 'rtept', 'trk', 'trkseg', 'trkpt']);

/** Waypoints come first, then routes, then tracks. Each point of a line is dropped from the tree as it is read. */
export default (({ files: [file], options }, { transfer, progress }) => {
  const builder = new TableBuilder();
  const warn: Warn = (sentence) => builder.warn(sentence);
  const document = new XmlDocument(file.bytes, options.encoding, warn);
  const clock = new XmlTimes(document, options, warn);
  const features = { wpt: [] as PendingFeature[], rte: [] as PendingFeature[], trk: [] as PendingFeature[] };
  let lines: Position[][] = [[]];
  let times: number[] = [];

  const placeOf = (point: Element, outcome: string): Position | undefined => {
    try {
      return positionOf(point);
    } catch (error) {
      warn(`The point in line ${document.lineOf(point)} ${outcome}: ${messageOf(error)}`);
      return undefined;
    }
  };
  const take = (element: Element): boolean => {
    const { name } = element;
    if (name === 'trkpt' || name === 'rtept') {
      const position = placeOf(element, 'is left out');
      if (!position) return true;
      lines[lines.length - 1].push(position);
      times.push(clock.instant(childOf(element, 'time')));
    } else if (name === 'trkseg') lines.push([]);
    else if (name === 'wpt') {
      const coordinates = placeOf(element, 'has no shape');
      features.wpt.push({
        geometry: coordinates && { type: 'Point', coordinates },
        properties: gpxProperties(element, clock, []),
      });
    } else if (name === 'rte' || name === 'trk') {
      features[name].push({
        geometry:
          name === 'rte'
            ? { type: 'LineString', coordinates: lines.flat() }
            : { type: 'MultiLineString', coordinates: lines },
        properties: gpxProperties(element, clock, times),
        times,
      });
      [lines, times] = [[[]], []];
    }
    return RECORDS.has(name);
  };

  const root = childOf(document.parse({ prose: PROSE, records: RECORDS, take, progress }), 'gpx');
  if (!root) throw new Error('It is not GPX: it has no "gpx" element.');
  addFeatures(builder, Object.values(features).flat());
  const table = builder.finish({ name: textOf(root, 'metadata', 'name') ?? textOf(root, 'name') });
  transfer(...buffersOf(table));
  return table;
}) satisfies Reader;

function positionOf(point: Element): Position {
  const position = ['lon', 'lat'].map((axis) => {
    const text = point.attributes?.get(axis);
    const degrees = toNumber(text);
    if (Number.isFinite(degrees)) return degrees;
    throw new Error(text === undefined ? `it has no "${axis}".` : `${axis} must be a number, not ${quote(text)}.`);
  });
  const height = numberOf(point, 'ele');
  return checkDegrees(height === undefined ? position : [position[0], position[1], height]);
}
