import type { Subscription } from 'rxjs';
import type { ErrandHost } from './errand.js';
import type { FeatureSource } from './feature-source.js';

/** Has a source load while a layer is on a globe. */
export class SourceLink {
  readonly #source: FeatureSource;
  readonly #isOwn: boolean;
  readonly #host: ErrandHost;
  readonly #onLoad: () => void;
  /** Stands for the wait that is under way. */
  #wait: object | undefined;

  constructor(source: FeatureSource, isOwn: boolean, host: ErrandHost, onLoad: () => void) {
    this.#source = source;
    this.#isOwn = isOwn;
    this.#host = host;
    this.#onLoad = onLoad;
  }

  get loading(): boolean {
    return this.#wait !== undefined;
  }

  open(lifetime: Subscription): void {
    // After a failure or a cancellation, the application may have the source try again.
    lifetime.add(this.#source.progress$.subscribe(() => void this.#load()));
    lifetime.add(() => this.close());
    void this.#load();
  }

  /** A source that the layer was given may have other users, and goes on. */
  close(): void {
    this.#wait = undefined;
    if (this.#isOwn) this.#source.cancel();
  }

  async #load(): Promise<void> {
    if (this.#wait) return;
    const wait = (this.#wait = {});
    try {
      await this.#source.load();
      if (this.#wait === wait) this.#onLoad();
    } catch (error) {
      if (this.#wait === wait && (error as Error | undefined)?.name !== 'AbortError') this.#host.reportError(error);
    }
    if (this.#wait === wait) this.#wait = undefined;
    this.#host.invalidate();
  }
}
