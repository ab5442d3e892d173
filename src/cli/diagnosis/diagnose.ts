import { diagnosing } from '../../messages/command/diagnosing';
import { en } from '../../messages/en';
import { describeCause } from '../../messages/messages';
import { type Cause, sharedCauses } from '../../solver/causes';
import { furtherCauses } from '../../solver/verdict';
import { GROUPS } from '../trials/groups';
import { countdown } from '../trials/minimise';
import { contentOf } from '../trials/prepare';
import { type Harness, type Trial, runTrial } from '../trials/trial';
import { type Sanitized, buildWith, sanitizedBuild } from './builds';
import {
  type Outcome,
  LARGER,
  largerFailures,
  tryInputOrders,
  tryLargeStack,
  tryMacros,
} from './experiments';
import { type Finding, crashFinding, warningFindings } from './findings';
import { LARGE_STACK, isStackOverflow, runSanitized } from './sanitize';

// Finds out why a run failed. First the tools are asked for a line: the program's own crash message, the sanitizers and
// the compiler's warnings. Then causes are tested by running the program again. No cause is better than a false one.

export interface Diagnosis {
  /** The most telling first. */
  readonly findings: Finding[];
  /** The clues of the answer that larger failures have too. Their sentences are among the findings. */
  readonly causes: Cause[];
  /** What was tried and showed nothing. */
  readonly tried: string[];
  /** All that the sanitizers and the compiler said. */
  readonly report: string;
}

const RERUNS = { most: 20, seconds: 2 };
/** The tools slow a program down, and a run under them is only stopped in case it never ends. */
const SANITIZED_SLOWDOWN = 6;
const NOTHING: Outcome = { tried: [], findings: [] };

export async function diagnose(harness: Harness, trial: Trial): Promise<Diagnosis> {
  const { source } = harness.program;
  if (source && contentOf(source.path) !== source.text)
    return { findings: [{ sentence: diagnosing.sourceChanged }], causes: [], tried: [], report: '' };
  // Each rerun of a time-out would take the whole limit.
  const { reruns, failures } =
    trial.kind === 'timedOut' ? { reruns: 0, failures: 0 } : await rerun(harness, trial);
  // If the failure comes and goes by itself, passing after a change proves nothing.
  const isSteady = failures === reruns && reruns > 0;
  // The two builds take most of the time, so they are made side by side.
  const [sanitized, warned] = await Promise.all([sanitizedBuild(harness), compilerWarnings(harness)]);
  const located = await locate(harness, sanitized, trial, failures > 0);
  const macros = isSteady ? await tryMacros(harness, trial) : NOTHING;
  const larger = isSteady && !located.isStack ? await largerFailures(harness, trial) : [];
  const isSettled = !isSteady || located.isStack || macros.findings.length > 0;
  // A larger input may meet a second bug, such as an overflow. If enough of them fail in the same way, only those count.
  const sameKind = larger.filter(({ kind }) => kind === trial.kind);
  const alike = sameKind.length >= LARGER.least ? sameKind : larger;
  const causes =
    alike.length === 0 ? [] : alike.map((each) => each.causes).reduce(sharedCauses, trial.causes);
  const orders = isSettled || causes.length > 0 ? NOTHING : await tryInputOrders(harness, trial, larger);

  // The verdict and the sanitizers have both spoken of an overflow by now.
  const unsaid = located.findings.length > 0 ? furtherCauses({ ...trial, causes }) : causes;
  const sentences = unsaid.map((cause) => diagnosing.cause(describeCause(en, cause), alike.length));
  if (trial.hint) sentences.push(trial.hint);
  // The stack starts at a random address, so an input that only just overflows it does not always do so.
  if (failures < reruns && !located.isStack) sentences.push(diagnosing.comesAndGoes(failures, reruns));
  if (sanitized?.hasSanitizers === false) sentences.push(diagnosing.noSanitizers);
  const isNewLine = ({ place }: Finding): boolean =>
    located.findings.every((finding) => finding.place?.line !== place?.line);
  return {
    findings: [
      ...[located, macros, orders].flatMap(({ findings }) => findings),
      ...sentences.map((sentence) => ({ sentence })),
      ...warned.findings.filter(isNewLine),
    ],
    causes,
    tried: [located, macros, orders].flatMap(({ tried }) => tried),
    report: [located.report, warned.report].filter(Boolean).join('\n\n'),
  };
}

async function rerun(harness: Harness, trial: Trial): Promise<{ reruns: number; failures: number }> {
  const hasTime = countdown(RERUNS.seconds);
  let [reruns, failures] = [0, 0];
  for (; reruns === 0 || (reruns < RERUNS.most && hasTime()); reruns++)
    if ((await runTrial(harness, trial)).kind !== 'optimal') failures++;
  return { reruns, failures };
}

/** The line at which the run goes wrong, and whether that is only for want of stack. */
async function locate(
  harness: Harness,
  sanitized: Sanitized | undefined,
  trial: Trial,
  failsAgain: boolean,
): Promise<Outcome & { isStack: boolean; report?: string }> {
  const isCrash = trial.kind === 'crashed';
  const thrown = isCrash ? crashFinding(harness.program, trial.run.errors) : undefined;
  if (thrown) {
    const isDeep = /StackOverflowError|call stack size/.test(thrown.sentence);
    const { tried, findings } = isDeep ? await tryLargeStack(harness, trial) : NOTHING;
    return { tried, findings: [thrown, ...findings], isStack: isDeep };
  }

  const patient = { ...harness, limit: harness.limit * (trial.kind === 'timedOut' ? 1 : SANITIZED_SLOWDOWN) };
  const checked = sanitized && (await runSanitized(patient, sanitized, trial, LARGE_STACK));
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
  const deep = isStack && sanitized ? await runSanitized(patient, sanitized, trial, undefined) : checked;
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
  const { finding } = await runSanitized(harness, sanitized, example, LARGE_STACK);
  return finding !== undefined && finding.place?.line === place?.line;
}

async function compilerWarnings(harness: Harness): Promise<{ findings: Finding[]; report: string }> {
  // Some warnings need the optimiser. `-S` stops before assembling and linking.
  const report = (await buildWith(harness, ['-O2', '-Wall', '-Wextra', '-S']))?.diagnostics ?? '';
  return { findings: warningFindings(harness.program.source?.path ?? '', report), report };
}
