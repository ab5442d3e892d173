import { JOBS } from './jobs';
import { type Reply, type Request, REMEMBERED_FIELDS } from './protocol';

const remembered: Record<string, unknown> = {};

export function handle(
  { revision, name, input, repeated }: Request,
  post: (reply: Reply, transfer: ArrayBuffer[]) => void,
): void {
  post({ revision, kind: 'started' }, []);
  try {
    const start = performance.now();
    const fields = input as Record<string, unknown>;
    for (const field of repeated ? REMEMBERED_FIELDS : []) {
      if (repeated?.includes(field)) fields[field] = remembered[field];
      else remembered[field] = fields[field];
    }
    const output = (JOBS[name] as (input: unknown) => unknown)(input);
    post({ revision, kind: 'done', output, milliseconds: performance.now() - start }, [
      ...buffersIn(output, new Set()),
    ]);
  } catch (error) {
    post({ revision, kind: 'failed', error: String(error) }, []);
  }
}

/** Plain arrays are passed over: they can be long, and none of ours holds a buffer. */
function buffersIn(value: unknown, found: Set<ArrayBuffer>): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    for (const part of Object.values(value)) buffersIn(part, found);
  }
  return found;
}
