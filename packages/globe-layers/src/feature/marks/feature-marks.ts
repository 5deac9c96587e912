import { CompositeLayer, type Clock, type Geographic, type GlobeDisplay } from 'liveglobe';
import type { Subscription } from 'rxjs';
import type { PlacedLabel } from '../../labels/track-labels.js';
import type { Band } from '../../renderers/scheme.js';
import type { Look } from '../feature-part.js';
import { isMarked, schemeOfBand } from './mark-scheme.js';
import type { Dress, Marks, MarkSetting } from './marks.js';
import { StillMarks, type Places } from './still-marks.js';
import type { TimedLines } from './timed-lines.js';

/** All of a layer that stands at single places: points, labels, markers and charts on shapes, and those that replay. */
export class FeatureMarks extends CompositeLayer {
  readonly #setting: MarkSetting;
  readonly #still = new Map<Places, Marks>();
  #moving: Marks | undefined;
  #fetching = false;
  #dress: Dress = {};
  /** A look whose bands go by the camera's range, and the one of them that the marks have. */
  #ranged: { readonly look: Look; readonly band: Band | undefined } | undefined;
  #watching: Subscription | undefined;

  constructor(setting: MarkSetting, lines: TimedLines | undefined, clock: Clock | undefined) {
    super({ name: 'Marks' });
    this.#setting = setting;
    if (lines) void this.#addMoving(lines, clock);
  }

  override get loading(): boolean {
    return this.#fetching || [...this.parts].some(({ loading }) => loading);
  }

  /** Changes what is named. */
  dress(given: Dress): void {
    const changes = given.look ? { ...given, look: this.#narrow(given.look) } : given;
    this.#dress = { ...this.#dress, ...changes };
    const wanted = this.#wanted();
    for (const [places, marks] of this.#still) {
      if (wanted.includes(places)) continue;
      marks.destroy();
      this.#still.delete(places);
    }
    for (const places of wanted) {
      const known = this.#still.get(places);
      const marks =
        known ?? this.parts.add(new StillMarks(this.#setting, places), places === 'anchors' ? 0 : undefined);
      this.#still.set(places, marks);
      marks.dress(places === 'points' ? (known ? changes : this.#dress) : unclustered(known ? changes : this.#dress));
    }
    this.#moving?.dress(unclustered(changes));
  }

  placedLabels(): PlacedLabel[] {
    return [...this.#still.values()].flatMap((marks) => marks.placedLabels());
  }

  /** The camera's pose for a closer look at a cluster. */
  poseFor(id: string): (Geographic & { range: number }) | undefined {
    return this.#still.get('points')?.poseFor(id);
  }

  override destroy(): void {
    this.#fetching = false;
    super.destroy();
  }

  protected override activate(globe: GlobeDisplay): void {
    const follow = (): void => {
      const ranged = this.#ranged;
      if (ranged && this.#bandOf(ranged.look) !== ranged.band) this.dress({ look: ranged.look });
    };
    this.#watching = globe.camera.change$.subscribe(follow);
    follow();
  }

  protected override passivate(): void {
    this.#watching?.unsubscribe();
  }

  /** Lines and polygons change bands all at once, and a marker must not be in another band than its polygon. */
  #narrow(look: Look): Look {
    const isRanged = this.#setting.data.outlines.partIndex && look.scheme.bands[0].maxDistance < Infinity;
    this.#ranged = isRanged ? { look, band: this.#bandOf(look) } : undefined;
    return this.#ranged ? { ...look, scheme: schemeOfBand(this.#ranged.band) } : look;
  }

  #bandOf({ scheme }: Look): Band | undefined {
    const range = this.globe?.camera.get().range ?? 0;
    return scheme.bands.find(({ maxDistance }) => range < maxDistance);
  }

  /** Labels make room for each other only within one track layer. But clusters are for points alone. */
  #wanted(): Places[] {
    const { data } = this.#setting;
    const { point, line, polygon } = data.outlines.counts;
    const { look, labels, cluster } = this.#dress;
    const isCharted = look?.scheme.bands.some((band) => isMarked(band, polygon > 0 ? 'polygon' : 'line'));
    const hasAnchors = line + polygon > 0 && Boolean(labels ?? isCharted);
    if (point === 0) return hasAnchors ? ['anchors'] : [];
    if (!hasAnchors) return ['points'];
    return labels && !cluster ? ['both'] : ['anchors', 'points'];
  }

  async #addMoving(lines: TimedLines, clock: Clock | undefined): Promise<void> {
    this.#fetching = true;
    try {
      const { MovingMarks } = await import('./moving-marks.js');
      if (this.#fetching) this.#moving = this.parts.add(new MovingMarks(this.#setting, lines, clock));
      this.#moving?.dress(unclustered(this.#dress));
    } catch (error) {
      this.reportError(error);
    }
    this.#fetching = false;
    this.invalidate();
  }
}

function unclustered({ cluster: _, ...rest }: Dress): Dress {
  return rest;
}
