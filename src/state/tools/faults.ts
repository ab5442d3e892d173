import { type Messages, beerLabel, describeFault, describeVerdict, isolated } from '../../messages/messages';
import { type Network, NONE } from '../../network/network';
import { type Fault, faultAt, faultCount } from '../../solver/faults';
import type { Verdict } from '../../solver/verdict';
import { type Derivation, WAITING, derivation } from '../derived/derivation';
import type { Values } from '../derived/values';
import { type Proposal, fadedExcept } from '../shown/proposal';
import { type State, latest, upToDate } from '../state';
import type { Settings } from '../view/view';

// A judged plan, shown with one of its faults at a time. It is the checker's answer or a shortcut's plan.

/** Whose plan is on show: one that was judged, or the optimum that it is compared with. */
type Side = Settings['checkShows'] | 'alternating' | 'greedy';

const isShortcut = (side: Side): side is 'alternating' | 'greedy' =>
  side === 'alternating' || side === 'greedy';

/** The chosen shortcut's verdict under `Compare with shortcuts`, and else the checker's. */
function judgedIn(
  state: State,
): { network: Network; judged?: Verdict; side: Side } | typeof WAITING | undefined {
  const { tool, heuristic, checkShows } = state.view;
  if (tool !== 'heuristics') {
    const checked = upToDate(state, 'verdict');
    if (!checked) return state.derived.verdict && WAITING;
    return { network: checked.network, judged: checked.verdict, side: checkShows };
  }
  if (!heuristic || heuristic === 'greedySteps') return undefined;
  const compared = upToDate(state, 'heuristics');
  if (!compared) return WAITING;
  const outcome = compared.outcomes[heuristic];
  return { network: compared.network, judged: 'faults' in outcome ? outcome : undefined, side: heuristic };
}

export const fault: Derivation<Values['fault']> = derivation({
  sourcesOf: (state) => {
    const found = judgedIn(state);
    if (!found || found === WAITING) return found;
    const { judged } = found;
    return judged && { ...found, judged, index: Math.min(state.view.fault, faultCount(judged.faults) - 1) };
  },
  combine: ({ network, judged, side, index }) => {
    const plans = { given: judged.answer.plan, best: judged.optimum.plan };
    const count = faultCount(judged.faults);
    const selected = index < 0 ? undefined : faultAt(network, judged.faults, plans, index);
    const explain: Proposal['explain'] = (m) => {
      const sentence = isShortcut(side) ? `${differences(m, judged)}.` : describeVerdict(m, judged);
      if (!selected) return { sentence };
      const position = m.faults.position(index + 1, count);
      return { position, sentence: `${sentence} ${describeFault(m, network, selected)}` };
    };
    const proposal = { ...proposalFor(network, judged, side, selected), explain };
    return { network, index, count, fault: selected, proposal };
  },
});

function proposalFor(network: Network, judged: Verdict, side: Side, selected?: Fault): Proposal {
  const { answer, optimum } = judged;
  const [bill, other] = side === 'optimum' ? [optimum, answer] : [answer, optimum];
  return {
    plan: bill.plan,
    bill,
    name: (m) => (isShortcut(side) ? m.heuristics[side] : m.check.names[side]),
    nearestOptimum: optimum.plan,
    companion: other.plan,
    ...(side === 'answer' && showingFinding(network, judged)),
    ...(selected && markingFault(network, selected, side)),
    ...(isShortcut(side) && showingDifferences(judged)),
  };
}

/** The settings that go to the next or the previous fault. */
export function steppingFaults(state: State, by: 1 | -1): Partial<Settings> {
  const count = Math.max(1, latest(state, 'fault')?.count ?? 0);
  const index = Math.min(state.view.fault, count - 1);
  return { fault: (index + by + count) % count, reframing: {}, clearedMarks: undefined };
}

const differences = (m: Messages, { faults }: Verdict): string => m.heuristics.differs(faults.points.length);

/** A shortcut is compared as a whole, so all its faults get rings and none is faded. */
function showingDifferences(judged: Verdict): Partial<Proposal> {
  return {
    remark: (m) => differences(m, judged),
    marked: { points: judged.faults.points },
    faded: undefined,
  };
}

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

function markingFault(network: Network, { kind, points, given, best }: Fault, side: Side): Partial<Proposal> {
  const faded = fadedExcept(points, given);
  const isFault = side === 'answer';
  return {
    faded,
    framed: points,
    marked: { points, isFault, segments: isFault && kind === 'clash' ? [points[1]] : undefined },
    notesOf(m, point) {
      if (faded[point]) return undefined;
      const nameOf = (beer: number): string => isolated(beerLabel(m, network, beer));
      const yours = (isShortcut(side) ? m.heuristics.itsBeer : m.faults.yours)(nameOf(given[point]));
      return kind === 'clash' ? [yours] : [yours, m.faults.best(nameOf(best[point]))];
    },
  };
}
