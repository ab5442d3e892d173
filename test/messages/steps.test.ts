import { expect, test } from 'vitest';
import { en } from '../../src/messages/en';
import { tableOfStep } from '../../src/messages/steps';
import { createLateJobs } from '../../src/worker/lateJobs';
import { read } from '../support/networks';

function tableAt(text, index) {
  const puzzle = read(text);
  const { columns, rows } = tableOfStep(
    en,
    puzzle,
    createLateJobs().step({ puzzle, puzzleId: '', index }).step,
  );
  return [columns, rows[0].cells.join(' | ').replaceAll('\u00a0', ' ')];
}

test('a step’s table has only the terms that it needs', () => {
  const pair = '2 2\n1 2\n3 5\n1 2\n';
  expect(tableAt(pair, 0)).toEqual([['own', 'cost'], '5 × 1 | 5']);
  expect(tableAt(pair, 1)).toEqual([['own', 'upstream', 'penalty', 'cost'], '3 × 1 = 3 | + 5 | + 5 | 13']);
  expect(tableAt('2 2\n2 2\n3 5\n1 2\n', 1)).toEqual([['own', 'upstream', 'cost'], '3 × 2 = 6 | + 10 | 16']);
});
