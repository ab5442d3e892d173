import type { Problem } from '../formats/problems';
import type { Messages } from '../messages/messages';
import { type LayoutKind, layoutFor } from '../network/layoutKind';
import { NONE } from '../network/network';
import type { Result } from './derived/result';
import type { Slots, Values } from './derived/values';
import { type Draft, emptyDraft, hasCurrentNetwork, lastGood } from './document/draft';
import { type History, startHistory } from './document/history';
import { pointWithKey } from './document/keys';
import { type View, firstView } from './view/view';

/** A sentence that is put into words when shown, so that it follows the language. */
export type Translatable = (messages: Messages) => string;

/** What a toast has a button for. */
export type ToastAction = 'file' | 'webPage';

export interface State {
  readonly history: History<Draft>;
  readonly view: View;
  readonly derived: Slots;

  /** Stands for the file, link or autosave that is being opened. Taking it away calls that off. */
  readonly opening?: symbol;
  /** The user cancelled the work, and there was nothing to go back to. */
  readonly isHalted: boolean;

  /** Why a file or link was not opened. The document is as it was. */
  readonly refusal?: Problem;
  readonly warning?: Translatable;
  readonly toast?: { message: Translatable; action?: ToastAction };
}

export function firstState(): State {
  const draft = emptyDraft();
  return { history: startHistory(draft), view: firstView(draft), derived: {}, isHalted: false };
}

/** The last value that was made, which may be out of date. Whatever shows it must say so, or only draw it. */
export function latest<Name extends keyof Values>(state: State, name: Name): Values[Name] | undefined {
  return state.derived[name]?.made?.value;
}

/** The value for the last good network, also while the text is faulty. */
export function upToDate<Name extends keyof Values>(state: State, name: Name): Values[Name] | undefined {
  const slot = state.derived[name];
  return slot?.made && slot.made.sources === slot.wanted ? slot.made.value : undefined;
}

/** The value for the document just as the user sees it. Only this may be shown or copied as true. */
export function current<Name extends keyof Values>(state: State, name: Name): Values[Name] | undefined {
  return hasCurrentNetwork(state.history.present) ? upToDate(state, name) : undefined;
}

export function hasFailed(state: State, name: keyof Values): boolean {
  return state.derived[name]?.hasFailed ?? false;
}

/** Whether the total or the picture will not come until the user asks again. */
export function isStopped(state: State): boolean {
  const isGivenUp = (['reading', 'result', 'layout'] as const).some((name) => hasFailed(state, name));
  return state.isHalted || (isGivenUp && !stageOf(state));
}

/** Whether there is no current result, and none is on its way. */
export function isOutOfDate(state: State): boolean {
  return !current(state, 'result') && (state.history.present.problem !== undefined || isStopped(state));
}

export type Stage = 'opening' | 'reading' | 'solving' | 'layout';

export function stageOf(state: State): Stage | undefined {
  if (state.opening) return 'opening';
  const unlessStopped = (stage: Stage, name: keyof Values): Stage | undefined =>
    state.isHalted || hasFailed(state, name) ? undefined : stage;
  if (state.history.present.isUnread) return unlessStopped('reading', 'reading');
  if (!lastGood(state.history)) return undefined;
  if (!upToDate(state, 'result')) return unlessStopped('solving', 'result');
  return upToDate(state, 'layout') ? undefined : unlessStopped('layout', 'layout');
}

export function layoutOf({ history, view }: State): LayoutKind {
  const drawn = lastGood(history);
  return layoutFor(drawn?.network, view.layout ?? (drawn === history.present ? undefined : drawn?.opensAs));
}

/** The selected point's number in the present draft. */
export function selectedPoint({ history, view }: State): number {
  return pointWithKey(history.present.keys, view.selectedKey);
}

/** The key of a result's point. NONE if the result is another document's, whose keys mean nothing here. */
export function keyOfPoint(
  { history }: State,
  result: Pick<Result, 'documentId' | 'keys'> | undefined,
  point: number,
): number {
  return result?.documentId === history.present.id ? (result.keys[point] ?? NONE) : NONE;
}
