import { causes } from './cs/causes';
import { input } from './cs/input';
import { judging } from './cs/judging';
import { notices } from './cs/notices';
import { page } from './cs/page';
import { problems } from './cs/problems';
import { river } from './cs/river';
import { sharing } from './cs/sharing';
import { tools } from './cs/tools';
import { BEERS, POINTS, count, number, words } from './cs/words';
import type { Messages } from './messages';

export const cs: Messages = {
  ...words,
  problems,
  notices,
  causes,
  atLine: (line, sentence) => `Řádek ${line}: ${sentence}`,
  pointNumber: (point) => `Bod ${point}`,
  beerNumber: (beer) => `Pivo ${beer}`,
  litres: (amount) => `${amount} L`,
  size: (points, beers) => `${count(points, POINTS)}, ${count(beers, BEERS)}`,
  nthOf: (which, all) => `${number(which)} z ${number(all)}`,
  ...judging,
  ...input,
  ...river,
  ...tools,
  ...sharing,
  ...page,
};
