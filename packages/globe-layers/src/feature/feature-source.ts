import { buffersOf } from '../formats/feature-table.js';
import type { Feature } from '../formats/geojson-types.js';
import type { ReadOptions } from '../formats/reader.js';
import { featureAt, idAt } from '../formats/table-features.js';
import { JobWorker } from '../jobs/job-worker.js';
import { job } from '../jobs/job.js';
import type { Edges } from '../outlines/outlines.js';
import type { FeatureData } from './feature-data.js';

export interface FeatureSourceOptions extends ReadOptions {
  readonly url?: string;
  readonly data?: object;
  readonly edges?: Edges;
}

const GEOJSON = job(() => import('../formats/geojson.js'));
const FINISH = job(() => import('./finish-job.js'));

/** The features of one file. Any number of layers can show them, and it is read once. */
export class FeatureSource {
  /** @internal */
  loaded: FeatureData | undefined;
  readonly #options: FeatureSourceOptions;
  #loading: Promise<this> | undefined;

  constructor(options: FeatureSourceOptions) {
    this.#options = options;
  }

  load(): Promise<this> {
    return (this.#loading ??= this.#read());
  }

  get(id: string): Feature | undefined {
    const index = this.indexOf(id);
    return this.loaded && index !== undefined ? featureAt(this.loaded.table, index) : undefined;
  }

  /** @internal */
  indexOf(id: string): number | undefined {
    const table = this.loaded?.table;
    for (let index = 0; table && index < table.size; index++) if (idAt(table, index) === id) return index;
    return undefined;
  }

  async #read(): Promise<this> {
    const worker = new JobWorker();
    try {
      const files = [{ name: 'data', bytes: new TextEncoder().encode(JSON.stringify(this.#options.data)) }];
      const table = await worker.run(GEOJSON, { files, options: {} });
      this.loaded = await worker.run(FINISH, { table, edges: this.#options.edges }, { transfer: buffersOf(table) });
      return this;
    } finally {
      worker.stop();
    }
  }
}
