import { expect, test } from 'vitest';
import { bierfluss } from '../support/command';
import { RIVER_BOOK } from '../support/files';

test.each([
  ['--decimal', 'The order “1,234” could be', 'id;downstream;litres\na;;1,234\nb;a;2\n'],
  ['--decimal', 'In the list of prices', 'id,downstream\na,\nb,a\n', '--prices', '1,234 2'],
  ['--litres', 'no litres column', 'id,downstream,area\na,,4\nb,a,2\n'],
  ['--rows points', 'Took “0” for a point', '1 0 5\n2 1 7\n3 1 9\n'],
  ['--sheet', 'Read the sheet', RIVER_BOOK],
  ['--id and --downstream', 'which columns', 'x,y,z\na,b,c\nd,e,f\n'],
  ['--id and --downstream', 'No row flows', 'id,downstream\na,x\nb,y\nc,z\n'],
  ['--id and --downstream', 'Two different rivers', 'p,q,r\na,,\nb,a,a\nc,a,b\nd,c,b\n'],
])('the command names %s after “%s”', (flags, sentence, input, ...args) => {
  const lines = bierfluss(['solve', ...args], input).stderr.split('\n');
  expect(lines.find((line) => line.includes(sentence))).toContain(`Use ${flags}.`);
});

test.each([
  ['is not a number', 'id,downstream,litres\na,,many\nb,a,2\n'],
  ['no litres column', 'id,downstream\na,\nb,a\n'],
])('it names no flag after “%s”, where there is nothing to choose', (sentence, input) => {
  const { stderr } = bierfluss(['solve'], input);
  expect(stderr).toContain(sentence);
  expect(stderr).not.toContain('--');
});
