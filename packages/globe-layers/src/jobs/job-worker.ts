import { Thread } from '../../../globe-feeds/src/tasks/thread.js';
import { byWholePercents, job, type Job, type JobRequest } from './job.js';

export interface JobOptions {
  /** Buffers of the input that are moved to the worker, where they would be copied. */
  readonly transfer?: Transferable[];
  readonly onProgress?: (share: number) => void;
  /** A job that has not begun is left out. To end one that has, stop its worker. */
  readonly signal?: AbortSignal;
}

const SERVER = /* @__PURE__ */ job(() => import('./job-server.js'));

/** One worker, which runs jobs in the order given. Where workers are forbidden, they run on the calling thread. */
export class JobWorker {
  readonly #lifetime = new AbortController();
  /** The jobs whose text the worker has. */
  readonly #keys = new Map<object, number>();
  readonly #kept = new Map<string, unknown>();
  #thread: Thread<JobRequest, number> | undefined;
  #onProgress: JobOptions['onProgress'];
  #last: Promise<unknown> = Promise.resolve();

  run<Input, Output>(work: Job<Input, Output>, input: Input, options: JobOptions = {}): Promise<Output> {
    const result = this.#last.then(() => this.#execute(work, input, options));
    this.#last = result.catch(() => {});
    return result;
  }

  /** Ends the worker at once and for good. Its jobs reject with the reason. */
  stop(reason: Error = new DOMException('The work was cancelled.', 'AbortError')): void {
    this.#lifetime.abort(reason);
    this.#thread?.stop(reason);
    this.#kept.clear();
  }

  async #execute<Input, Output>(work: Job<Input, Output>, input: Input, options: JobOptions): Promise<Output> {
    const { transfer = [], onProgress = () => {}, signal } = options;
    const check = (): void => [this.#lifetime.signal, signal].forEach((each) => each?.throwIfAborted());
    check();
    const thread = await this.#started();
    check();
    if (thread && work.text) {
      const source = this.#keys.has(work) ? undefined : (await work.text()).default;
      const key = this.#keys.get(work) ?? this.#keys.size;
      this.#keys.set(work, key);
      this.#onProgress = onProgress;
      return thread.call({ key, source, input }, transfer);
    }
    const run = (await work.code()).default;
    check();
    // The copy keeps the job from changing its caller's input, as in a worker.
    const context = { transfer: () => {}, progress: byWholePercents(onProgress), kept: this.#kept };
    const output = await run(structuredClone(input, { transfer }), context);
    this.#lifetime.signal.throwIfAborted();
    return output;
  }

  async #started(): Promise<Thread<JobRequest, number> | undefined> {
    if (!SERVER.text) return undefined;
    this.#thread ??= new Thread(
      SERVER.text().then((module) => module.default),
      (share) => this.#onProgress?.(share),
    );
    return (await this.#thread.started) ? this.#thread : undefined;
  }
}
