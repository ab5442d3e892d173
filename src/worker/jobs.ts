import { readHash, writeHash, writeViewPrefix } from '../formats/link/hash';
import { attempt } from '../formats/problems';
import { layOut } from '../layout/layout';
import { REHEARSAL, REHEARSED_ROUNDS, generateNetwork } from '../network/generate';
import { NONE } from '../network/network';
import { solve } from '../solver/solve';
import type { createLateJobs } from './lateJobs';

/** The jobs that the first picture needs. The others are in `lateJobs.ts`, which is loaded on demand. */
export const FIRST_JOBS = {
  readHash: (hash: string) => attempt(() => readHash(hash)),
  writeHash,
  writeViewPrefix,
  solve,
  layOut,
  rehearseLayout: () => {
    const { downstream } = generateNetwork(REHEARSAL);
    for (let round = 0; round < REHEARSED_ROUNDS; round++) {
      const cut = round % 2 ? { folded: [1], focus: NONE } : undefined;
      layOut({ kind: 'tidy', downstream: downstream.slice(), cut });
    }
  },
};

export type LateJobs = ReturnType<typeof createLateJobs>;

/** Everything that a worker can be asked. The message types are derived from this. */
export type Jobs = typeof FIRST_JOBS & LateJobs & { preload(job: { rehearses: boolean }): void };
export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;
