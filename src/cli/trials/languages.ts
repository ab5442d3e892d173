import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { LanguageName } from './program';

export interface Language {
  readonly name: LanguageName;
  readonly extensions: string[];
  /** Compilers or interpreters to try in turn, unless the environment `variable` names one. */
  readonly tools: string[];
  readonly variable?: string;
  /** Present for a language that is compiled. */
  readonly flags?: string[];
  /** The environment variable with the user's own flags. */
  readonly flagsVariable?: string;
  /** Flags to try in turn. A newer standard takes names such as `data` and `size`, which older programs use. */
  readonly standards?: string[];
}

const LANGUAGES: Language[] = [
  {
    name: 'C++',
    extensions: ['.cpp', '.cc', '.cxx', '.c++', '.C'],
    tools: ['c++', 'g++', 'clang++'],
    variable: 'CXX',
    flags: ['-O2'],
    flagsVariable: 'CXXFLAGS',
    // Compilers from 2018 on know C++20 as 2a.
    standards: ['-std=gnu++2a', '-std=gnu++17', '-std=gnu++14', '-std=gnu++11'],
  },
  {
    name: 'C',
    extensions: ['.c'],
    tools: ['cc', 'gcc', 'clang'],
    variable: 'CC',
    flags: ['-O2', '-lm'],
    flagsVariable: 'CFLAGS',
    standards: ['-std=gnu2x', '-std=gnu11', '-std=gnu89'],
  },
  {
    name: 'Rust',
    extensions: ['.rs'],
    tools: ['rustc'],
    variable: 'RUSTC',
    // A file's name need not be a valid name for a crate.
    flags: ['-O', '--crate-name=program'],
    flagsVariable: 'RUSTFLAGS',
    standards: ['--edition=2021', '--edition=2018', '--edition=2015'],
  },
  {
    name: 'Java',
    extensions: ['.java'],
    tools: ['javac'],
    flags: ['-encoding', 'UTF-8', '-J-XX:-UsePerfData'],
  },
  { name: 'Python', extensions: ['.py'], tools: ['python3', 'python', 'py'], variable: 'PYTHON' },
  { name: 'JavaScript', extensions: ['.js', '.mjs', '.cjs'], tools: [process.execPath] },
];

export function languageOf(path: string): Language | undefined {
  return LANGUAGES.find(({ extensions }) => extensions.includes(extname(path)));
}

/** Splits an environment variable at the spaces outside quotes. The path of a file stays whole. */
export function wordsOfVariable(name: string | undefined): string[] {
  const text = (name && process.env[name]) ?? '';
  if (existsSync(text)) return [text];
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}
