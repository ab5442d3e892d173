import type { ReadOptions } from '../formats/reading';
import { type Edit, canApply } from '../network/edits';
import { type LayoutKind, layoutFor } from '../network/layoutKind';
import { NONE } from '../network/network';
import {
  type Draft,
  isCurrent,
  partsOf,
  withChangedInput,
  withEdit,
  withNewInput,
  withoutInput,
} from './draft';
import { type History, record, stepBack, stepForward } from './history';
import { pointWithKey } from './keys';
import { type State, presentDraft, selectedPoint, store } from './store';

/** Keystrokes this close together are one step. */
const TYPING_PAUSE_MS = 900;
let lastTyped: { at: number; past: readonly Draft[] } | undefined;

export function setHistory(history: History<Draft>, more: Partial<State> = {}): void {
  const isSameDocument = history.present.documentId === presentDraft().documentId;
  const reset = isSameDocument ? {} : { selectedKey: NONE, highlightedBeer: NONE };
  // With no network to show, as after a damaged link, nothing of a later one may linger.
  const blank = history.present.network ? {} : { result: undefined, picture: undefined };
  store.setState({
    history,
    refusal: undefined,
    isHalted: false,
    movingKey: NONE,
    ...reset,
    ...blank,
    ...more,
  });
}

/** Makes the draft a new step. */
export function commit(draft: Draft, more?: Partial<State>): void {
  setHistory(record(store.getState().history, draft, partsOf), more);
}

export function undo(): void {
  travel(stepBack);
}

export function redo(): void {
  travel(stepForward);
}

/** The kind of layout is a way of looking, so within a document it outlasts undo. */
function travel(step: (history: History<Draft>) => History<Draft>): void {
  const before = store.getState().history;
  const history = step(before);
  if (history === before) return;
  const { network, documentId, layout } = history.present;
  const kept =
    network && documentId === before.present.documentId ? layoutFor(network, before.present.layout) : layout;
  setHistory(kept === layout ? history : { ...history, present: { ...history.present, layout: kept } });
}

export interface TextChange {
  readonly text: string;
  /** Whether it came by keystroke, not by paste, cut or drop. */
  readonly isTyped: boolean;
  /** Whether it took the place of the text before, so that it is another network. */
  readonly replacesAll: boolean;
}

export function changeText({ text, isTyped, replacesAll }: TextChange): void {
  const { history } = store.getState();
  const draft = history.present;
  const next = replacesAll
    ? withNewInput(draft, { text, isTyped, options: {} })
    : withChangedInput(draft, { text, isTyped, options: draft.input?.options ?? {} });
  const goesOn =
    isTyped &&
    !replacesAll &&
    lastTyped?.past === history.past &&
    Date.now() - lastTyped.at < TYPING_PAUSE_MS;
  if (goesOn) setHistory({ ...history, present: next });
  else commit(next);
  lastTyped = isTyped ? { at: Date.now(), past: store.getState().history.past } : undefined;
}

export function changeReadOptions(options: ReadOptions): void {
  const draft = presentDraft();
  if (draft.input)
    commit(withChangedInput(draft, { ...draft.input, options: { ...draft.input.options, ...options } }));
}

/** Shows the judge's text of the last good network in place of a table or of faulty text. */
export function dropInput(): void {
  commit(withoutInput(presentDraft()));
}

export function chooseLayout(layout: LayoutKind): void {
  const { history } = store.getState();
  store.setState({ history: { ...history, present: { ...history.present, layout } } });
}

/** Hand edits wait while the text is faulty, since they would replace it. */
export function mayEdit(draft: Draft, change: Edit): boolean {
  return isCurrent(draft) && canApply(draft.network, change);
}

export function edit(change: Edit): void {
  const state = store.getState();
  const draft = state.history.present;
  if (!isCurrent(draft) || !canApply(draft.network, change)) return;
  const next = withEdit(draft, change);

  let { selectedKey } = state;
  const selected = selectedPoint(state);
  if (change.kind === 'addTributary' || change.kind === 'insertPoint')
    selectedKey = next.keys[next.keys.length - 1];
  else if (change.kind === 'moveBranch') selectedKey = draft.keys[change.point];
  else if (selected !== NONE && pointWithKey(next.keys, selectedKey) === NONE) {
    selectedKey =
      draft.keys[draft.network.downstream[selected]] ??
      next.keys[next.network?.downstream.indexOf(NONE) ?? 0];
  }
  commit(next, change.kind === 'removeBeer' ? { selectedKey, highlightedBeer: NONE } : { selectedKey });
}
