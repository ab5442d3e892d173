import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { encodingNamed } from '../formats/decode';
import { unpackFile } from '../formats/files/unpack';
import { FORMAT_NAMES } from '../formats/formats';
import { type Notice, type Problem, Refusal, excerpt, isWarning, refuse } from '../formats/problems';
import { type ParsedCase, readCases } from '../formats/read';
import type { ReadOptions, Report } from '../formats/reading';
import { command } from '../messages/command/command';
import { en } from '../messages/en';
import { describeNotice, describeProblem } from '../messages/messages';
import { type Stored, layoutFor } from '../network/layoutKind';
import { MAX_BYTES } from '../network/limits';
import { choiceArgument, ifGiven, wholeArgument } from './arguments';
import { CommandError, errorCode, tell, usageError } from './terminal';

export const STANDARD_INPUT = '-';

export const INPUT_FLAGS = {
  prices: { type: 'string' },
  id: { type: 'string' },
  downstream: { type: 'string' },
  litres: { type: 'string' },
  decimal: { type: 'string' },
  encoding: { type: 'string' },
  sheet: { type: 'string' },
  case: { type: 'string' },
  from: { type: 'string' },
  rows: { type: 'string' },
} as const;

export async function readBytes(path: string): Promise<Uint8Array> {
  const isFile = path !== STANDARD_INPUT;
  if (!isFile && process.stdin.isTTY) tell(command.waitingForInput);
  try {
    if (isFile && (await stat(path)).size > MAX_BYTES) refuse({ kind: 'tooBig' });
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of (isFile ? createReadStream(path) : process.stdin) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > MAX_BYTES) refuse({ kind: 'tooBig' });
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw error instanceof Refusal ? error : new CommandError(command.cannotRead(path, errorCode(error)));
  }
}

type Flags = Partial<Record<keyof typeof INPUT_FLAGS, string>>;

/** The flags that would resolve a problem or notice. Its sentence cannot name them, as the page shows it too. */
function flagsFor(about: Problem | Notice): string | undefined {
  if ('fault' in about && about.fault === 'ambiguous') return '--decimal';
  if (about.kind === 'noLitres' && about.offered.count > 0) return '--litres';
  if (about.kind === 'twoReadings') return '--from contest';
  if (about.kind === 'zeroIsPoint') return '--rows points';
  if (about.kind === 'sheet' || about.kind === 'onlyHiddenSheets') return '--sheet';
  const asksForColumns = ['columnsUnknown', 'columnsInDoubt', 'nothingLinks'].includes(about.kind);
  return asksForColumns ? '--id and --downstream' : undefined;
}

export function explainProblem(problem: Problem): string {
  return command.withFlags(describeProblem(en, problem), flagsFor(problem));
}

function readOptionsOf({ prices, id, downstream, litres, ...flags }: Flags): ReadOptions {
  const marks = { point: '.', comma: ',' } as const;
  return {
    prices,
    columns: { id, downstream, litres },
    decimalMark: ifGiven(
      flags.decimal,
      (text) => marks[choiceArgument('--decimal', text, ['point', 'comma'])],
    ),
    format: ifGiven(flags.from, (text) => choiceArgument('--from', text, FORMAT_NAMES)),
    rowsAre: ifGiven(flags.rows, (text) => choiceArgument('--rows', text, ['points', 'segments'])),
    case: ifGiven(flags.case, (text) => wholeArgument('--case', text, 1, MAX_BYTES)),
  };
}

/** Reads the chosen case, or else every case, in any format, and prints the reader's notices. */
export async function readAllCases(
  path: string | undefined,
  flags: Flags,
): Promise<{ cases: ParsedCase[]; report: Report; text: string; options: ReadOptions }> {
  const options = readOptionsOf(flags);
  const unpacking = { encoding: ifGiven(flags.encoding, knownEncoding), sheet: flags.sheet };
  const unpacked = await unpackFile(await readBytes(path ?? STANDARD_INPUT), unpacking);
  const file = unpacked.value ?? refuse(unpacked.problem);
  const { report, value: cases, problem } = readCases(file.text, options);

  const notices = [...file.notices, ...report.notices];
  const say = (notice: Notice): void => {
    const sentence = command.withFlags(describeNotice(en, notice), flagsFor(notice));
    tell(`${isWarning(notice) ? 'warning' : 'note'}: ${sentence}`);
  };
  if (problem) {
    // The problem is printed first. The notices follow at exit, since what the reader assumed may explain it.
    process.once('exit', () => notices.forEach(say));
    refuse(problem);
  }
  notices.forEach(say);
  return { cases, report, text: file.text, options };
}

export function onlyCase(cases: ParsedCase[]): ParsedCase {
  if (cases.length > 1) throw new CommandError(command.chooseCase(cases.length));
  return cases[0];
}

export async function readNetwork(path: string | undefined, flags: Flags): Promise<Stored> {
  const { cases, report } = await readAllCases(path, flags);
  const { network } = onlyCase(cases);
  return { network, layout: layoutFor(network, report.layout) };
}

function knownEncoding(label: string): string {
  const encoding = encodingNamed(label);
  if (!encoding) throw usageError(command.badEncoding(excerpt(label)));
  return encoding;
}
