import { number } from '../en/words';
import { inSeconds, pointsText } from './command';

interface TimedRun {
  readonly name: string;
  readonly points: number;
  readonly seconds: number;
  readonly allowed: number;
}

/** The search for a failing input, and its report. */
export const stressing = {
  stressStage: (name: string, points: number): string =>
    `Passed the ${name} networks, up to ${pointsText(points)}`,
  stressRun: (runs: number, family: string, points: number): string =>
    `  run ${runs}: ${family}, ${pointsText(points)}`,
  stressPassed: (runs: number, points: number): string =>
    `No failing case in ${number(runs)} runs, with up to ${number(points)} points.`,
  slowest: ({ name, points, seconds, allowed }: TimedRun): string =>
    `The slowest took ${inSeconds(seconds)} here (${name}, ${pointsText(points)}); the judge allows ${allowed} s.` +
    (seconds > allowed ? ' That is too slow for it.' : seconds > allowed / 2 ? ' That is close.' : ''),
  stressShrinking: (runs: number, family: string, points: number): string =>
    `Run ${runs} failed (${family}, ${pointsText(points)}). Shrinking it`,
  stressShrunk: (points: number, beers: number, path?: string): string =>
    `The program fails on this input, with N = ${points} and K = ${beers}:${path ? ` ${path}` : ''}`,
  stressLink: (url: string): string => `Or run bierfluss, then open: ${url}`,
  streams: { output: 'Its output', ours: 'A right answer', errors: 'Its stderr' },
  nothing: '(nothing)',
  moreLines: (lines: number): string => `… and ${number(lines)} more line${lines === 1 ? '' : 's'}`,
  comesAndGoes: (failures: number, reruns: number): string =>
    `The failure comes and goes: on this input it came back in ${failures} of ${reruns} more run${reruns === 1 ? '' : 's'}. Look for uninitialised memory, an index out of range, or randomness.`,
  nearLimit: (seconds: number, limit: number, allowed: number): string =>
    `This input lies near the time limit, so the verdict may vary: a whole run takes ${inSeconds(seconds)} against ${limit} s. The judge allows ${allowed} s.`,
  slowOn: (family: string): string => `The kind of network: ${family}.`,
  tooSlow: (path: string, allowed: number): string =>
    `That input is in ${path}. Add --time-limit ${allowed} to treat it as a failure.`,
  farPastLimit: (seconds: number): string => `Run again, it did not end in ${seconds} s either.`,
};
