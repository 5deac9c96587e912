import type { GlobeDisplay, Hit } from 'liveglobe';
import { FeatureLayer, TrackLayer, type Track } from 'liveglobe/layers';
import { BehaviorSubject, type Observable } from 'rxjs';
import type { Source } from '../sources/source.js';
import type { Sources } from '../sources/sources.js';
import { withStations } from '../weather/weather-icons.js';

/** The objects under the last click, and the one of them that is meant. */
export interface Selected {
  readonly hits: readonly Hit[];
  readonly index: number;
  readonly hit: Hit;
  readonly source: Source | undefined;
}

/** What the panel shows, and the object's layer marks as selected. */
export class Selection {
  readonly #selected = new BehaviorSubject<Selected | undefined>(undefined);
  readonly selected$: Observable<Selected | undefined> = this.#selected.asObservable();
  readonly #sources: Sources;

  constructor(globe: GlobeDisplay, sources: Sources) {
    this.#sources = sources;
    // A click on a cluster zooms in, which its layer sees to.
    globe.identify$.subscribe((hits) =>
      this.#select(isCluster(hits.at(0)) ? [] : withStations(hits).filter((hit) => !isCluster(hit)), 0),
    );
    globe.layers.change$.subscribe(() => {
      const { hits, hit } = this.selected ?? {};
      if (!hits?.some(({ layer }) => !layer.globe)) return;
      const left = hits.filter(({ layer }) => layer.globe);
      this.#select(
        left,
        Math.max(
          0,
          left.findIndex((other) => other === hit),
        ),
      );
    });
  }

  get selected(): Selected | undefined {
    return this.#selected.value;
  }

  /** Moves on, or back, among the objects of the click, and round at the ends. */
  step(by: 1 | -1): void {
    if (!this.selected) return;
    const { hits, index } = this.selected;
    const next = (index + by + hits.length) % hits.length;
    const { layer, id } = hits[next];
    this.#select(hits, next);
    if (layer instanceof TrackLayer) layer.flash(id);
  }

  clear(): void {
    this.#select([], 0);
  }

  #select(hits: readonly Hit[], index: number): void {
    const [before, hit] = [this.selected?.hit.layer, hits.at(index)];
    if (before instanceof TrackLayer || before instanceof FeatureLayer) before.select([]);
    if (hit?.layer instanceof TrackLayer || hit?.layer instanceof FeatureLayer) hit.layer.select(hit.id);
    this.#selected.next(hit && { hits, index, hit, source: this.#sources.owning(hit.layer) });
  }
}

export function isCluster(hit: Hit | undefined): boolean {
  return hit?.layer instanceof TrackLayer && hit.properties.cluster === true && trackOf(hit) === undefined;
}

/** The present state of a hit. Undefined once it has gone, and for what is not a track. */
export function trackOf({ layer, id }: Hit): Track | undefined {
  return layer instanceof TrackLayer ? layer.get(id) : undefined;
}
