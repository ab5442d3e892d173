import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';

// Node cannot set a child's stack, so a shell sets the limit and then replaces itself with the program. Java and
// Node keep a smaller limit of their own, which takes a flag. On Windows the size is fixed when a program is linked.

const KB = 1024;
export const LARGE_STACK = 2 ** 30;
const WITH_STACK = 'ulimit -S -s "$0" && exec "$@"';

export interface Launch {
  readonly file: string;
  readonly args: string[];
  readonly source?: { readonly language: string };
  /** The stack to run with, where the system lets us choose. */
  readonly stackBytes?: number;
}

interface Runtime {
  readonly usualKilobytes: number;
  /** Matches a size that the user has chosen, which we neither know nor override. */
  readonly chosen: RegExp;
  flag(kilobytes: number): string;
}

const RUNTIMES: Record<string, Runtime | undefined> = {
  java: {
    usualKilobytes: process.arch === 'arm64' ? 2048 : 1024,
    chosen: /-Xss/,
    flag: (size) => `-Xss${size}k`,
  },
  // Node must notice an overflow before the system's stack ends.
  node: { usualKilobytes: 984, chosen: /--stack[-_]size/, flag: (size) => `--stack-size=${size - 256}` },
};

const runtimeOf = ({ file }: Launch): Runtime | undefined => RUNTIMES[basename(file)];

let systemLimits: number[] | undefined;

/** The stack that a run gets: Infinity if it has no limit, and undefined if it is not known. */
export function stackBytesOf(program: Launch): number | undefined {
  const runtime = runtimeOf(program);
  const options = [...program.args, process.env.JAVA_TOOL_OPTIONS, process.env.JDK_JAVA_OPTIONS].join(' ');
  // A script that names its own interpreter has that one's limit.
  const hasOwnRuntime = !runtime && program.source?.language === 'JavaScript';
  if (process.platform === 'win32' || hasOwnRuntime || runtime?.chosen.test(options)) return undefined;
  systemLimits ??= String(spawnSync('/bin/sh', ['-c', 'ulimit -S -s; ulimit -H -s']).stdout)
    .split('\n')
    .map((line) => (line === 'unlimited' ? Infinity : KB * Number(line)));
  const [usual, most] = systemLimits;
  if (program.stackBytes) return Math.min(program.stackBytes, most) || undefined;
  return runtime ? KB * runtime.usualKilobytes : usual || undefined;
}

/** The program with a large stack, and its stack's size before and after. Undefined if it cannot have a larger one. */
export function withLargeStack<Kind extends Launch>(
  given: Kind,
): { program: Kind; usual: number; large: number } | undefined {
  const program = { ...given, stackBytes: LARGE_STACK };
  const [usual, large] = [given, program].map(stackBytesOf);
  return usual && large && large > usual ? { program, usual, large } : undefined;
}

/** The words that start the program with the stack that it asks for, or as much of it as the system allows. */
export function commandLineOf(program: Launch): string[] {
  const { file, args, stackBytes } = program;
  const bytes = stackBytes && stackBytesOf(program);
  if (!bytes) return [file, ...args];
  const kilobytes = Math.floor(bytes / KB);
  const flag = runtimeOf(program)?.flag(kilobytes);
  return ['/bin/sh', '-c', WITH_STACK, String(kilobytes), file, ...(flag ? [flag] : []), ...args];
}
