// The module that a JobWorker's thread runs.
import { importSource, serve } from '../../../globe-feeds/src/tasks/serve.js';
import { byWholePercents, type JobFunction, type JobRequest } from './job.js';

const functions = new Map<number, JobFunction<unknown, unknown>>();
const kept = new Map<string, unknown>();

const page = serve<JobRequest, number>(async ({ key, source, input }, transfer): Promise<unknown> => {
  if (source) functions.set(key, (await importSource<{ default: JobFunction<unknown, unknown> }>(source)).default);
  return functions.get(key)?.(input, {
    transfer: (...buffers) => void transfer.push(...buffers),
    progress: byWholePercents((share) => void page.call(share)),
    kept,
  });
});

export default (): void => {};
