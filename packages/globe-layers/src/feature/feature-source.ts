import type { Extent } from 'liveglobe';
import { Subject, type Observable } from 'rxjs';
import type { FeatureFormat } from '../formats/format-names.js';
import type { Feature } from '../formats/geojson-types.js';
import { withoutFolders } from '../formats/intake/file-names.js';
import { featureAt } from '../formats/table-features.js';
import { pacer } from '../from-feeds.js';
import type { Measures } from '../outlines/measure.js';
import type { FeatureData } from './feature-data.js';
import { indexOfId } from './feature-ids.js';
import { fileNameOf, readSource, type LoadProgress } from './read-source.js';
import { exportFeatures, measureFeatures } from './source-jobs.js';
import { checkSourceOptions, type FeatureSourceOptions } from './source-options.js';

export type { FeatureSourceOptions };

export interface FeatureField {
  readonly name: string;
  /** A 'json' field has flags, lists, objects, or values of several types. */
  readonly type: 'number' | 'text' | 'json';
}

/** The features of one file. Any number of layers can show them, and it is read once. It is empty until then. */
export class FeatureSource {
  /** @internal */
  loaded: FeatureData | undefined;
  readonly #options: FeatureSourceOptions;
  readonly #progress = new Subject<LoadProgress>();
  readonly progress$: Observable<LoadProgress> = this.#progress.asObservable();
  #format: FeatureFormat | undefined;
  #loading: { readonly done: Promise<void>; readonly attempt: AbortController } | undefined;

  constructor(options: FeatureSourceOptions) {
    checkSourceOptions(options);
    this.#options = { ...options };
    this.#format = options.format;
  }

  get name(): string {
    const fromFile = (): string => withoutFolders(fileNameOf(this.#options)).replace(/(\.\w+)?\.(gz|zip)$|\.\w+$/i, '');
    return this.#options.name ?? (this.loaded?.table.name || fromFile() || 'Features');
  }

  get format(): FeatureFormat | undefined {
    return this.#format;
  }

  get size(): number {
    return this.loaded?.table.size ?? 0;
  }

  get fields(): readonly FeatureField[] {
    return this.loaded?.table.columns.map(({ name, type }) => ({ name, type })) ?? [];
  }

  get extent(): Extent | undefined {
    return this.loaded?.outlines.extent;
  }

  /** What was left out or may be off, in sentences for the user. */
  get warnings(): readonly string[] {
    return this.loaded?.table.warnings ?? [];
  }

  /** Reads the data, unless that is done or under way. After a failure or `cancel()` it tries again. */
  async load(): Promise<this> {
    if (!this.#loading) {
      const attempt = new AbortController();
      this.#loading = { attempt, done: this.#read(attempt) };
    }
    await this.#loading.done;
    return this;
  }

  /** Stops the download and the worker. `load()` rejects with an AbortError. A source that has loaded stays so. */
  cancel(): void {
    if (this.loaded) return;
    const loading = this.#loading;
    this.#loading = undefined;
    loading?.attempt.abort(new DOMException('The loading was cancelled.', 'AbortError'));
  }

  get(id: string): Feature | undefined {
    const index = this.indexOf(id);
    return this.loaded && index !== undefined ? featureAt(this.loaded.table, index) : undefined;
  }

  /** In the order of the file. Each feature is made as it is asked for. */
  *[Symbol.iterator](): Generator<Feature> {
    for (let index = 0; this.loaded && index < this.size; index++) yield featureAt(this.loaded.table, index);
  }

  /** The total area and length of all features, or of some. Unknown ids are passed over. */
  async measure(ids?: Iterable<string>): Promise<Measures> {
    return this.measureIndices(await this.#indicesOf(ids));
  }

  /** All features, or some, as a file. Unknown ids are passed over. */
  async export(format: 'geojson' | 'csv', ids?: Iterable<string>): Promise<Blob> {
    return this.exportIndices(format, await this.#indicesOf(ids));
  }

  /** @internal */
  async measureIndices(indices?: Uint32Array): Promise<Measures> {
    return measureFeatures(await this.#data(), indices);
  }

  /** @internal */
  async exportIndices(format: 'geojson' | 'csv', indices?: Uint32Array): Promise<Blob> {
    return exportFeatures(await this.#data(), format, indices);
  }

  /** @internal */
  indexOf(id: string): number | undefined {
    return this.loaded && indexOfId(this.loaded, String(id));
  }

  async #data(): Promise<FeatureData> {
    return (await this.load()).loaded as FeatureData;
  }

  /** Each feature once, in the order given. */
  async #indicesOf(ids: Iterable<string> | undefined): Promise<Uint32Array | undefined> {
    if (ids === undefined) return undefined;
    if (typeof ids === 'string') throw new Error('ids must be a list of ids, not one id.');
    await this.load();
    const [indices, isListed, pause] = [new Uint32Array(this.size), new Uint8Array(this.size), pacer()];
    let [count, seen] = [0, 0];
    for (const id of ids) {
      if (++seen % 1024 === 0) await pause();
      const index = this.indexOf(id);
      if (index === undefined || isListed[index]) continue;
      isListed[index] = 1;
      indices[count++] = index;
    }
    return indices.subarray(0, count);
  }

  async #read(attempt: AbortController): Promise<void> {
    const { signal } = attempt;
    const cancelled = new Promise<never>((_, reject) => (signal.onabort = () => reject(signal.reason as Error)));
    let last: LoadProgress | undefined;
    const percent = ({ share }: LoadProgress): number => Math.floor(100 * (share ?? -1));
    const tell = (progress: LoadProgress): void => {
      const isNews = last?.stage !== progress.stage || percent(last) !== percent(progress);
      if (isNews && !signal.aborted) this.#progress.next((last = progress));
    };
    try {
      // A later microtask, so that a subscriber can cancel at the first progress.
      const reading = Promise.resolve().then(() => readSource(this.#options, signal, tell));
      const { data, format } = await Promise.race([cancelled, reading]);
      signal.throwIfAborted();
      [this.loaded, this.#format] = [data, format];
    } catch (error) {
      if (this.#loading?.attempt === attempt) this.#loading = undefined;
      // The other downloads end with the one that failed.
      attempt.abort();
      throw error;
    }
  }
}
