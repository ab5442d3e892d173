import { normaliseLineEnds } from '../../formats/decode';
import type { Unpacked, Unpacking } from '../../formats/files/unpack';
import type { HandedOver } from '../../formats/handedOver';
import { type Attempt, excerpt } from '../../formats/problems';
import type { ReadOptions } from '../../formats/reading';
import { type ExampleName, EXAMPLES } from '../../network/examples';
import type { Recipe } from '../../network/generate';
import { MAX_BYTES } from '../../network/limits';
import type { WorkerQueues } from '../context';
import { type Draft, draftOfNetwork, draftOfText } from '../document/draft';
import type { Address } from '../surroundings';
import { openingWith } from '../view/linking';
import type { Load } from './opening';

// The ways to get a document. None of them sees the state, so what they open cannot depend on what was open before.

export const draftOfOpenedText = (text: string): Draft => draftOfText({ text, entry: 'opened', options: {} });

export function exampleDraft(name: ExampleName): Draft {
  const example = EXAMPLES[name]();
  return typeof example === 'string' ? draftOfOpenedText(example) : draftOfNetwork(example);
}

export function loadGenerated({ solver }: WorkerQueues, recipe: Recipe): Load {
  return async (signal) => [draftOfOpenedText(await solver.run('generate', recipe, signal))];
}

export function loadHash({ solver }: WorkerQueues, hash: string): Load {
  return async (signal) => {
    const { value, problem } = await solver.run('readHash', hash, signal);
    if (problem) return { refusal: problem };
    if ('text' in value) return [draftOfOpenedText(normaliseLineEnds(value.text))];
    return [openingWith(draftOfNetwork(value.network, value.layout), value.view)];
  };
}

/** Fetches the file that `bierfluss open` serves. */
export function loadHandedOver(address: Address, token: string): Load {
  return async (signal) => {
    const handed = (await address.askCommand('file', token, '', signal).catch(() => undefined)) as
      HandedOver | undefined;
    if (typeof handed?.text !== 'string') return { refusal: { kind: 'notHandedOver' } };
    const { title, text, options, answer } = handed;
    const draft = draftOfText({ text, entry: 'opened', options }, title);
    return [answer === undefined ? draft : { ...draft, givenAnswer: answer, opensWith: { tool: 'check' } }];
  };
}

/** Turns a file of any kind into text, in a worker. */
export async function unpack(
  { solver }: WorkerQueues,
  file: File,
  unpacking: Unpacking = {},
  signal?: AbortSignal,
): Promise<Attempt<Unpacked>> {
  if (file.size > MAX_BYTES) return { problem: { kind: 'tooBig' } };
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return { problem: { kind: 'unreadableFile', name: excerpt(file.name) } };
  return solver.run('unpack', { ...unpacking, bytes: new Uint8Array(buffer) }, signal);
}

/** The user's choices for reading a file again, after its code page or sheet was guessed wrong. */
export interface Rereading extends Unpacking {
  readonly options?: ReadOptions;
}

export function loadFile(
  queues: WorkerQueues,
  file: File,
  { options = {}, ...unpacking }: Rereading = {},
): Load {
  return async (signal) => {
    const { value, problem } = await unpack(queues, file, unpacking, signal);
    if (problem) return { refusal: problem };
    const { text, notices, sheets } = value;
    const encoding =
      unpacking.encoding ?? notices.find((notice) => notice.kind === 'legacyEncoding')?.encoding;
    const guessed =
      notices.length > 0 || encoding || sheets ? { file, notices, encoding, sheets } : undefined;
    return [
      draftOfText(
        { text, entry: 'opened', options, guessed },
        sheets ? `${file.name}: ${sheets.chosen}` : file.name,
      ),
    ];
  };
}
