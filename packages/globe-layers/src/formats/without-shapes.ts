import type { Shapes } from './feature-table.js';

/** Takes the shapes of these features out, and closes the gaps in place. */
export function withoutShapes(shapes: Shapes, features: ReadonlySet<number>): Shapes {
  const { coordinates, altitudes, times, partStarts, partKinds, featureStarts, geometryTypes } = shapes;
  let [parts, vertices] = [0, 0];
  for (let feature = 0; feature < geometryTypes.length; feature++) {
    const [first, last] = [featureStarts[feature], featureStarts[feature + 1]];
    featureStarts[feature] = parts;
    if (features.has(feature)) {
      geometryTypes[feature] = 0;
      continue;
    }
    for (let part = first; part < last; part++) {
      const [start, end] = [partStarts[part], partStarts[part + 1]];
      coordinates.copyWithin(2 * vertices, 2 * start, 2 * end);
      altitudes?.copyWithin(vertices, start, end);
      times?.copyWithin(vertices, start, end);
      partKinds[parts] = partKinds[part];
      partStarts[parts++] = vertices;
      vertices += end - start;
    }
  }
  featureStarts[geometryTypes.length] = parts;
  partStarts[parts] = vertices;
  return {
    ...shapes,
    coordinates: coordinates.slice(0, 2 * vertices),
    altitudes: altitudes?.slice(0, vertices),
    times: times?.slice(0, vertices),
    partStarts: partStarts.slice(0, parts + 1),
    partKinds: partKinds.slice(0, parts),
  };
}
