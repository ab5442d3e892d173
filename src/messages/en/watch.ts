// Loaded only under `bierfluss watch`. Numbers come in as text, so that this file imports nothing.
export const watch = {
  label: 'Program',
  starting: 'Starting…',
  compiling: (name: string): string => `Compiling ${name}…`,
  running: (name: string): string => `Running ${name}…`,
  outOfDate: 'The last verdict is out of date.',
  notCompiled: (name: string): string => `${name} does not compile.`,
  notStarted: (name: string): string => `${name} could not be started.`,
  notRun:
    'Not run: the judge gives only one basin of up to 100,000 points and 1,000 beers, with whole amounts up to 100,000.',
  crashed: (how: string): string => `Crashed: the program ended with ${how}.`,
  signal: (name: string): string => `the signal ${name}`,
  exitStatus: (status: string): string => `exit status ${status}`,
  timedOut: (seconds: string): string => `Timed out: the program ran for more than ${seconds} s.`,
  flooded: 'Malformed. The program printed far more than an answer and was stopped.',
  rightTotal: 'The total is right. The plan is not judged.',
  wrongTotal: 'Wrong total: the first line of the output is not the least total.',
  ended: 'The command has ended. To go on, run bierfluss watch again and open the address that it prints.',
  diagnosing: 'Looking for the cause…',
  streams: {
    input: 'It got this network rewritten in the judge’s form',
    output: 'Its output',
    errors: 'Its standard error',
    build: 'The whole message',
  },
  find: 'Find a failing case',
  search: {
    searching: (runs: string, points: string): string => `Searching: run ${runs}, N = ${points}`,
    shrinking: (runs: string, points: string): string =>
      `Shrinking a failing case: run ${runs} tries N = ${points}`,
    passed: (runs: string, points: string): string =>
      `No failing case in ${runs} runs, with N up to ${points}.`,
  },
  offer: (points: string): string => `The program fails on another network, with N = ${points}.`,
  showOffer: 'Show it',
};
