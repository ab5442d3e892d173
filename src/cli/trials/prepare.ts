import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs';
import { basename, delimiter, join, resolve } from 'node:path';
import { command } from '../../messages/command/command';
import { running } from '../../messages/command/running';
import { CommandError, quoted } from '../terminal';
import { compile, toolFor } from './compile';
import { removeQuietly, temporaryFolder } from './folders';
import { languageOf } from './languages';
import { track } from './leftovers';
import type { Program } from './program';

const LARGEST_INSPECTED = 2 ** 20;
/** Comments, and code between `#if` and `#endif`. */
const INACTIVE_CODE = /\/\/.*|\/\*[^]*?\*\/|^\s*#\s*if[^]*?#\s*endif/gm;

/** For each work folder, what removes it before the command ends. */
const removers = new Map<string, () => void>();

/** Turns a command, an executable or a source file into a program that can be run, compiling it if need be. */
export async function prepareProgram([file, ...args]: string[], signal?: AbortSignal): Promise<Program> {
  const workFolder = temporaryFolder('bierfluss-run-');
  removers.set(workFolder, track({ remove: () => removeQuietly(workFolder) }));
  const asGiven = { file, args, workFolder };
  try {
    return await makeRunnable(asGiven, signal);
  } catch (error) {
    disposeOf(asGiven);
    throw error;
  }
}

/** Removes the program's files, and those of its rebuilds, without waiting for the command to end. */
export function disposeOf({ workFolder }: Program): void {
  removers.get(workFolder)?.();
  removers.delete(workFolder);
}

async function makeRunnable(asGiven: Program, signal?: AbortSignal): Promise<Program> {
  const { file: given, args, workFolder } = asGiven;
  const language = languageOf(given);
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
  const source = language && { path: given, language: language.name, text: content };
  if (startsItself) return { ...asGiven, file: resolve(given), source, hint };
  if (language?.flags) return compile({ ...asGiven, source, hint }, language, signal);
  if (language) {
    const [file, ...flags] = await toolFor(language, workFolder, signal);
    return { file, args: [...flags, resolve(given), ...args], workFolder, source, hint };
  }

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
export function contentOf(path: string): string | undefined {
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
