import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { decodeText } from '../formats/decode';
import { type HandedOver, handedOverHash, handedOverPath } from '../formats/handedOver';
import { command } from '../messages/command';
import { INPUT_FLAGS, STANDARD_INPUT, readAllCases, readBytes } from './input';
import { SERVER_FLAGS, startServing } from './serve';
import { expectArguments, usageError } from './terminal';

export async function open(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    options: { ...INPUT_FLAGS, ...SERVER_FLAGS },
    allowPositionals: true,
  });
  expectArguments(positionals, 1, 2, 'open FILE [ANSWER]');
  const [path, answerPath] = positionals;
  if (path === STANDARD_INPUT && answerPath === STANDARD_INPUT) throw usageError(command.oneStandardInput);
  const { text, options } = await readAllCases(path, values);
  const answer = answerPath === undefined ? undefined : decodeText(await readBytes(answerPath)).text;
  const handedOver: HandedOver = {
    title: path === STANDARD_INPUT ? undefined : basename(path),
    text,
    options,
    answer,
  };
  const token = randomUUID();
  return startServing(values, {
    hash: handedOverHash(token),
    path: handedOverPath(token),
    body: JSON.stringify(handedOver),
  });
}
