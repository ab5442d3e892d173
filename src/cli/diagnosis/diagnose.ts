import type { Finding } from '../../formats/watching';
import { diagnosing } from '../../messages/command/diagnosing';
import { en } from '../../messages/en';
import { describeCause } from '../../messages/messages';
import { type Cause, sharedCauses } from '../../solver/causes';
import { furtherCauses } from '../../solver/verdict';
import { countdown } from '../trials/leftovers';
import { contentOf } from '../trials/prepare';
import { type Harness, type Trial, runTrial } from '../trials/trial';
import { buildWith, sanitizedBuild } from './builds';
import { type Outcome, LARGER, NOTHING, largerFailures, tryInputOrders, tryMacros } from './experiments';
import { warningFindings } from './findings';
import { type Located, locate } from './locate';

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

export async function diagnose(harness: Harness, trial: Trial): Promise<Diagnosis> {
  const { source } = harness.program;
  if (source && contentOf(source.path) !== source.text)
    return { findings: [{ sentence: diagnosing.sourceChanged }], causes: [], tried: [], report: '' };
  const { reruns, failures } = await rerun(harness, trial);
  // The two builds take most of the time, so they are made side by side.
  const [sanitized, warned] = await Promise.all([sanitizedBuild(harness), compilerWarnings(harness)]);
  const located = await locate(harness, sanitized, trial, failures > 0);
  // If the failure comes and goes by itself, passing after a change proves nothing.
  const isSteady = failures === reruns && reruns > 0;
  const tested = isSteady ? await testCauses(harness, trial, located) : { ...NOTHING, causes: [] };

  const sentences = trial.hint ? [trial.hint] : [];
  // The stack starts at a random address, so an input that only just overflows it does not always do so.
  if (failures < reruns && !located.isStack) sentences.push(diagnosing.comesAndGoes(failures, reruns));
  if (sanitized?.hasSanitizers === false) sentences.push(diagnosing.noSanitizers);
  const isNewLine = ({ place }: Finding): boolean =>
    located.findings.every((finding) => finding.place?.line !== place?.line);
  return {
    findings: [
      ...located.findings,
      ...tested.findings,
      ...sentences.map((sentence) => ({ sentence })),
      ...warned.findings.filter(isNewLine),
    ],
    causes: tested.causes,
    tried: [...located.tried, ...tested.tried],
    report: [located.report, warned.report].filter(Boolean).join('\n\n'),
  };
}

async function rerun(harness: Harness, trial: Trial): Promise<{ reruns: number; failures: number }> {
  // Each rerun of a time-out would take the whole limit.
  if (trial.kind === 'timedOut') return { reruns: 0, failures: 0 };
  const hasTime = countdown(RERUNS.seconds);
  let [reruns, failures] = [0, 0];
  for (; reruns === 0 || (reruns < RERUNS.most && hasTime()); reruns++)
    if ((await runTrial(harness, trial)).kind !== 'optimal') failures++;
  return { reruns, failures };
}

/** Tries a judge's macros, then the clues that larger failures share, and if neither explains it, the input's order. */
async function testCauses(
  harness: Harness,
  trial: Trial,
  located: Located,
): Promise<Outcome & { causes: Cause[] }> {
  const macros = await tryMacros(harness, trial);
  if (located.isStack) return { ...macros, causes: [] };
  const larger = await largerFailures(harness, trial);
  // A larger input may meet a second bug, such as an overflow. If enough of them fail in the same way, only those count.
  const sameKind = larger.filter(({ kind }) => kind === trial.kind);
  const alike = sameKind.length >= LARGER.least ? sameKind : larger;
  const causes =
    alike.length === 0 ? [] : alike.map((each) => each.causes).reduce(sharedCauses, trial.causes);
  const isExplained = macros.findings.length > 0 || causes.length > 0;
  const orders = isExplained ? NOTHING : await tryInputOrders(harness, trial, larger);

  // If the verdict and the sanitizers both name an overflow, it is not named a third time.
  const unsaid = located.findings.length > 0 ? furtherCauses({ ...trial, causes }) : causes;
  const clues = unsaid.map((cause) => ({
    sentence: diagnosing.cause(describeCause(en, cause), alike.length),
  }));
  return {
    causes,
    findings: [...macros.findings, ...orders.findings, ...clues],
    tried: [...macros.tried, ...orders.tried],
  };
}

async function compilerWarnings(harness: Harness): Promise<{ findings: Finding[]; report: string }> {
  // Some warnings need the optimiser. `-S` stops before assembling and linking.
  const report = (await buildWith(harness, ['-O2', '-Wall', '-Wextra', '-S']))?.diagnostics ?? '';
  return { findings: warningFindings(harness.program.source?.path ?? '', report), report };
}
