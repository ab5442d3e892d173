import { causes } from './en/causes';
import { input } from './en/input';
import { judging } from './en/judging';
import { notices } from './en/notices';
import { page } from './en/page';
import { problems } from './en/problems';
import { river } from './en/river';
import { sharing } from './en/sharing';
import { tools } from './en/tools';
import { count, number, words } from './en/words';

export const en = {
  ...words,
  problems,
  notices,
  causes,
  atLine: (line: number, sentence: string): string => `On line ${line}: ${sentence}`,
  pointNumber: (point: number): string => `Point ${point}`,
  beerNumber: (beer: number): string => `Beer ${beer}`,
  litres: (amount: string): string => `${amount} L`,
  size: (points: number, beers: number): string => `${count(points, 'point')}, ${count(beers, 'beer')}`,
  nthOf: (which: number, all: number): string => `${number(which)} of ${number(all)}`,
  ...judging,
  ...input,
  ...river,
  ...tools,
  ...sharing,
  ...page,
};
