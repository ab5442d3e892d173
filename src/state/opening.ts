import { type Problem, excerpt } from '../formats/problems';
import { type ExampleName, EXAMPLES } from '../network/examples';
import type { Recipe } from '../network/generate';
import { layoutFor } from '../network/layoutKind';
import { MAX_BYTES } from '../network/limits';
import { type Network, blankNetwork } from '../network/network';
import { normaliseLineEnds } from '../formats/decode';
import { type Draft, draftOf, withNewInput } from './draft';
import { commit, setHistory } from './editing';
import { stepBack } from './history';
import { presentDraft, store } from './store';
import { layoutLane, solverLane } from './workers';

/** A draft, a reason why there is none, or nothing if the work was cancelled. */
export type Opened = Draft | { refusal: Problem } | undefined;

let latest: object | undefined;

/** Runs a slow way of getting a draft. Anything that the user does to the network meanwhile wins. */
export async function open(load: () => Promise<Opened>): Promise<void> {
  const ticket = (latest = {});
  const { past } = store.getState().history;
  store.setState({ isOpening: true });
  const opened = await load();
  if (latest !== ticket) return;
  const { history } = store.getState();
  const done = { isOpening: false };
  if (!opened || history.past !== past) store.setState(done);
  else if ('refusal' in opened) store.setState({ ...done, ...opened });
  else if (history.present.network || history.present.input) commit(opened, done);
  else setHistory({ ...history, present: opened }, done);
}

function draftFor(network: Network): Draft {
  return draftOf({ network, layout: layoutFor(network) });
}

export function exampleDraft(name: ExampleName): Draft {
  const example = EXAMPLES[name]();
  return typeof example === 'string'
    ? withNewInput(presentDraft(), { text: example, options: {} })
    : draftFor(example);
}

export function openExample(name: ExampleName): void {
  commit(exampleDraft(name));
}

export function openBlank(): void {
  commit(draftFor(blankNetwork()), { selectedKey: 0 });
}

export function openGenerated(recipe: Recipe): Promise<void> {
  return open(async () => {
    const reply = await solverLane.run('generate', recipe);
    return reply && withNewInput(presentDraft(), { text: reply.output, options: {} });
  });
}

/** With `encoding`, the file is being decoded again, and the chosen columns stay. */
export function openFile(file: File, encoding?: string): Promise<void> {
  return open(async () => {
    if (file.size > MAX_BYTES) return { refusal: { kind: 'tooBig' } };
    const buffer = await file.arrayBuffer().catch(() => undefined);
    if (!buffer) return { refusal: { kind: 'unreadableFile', name: excerpt(file.name) } };
    const reply = await solverLane.run('decode', { bytes: new Uint8Array(buffer), encoding });
    if (!reply) return undefined;
    const { value, problem } = reply.output;
    if (problem) return { refusal: problem };

    const { text, notices } = value;
    const codePage = encoding ?? notices.find((notice) => notice.kind === 'legacyEncoding')?.encoding;
    const options = (encoding && presentDraft().input?.options) || {};
    return withNewInput(
      presentDraft(),
      { text, options, legacy: codePage ? { file, notices, encoding: codePage } : undefined },
      file.name,
    );
  });
}

export async function loadHash(hash: string): Promise<Opened> {
  const reply = await solverLane.run('readHash', hash);
  if (!reply) return undefined;
  const { value, problem } = reply.output;
  if (problem) return { refusal: problem };
  return 'text' in value
    ? withNewInput(presentDraft(), { text: normaliseLineEnds(value.text), options: {} })
    : draftOf(value);
}

/** Stops the work and goes back to what is drawn. The cancelled steps can be redone. */
export function cancelWork(): void {
  latest = undefined;
  solverLane.cancel();
  layoutLane.cancel();
  store.setState({ isOpening: false, isHalted: true });

  const { picture } = store.getState();
  let { history } = store.getState();
  const isDrawn = ({ network, isUnread }: Draft): boolean => network === picture?.result.network && !isUnread;
  if (!picture || ![...history.past, history.present].some(isDrawn)) return;
  while (!isDrawn(history.present)) history = stepBack(history);
  setHistory(
    { ...history, present: { ...history.present, layout: picture.layout.kind } },
    { result: picture.result },
  );
}

export function resumeWork(): void {
  store.setState({ isHalted: false, warning: undefined });
}
