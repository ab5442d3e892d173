import { writeJudgeText, writeWithEnds } from '../../formats/judge/write';
import type { Finding } from '../../formats/watching';
import { diagnosing } from '../../messages/command/diagnosing';
import { JUDGE_SIZES } from '../../network/generate';
import { type Network, beerCount, beersByPrice, pointCount } from '../../network/network';
import { pickAmounts, pickPoints } from '../../network/renumbering';
import { drainingTo, topologyOf } from '../../network/topology';
import { specsFor, testsOf } from '../trials/cases';
import { FAMILIES } from '../trials/families';
import { countdown } from '../trials/leftovers';
import { withLargeStack } from '../trials/stack';
import { type Harness, type Test, type Trial, runTrial } from '../trials/trial';
import { buildWith } from './builds';

// One failing run fits many causes by chance. So the program is run again with one thing changed, and a cause is named
// only if that makes it pass. A changed input may also miss the bug by chance, so it must mend larger failures too.

export const LARGER = { wanted: 5, least: 2, points: 60, seconds: 6 };
const JUDGE_MACROS = ['__PROGTEST__', 'ONLINE_JUDGE'];

/** What the experiments tried, and the findings of those that made the program pass. */
export interface Outcome {
  readonly tried: string[];
  readonly findings: Finding[];
}

export const NOTHING: Outcome = { tried: [], findings: [] };

/** Some failing runs on larger networks, or none if too few were found to rule out chance. */
export async function largerFailures(harness: Harness, { network }: Trial): Promise<Trial[]> {
  const { medium, large } = JUDGE_SIZES;
  const points = Math.min(large.points, Math.max(LARGER.points, 2 * pointCount(network)));
  const beers = Math.min(large.beers, Math.max(medium.beers, beerCount(network)));
  // Small amounts come first, so that a second bug that overflows does not hide the traces of this one.
  const limits = points <= medium.points ? [medium, large] : [large];
  const specs = limits.flatMap(({ maxAmount }) => specsFor(FAMILIES, { points, beers, maxAmount }));
  const hasTime = countdown(LARGER.seconds);
  const failures: Trial[] = [];
  for (const test of testsOf(specs, 1)) {
    const trial = await runTrial(harness, test);
    if (trial.kind !== 'optimal' && trial.kind !== 'timedOut') failures.push(trial);
    if (failures.length === LARGER.wanted || !hasTime()) break;
  }
  return failures.length >= LARGER.least ? failures : [];
}

async function passesAll(harness: Harness, tests: Test[]): Promise<boolean> {
  for (const test of tests) if ((await runTrial(harness, test)).kind !== 'optimal') return false;
  return true;
}

/** The network's text with the segments of `input`, in their order, each written as `turned` gives it. */
function withSegments(network: Network, input: string, turned: (a: number, b: number) => number[]): Test {
  const numbers = input.trim().split(/\s+/).map(Number);
  const listed: number[] = [];
  for (let at = 2 + beerCount(network) + pointCount(network); at + 1 < numbers.length; at += 2)
    listed.push(...turned(numbers[at], numbers[at + 1]));
  return { network, input: writeWithEnds(network, Int32Array.from(listed)) };
}

/** The judge's text has no mouth, and programs take point 1 for it. From the smallest change to the largest. */
const INPUT_CHANGES = {
  mouthFirst: ({ network, input }) => {
    const downstream = drainingTo(network.downstream, 0);
    return withSegments(network, input, (a, b) => (downstream[a - 1] === b - 1 ? [b, a] : [a, b]));
  },
  sortedPrices: ({ network, input }) => {
    const prices = pickAmounts(network.prices, beersByPrice(network.prices));
    return withSegments({ ...network, prices }, input, (a, b) => [a, b]);
  },
  numberedFromMouth: ({ network }) => {
    const downstream = drainingTo(network.downstream, 0);
    const renumbered = pickPoints({ ...network, downstream }, topologyOf(downstream).traversal);
    return { network: renumbered, input: writeJudgeText(renumbered) };
  },
} satisfies Record<string, (test: Test) => Test>;

/** Whether the program relies on an order in the input that the judge does not promise. */
export async function tryInputOrders(harness: Harness, trial: Trial, larger: Trial[]): Promise<Outcome> {
  const tried: string[] = [];
  for (const name of Object.keys(INPUT_CHANGES) as (keyof typeof INPUT_CHANGES)[]) {
    const changed = INPUT_CHANGES[name](trial);
    if (changed.input === trial.input) continue;
    if (!(await passesAll(harness, [changed]))) tried.push(diagnosing.changes[name]);
    else if (larger.length > 0 && (await passesAll(harness, larger.map(INPUT_CHANGES[name]))))
      return { tried, findings: [{ sentence: diagnosing.needsOrder(name, larger.length) }] };
  }
  return { tried, findings: [] };
}

/** Whether the failure comes from code that a judge's macro switches off. */
export async function tryMacros(harness: Harness, trial: Trial): Promise<Outcome> {
  const { source, compiledBy } = harness.program;
  const text = source && compiledBy ? source.text : '';
  const tried: string[] = [];
  for (const flag of JUDGE_MACROS.filter((macro) => text.includes(macro)).map((macro) => `-D${macro}`)) {
    const program = (await buildWith(harness, [flag]))?.program;
    if (!program) continue;
    if (!(await passesAll({ ...harness, program }, [trial, trial]))) {
      tried.push(flag);
      continue;
    }
    // A header may have been mended since the first build, so a fresh build without the macro must still fail.
    const control = (await buildWith(harness, []))?.program;
    if (control && !(await passesAll({ ...harness, program: control }, [trial])))
      return { tried, findings: [{ sentence: diagnosing.needsMacro(flag, source?.language === 'C') }] };
  }
  return { tried, findings: [] };
}

export async function tryLargeStack(harness: Harness, trial: Trial): Promise<Outcome> {
  const larger = withLargeStack(harness.program);
  if (!larger) return NOTHING;
  const { program, usual, large } = larger;
  if (await passesAll({ ...harness, program }, [trial, trial]))
    return { tried: [], findings: [{ sentence: diagnosing.needsStack(usual, large) }] };
  return { tried: [diagnosing.largeStack(large)], findings: [] };
}
