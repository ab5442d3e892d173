import { count } from '../en/words';

const inMegabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MB`;
const withStop = (text: string): string => (/[.?!…]$/.test(text) ? text : `${text}.`);

const ORDERS = {
  mouthFirst: 'each segment is written from the mouth’s side, with point 1 as the mouth',
  sortedPrices: 'the prices are sorted from the cheapest up',
  numberedFromMouth: 'the points are numbered, and the segments written, outward from the mouth',
};

/** Where and why a program goes wrong. */
export const diagnosing = {
  errors: {
    index: (index: string, size: string): string =>
      // A negative index reaches a vector as a huge unsigned one.
      `Index ${BigInt.asIntN(64, BigInt(index))} is out of range: there ${size === '1' ? 'is' : 'are'} ${count(Number(size), 'element')}.`,
    overflow: (sum: string, type: string): string => `Overflow: ${sum} does not fit in the type ${type}.`,
    noReturn: (): string => 'This function ends without returning its value.',
    undefinedBehaviour: (what: string): string => withStop(`Undefined behaviour: ${what}`),
    container: (what: string): string => withStop(`A container is misused: an ${what}`),
    uncaught: (name: string, what?: string): string =>
      withStop(`Nothing catches ${name}${what ? `: ${what}` : ''}`),
    assertion: (condition: string): string => `The assertion ${condition} fails.`,
    stack: (): string => 'The stack overflows here.',
    outside: (access: string): string => `This ${access === 'READ' ? 'reads' : 'writes'} outside its array.`,
    freed: (): string => 'This uses memory that has been freed or has gone out of scope.',
    badAddress: (): string => 'This uses a bad address, as from a null pointer or an index far out of range.',
    other: (what: string): string => withStop(`The address sanitizer stops the program: ${what}`),
    thrown: (error: string): string => withStop(`The program stops: ${error}`),
    compiler: (message: string): string => withStop(`Error: ${message}`),
    warning: (message: string): string => withStop(`The compiler warns: ${message}`),
  },

  cause: (clue: string, larger: number): string =>
    `Likely cause, seen in ${larger + 1} failing runs: ${clue}`,
  needsOrder: (change: keyof typeof ORDERS, larger: number): string =>
    `It is right once ${ORDERS[change]}, here and on ${larger} larger inputs that it failed. The judge promises no such order.`,
  needsMacro: (flag: string, isC: boolean): string =>
    `It passes this input when built with ${flag}. To test it that way, set ${isC ? 'CFLAGS' : 'CXXFLAGS'}=${flag}.`,
  needsStack: (usual: number, large: number): string =>
    `The stack is too small: it crashes with ${inMegabytes(usual)} and passes with ${inMegabytes(large)}. Recurse less, or keep less in each call.`,
  comesAndGoes: (failures: number, reruns: number): string =>
    `The failure comes and goes: on this input it came back in ${failures} of ${count(reruns, 'more run')}. Look for uninitialised memory, an index out of range, or randomness.`,
  sourceChanged: 'The source has changed since it was built, so no line or cause was looked for.',
  mayBeHarmless: 'That also happens on an input that the program gets right, so it may not be the cause.',
  noSanitizers: 'No sanitizer works with this compiler here, so a line at fault may have been missed.',
  totalAlone:
    'It prints a total and no plan. With --total-only, stress, check and watch judge the total alone.',

  sanitizers: 'sanitizers',
  largeStack: (bytes: number): string => `a stack of ${inMegabytes(bytes)}`,
  changes: {
    mouthFirst: 'turned segments',
    sortedPrices: 'sorted prices',
    numberedFromMouth: 'renumbered points',
  },
  tried: (tried: string[]): string => `Tried, with nothing found: ${tried.join(', ')}.`,
};
