import { puzzleOf } from '../../network/network';
import { type Derivation, WAITING, derivation } from '../derived/derivation';
import type { Values } from '../derived/values';
import { checkedOutput, upToDate } from '../state';
import { steppingFaults } from './faults';
import { type ToolRecord, fromResult, isPending } from './tool';

// `Check my answer`: the verdict on a program's output. `faults.ts` turns that into a plan with a fault marked.

export const checkTool: ToolRecord = {
  proposalOf: (state) => (isPending(state, 'verdict') ? WAITING : upToDate(state, 'fault')?.proposal),
  stepBy: steppingFaults,
};

export const verdict: Derivation<Values['verdict']> = derivation({
  sourcesOf: (state) => {
    const { tool } = state.view;
    if (tool !== 'check' && tool !== 'try') return undefined;
    const output = tool === 'try' ? upToDate(state, 'handPlan')?.finishedAnswer : checkedOutput(state);
    return output === undefined ? WAITING : fromResult(state, /\S/.test(output), { output });
  },
  make: async ({ result: { network }, output }, { queues, signal }) => ({
    network,
    ...(await queues.side.run('check', { puzzle: puzzleOf(network), output }, signal)),
  }),
});
