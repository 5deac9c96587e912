import { quote } from '../../../../globe-feeds/src/quote.js';
import type { FeatureGeometry, Position } from '../geojson-types.js';
import { childOf, childrenOf, flagOf, textOf, toNumber, type Element } from '../xml/element.js';
import { checkDegrees, type XmlTimes } from '../xml/xml-values.js';

const SIMPLE = new Set(['point', 'linestring', 'linearring', 'polygon', 'track']);
const MULTIPLE = new Set(['multigeometry', 'multitrack', 'multipoint', 'multilinestring', 'multipolygon']);
/** Authors lift a shape by a metre or two only to keep it clear of the terrain. */
const GROUND_METRES = 2;

/** Throws for text that is no list of positions. */
export function coordinatesOf(parent: Element | undefined): Position[] {
  const text = textOf(parent, 'coordinates') ?? '';
  // A comma at the end of a line ends a position, and any other joins its numbers.
  const tuples =
    text
      .replace(/\s+/g, (gap) => (gap.includes('\n') ? '\n' : ' '))
      .replace(/ ?, ?/g, ',')
      .match(/\S+/g) ?? [];
  return tuples.map((tuple) => positionOf(tuple, tuple.replace(/,$/, '').split(',')));
}

function positionOf(written: string, parts: readonly string[]): Position {
  const numbers = parts.map(toNumber);
  if (numbers.length >= 2 && numbers.length <= 3 && numbers.every(Number.isFinite)) return checkDegrees(numbers);
  throw new Error(
    `${quote(written)} is not a longitude, a latitude and perhaps a height${numbers.length > 3 ? ', with points for decimals' : ''}.`,
  );
}

/** The geometry of one placemark, and what its elements say of heights and times. */
export class PlacemarkShape {
  readonly geometry: FeatureGeometry | undefined;
  /** For each position, in order. */
  readonly times: number[] = [];
  atHeight = false;
  extruded = false;
  models = 0;
  readonly #clock: XmlTimes;

  /** Throws for coordinates that cannot be read. */
  constructor(placemark: Element, clock: XmlTimes) {
    this.#clock = clock;
    const members = this.#members(placemark, undefined);
    const multiple = placemark.children.some(({ name }) => MULTIPLE.has(name));
    this.geometry = members.length === 0 ? undefined : members.length === 1 && !multiple ? members[0] : joined(members);
  }

  #members(parent: Element, inherited: string | undefined): FeatureGeometry[] {
    return parent.children.flatMap((element): FeatureGeometry[] => {
      const mode = textOf(element, 'altitudemode')?.toLowerCase() ?? inherited;
      if (element.name === 'model') this.models++;
      if (MULTIPLE.has(element.name)) return this.#members(element, mode);
      if (!SIMPLE.has(element.name)) return [];
      const lists = element.name === 'track' ? [this.#track(element)] : this.#lists(element);
      if (lists[0].length === 0) return [];
      const extruded = flagOf(element, 'extrude') ?? false;
      const lifted = (): boolean => lists.some((list) => list.some(([, , height]) => height > GROUND_METRES));
      if (mode === 'absolute' || (mode?.startsWith('relative') && (extruded || lifted()))) {
        this.atHeight = true;
        this.extruded ||= extruded;
      }
      if (element.name === 'polygon') return [{ type: 'Polygon', coordinates: lists }];
      if (element.name === 'point' || (element.name === 'track' && lists[0].length === 1))
        return [{ type: 'Point', coordinates: lists[0][0] }];
      return [{ type: 'LineString', coordinates: lists[0] }];
    });
  }

  #lists(element: Element): Position[][] {
    const holes = childrenOf(element, 'innerboundaryis').flatMap((boundary) => childrenOf(boundary, 'linearring'));
    const rings =
      element.name === 'polygon' ? [childOf(element, 'outerboundaryis', 'linearring'), ...holes] : [element];
    return rings.map((ring) => {
      const list = coordinatesOf(ring);
      if (element.name === 'point') list.splice(1);
      const [first, last] = [list[0], list[list.length - 1]];
      if (ring?.name === 'linearring' && first && (first[0] !== last[0] || first[1] !== last[1])) list.push(first);
      for (let count = list.length; count > 0; count--) this.times.push(NaN);
      return list;
    });
  }

  /** An empty position marks a gap in the record, and is left out with its time. */
  #track(track: Element): Position[] {
    const whens = childrenOf(track, 'when');
    return childrenOf(track, 'coord').flatMap((coord, at) => {
      const text = textOf(coord);
      if (text === undefined) return [];
      this.times.push(this.#clock.instant(whens[at]));
      return [positionOf(text, text.split(text.includes('.') || !/\s/.test(text) ? /[\s,]+/ : /,?\s+/))];
    });
  }
}

function joined(members: readonly FeatureGeometry[]): FeatureGeometry {
  const [{ type }] = members;
  if (members.some((member) => member.type !== type)) return { type: 'GeometryCollection', geometries: members };
  const coordinates = members.map((member) => ('coordinates' in member ? member.coordinates : []));
  return { type: `Multi${type}`, coordinates } as FeatureGeometry;
}
