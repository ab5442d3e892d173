import { bavarianDanube } from './bavaria';
import { JUDGE_SIZES, generateNetwork } from './generate';
import type { Network } from './network';

/** Each example gives a network, or a judge's text that the editor shows exactly as it is written here. */
export const EXAMPLES = {
  bavaria: bavarianDanube,
  first: () => '5 4\n3 8 3 2\n4 3 7 3 1\n1 2\n2 3\n3 4\n4 5\n',
  second: () => '8 5\n3 1 4 2 5\n1 1 1 1 1 1 1 1\n1 4\n2 4\n3 4\n4 5\n5 6\n5 7\n5 8\n',
  greedyTrap: () => '3 3\n1 2 3\n3 5 4\n1 2\n2 3\n',
  fourBeers: () => '8 5\n2 5 7 8 12\n1 9 3 9 2 9 3 9\n1 2\n1 3\n3 4\n1 5\n5 6\n5 7\n7 8\n',
  large: () => generateNetwork({ shape: 'river', seed: 1, ...JUDGE_SIZES.large }),
} satisfies Record<string, () => Network | string>;

export type ExampleName = keyof typeof EXAMPLES;
