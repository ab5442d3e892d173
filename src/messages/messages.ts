import { type Notice, type Problem, excerpt } from '../formats/problems';
import { fixedPointText } from '../network/amounts';
import { MAX_DECIMALS } from '../network/limits';
import { type Network, type Plan, NONE, costAt } from '../network/network';
import type { Cause } from '../solver/causes';
import type { Fault } from '../solver/faults';
import type { Reason } from '../solver/reason';
import type { Verdict } from '../solver/verdict';
import type { en } from './en';

/** English sets the shape, so a message missing from another language is a type error. */
export type Messages = typeof en;

export function describeProblem(messages: Messages, problem: Problem): string {
  const sentence = (messages.problems[problem.kind] as (values: Problem) => string)(problem);
  return problem.place ? messages.atLine(problem.place.line, sentence) : sentence;
}

export function describeNotice(messages: Messages, notice: Notice): string {
  return (messages.notices[notice.kind] as (values: Notice) => string)(notice);
}

export function describeVerdict({ verdicts }: Messages, { finding, answer, optimum }: Verdict): string {
  switch (finding.kind) {
    case 'optimal':
      return verdicts.optimal(answer.total, finding.differing);
    case 'clash':
      return verdicts.clash(finding.neighbour + 1, finding.point + 1, finding.beer + 1, finding.count);
    case 'dearer':
      return verdicts.dearer(answer.total, optimum.total);
    case 'wrongTotal':
      return [
        verdicts.wrongTotal(finding.stated, answer.total),
        finding.overflow ? verdicts.overflow : '',
        answer.total === optimum.total ? verdicts.planIsOptimal : verdicts.planIsDearer(optimum.total),
      ]
        .filter(Boolean)
        .join(' ');
  }
}

export function describeCause(messages: Messages, cause: Cause): string {
  return (messages.causes[cause.kind] as (values: Cause) => string)(cause);
}

const MOST_NAMED_POINTS = 5;

export function describeFault(
  { faults }: Messages,
  network: Network,
  { kind, points, given, best, saving }: Fault,
): string {
  const named = Array.from(
    points.subarray(0, points.length > MOST_NAMED_POINTS ? MOST_NAMED_POINTS - 1 : undefined),
  ).sort((a, b) => a - b);
  const pointOf = (point: number): string =>
    faults.point(point + 1, excerpt(network.pointNames?.[point] ?? ''));
  const beerOf = (beer: number): string => faults.beer(beer + 1, excerpt(network.beerNames?.[beer] ?? ''));
  if (kind === 'clash') return faults.clash(pointOf(named[0]), pointOf(named[1]), beerOf(given[named[0]]));
  return faults.region(
    named.map((point) => [pointOf(point), beerOf(best[point])]),
    points.length - named.length,
    saving,
  );
}

export function pointLabel(messages: Messages, { pointNames }: Network, point: number): string {
  return pointNames?.[point] || messages.pointNumber(point + 1);
}

export function beerLabel(messages: Messages, { beerNames }: Network, beer: number): string {
  return beerNames?.[beer] || messages.beerNumber(beer + 1);
}

/** Wraps a right-to-left name in Unicode isolates, so that it does not reorder the numbers beside it. */
export function isolated(name: string): string {
  return /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufefc]/.test(name) ? `\u2068${name}\u2069` : name;
}

const MOST_NAMED_NEIGHBOURS = 3;

export function describeReason(m: Messages, network: Network, plan: Plan, reason: Reason): string {
  const nameOf = (point: number): string => isolated(excerpt(pointLabel(m, network, point)));
  const beerOf = (beer: number): string => isolated(excerpt(beerLabel(m, network, beer)));
  switch (reason.kind) {
    case 'clash':
      return m.reasons.clash(nameOf(reason.neighbour));
    case 'cheaperIsFree':
      return m.reasons.cheaperIsFree(beerOf(reason.beer));
    case 'cheaperAreTaken':
      return reason.neighbours.length > MOST_NAMED_NEIGHBOURS
        ? m.reasons.manyAreTaken(reason.neighbours.length)
        : m.reasons.cheaperAreTaken(reason.neighbours.map((point) => [nameOf(point), beerOf(plan[point])]));
    default:
      return m.reasons[reason.kind];
  }
}

/** "7 L × 2 = 14", or the litres alone for a point that has no beer. */
export function describeCost(m: Messages, network: Network, point: number, beer: number): string {
  const litres = m.litres(m.amount(network.orders, point));
  return beer === NONE
    ? litres
    : `${litres} × ${m.amount(network.prices, beer)} = ${m.money(costAt(network, point, beer))}`;
}

/** "flows into Passau". */
export function describePlace(m: Messages, network: Network, point: number): string {
  const below = network.downstream[point];
  return below === NONE ? m.point.isMouth : m.point.flowsInto(pointLabel(m, network, below));
}

export function describeLitres(m: Messages, millionths: bigint): string {
  return m.litres(m.number(fixedPointText(millionths, MAX_DECIMALS)));
}
