import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { unpackFile } from '../formats/files/unpack';
import { type Notice, Refusal, excerpt, isWarning, refuse } from '../formats/problems';
import { readInput } from '../formats/read';
import { command } from '../messages/command';
import { en } from '../messages/en';
import { describeNotice } from '../messages/messages';
import { type Stored, layoutFor } from '../network/layoutKind';
import { MAX_BYTES } from '../network/limits';
import { Failure, choiceArgument, errorCode, tell, usageFailure } from './terminal';

export const STANDARD_INPUT = '-';

export const INPUT_FLAGS = {
  prices: { type: 'string' },
  id: { type: 'string' },
  downstream: { type: 'string' },
  litres: { type: 'string' },
  decimal: { type: 'string' },
  encoding: { type: 'string' },
  sheet: { type: 'string' },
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
    throw error instanceof Refusal ? error : new Failure(command.cannotRead(path, errorCode(error)));
  }
}

/** Reads a network in any format and tells the reader's notices. */
export async function readNetwork(
  path: string | undefined,
  flags: Partial<Record<keyof typeof INPUT_FLAGS, string>>,
): Promise<Stored> {
  const { prices, id, downstream, litres, decimal } = flags;
  const marks = { point: '.', comma: ',' } as const;
  const decimalMark =
    decimal === undefined ? undefined : marks[choiceArgument('--decimal', decimal, ['point', 'comma'])];
  const encoding = flags.encoding === undefined ? undefined : knownEncoding(flags.encoding);

  const unpacked = await unpackFile(await readBytes(path ?? STANDARD_INPUT), {
    encoding,
    sheet: flags.sheet,
  });
  const decoded = unpacked.value ?? refuse(unpacked.problem);
  const reading = readInput(decoded.text, { prices, decimalMark, columns: { id, downstream, litres } });
  const say = (notice: Notice): void =>
    tell(`${isWarning(notice) ? 'warning' : 'note'}: ${describeNotice(en, notice)}`);
  const notices = [...decoded.notices, ...reading.notices];
  if (reading.problem) {
    // The cause goes first; what was assumed on the way follows, as it may explain it.
    process.once('exit', () => notices.forEach(say));
    refuse(reading.problem);
  }
  notices.forEach(say);
  return { network: reading.network, layout: layoutFor(reading.network, reading.layout) };
}

function knownEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw usageFailure(command.badEncoding(excerpt(label)));
  }
}
