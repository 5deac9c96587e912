import geographiclib from 'geographiclib-geodesic';
import { HOLE, LINE } from '../formats/feature-table.js';
import type { JobContext } from '../jobs/job.js';
import type { Outlines } from './outlines.js';
import { shareOfEarth, type Vertex } from './unwrap.js';

/** On the WGS84 ellipsoid, with a geodesic from each vertex to the next. Altitudes do not count. */
export interface Measures {
  /** Square metres within all polygons. Where they overlap, each counts. */
  readonly area: number;
  /** Metres along all lines. */
  readonly length: number;
  /** Metres round all polygons and their holes. */
  readonly perimeter: number;
}

export interface MeasureRequest {
  readonly outlines: Pick<Outlines, 'coordinates' | 'seams' | 'partStarts' | 'partKinds' | 'featureStarts'>;
  /** The indices of the features. Default: all. */
  readonly features?: Uint32Array;
}

const { Geodesic } = geographiclib;
const EARTH_AREA = 510_065_621_724_088;

/** Degrees. An edge that spans the map has no geodesic of its own, and is followed in such steps. */
const SPAN_STEP = 0.25;

export default function measure({ outlines, features }: MeasureRequest, context?: JobContext): Measures {
  const { coordinates, seams, partStarts, partKinds, featureStarts } = outlines;
  const total = { area: 0, length: 0, perimeter: 0 };
  const count = features?.length ?? featureStarts.length - 1;
  for (let listed = 0; listed < count; listed++) {
    const feature = features?.[listed] ?? listed;
    for (let part = featureStarts[feature]; part < featureStarts[feature + 1]; part++) {
      const isLine = partKinds[part] === LINE;
      const whole = Geodesic.WGS84.Polygon(isLine);
      const path: Vertex[] = [];
      for (let vertex = partStarts[part]; vertex < partStarts[part + 1]; vertex++) {
        const [lon, lat] = [coordinates[2 * vertex], coordinates[2 * vertex + 1]];
        const [fromLon, fromLat] = path.at(-1) ?? [lon, lat];
        const steps = Math.abs(lon - fromLon) > 180 ? Math.ceil(Math.abs(lon - fromLon) / SPAN_STEP) : 1;
        for (let left = steps - 1; left >= 0; left--) {
          whole.AddPoint(lat + ((fromLat - lat) * left) / steps, lon + ((fromLon - lon) * left) / steps);
        }
        if (path.length > 0 && seams[vertex - 1])
          total.perimeter -= Geodesic.WGS84.Inverse(fromLat, fromLon, lat, lon).s12 ?? 0;
        path.push([lon, lat, 0]);
      }
      const { perimeter, area = 0 } = whole.Compute(false, true);
      total[isLine ? 'length' : 'perimeter'] += perimeter;
      if (isLine) continue;
      // The library gives the smaller side of a ring.
      const within = Math.abs(shareOfEarth(path)) > 0.5 ? EARTH_AREA - Math.abs(area) : Math.abs(area);
      total.area += partKinds[part] === HOLE ? -within : within;
    }
    context?.progress(listed / count);
  }
  return total;
}
