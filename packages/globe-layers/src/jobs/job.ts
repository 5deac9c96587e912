export interface JobContext {
  /** Moves these buffers back with the result, where they would be copied. */
  readonly transfer: (...buffers: Transferable[]) => void;
  /** Tells how far the job is, from 0 to 1. Calls are cheap: only whole percents are passed on. */
  readonly progress: (share: number) => void;
  /** What the worker keeps for its later jobs. A module's own variables would be shared where there are no workers. */
  readonly kept: Map<string, unknown>;
}

export type JobFunction<Input, Output> = (input: Input, context: JobContext) => Output | Promise<Output>;

/** A module whose default export runs in a `JobWorker`. */
export interface Job<Input, Output> {
  readonly code: () => Promise<{ default: JobFunction<Input, Output> }>;
  readonly text?: () => Promise<{ default: string }>;
}

/**
 * Declares a job. Pass an arrow that imports the module by its relative path, written out in the call: the build looks
 * for that, and adds the module as self-contained text (scripts/worker-sources.js). Neither loads until the job runs.
 */
export function job<Input, Output>(
  code: Job<Input, Output>['code'],
  text?: Job<Input, Output>['text'],
): Job<Input, Output> {
  return { code, text };
}

/** The module's text goes along only the first time. */
export interface JobRequest {
  readonly key: number;
  readonly source?: string;
  readonly input: unknown;
}

export function byWholePercents(tell: (share: number) => void): (share: number) => void {
  let told = 0;
  return (share) => {
    if (share >= told + 0.01) tell((told = Math.min(share, 1)));
  };
}
