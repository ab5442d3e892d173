import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Finding } from '../../formats/watching';
import { diagnosing } from '../../messages/command/diagnosing';
import { clipped } from '../terminal';
import type { Program } from '../trials/program';

// Compilers, sanitizers and interpreters tell what went wrong in pages of text, mostly about their own libraries. This
// file takes from such a text what happened, and the innermost line that is in the user's own file.

const LONGEST_MESSAGE = 160;
const MOST_WARNINGS = 2;
/** Warnings that mostly mean a bug. Those on style, unused names and signed comparisons would bury them. */
const TELLING_WARNING =
  /\[-W[^\]]*(uninitialized|return-type|array-bounds|overflow|format[=\]]|parentheses|aggressive-loop|misleading-indentation|empty-body|unused-value|tautological|bool-compare|infinite-recursion|local-addr|stack-address|sequence-point|constant-conversion|div-by-zero)[^\]]*\]$/;

type Say = (...captured: string[]) => string;
const { errors } = diagnosing;

/** How errors begin, and what to say of each. Of a sanitizer's report, the first entry that matches counts. */
const SANITIZED: [RegExp, Say][] = [
  [/out-of-bounds\s+index\s+(-?\d+),\s+but\s+container\s+only\s+holds\s+(\d+)/, errors.index],
  [/runtime error: index (-?\d+) out of bounds for type '[^[]*\[(\d+)\]/, errors.index],
  [/runtime error: signed integer overflow: (.*) cannot be represented in type '(.*?)'/, errors.overflow],
  [/runtime error: execution reached the end of a value-returning function/, errors.noReturn],
  [/runtime error: (.*)/, errors.undefinedBehaviour],
  [/^Error: (attempt [^.]*)\./m, errors.container],
  [/terminate called after throwing an instance of '(.*)'(?:\s+what\(\): +(.*))?/, errors.uncaught],
  [/Assertion [`'(](.*)[')] failed/, errors.assertion],
  [/AddressSanitizer: stack-overflow/, errors.stack],
  [/AddressSanitizer: [\w-]+-buffer-(?:over|under)flow[^]*?(READ|WRITE)/, errors.outside],
  [/AddressSanitizer: [\w-]+-use-after-/, errors.freed],
  [/AddressSanitizer: (?:SEGV|BUS)/, errors.badAddress],
  [/ERROR: AddressSanitizer: (.*?)(?: on | \(|$)/m, errors.other],
];

/** Of Python's tracebacks the last one counts, and it lists the innermost call last. The others list it first. */
const CRASHES = [
  { pattern: /^ *File ".*", line (?![^]*^Traceback).*\n(?: .*\n)*(\w.*)/m, isInnermostLast: true },
  { pattern: /^Exception in thread ".*?" (?:java\.\w+\.)?(.*)/m },
  { pattern: /^thread '.*panicked at .*\n(.*)/m },
  { pattern: /^(\w*Error\b.*)(?:\n.*){0,3}\n {4}at /m },
];

const brief = (message: string): string => clipped(message, LONGEST_MESSAGE);

/** The lines of `file` that the text mentions, as `name:12` or in Python's way. */
function mentionedLines(text: string, file: string): number[] {
  const names = [basename(file), encodeURI(basename(file))].map((name) => name.replace(/\W/g, '\\$&'));
  const mention = new RegExp(`(?:^|[\\s/\\\\("])(?:${names.join('|')})(?::|", line )(\\d+)`, 'gm');
  return Array.from(text.matchAll(mention), ([, line]) => Number(line));
}

function placeAt(file: string, line: number | undefined): Finding['place'] {
  if (line === undefined) return undefined;
  try {
    const code = readFileSync(file, 'utf8').split('\n')[line - 1];
    return code === undefined ? undefined : { file, line, code: code.trim() };
  } catch {
    return undefined;
  }
}

/** The text from the start of the match's line. What stands above it is the program's own debug text. */
const fromLineOf = ({ input, index }: RegExpExecArray): string =>
  input.slice(input.lastIndexOf('\n', index) + 1);

/** The error in the standard error of a sanitized run. */
export function sanitizerFinding(sourcePath: string, report: string): Finding | undefined {
  for (const [pattern, say] of SANITIZED) {
    const match = pattern.exec(report);
    if (!match) continue;
    const sentence = say(...match.slice(1).map((part) => part && brief(part.replace(/\s+/g, ' '))));
    return { sentence, place: placeAt(sourcePath, mentionedLines(fromLineOf(match), sourcePath)[0]) };
  }
  return undefined;
}

/** The error that ended a Python, Java, Rust or JavaScript program, from its standard error. */
export function crashFinding({ source, args }: Program, stderr: string): Finding | undefined {
  // Under a command such as `python3 main.py` or `java Main`, an argument names the source.
  const files = source ? [source.path] : args.flatMap((arg) => [arg, `${arg}.java`]);
  for (const { pattern, isInnermostLast } of CRASHES) {
    const match = pattern.exec(stderr.replaceAll('\r', ''));
    if (!match) continue;
    const trace = isInnermostLast ? match[0] : fromLineOf(match);
    const lineIn = (file: string): number | undefined =>
      mentionedLines(trace, file).at(isInnermostLast ? -1 : 0) ??
      // Node gives the line of a syntax error only above the message.
      (/^SyntaxError/.test(match[1]) ? mentionedLines(stderr, file)[0] : undefined);
    const places = files.map((file) => placeAt(file, lineIn(file)));
    return { sentence: errors.thrown(brief(match[1])), place: places.find(Boolean) };
  }
  return undefined;
}

/** The first error in a compiler's output, with its place in the user's file. */
export function compileFinding(sourcePath: string, diagnostics: string): Finding | undefined {
  const match = /(?:^|: )(?:fatal )?error(?:\[\w+\])?: (.*)|(undefined reference to .*)/m.exec(diagnostics);
  if (!match) return undefined;
  // Of an error inside a template, GCC names the user's line above it. Clang and rustc name it below.
  const above = diagnostics.slice(0, match.index);
  const required = above.match(/^.*required from here$/gm)?.at(-1) ?? '';
  const [own, ...below] = fromLineOf(match).split('\n');
  const [line] = mentionedLines([own, required, ...below].join('\n'), sourcePath);
  return { sentence: errors.compiler(brief(match[1] ?? match[2])), place: placeAt(sourcePath, line) };
}

/** The first warnings on the user's own lines that suggest a bug. */
export function warningFindings(sourcePath: string, diagnostics: string): Finding[] {
  const byLine = new Map<number, Finding>();
  for (const text of diagnostics.split(/\r?\n/).filter((each) => TELLING_WARNING.test(each))) {
    const place = placeAt(sourcePath, mentionedLines(text, sourcePath)[0]);
    const message = text.replace(/^.*?(warning|error): | \[-W.*$/g, '');
    if (place && !byLine.has(place.line))
      byLine.set(place.line, { sentence: errors.warning(brief(message)), place });
  }
  return [...byLine.values()].slice(0, MOST_WARNINGS);
}
