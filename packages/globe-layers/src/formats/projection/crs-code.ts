/** 'EPSG:27700' for that code in any spelling: a bare number, a URN, an opengis.net address. Else undefined. */
export function codeOf(crs: string): string | undefined {
  const text = crs.trim();
  if (text.length > 200 || /[[(]/.test(text)) return undefined;
  const [, year] = /\bCRS:?(84|83|27)h?$/i.exec(text) ?? [];
  if (year) return `EPSG:${{ 84: 4326, 83: 4269, 27: 4267 }[year]}`;
  if (/^WGS ?(19)?84$/i.test(text)) return 'EPSG:4326';
  if (/^\d+$/.test(text)) return `EPSG:${Number(text)}`;
  // A version may stand before the number, and the code of a vertical system after it.
  const [, authority, number] = /\b(EPSG|ESRI)(?:\.xml#|[:/][\d.]*[:/]|[:/ ] ?)(\d+)(?:$|[+, ])/i.exec(text) ?? [];
  return authority && `${authority.toUpperCase()}:${Number(number)}`;
}

const WKT_START = /^\s*GEO[GD](CS|CRS)\s*\[\s*"[^"]*"\s*,\s*(DATUM|ENSEMBLE)\s*\[\s*"([^"]*)"/i;
const WGS84_DATUM = /^(D_)?(WGS|World[ _]Geodetic[ _]System)[ _]?(19)?84([ _]ensemble)?$/i;
/** Another prime meridian, another unit, a shift, heights, or axes through the centre of the Earth. */
const WKT_EXTRAS =
  /PRIMEM\s*\[\s*"(?!Greenwich")|UNIT\s*\[\s*"(?!degree|met[er]{2}")|TOWGS84\s*\[[0,. ]*[^0,. \]]|VERT_?C|Cartesian/i;

/** Whether coordinates are WGS84 degrees already. It needs no proj4, and where in doubt it says no. */
export function isWgs84(crs: string | undefined): boolean {
  if (!crs || /^EPSG:(4326|4979)$/.test(codeOf(crs) ?? '')) return true;
  return WGS84_DATUM.test(WKT_START.exec(crs)?.[3] ?? '') && !WKT_EXTRAS.test(crs);
}
