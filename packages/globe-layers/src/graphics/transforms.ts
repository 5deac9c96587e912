import type { Geographic } from 'liveglobe';
import { RADIANS } from '../degrees.js';
import { directionOf, dot, mix, placeOf, turn, type Direction } from './directions.js';
import { checkAmount, checkFactor, type GraphicElement } from './element.js';

/** Metres. */
export interface Shift {
  readonly east?: number;
  readonly north?: number;
  readonly up?: number;
}

const EQUATOR_RADIUS = 6_378_137;
const ECCENTRICITY_SQUARED = 0.006_694_379_990_14;

/** An element's position, or the mean of its corners. */
export function middleOf({ position, positions = [] }: GraphicElement): Geographic {
  if (position) return position;
  const [first, last] = [positions[0], positions[positions.length - 1]];
  const corners = first.lon === last.lon && first.lat === last.lat ? positions.slice(1) : positions;
  const middle = placeOf(corners.map(directionOf).reduce((sum, corner) => mix(sum, 1, corner, 1)));
  return { ...middle, alt: corners.reduce((sum, { alt }) => sum + (alt ?? 0), 0) / corners.length };
}

/** The whole element is rolled over the globe, so that it keeps its shape at any latitude. */
export function shifted(element: GraphicElement, shift: Shift): GraphicElement {
  if (typeof shift !== 'object' || shift === null) throw new TypeError('a shift is { east, north, up } in metres.');
  const { east = 0, north = 0, up = 0 } = shift;
  for (const [name, metres] of Object.entries({ east, north, up })) checkAmount(name, metres);
  const { lon, lat } = middleOf(element);
  const flattening = 1 - ECCENTRICITY_SQUARED * Math.sin(lat * RADIANS) ** 2;
  const eastward = (east * Math.sqrt(flattening)) / EQUATOR_RADIUS;
  const northward = (north * flattening ** 1.5) / (EQUATOR_RADIUS * (1 - ECCENTRICITY_SQUARED));
  const angle = Math.hypot(eastward, northward);
  const [toNorth, toWest] = [directionOf({ lon, lat: lat + 90 }), directionOf({ lon: lon - 90, lat: 0 })];
  const axis = mix(toNorth, eastward / angle, toWest, northward / angle);
  return mapPositions(element, (position) => {
    const level = angle > 0 ? moved(position, (point) => turn(point, axis, angle)) : position;
    return up === 0 ? level : { ...level, alt: (position.alt ?? 0) + up };
  });
}

export function rotated(element: GraphicElement, degrees: number): GraphicElement {
  checkAmount('the angle', degrees);
  if (element.position) return { ...element, heading: ((((element.heading ?? 0) + degrees) % 360) + 360) % 360 };
  const axis = directionOf(middleOf(element));
  return mapPositions(element, (position) => moved(position, (point) => turn(point, axis, -degrees * RADIANS)));
}

export function scaled(element: GraphicElement, factor: number): GraphicElement {
  checkFactor('the factor', factor);
  const { position, symbol, scale = 1 } = element;
  if (position) return { ...element, scale: scale * factor };
  const middle = directionOf(middleOf(element));
  const spread = (point: Direction): Direction => {
    const outwards = mix(point, 1, middle, -dot(point, middle));
    const sine = Math.hypot(...outwards);
    const angle = factor * Math.atan2(sine, dot(point, middle));
    if (angle >= Math.PI) throw new RangeError(`a factor of ${factor} would take it right round the globe.`);
    return sine === 0 ? point : mix(middle, Math.cos(angle), outwards, Math.sin(angle) / sine);
  };
  const taller = symbol.type === 'polygon' && symbol.height ? { ...symbol, height: symbol.height * factor } : symbol;
  return mapPositions({ ...element, symbol: taller }, (corner) => moved(corner, spread));
}

function moved(position: Geographic, move: (point: Direction) => Direction): Geographic {
  return { ...placeOf(move(directionOf(position))), alt: position.alt };
}

function mapPositions(element: GraphicElement, move: (position: Geographic) => Geographic): GraphicElement {
  const { position, positions, holes } = element;
  return {
    ...element,
    position: position && move(position),
    positions: positions?.map(move),
    holes: holes?.map((ring) => ring.map(move)),
  };
}
