import type { Cause } from '../../solver/causes';
import type { Sentences } from '../sentences';
import { money } from './words';

export const causes: Sentences<{ [Each in Cause as Each['kind']]: Each }> = {
  numbering: ({ isFromZero, isByRank }) =>
    `The plan fits its total if the beers are numbered ${isByRank ? `by price rank${isFromZero ? ' from 0' : ''}` : 'from 0'}. Print each beer’s number in the input, from 1.`,
  debugText: ({ line }) =>
    `The output has other text beside the answer, from line ${line}. Print debug text to standard error.`,
  listSyntax: () => 'The plan is printed as a list. Leave out the brackets and commas.',
  exponent: () => 'The total is printed as a floating-point number. Keep it in a 64-bit integer.',
  infinity: ({ total }) =>
    `The stated total, ${money(total)}, is a usual value for infinity, and the least total is larger. Totals reach 10^15.`,
  overflow: () =>
    'The total has wrapped around at 32 bits: overflow. Use 64-bit integers for products and sums.',
  floatingPoint: () => 'The total is rounded as a 32-bit float would round it. Use 64-bit integers.',
  planAlone: () =>
    'The total is right but the plan is not, so look at how the beers are read back and printed: in the order of the points, each with its best beer that its downstream neighbour does not have.',
  cheapestOnly: ({ beers }) =>
    `The answer is the optimum for the ${beers} cheapest beers alone${beers === 2 ? ', which is the shortcut of two beers in turn' : ''}, and this network needs more. N points can need 1 + log₂ N beers.`,
  alternating: () =>
    'The answer is the shortcut of the two cheapest beers in turn, and the dearer way round.',
  greedy: () =>
    'The plan is what the shortcut of largest order first gives, each taking its cheapest free beer.',
};
