import { count, number } from '../en/words';
import { inSeconds, pointsText } from './command';

/** The search for a failing input, and its report. */
export const stressing = {
  stagePassed: (name: string, runs: number, planned: number, points: number): string =>
    runs < planned
      ? `Passed ${runs} of the ${planned} ${name} networks, up to ${pointsText(points)}; there was no time for the rest`
      : `Passed all ${planned} ${name} networks, up to ${pointsText(points)}`,
  progress: (runs: number, family: string, points: number): string =>
    `  run ${runs}: ${family}, ${pointsText(points)}`,
  passed: (runs: number, points: number): string =>
    `No failing case in ${number(runs)} runs, with up to ${number(points)} points.`,
  slowest: (family: string, points: number, seconds: number, allowed: number): string =>
    `The slowest took ${inSeconds(seconds)} here (${family}, ${pointsText(points)}); the judge allows ${allowed} s.` +
    (seconds > allowed ? ' That is too slow for it.' : seconds > allowed / 2 ? ' That is close.' : ''),
  shrinking: (runs: number, family: string, points: number): string =>
    `Run ${runs} failed (${family}, ${pointsText(points)}). Shrinking it`,
  shrunk: (points: number, beers: number, path?: string): string =>
    `The program fails on this input, with N = ${points} and K = ${beers}:${path ? ` ${path}` : ''}`,
  diagnosing: '  looking for the line and the cause',
  sanitizing: '  running it under the sanitizers',
  notBare:
    'The program would get this file as it is, so it must be in the judge’s own form: whole numbers alone, with points numbered from 1.',
  beyondLimits: 'note: This input is beyond the judge’s limits, so a program need not handle it.',
  link: (url: string): string => `Or run bierfluss, then open: ${url}`,
  saved: (folder: string, names: string[]): string => `Saved in ${folder}: ${names.join(', ')}`,
  next: (call: string): string => `Next, see it on the river while you edit: ${call}`,
  giveSource: 'Give a C or C++ source in place of its program, and the sanitizers will look for the line.',
  sanitizedPass: (runs: number, planned: number): string =>
    `The sanitizers found nothing in ${runs < planned ? `the ${runs} of ${planned} runs that they finished` : `${runs} more runs, up to the limits of N and K`}.`,
  sanitizerWarning: (points: number, beers: number): string =>
    `warning: Every answer was right, but the sanitizers stop it at N = ${points} and K = ${beers}. It may fail on the judge.`,
  replay: (call: string): string => `Next, mend that and check it again with: ${call}`,
  branchHeading: (mouth: number): string =>
    `Each branch’s beer and cost, with point ${mouth} as the mouth, to compare with your own table:`,
  branchRows: ['Point', 'Best', 'Second best'],
  streams: { output: 'Its output', ours: 'A right answer', errors: 'Its stderr' },
  nothing: '(nothing)',
  moreLines: (lines: number): string => `… and ${count(lines, 'more line')}`,
  nearLimit: (seconds: number, limit: number, allowed: number): string =>
    `This input lies near the time limit, so the verdict may vary: a whole run takes ${inSeconds(seconds)} against ${limit} s. The judge allows ${allowed} s.`,
  slowOn: (family: string): string => `The kind of network: ${family}.`,
  starIsHarder: 'A star of this size is harder than the judge’s tests seem to be.',
  tooSlow: (path: string, allowed: number): string =>
    `That input is in ${path}. Add --time-limit ${allowed} to treat it as a failure.`,
  farPastLimit: (seconds: number): string => `Run again, it did not end in ${seconds} s either.`,
};
