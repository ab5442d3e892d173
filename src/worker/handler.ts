import { LoadFailure } from '../formats/onDemand';
import { type JobName, type Jobs, type LateJobs, FIRST_JOBS } from './jobs';
import { type Reply, type Request, REMEMBERED_FIELDS } from './protocol';

export type Post = (reply: Reply, transfer: ArrayBuffer[]) => void;

/** All that one worker does, as a plain function. */
export function createHandler(
  post: Post,
  loadLateJobs: () => Promise<LateJobs>,
): (request: Request) => Promise<void> {
  // This job does not wait for the code, so a slow download blocks no other job. If the download fails, the first job
  // that needs the code reports that.
  const preload: Jobs['preload'] = ({ rehearses }) =>
    void loadLateJobs().then(
      (late) => {
        if (jobs.read) return;
        Object.assign(jobs, late);
        if (rehearses) late.rehearseReading();
      },
      () => undefined,
    );
  const jobs: Partial<Record<JobName, unknown>> = { ...FIRST_JOBS, preload };
  const remembered: Record<string, unknown> = {};
  return async ({ name, input, repeated }) => {
    try {
      if (!jobs[name]) Object.assign(jobs, await loadLateJobs());
      const start = performance.now();
      const fields = input as Record<string, unknown>;
      for (const field of repeated ? REMEMBERED_FIELDS : []) {
        if (repeated?.includes(field)) fields[field] = remembered[field];
        else remembered[field] = fields[field];
      }
      const output = await (jobs[name] as (input: unknown) => unknown)(input);
      const milliseconds = performance.now() - start;
      post({ kind: 'done', output, milliseconds }, [...buffersIn(output, new Set())]);
    } catch (error) {
      post({ kind: 'failed', error: String(error), isUnloaded: error instanceof LoadFailure }, []);
    }
  };
}

/** The buffers to transfer with a reply. Plain arrays are not searched: they can be long, and hold no buffers. */
function buffersIn(value: unknown, found: Set<ArrayBuffer>): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    for (const part of Object.values(value)) buffersIn(part, found);
  }
  return found;
}
