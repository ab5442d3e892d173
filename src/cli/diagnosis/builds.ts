import { writeFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { type Build, isCOrCpp, rebuild } from '../trials/compile';
import { type Program, runProgram } from '../trials/program';
import type { Harness } from '../trials/trial';

// Other builds of a C or C++ program. Compiling takes seconds, so each is made once for a program and kept.

/** The checks of both standard libraries, which need no sanitizer. */
const CHECKED = [
  '-O1',
  '-g',
  '-w',
  '-D_GLIBCXX_DEBUG',
  '-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG',
];
/** From the most telling down, since some compilers lack a sanitizer and some kernels cannot run one. */
const SANITIZERS = ['address,undefined', 'undefined'].map((names) => [
  `-fsanitize=${names}`,
  '-fno-sanitize-recover=all',
  '-fno-omit-frame-pointer',
]);
/** A failed check ends in an abort or a trap, which should print the calls too. Leaks do no harm on a judge. */
const SANITIZER_OPTIONS = {
  ASAN_OPTIONS: 'handle_abort=1:handle_sigill=1:handle_sigtrap=1:detect_leaks=0',
  UBSAN_OPTIONS: 'print_stacktrace=1',
};
const PROBE_SECONDS = 2;

const builds = new WeakMap<Program, Map<string, Promise<Build | undefined>>>();
/** By the compiler's call, so that the answer outlasts a change of the source. */
const workingSanitizers = new Map<string, Promise<string[]>>();

export function buildWith({ program, signal }: Harness, flags: string[]): Promise<Build | undefined> {
  const known = builds.get(program) ?? new Map<string, Promise<Build | undefined>>();
  builds.set(program, known);
  return once(known, flags.join(' '), () => rebuild(program, flags, signal));
}

/** Keeps the promise, so that callers who come while the work is under way share it. One that rejects is forgotten. */
function once<Value>(
  known: Map<string, Promise<Value>>,
  key: string,
  make: () => Promise<Value>,
): Promise<Value> {
  const made = known.get(key) ?? make();
  known.set(key, made);
  made.catch(() => known.delete(key));
  return made;
}

/** The flags of the best sanitizers under which an empty program runs, or none. */
async function sanitizerFlags(harness: Harness, sourcePath: string, call: string[]): Promise<string[]> {
  const { program, signal, run = runProgram } = harness;
  const empty = join(program.workFolder, `empty${extname(sourcePath)}`);
  writeFileSync(empty, 'int main(void) { return 0; }\n');
  const compiledBy = call.map((word) => (resolve(word) === resolve(sourcePath) ? empty : word));
  for (const flags of SANITIZERS) {
    const probe = (await rebuild({ ...program, compiledBy }, flags, signal))?.program;
    const ended = probe && (await run({ ...probe, env: SANITIZER_OPTIONS }, '', PROBE_SECONDS, signal));
    if (ended?.status === 0) return flags;
  }
  return [];
}

export interface Sanitized {
  readonly program: Program;
  readonly sourcePath: string;
  /** If not, only the standard library's checks are on, and they name no line. */
  readonly hasSanitizers: boolean;
}

/** The program with every run-time check that works here. Undefined unless it was built from C or C++ source. */
export async function sanitizedBuild(harness: Harness): Promise<Sanitized | undefined> {
  const { source, compiledBy, env } = harness.program;
  if (!source || !compiledBy || !isCOrCpp(harness.program)) return undefined;
  const flags = await once(workingSanitizers, compiledBy.join(' '), () =>
    sanitizerFlags(harness, source.path, compiledBy),
  );
  const built = (await buildWith(harness, [...CHECKED, ...flags]))?.program;
  if (!built) return undefined;
  const program = { ...built, env: { ...env, ...SANITIZER_OPTIONS } };
  return { program, sourcePath: source.path, hasSanitizers: flags.length > 0 };
}
