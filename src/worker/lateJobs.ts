import { cluesIn, readAnswer } from '../formats/answer';
import type { DecimalMark } from '../formats/decimals';
import { type Unpacking, unpackFile } from '../formats/files/unpack';
import { writeJudgeText } from '../formats/judge/write';
import { attempt } from '../formats/problems';
import { mapText, readInput } from '../formats/read';
import type { ReadOptions } from '../formats/reading';
import { rewriteTable, writeTable } from '../formats/rewrite';
import { writeSavedFile } from '../formats/savedFile';
import { writePlanTable } from '../formats/table/write';
import { type Recipe, REHEARSAL, REHEARSED_ROUNDS, generateNetwork } from '../network/generate';
import type { Network, Plan, Puzzle } from '../network/network';
import { sortPoints } from '../network/sortPoints';
import { tryHeuristics } from '../solver/comparison';
import { runGreedy } from '../solver/regret';
import { solve, solutionTables } from '../solver/solve';
import { type BranchCosts, type Step, branchCosts, progressAt, stepAt } from '../solver/steps';
import { type Tables, choosePlan } from '../solver/tables';
import { examine, withoutMisleadingFaults } from '../solver/verdict';
import { alternativesAt, billIfPinned } from '../solver/whatIf';

const STATELESS_JOBS = {
  unpack: (job: Unpacking & { bytes: Uint8Array }) => unpackFile(job.bytes, job),
  read: (job: { text: string; options: ReadOptions }) => readInput(job.text, job.options),
  mapText: (job: { text: string; options?: ReadOptions }) => mapText(job.text, job.options),
  generate: (recipe: Recipe) => writeJudgeText(generateNetwork(recipe), recipe.seed),

  /** A first large paste takes three times as long in a worker whose code is not yet compiled. */
  rehearseReading: () => {
    const network = generateNetwork(REHEARSAL);
    const text = writeJudgeText(network, REHEARSAL.seed);
    for (let round = 0; round < REHEARSED_ROUNDS; round++) solve(readInput(text).network ?? network);
  },

  rewriteTable,
  writeTable,
  writeSavedFile,
  writePlanTable: (job: { network: Network; plan: Plan; mark: DecimalMark }) =>
    writePlanTable(job.network, job.plan, job.mark),

  alternatives: (job: { puzzle: Puzzle; point: number }) => alternativesAt(job.puzzle, job.point),
  ifPinned: (job: { puzzle: Puzzle; point: number; beer: number }) =>
    billIfPinned(job.puzzle, job.point, job.beer),
  sortPoints,
  heuristics: tryHeuristics,
  runGreedy,
  check: ({ puzzle, output }: { puzzle: Puzzle; output: string }) => {
    const { value, problem } = attempt(() => readAnswer(output, puzzle));
    return { problem, ...withoutMisleadingFaults(examine(puzzle, value, () => cluesIn(output, puzzle))) };
  },
};

interface Replay {
  readonly puzzle: Puzzle;
  readonly puzzleId: string;
}

interface PlayerJobs {
  step(job: Replay & { index: number }): { step: Step } & ReturnType<typeof progressAt>;
  branchCosts(job: Replay): BranchCosts;
}

/** The jobs that the first picture does not need. A worker loads them when it is first asked for one. */
export function createLateJobs(): typeof STATELESS_JOBS & PlayerJobs {
  // The player asks for many steps of one puzzle, so its tables are kept.
  let kept: { puzzleId: string; tables: Tables; plan: Plan } | undefined;
  function replay({ puzzle, puzzleId }: Replay): { tables: Tables; plan: Plan } {
    if (kept?.puzzleId === puzzleId) return kept;
    const tables = solutionTables(puzzle);
    kept = { puzzleId, tables, plan: choosePlan(tables) };
    return kept;
  }
  return {
    ...STATELESS_JOBS,
    step(job) {
      const { tables, plan } = replay(job);
      return { step: stepAt(tables, plan, job.index), ...progressAt(tables, plan, job.index) };
    },
    branchCosts: (job) => branchCosts(replay(job).tables),
  };
}
