import { watch } from '../en/watch';
import { number } from '../en/words';
import { cause } from './command';

/** Windows has no signals: a program that crashes ends with one of these statuses. */
const WINDOWS_CRASHES: Record<number, string | undefined> = {
  0xc0000005: 'an access violation',
  0xc0000094: 'a division by zero',
  0xc00000fd: 'a stack overflow',
  0xc0000135: 'a missing DLL',
  0xc0000374: 'a corrupted heap',
};

/** Compiling and running a user's program. */
export const running = {
  cannotRun: (program: string, code: string): string =>
    `Cannot run ${program}: ${cause(code)}.${code === 'ENOENT' && !/[/\\]/.test(program) ? ' It is run without a shell, so write ./a.out for a program in this folder.' : ''}`,
  noRunBit: (program: string, mend: string): string =>
    `Cannot run ${program}: it is not marked as a program. Mend that with: ${mend}`,
  noFirstLine: (program: string): string =>
    `Cannot run ${program}: it is text, and nothing says what should run it. Put its interpreter before it, give it a first line such as #!/usr/bin/env python3, or compile it. Source files in C, C++, Java, Rust, Python and JavaScript are known by their endings.`,
  noTool: (language: string, tried: string[], variable?: string): string =>
    `Nothing was found to run ${language} with: tried ${tried.join(', ')}.${variable ? ` Install one, or name it in ${variable}.` : ''}`,
  compiling: (call: string): string => `Compiling: ${call}`,
  olderStandard: (newest: string, used: string): string =>
    `It does not compile with ${newest}, so ${used} was used.`,
  notCompiled: (source: string, errors: string, more: number): string =>
    `${source} does not compile.\n${errors}${more > 0 ? `\n… and ${number(more)} more lines` : ''}`,
  usesFreopen:
    'It fails on its very first input, and it calls freopen. The judge uses standard input and output, so take that call out.',
  useStandardStreams:
    'The judge gives the input on standard input and reads standard output. Does the program use files instead?',

  // The page says the same of a watched program.
  crashed: watch.crashed,
  signal: watch.signal,
  timedOut: watch.timedOut,
  flooded: watch.flooded,
  rightButFailed: 'Its answer is right, but it must end with status 0.',
  exitStatus: (status: number): string =>
    `${watch.exitStatus(String(status))}${WINDOWS_CRASHES[status] ? `, which on Windows means ${WINDOWS_CRASHES[status]}` : ''}`,
};
