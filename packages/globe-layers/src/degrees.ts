export const RADIANS = Math.PI / 180;

export function wrapLongitude(lon: number): number {
  return Math.abs(lon) <= 180 ? lon : lon - 360 * Math.round(lon / 360);
}

/** The unit vector from the globe's centre through a place. */
export function directionOf(lon: number, lat: number): [number, number, number] {
  const fromAxis = Math.cos(lat * RADIANS);
  return [fromAxis * Math.cos(lon * RADIANS), fromAxis * Math.sin(lon * RADIANS), Math.sin(lat * RADIANS)];
}
