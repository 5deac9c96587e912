import { GroupLayer, type GlobeDisplay, type Layer } from 'liveglobe';
import { Observable, type Subscription } from 'rxjs';

export interface LayerNode {
  readonly layer: Layer;
  /** The top one first. */
  readonly within: readonly LayerNode[];
}

/** Layers as lists show them, the top one first. A choice brings all that is within it, and the groups round it. */
export function layerTree(
  layers: Iterable<Layer>,
  chosen?: readonly Layer[],
  keep: (layer: Layer) => boolean = () => true,
): LayerNode[] {
  return [...layers].reverse().flatMap((layer) => {
    if (!keep(layer)) return [];
    const isChosen = chosen?.includes(layer) ?? true;
    const within = layer instanceof GroupLayer ? layerTree(layer.layers, isChosen ? undefined : chosen, keep) : [];
    return isChosen || within.length > 0 ? { layer, within } : [];
  });
}

/** Those that the globe draws now. */
export function shownTree(globe: GlobeDisplay, chosen?: readonly Layer[]): LayerNode[] {
  const { range } = globe.camera.get();
  const isShown = (layer: Layer): boolean => layer.visible && layer.valid && layer.opacity > 0 && inRange(layer, range);
  return layerTree(globe.layers, chosen, isShown);
}

export function inRange({ minDistance, maxDistance }: Layer, range: number): boolean {
  return range >= minDistance && range < maxDistance;
}

export function flattened(nodes: readonly LayerNode[]): Layer[] {
  return nodes.flatMap(({ layer, within }) => [layer, ...flattened(within)]);
}

/** Fires at most once a frame, after a change of any layer at any depth, or of the camera's range, or after `also`. */
export function layerChanges(globe: GlobeDisplay, also?: Observable<unknown>): Observable<void> {
  return new Observable((subscriber) => {
    const heard = new Map<Layer, Subscription>();
    let { range } = globe.camera.get();
    let frame: number | undefined;
    const listen = (): void => {
      const layers = new Set(flattened(layerTree(globe.layers)));
      for (const [layer, subscription] of heard) {
        if (layers.has(layer)) continue;
        subscription.unsubscribe();
        heard.delete(layer);
      }
      for (const layer of layers) if (!heard.has(layer)) heard.set(layer, layer.change$.subscribe(soon));
    };
    const soon = (): void => {
      frame ??= requestAnimationFrame(() => {
        frame = undefined;
        listen();
        subscriber.next();
      });
    };
    listen();
    for (const change$ of [globe.layers.change$, also]) subscriber.add(change$?.subscribe(soon));
    subscriber.add(
      globe.camera.change$.subscribe((pose) => {
        if (pose.range !== range) soon();
        range = pose.range;
      }),
    );
    return () => {
      if (frame !== undefined) cancelAnimationFrame(frame);
      for (const subscription of heard.values()) subscription.unsubscribe();
    };
  });
}
