import type { Sample } from '../../formats/problems';
import type { Money } from '../../network/amounts';
import { count, inTurn, list, money, number } from './words';

export const judging = {
  pinConflict: (points: Sample<string>): string => `These pins cannot all hold: ${list(points)}.`,
  pinsLeftOut:
    'This plan keeps your pins, which the judge’s text cannot hold: a judge may find a cheaper one.',

  verdicts: {
    clue: 'Clue',
    optimal: (total: Money, differing: number): string =>
      `Optimal: the plan is valid and costs the least possible, ${money(total)}.` +
      (differing > 0 ? ` It differs from ours at ${count(differing, 'point')}, which is fine.` : ''),
    malformed: (problem: string): string => `Malformed. ${problem}`,
    clash: (first: number, second: number, beer: number, clashes: number): string =>
      `Neighbours share a beer: points ${first} and ${second} both get beer ${beer}.` +
      (clashes > 1 ? ` In all, ${count(clashes, 'segment')} have this fault.` : ''),
    wrongTotal: (stated: Money, cost: Money): string =>
      `Wrong total: the answer states ${money(stated)}, but its plan costs ${money(cost)}.`,
    overflow: 'They differ by a multiple of 2^32, as after 32-bit overflow.',
    planIsOptimal: 'The plan itself is optimal.',
    planIsDearer: (least: Money): string => `The plan is also dearer than the least total, ${money(least)}.`,
    dearer: (total: Money, least: Money): string =>
      `Valid but dearer by ${money(total - least)}: the plan costs ${money(total)} and the least total is ${money(least)}.`,
    pinsIgnored: 'The answer was judged without the pins, which the judge’s text cannot hold.',
  },

  faults: {
    point: (point: number, name?: string): string => `point ${point}${name ? ` (${name})` : ''}`,
    beer: (beer: number, name?: string): string => `beer ${beer}${name ? ` (${name})` : ''}`,
    clash: (one: string, other: string, beer: string): string =>
      `One segment joins ${one} and ${other}, and both get ${beer}.`,
    region: (changes: [point: string, beer: string][], more: number, saving: Money): string =>
      `Give ${inTurn([...changes.map((change) => change.join(' ')), ...(more > 0 ? [`${count(more, 'more point')} the best beer`] : [])])}, and save ${money(saving)}.`,
    position: (which: number, all: number): string => `Fault ${number(which)} of ${number(all)}`,
    next: 'Next fault',
    previous: 'Previous fault',
    statedTotal: (total: Money): string => `your total: ${money(total)}`,
    planCosts: (total: Money): string => `your plan costs: ${money(total)}`,
    yours: (beer: string): string => `yours: ${beer}`,
    best: (beer: string): string => `best: ${beer}`,
  },
};
