import { basename } from 'node:path';
import { decodeText } from '../formats/decode';
import type { HandedOver } from '../formats/handedOver';
import { command } from '../messages/command/command';
import { parseCommand } from './arguments';
import { INPUT_FLAGS, STANDARD_INPUT, readAllCases, readBytes } from './input';
import { SERVER_FLAGS, startServing } from './serve';
import { usageError } from './terminal';

export async function open(args: string[]): Promise<number> {
  const flags = { ...INPUT_FLAGS, ...SERVER_FLAGS };
  const { values, positionals } = parseCommand(args, flags, 'open FILE [ANSWER]', [1, 2]);
  const [path, answerPath] = positionals;
  if (path === STANDARD_INPUT && answerPath === STANDARD_INPUT) throw usageError(command.oneStandardInput);
  const { text, options } = await readAllCases(path, values);
  const answer = answerPath === undefined ? undefined : decodeText(await readBytes(answerPath)).text;
  const title = path === STANDARD_INPUT ? undefined : basename(path);
  const file: HandedOver = { title, text, options, answer };
  return startServing(values, { name: 'open', routes: { file: () => file } });
}
