import { RADIANS } from '../../degrees.js';
import type { GroundOverlay } from '../feature-table.js';
import { childOf, numberOf, type Element } from '../xml/element.js';
import { checkDegrees } from '../xml/xml-values.js';
import { coordinatesOf } from './kml-geometry.js';

/** Throws for an overlay that does not say where it is. Longitudes go on past 180 where it crosses the antimeridian. */
export function overlayCorners(overlay: Element): GroundOverlay['corners'] {
  const quad = childOf(overlay, 'latlonquad');
  if (quad) {
    const corners = coordinatesOf(quad);
    if (corners.length < 4) throw new Error(`its LatLonQuad has ${corners.length} corners, not 4.`);
    return corners.slice(0, 4).map(([lon, lat]) => [lon - 360 * Math.round((lon - corners[0][0]) / 360.001), lat]);
  }
  const box = childOf(overlay, 'latlonbox');
  const [west, south, written, north] = ['west', 'south', 'east', 'north'].map((side) => {
    const degrees = numberOf(box, side);
    if (degrees === undefined) throw new Error(`it has no LatLonBox with a number for "${side}".`);
    return degrees;
  });
  const east = written < west ? written + 360 : written;
  const corners: [number, number][] = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  const angle = (numberOf(box, 'rotation') ?? 0) * RADIANS;
  const [lon, lat] = checkDegrees([(west + written) / 2, (south + north) / 2]).map((each, axis) =>
    axis === 0 ? each + (east - written) / 2 : each,
  );
  if (angle === 0) return corners;
  // It turns anticlockwise on the ground, where a degree of longitude is the shorter.
  const [cos, sin, squeeze] = [Math.cos(angle), Math.sin(angle), Math.cos(lat * RADIANS)];
  return corners.map((corner) => {
    const [x, y] = [(corner[0] - lon) * squeeze, corner[1] - lat];
    return [lon + (x * cos - y * sin) / squeeze, Math.max(-90, Math.min(lat + x * sin + y * cos, 90))];
  });
}
