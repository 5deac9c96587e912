import type { GlobeDisplay } from 'liveglobe';
import { FeatureLayer, FeatureSource } from 'liveglobe/layers';

/** Reads a map's files, puts it on the globe, and flies there. */
export async function addMap(globe: GlobeDisplay, files: readonly File[]): Promise<void> {
  const source = await new FeatureSource({ data: files }).load();
  const layer = globe.layers.add(new FeatureLayer({ source }));
  zoomToMap(layer);
}

export function mapsOn(globe: GlobeDisplay): FeatureLayer[] {
  return [...globe.layers].filter((layer) => layer instanceof FeatureLayer);
}

export function zoomToMap({ globe, extent }: FeatureLayer): void {
  if (extent) void globe?.camera.flyTo(extent);
}
