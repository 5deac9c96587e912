import { spareCores } from '../tasks/platform.js';
import { Thread } from '../tasks/thread.js';
import type { WorkerSources } from '../tasks/worker-sources.js';
import type { DecodingRequest, WorkerModule } from './decoding-worker.js';
import type { Result, Runner, Setup, Step } from './steps.js';

const MAX_WORKERS = 4;
/** Bytes. Each transferred buffer has a cost of its own, and a smaller one is copied for less. */
const MIN_TRANSFERRED = 32_768;

interface Shared {
  readonly thread: Thread<DecodingRequest, WorkerModule>;
  users: number;
}

let workers: Shared[] = [];
let nextSource = 0;

/** A worker for each feed while there are cores, and then the least used one. */
function pickWorker(sources: WorkerSources): Shared {
  workers = workers.filter(({ thread }) => !thread.isStopped);
  if (workers.length < Math.min(MAX_WORKERS, spareCores())) {
    const moduleSource = async (name: WorkerModule): Promise<string> =>
      (await (name === 'stream' ? sources.stream() : (await sources.formats()).FORMATS[name].load())).default;
    const source = sources.decoding().then((module) => module.default);
    workers.push({ thread: new Thread(source, moduleSource), users: 0 });
  }
  return workers.reduce((least, each) => (each.users < least.users ? each : least));
}

/** Decodes one source in a worker, which it may share with others. The last to close ends the worker. */
export class WorkerRunner implements Runner {
  readonly inWorker = true;
  readonly #shared: Shared;
  readonly #source = nextSource++;
  readonly #signal: AbortSignal;
  #closed = false;

  constructor(sources: WorkerSources, signal: AbortSignal) {
    this.#shared = pickWorker(sources);
    this.#shared.users++;
    this.#signal = signal;
    signal.addEventListener('abort', this.close);
  }

  /** False where workers are forbidden, or the options hold what cannot be copied to one, such as a function. */
  async open(setup: Setup): Promise<boolean> {
    const { thread } = this.#shared;
    if (!(await thread.started) || this.#closed) return false;
    return thread.call({ kind: 'open', source: this.#source, setup }).then(
      () => true,
      () => false,
    );
  }

  run(steps: readonly Step[], hold: boolean): Promise<Result> {
    const transfer = steps
      .flatMap((step) => (step.kind === 'message' ? step.parts : []))
      .filter((data) => typeof data !== 'string' && data.byteLength >= MIN_TRANSFERRED);
    return this.#shared.thread.call({ kind: 'run', source: this.#source, steps, hold }, transfer);
  }

  readonly close = (): void => {
    if (this.#closed) return;
    this.#closed = true;
    this.#signal.removeEventListener('abort', this.close);
    const { thread } = this.#shared;
    if (--this.#shared.users === 0) thread.stop();
    // A worker that has failed has nothing left to free.
    else thread.started.then(() => thread.call({ kind: 'close', source: this.#source })).catch(() => {});
  };
}
