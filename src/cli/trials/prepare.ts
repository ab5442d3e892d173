import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs';
import { basename, delimiter, extname, join, resolve } from 'node:path';
import { command } from '../../messages/command/command';
import { running } from '../../messages/command/running';
import { CommandError, quoted, tell } from '../terminal';
import type { Program } from './program';
import { createWorkFolder } from './folders';

interface Language {
  readonly name: string;
  readonly extensions: string[];
  /** Compilers or interpreters to try in turn, unless the environment `variable` names one. */
  readonly tools: string[];
  readonly variable?: string;
  /** Present for a language that is compiled. */
  readonly flags?: string[];
}

const LANGUAGES: Language[] = [
  // Compilers from 2018 on know C++20 by this name.
  {
    name: 'C++',
    extensions: ['.cpp', '.cc', '.cxx', '.c++', '.C'],
    variable: 'CXX',
    tools: ['c++', 'g++', 'clang++'],
    flags: ['-O2', '-std=gnu++2a'],
  },
  { name: 'C', extensions: ['.c'], variable: 'CC', tools: ['cc', 'gcc', 'clang'], flags: ['-O2', '-lm'] },
  { name: 'Python', extensions: ['.py'], variable: 'PYTHON', tools: ['python3', 'python', 'py'] },
  { name: 'JavaScript', extensions: ['.js', '.mjs', '.cjs'], tools: [process.execPath] },
];

const LARGEST_INSPECTED = 2 ** 20;
/** Comments, and code between `#if` and `#endif`. */
const INACTIVE_CODE = /\/\/.*|\/\*[^]*?\*\/|^\s*#\s*if[^]*?#\s*endif/gm;
const SHOWN_COMPILER_LINES = 30;

/** Turns a command, an executable or a source file into a program that can be run, compiling it if need be. */
export async function prepareProgram([given, ...args]: string[]): Promise<Program> {
  const workFolder = createWorkFolder();
  const asGiven = { file: given, args, workFolder };
  const language = LANGUAGES.find(({ extensions }) => extensions.includes(extname(given)));
  // A bare name is a command on the path, unless it is a source file here.
  const content = language || basename(given) !== given ? contentOf(given) : undefined;
  if (language && !existsSync(given) && !isOnPath(given))
    throw new CommandError(command.cannotRead(given, 'ENOENT'));
  if (content === undefined) return asGiven;

  const opensFiles = /\bfreopen/.test(language ? content.replace(INACTIVE_CODE, '') : content);
  const hint = opensFiles ? { sentence: running.usesFreopen, isUsageError: false } : undefined;
  const hasShebang = content.startsWith('#!');
  const mayRun = isExecutable(given);
  const [, interpreter = '', lineEnd] = /^#!\s*(\S*).*(\r?)/.exec(content) ?? [];
  const isShebangValid = hasShebang && !lineEnd && existsSync(interpreter);
  const startsItself = mayRun && (language ? isShebangValid : hasShebang);
  if (startsItself) return { ...asGiven, file: resolve(given), hint };
  if (language?.flags) return { ...asGiven, file: compile(language, given, workFolder), hint };
  if (language) return { file: toolFor(language), args: [resolve(given), ...args], workFolder, hint };

  const isText = !content.includes('\0');
  if (isText && !hasShebang) {
    const sentence = running.noFirstLine(given);
    if (!mayRun) throw new CommandError(sentence);
    // The system hands such a file to its shell, which is right if it is a shell script.
    return { ...asGiven, hint: { sentence, isUsageError: true } };
  }
  if (!mayRun) throw new CommandError(running.noRunBit(given, `chmod +x ${quoted(given)}`));
  return { ...asGiven, hint };
}

/** Undefined if the path is not a readable file, or is too large to be a script or a source file. */
function contentOf(path: string): string | undefined {
  try {
    const found = statSync(path);
    return found.isFile() && found.size <= LARGEST_INSPECTED ? readFileSync(path, 'latin1') : undefined;
  } catch {
    return undefined;
  }
}

function isOnPath(name: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name)));
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return process.platform !== 'win32' || /\.(exe|com)$/i.test(path);
  } catch {
    return false;
  }
}

function toolFor({ name, tools, variable }: Language): string {
  const chosen = variable && process.env[variable];
  const tried = chosen ? [chosen] : tools;
  const tool = tried.find((file) => spawnSync(file, ['--version'], { stdio: 'ignore' }).status === 0);
  if (!tool) throw new CommandError(running.noTool(name, tried, variable));
  return tool;
}

function compile(language: Language, source: string, workFolder: string): string {
  const compiler = toolFor(language);
  const built = join(workFolder, process.platform === 'win32' ? 'program.exe' : 'program');
  const { flags = [] } = language;
  tell(running.compiling([compiler, source, ...flags].map(quoted).join(' ')));
  const path = source.startsWith('-') ? resolve(source) : source;
  const { status, stderr } = spawnSync(compiler, [path, ...flags, '-o', built], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  if (status === 0) return built;
  const lines = stderr.trim().split('\n');
  const omitted = lines.splice(SHOWN_COMPILER_LINES);
  throw new CommandError(running.notCompiled(source, lines.join('\n'), omitted.length));
}
