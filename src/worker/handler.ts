import { type JobName, JOBS } from './jobs';

export interface Request {
  readonly revision: number;
  readonly name: JobName;
  readonly input: unknown;
}

export type Reply = { revision: number } & (
  | { kind: 'started' }
  | { kind: 'done'; output: unknown; milliseconds: number }
  | { kind: 'failed'; error: string }
);

export function handle(
  { revision, name, input }: Request,
  post: (reply: Reply, transfer: ArrayBuffer[]) => void,
): void {
  post({ revision, kind: 'started' }, []);
  try {
    const start = performance.now();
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
