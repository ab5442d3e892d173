import { readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { running } from '../../messages/command/running';
import { CommandError, shellLine, tell } from '../terminal';
import { type Language, wordsOfVariable } from './languages';
import { type Program, runProgram } from './program';

// A compiler is run like a user's program, so that it too is stopped and suspended with the command.

const SHOWN_COMPILER_LINES = 20;
const CHOSEN = { standard: /^(--?std\b|-ansi$|--edition)/, optimisation: /^-O|opt-level/ };
/** MinGW gives a program 2 MB of stack. This is the 8 MB that Linux usually gives. */
const MINGW_STACK = '-Wl,--stack,8388608';
/** How a class file names a method `main(String[])`. */
const JAVA_MAIN = ['\x00\x04main', '([Ljava/lang/String;)V'];

export class CompileError extends CommandError {
  /** The compiler's whole output. */
  readonly diagnostics: string;

  constructor(source: string, diagnostics: string) {
    const lines = diagnostics.split('\n');
    const omitted = lines.splice(SHOWN_COMPILER_LINES);
    super(running.notCompiled(source, lines.join('\n'), omitted.length));
    this.diagnostics = diagnostics;
  }
}

export interface Build {
  /** Undefined if the source does not compile. */
  readonly program?: Program;
  readonly diagnostics: string;
}

let buildCount = 0;
/** Sources that the newest standard has taken. If `watch` later finds an error in one, older ones are not tried. */
const modernSources = new Set<string>();

async function runTool(
  [file, ...args]: string[],
  workFolder: string,
  signal?: AbortSignal,
): Promise<{ isDone: boolean; said: string }> {
  // A killed compiler leaves its temporary files, so they go where we remove them. Its messages must be in English.
  const env = { TMPDIR: workFolder, TMP: workFolder, LANGUAGE: 'C' };
  const { status, output, errors } = await runProgram({ file, args, workFolder, env }, '', Infinity, signal);
  return { isDone: status === 0, said: `${Buffer.from(output)}\n${errors}`.trim() };
}

/** The words that start the language's compiler or interpreter. */
export async function toolFor(
  language: Language,
  workFolder: string,
  signal?: AbortSignal,
): Promise<string[]> {
  const { name, tools, variable } = language;
  const chosen = wordsOfVariable(variable);
  const tried = chosen.length > 0 ? [chosen] : tools.map((tool) => [tool]);
  for (const tool of tried) {
    const asking = runTool([...tool, name === 'Java' ? '-version' : '--version'], workFolder, signal);
    const answer = await asking.catch(() => signal?.throwIfAborted());
    // The user's own tool only has to start: if its arguments are wrong, it will say so itself.
    if (answer && (answer.isDone || tool === chosen)) return tool;
  }
  throw new CommandError(running.noTool(name, tried.map(shellLine), variable));
}

/** Compiles `program.file` under the newest standard that takes it, unless the user has chosen one. */
export async function compile(program: Program, language: Language, signal?: AbortSignal): Promise<Program> {
  const { file: source, workFolder } = program;
  const tool = await toolFor(language, workFolder, signal);
  const own = wordsOfVariable(language.flagsVariable);
  const hasChosen = (flag: RegExp): boolean => [...tool, ...own].some((word) => flag.test(word));
  const flags = (language.flags ?? []).filter(
    (flag) => !(flag.startsWith('-O') && hasChosen(CHOSEN.optimisation)),
  );
  if (process.platform === 'win32' && isCOrCpp(program)) {
    const { said } = await runTool([...tool, '-dumpmachine'], workFolder, signal);
    if (/mingw|cygwin|windows-gnu/.test(said)) flags.push(MINGW_STACK);
  }
  const call = [...tool, source.startsWith('-') ? resolve(source) : source, ...flags, ...own];
  const standards = hasChosen(CHOSEN.standard) ? undefined : language.standards;
  const calls = standards?.map((standard) => [...call, standard]) ?? [call];

  tell(running.compiling(shellLine(calls[0])));
  const failures: string[] = [];
  for (const compiledBy of calls) {
    const { program: built, diagnostics } = await build(program, compiledBy, signal);
    if (built && standards && failures.length > 0)
      tell(running.olderStandard(standards[0], standards[failures.length]));
    if (built && failures.length === 0) modernSources.add(source);
    if (built) return built;
    failures.push(diagnostics);
    if (modernSources.has(source)) break;
  }
  // The fewest errors come from the standard that the source was written for. A compiler that does not know a
  // standard never gets to the source.
  const errorCount = (text: string): number =>
    text.includes(basename(source)) ? text.split(/\berror\b/).length : Number.MAX_VALUE;
  throw new CompileError(source, failures.sort((a, b) => errorCount(a) - errorCount(b))[0]);
}

/** Compiles a C or C++ program once more, into another file, with these flags added. Undefined for any other. */
export async function rebuild(
  program: Program,
  flags: string[],
  signal?: AbortSignal,
): Promise<Build | undefined> {
  const { compiledBy } = program;
  return compiledBy && isCOrCpp(program) ? build(program, [...compiledBy, ...flags], signal) : undefined;
}

export const isCOrCpp = ({ source }: Program): boolean =>
  source?.language === 'C' || source?.language === 'C++';

async function build(program: Program, compiledBy: string[], signal?: AbortSignal): Promise<Build> {
  const { workFolder, source, args } = program;
  const isJava = source?.language === 'Java';
  const file = join(workFolder, `program-${++buildCount}${process.platform === 'win32' ? '.exe' : ''}`);
  const target = isJava ? ['-sourcepath', dirname(source.path), '-d', workFolder] : ['-o', file];
  const { isDone, said: diagnostics } = await runTool([...compiledBy, ...target], workFolder, signal);
  if (!isDone) return { diagnostics };
  if (!isJava) return { program: { ...program, file, compiledBy }, diagnostics };
  // Java's performance counters are a file that a killed run would leave behind.
  const javaArgs = ['-XX:-UsePerfData', '-cp', workFolder, mainClassOf(source.path, workFolder), ...args];
  return { program: { ...program, file: 'java', args: javaArgs, compiledBy }, diagnostics };
}

/** The class with `main` may be in a package, and need not be named after the file. One that is comes first. */
function mainClassOf(source: string, folder: string): string {
  const stem = basename(source, '.java');
  const classes = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.class'))
    .filter((path) => JAVA_MAIN.every((part) => readFileSync(join(folder, path)).includes(part)))
    .map((path) => path.replace(/\.class$/, '').replace(/[/\\]/g, '.'));
  return classes.find((name) => name.split('.').at(-1) === stem) ?? classes[0] ?? stem;
}
