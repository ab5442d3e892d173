import type { JobName } from './jobs';

export interface Request {
  readonly revision: number;
  readonly name: JobName;
  readonly input: unknown;
  /** Fields left out of `input` because they are the same as in this worker's last `solve`. */
  readonly repeated?: string[];
}

export type Reply = { revision: number } & (
  | { kind: 'started' }
  | { kind: 'done'; output: unknown; milliseconds: number }
  | { kind: 'failed'; error: string }
);

/** The fields of a puzzle. Copying them and rebuilding their topology takes longer than solving. */
export const REMEMBERED_FIELDS = ['downstream', 'orders', 'prices'];
