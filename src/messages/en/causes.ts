import type { Cause } from '../../solver/causes';
import type { Sentences } from '../sentences';
import { money } from './words';

const NUMBERINGS = { fromZero: 'from 0', byRank: 'by price rank', byRankFromZero: 'by price rank from 0' };

export const causes: Sentences<{ [Each in Cause as Each['kind']]: Each }> = {
  numbering: ({ ways }) =>
    `The plan fits its total if the beers are numbered ${ways.map((way) => NUMBERINGS[way]).join(' or ')}. The judge numbers them from 1, in the input’s order.`,
  debugText: ({ line }) =>
    `The output has other text beside the answer, from line ${line}. Print debug text to standard error.`,
  listSyntax: () => 'The plan is printed as a list. Leave out the brackets and commas.',
  exponent: () => 'The total is printed as a floating-point number. Keep it in a 64-bit integer.',
  infinity: ({ total }) =>
    `The stated total, ${money(total)}, is a usual value for infinity, and the least total is larger. Totals reach 10^15.`,
  overflow: () =>
    'The total is off by a multiple of 2^32, as after 32-bit overflow. Products and sums need 64 bits.',
  floatingPoint: () =>
    'The total is a 32-bit float close to the plan’s cost, as after rounding. Sums need 64-bit integers.',
  planAlone: () =>
    'The total is right but the plan is not. The slip may be in how the beers are noted, read back or printed.',
  cheapestOnly: ({ beers }) =>
    `The total is the optimum for the ${beers} cheapest beers alone, and this network needs more. N points can need 1 + log₂ N beers.`,
  alternating: () => 'The plan has the two cheapest beers in turn, and the dearer way round.',
  greedy: () => 'The plan is the same as that of the shortcut “largest order first”.',
};
