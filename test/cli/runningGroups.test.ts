import { expect, test, vi } from 'vitest';
import { GROUPS } from '../../src/cli/trials/groups';
import { runGroups, scoreOf } from '../../src/cli/trials/scoring';
import { runTrial } from '../../src/cli/trials/trial';

vi.mock('../../src/cli/trials/trial');

const SMALL_TEST = GROUPS[0].tests[0].make();

/** Grades a program that gets the verdict and takes the seconds that `play` gives for each large test. */
function gradeLarge(play) {
  const tests = GROUPS[3].tests.map((each, index) => ({ ...each, make: () => play(each, index) }));
  runTrial.mockImplementation(async (_, [kind, seconds]) => ({ ...SMALL_TEST, kind, run: { seconds } }));
  return runGroups({}, [{ ...GROUPS[3], tests }]);
}

test('a group runs on after a failure until its time is used up, and keeps the first verdict', async () => {
  const [result] = await gradeLarge((_, index) => (index === 1 ? ['dearer', 0] : ['optimal', 2.9]));
  expect(result).toMatchObject({ verdict: 'dearer', lostAt: 2, outcomes: { length: 14 } });
});

test('runs that each keep to their limit can still use up the group’s time', async () => {
  const results = await gradeLarge(() => ['optimal', 2.9]);
  expect([results[0].verdict, scoreOf(results)]).toEqual(['groupTimedOut', 2]);
});

test('the full-size stars cost neither points nor time', async () => {
  const results = await gradeLarge(({ name }) => (/star/.test(name) ? ['timedOut', 3.1] : ['optimal', 2.25]));
  expect(results[0]).toMatchObject({ verdict: 'passed', longest: 2.25, total: 13 * 2.25 });
  expect(GROUPS.map(({ tests }) => tests.filter(({ isExtra }) => isExtra).length)).toEqual([0, 0, 0, 2]);
});
