import { beerLabel, describeFault, describeVerdict, isolated } from '../../messages/messages';
import { type Network, NONE, puzzleOf } from '../../network/network';
import { type Fault, faultAt, faultCount } from '../../solver/faults';
import type { Verdict } from '../../solver/verdict';
import { type Derivation, WAITING, derivation } from '../derived/derivation';
import type { Values } from '../derived/values';
import type { Proposal } from '../shown/proposal';
import { checkedOutput, latest, upToDate } from '../state';
import type { Settings } from '../view/view';
import { type ToolRecord, fromResult, isPending } from './tool';

// `Check my answer`: the verdict on a program's output, and that output as a plan with one of its faults marked.

export const checkTool: ToolRecord = {
  proposalOf: (state) => (isPending(state, 'verdict') ? WAITING : upToDate(state, 'fault')?.proposal),
  stepBy(state, by) {
    const faults = latest(state, 'verdict')?.verdict?.faults;
    const count = Math.max(1, faults ? faultCount(faults) : 0);
    const index = Math.min(state.view.fault, count - 1);
    return { fault: (index + by + count) % count, reframing: {}, clearedMarks: undefined };
  },
};

export const verdict: Derivation<Values['verdict']> = derivation({
  sourcesOf: (state) => {
    if (state.view.tool !== 'check') return undefined;
    const output = checkedOutput(state);
    return output === undefined ? WAITING : fromResult(state, /\S/.test(output), { output });
  },
  make: async ({ result: { network }, output }, { queues, signal }) => ({
    network,
    ...(await queues.side.run('check', { puzzle: puzzleOf(network), output }, signal)),
  }),
});

export const fault: Derivation<Values['fault']> = derivation({
  sourcesOf: (state) => {
    const checked = upToDate(state, 'verdict');
    if (!checked) return state.derived.verdict && WAITING;
    const { network, verdict: judged } = checked;
    const { checkShows: side, fault: wanted } = state.view;
    return judged && { network, judged, side, index: Math.min(wanted, faultCount(judged.faults) - 1) };
  },
  combine: ({ network, judged, side, index }) => {
    const plans = { given: judged.answer.plan, best: judged.optimum.plan };
    const selected = index < 0 ? undefined : faultAt(network, judged.faults, plans, index);
    const proposal: Proposal = {
      plan: judged[side].plan,
      bill: judged[side],
      name: (m) => m.check.names[side],
      nearestOptimum: plans.best,
      companion: side === 'answer' ? plans.best : plans.given,
      ...(side === 'answer' && showingFinding(network, judged)),
      ...(selected && markingFault(network, selected, side)),
      explain: (m) => ({
        position: selected && m.faults.position(index + 1, faultCount(judged.faults)),
        sentence:
          `${describeVerdict(m, judged)} ${selected ? describeFault(m, network, selected) : ''}`.trim(),
      }),
    };
    return { index, fault: selected, proposal };
  },
});

function showingFinding({ downstream }: Network, { finding, answer }: Verdict): Partial<Proposal> {
  if (finding.kind === 'clash') return { remark: (m) => m.check.isInvalid(finding.count) };
  if (finding.kind !== 'wrongTotal') return {};
  // No point is to blame for a wrong total, so the mouth is marked, where the total is summed up.
  const mouth = downstream.indexOf(NONE);
  return {
    remark: (m) => m.check.statesTotal(finding.stated),
    marked: { points: [mouth], isFault: true },
    framed: Int32Array.of(mouth),
    notesOf: (m, point) =>
      point === mouth ? [m.faults.statedTotal(finding.stated), m.faults.planCosts(answer.total)] : undefined,
  };
}

function markingFault(
  network: Network,
  { kind, points, given, best }: Fault,
  side: Settings['checkShows'],
): Partial<Proposal> {
  const faded = new Uint8Array(given.length).fill(1);
  for (const point of points) faded[point] = 0;
  const isFault = side === 'answer';
  return {
    faded,
    framed: points,
    marked: { points, isFault, segments: isFault && kind === 'clash' ? [points[1]] : undefined },
    notesOf(m, point) {
      if (faded[point]) return undefined;
      const nameOf = (beer: number): string => isolated(beerLabel(m, network, beer));
      const yours = m.faults.yours(nameOf(given[point]));
      return kind === 'clash' ? [yours] : [yours, m.faults.best(nameOf(best[point]))];
    },
  };
}
