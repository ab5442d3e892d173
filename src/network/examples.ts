import { wholeAmounts } from './amounts';
import { bavarianDanube } from './bavaria';
import { JUDGE_SIZES, generateNetwork } from './generate';
import type { Network } from './network';

/** `downstream` counts points from 1, with 0 at the mouth. */
function small(prices: number[], orders: number[], downstream: number[]): Network {
  return {
    prices: wholeAmounts(prices),
    orders: wholeAmounts(orders),
    downstream: Int32Array.from(downstream, (point) => point - 1),
  };
}

export const EXAMPLES = {
  bavaria: bavarianDanube,
  first: () => small([3, 8, 3, 2], [4, 3, 7, 3, 1], [0, 1, 2, 3, 4]),
  second: () => small([3, 1, 4, 2, 5], [1, 1, 1, 1, 1, 1, 1, 1], [0, 4, 4, 1, 4, 5, 5, 5]),
  fourBeers: () => small([2, 5, 7, 8, 12], [1, 9, 3, 9, 2, 9, 3, 9], [0, 1, 1, 3, 1, 5, 5, 7]),
  large: () => generateNetwork({ shape: 'river', seed: 1, ...JUDGE_SIZES.large }),
} satisfies Record<string, () => Network>;

export type ExampleName = keyof typeof EXAMPLES;
