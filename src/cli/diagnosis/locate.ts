import type { Finding } from '../../formats/watching';
import { diagnosing } from '../../messages/command/diagnosing';
import { GROUPS } from '../trials/groups';
import { type Harness, type Trial, runTrial } from '../trials/trial';
import type { Sanitized } from './builds';
import { type Outcome, NOTHING, tryLargeStack } from './experiments';
import { crashFinding } from './findings';
import { isStackOverflow, runSanitized } from './sanitize';

/** The sanitizers slow a program down, and a run under them is only stopped in case it never ends. */
const SANITIZED_SLOWDOWN = 6;

export interface Located extends Outcome {
  /** Whether the run fails only for want of stack. */
  readonly isStack: boolean;
  readonly report?: string;
}

/** Finds the line at which a run goes wrong: from the program's own crash message, or else with the sanitizers. */
export async function locate(
  harness: Harness,
  sanitized: Sanitized | undefined,
  trial: Trial,
  failsAgain: boolean,
): Promise<Located> {
  const isCrash = trial.kind === 'crashed';
  const thrown = isCrash ? crashFinding(harness.program, trial.run.errors) : undefined;
  if (thrown) {
    const isDeep = /StackOverflowError|call stack size/.test(thrown.sentence);
    const { tried, findings } = isDeep ? await tryLargeStack(harness, trial) : NOTHING;
    return { tried, findings: [thrown, ...findings], isStack: isDeep };
  }

  const patient = { ...harness, limit: harness.limit * (trial.kind === 'timedOut' ? 1 : SANITIZED_SLOWDOWN) };
  const checked = sanitized && (await runSanitized(patient, sanitized, trial));
  // A bad index can also go away with another stack, so the stack is blamed only if the sanitizers find none.
  if (sanitized && checked?.finding && !isStackOverflow(checked.finding)) {
    const mayBeHarmless = !isCrash && (await tripsOnPassedInput(patient, sanitized, checked.finding));
    const findings = [checked.finding, ...(mayBeHarmless ? [{ sentence: diagnosing.mayBeHarmless }] : [])];
    return { tried: [], findings, isStack: false, report: checked.trial.run.errors };
  }

  const isKilled = isCrash && trial.run.signal !== null;
  const stack = isKilled && failsAgain ? await tryLargeStack(harness, trial) : NOTHING;
  const isStack = stack.findings.length > 0;
  // With its usual stack, the sanitized program names the call that overflows it.
  const deep = isStack && sanitized ? await runSanitized(patient, sanitized, trial, 'usual') : checked;
  if (isCrash && deep?.finding)
    return { ...stack, findings: [...stack.findings, deep.finding], isStack, report: deep.trial.run.errors };
  const isClean = sanitized?.hasSanitizers && checked?.trial.kind !== 'timedOut' && !checked?.finding;
  return { ...stack, tried: isClean ? [diagnosing.sanitizers, ...stack.tried] : stack.tried, isStack };
}

/** Some undefined behaviour, such as `&prices[k]` for the end of a vector, does no harm and is not the bug. */
async function tripsOnPassedInput(
  harness: Harness,
  sanitized: Sanitized,
  { place }: Finding,
): Promise<boolean> {
  const example = GROUPS[0].tests[0].make();
  if ((await runTrial(harness, example)).kind !== 'optimal') return false;
  const { finding } = await runSanitized(harness, sanitized, example);
  return finding !== undefined && finding.place?.line === place?.line;
}
