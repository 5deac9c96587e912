import { JobWorker } from '../../jobs/job-worker.js';
import type { Job } from '../../jobs/job.js';
import { send, type Parcel } from '../../jobs/parcels.js';
import type { Pixels } from './raster/easel.js';

/** A worker that paints patches. It starts on demand, and is sent each thing that it needs only once. */
export class PainterThread<Order> {
  readonly #job: Job<Order | Parcel, Pixels>;
  #current: { readonly worker: JobWorker; readonly has: Map<string, object> } | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #stops = 0;

  constructor(job: Job<Order | Parcel, Pixels>) {
    this.#job = job;
  }

  /** `needs` has what the worker must keep for the order, by name. An order that is aborted before its turn costs nothing. */
  paint(order: Order, needs: Readonly<Record<string, object>>, signal: AbortSignal): Promise<Pixels> {
    const stops = this.#stops;
    const result = this.#last.then(() =>
      signal.aborted || stops !== this.#stops ? undefined : this.#run(order, needs, signal),
    );
    this.#last = result.catch(() => {});
    return result;
  }

  /** Ends the worker, and drops the orders that wait. The next one starts another. */
  stop(): void {
    this.#stops++;
    this.#current?.worker.stop();
    this.#current = undefined;
  }

  async #run(order: Order, needs: Readonly<Record<string, object>>, signal: AbortSignal): Promise<Pixels> {
    const current = (this.#current ??= { worker: new JobWorker(), has: new Map<string, object>() });
    const { worker, has } = current;
    try {
      for (const [name, object] of Object.entries(needs)) {
        if (has.get(name) === object) continue;
        await send(worker, this.#job, name, object);
        has.set(name, object);
      }
      return signal.aborted ? undefined : await worker.run(this.#job, order);
    } catch (error) {
      // The globe asks again for a patch that has failed, and then a fresh worker gets its chance.
      worker.stop();
      if (this.#current === current) this.#current = undefined;
      throw error;
    }
  }
}
