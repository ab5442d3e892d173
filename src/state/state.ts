import type { Problem } from '../formats/problems';
import type { Messages } from '../messages/messages';
import { type LayoutKind, layoutFor } from '../network/layoutKind';
import { type Network, NONE } from '../network/network';
import type { Result } from './derived/result';
import type { Slots, Values } from './derived/values';
import { answerOf, emptyDraft, hasCurrentNetwork, lastGood } from './document/draft';
import type { History } from './document/history';
import { pointWithKey } from './document/keys';
import { type View, firstView } from './view/view';

/** A sentence that is put into words only when it is shown, so that it follows a change of language. */
export type Translatable = (messages: Messages) => string;

/** The button that a toast can have. */
export type ToastAction = 'saveFile' | 'saveWebPage';

export interface State {
  readonly history: History;
  readonly view: View;
  readonly derived: Slots;

  /** Under `bierfluss watch`: what the program printed for a network. The checker judges it in place of the answer. */
  readonly programOutput?: { network?: Network; text: string };

  /** Set while a file, link or autosave is being opened. Removing or replacing the symbol cancels that. */
  readonly opening?: symbol;
  /** The user cancelled the work while no earlier picture existed to go back to. Jobs wait for `Try again`. */
  readonly isHalted: boolean;

  /** Why a file or link was not opened. The document is unchanged. */
  readonly refusal?: Problem;
  readonly warning?: Translatable;
  readonly toast?: { message: Translatable; action?: ToastAction };
}

export function firstState(): State {
  const present = emptyDraft();
  return {
    history: { past: [], present, future: [] },
    view: firstView(present),
    derived: {},
    isHalted: false,
  };
}

/** The last value that was derived, which may be out of date. A panel that shows it must mark it as such. */
export function latest<Name extends keyof Values>(state: State, name: Name): Values[Name] | undefined {
  return state.derived[name]?.made?.value;
}

/** The value if it was derived from the last good network, even while the text is faulty or unread. */
export function upToDate<Name extends keyof Values>(state: State, name: Name): Values[Name] | undefined {
  const slot = state.derived[name];
  return slot?.made && slot.made.sources === slot.wanted ? slot.made.value : undefined;
}

/** The value if it was derived from the document as it is now. Only this may be shown or copied as correct. */
export function current<Name extends keyof Values>(state: State, name: Name): Values[Name] | undefined {
  return hasCurrentNetwork(state.history.present) ? upToDate(state, name) : undefined;
}

export function hasFailed(state: State, name: keyof Values): boolean {
  return state.derived[name]?.hasFailed ?? false;
}

/** Whether the work on the total or the picture was cancelled or has failed, and so waits for `Try again`. */
export function isStopped(state: State): boolean {
  const isGivenUp = (['reading', 'result', 'layout'] as const).some((name) => hasFailed(state, name));
  return state.isHalted || (isGivenUp && !stageOf(state));
}

/** Whether there is no current result, and none is on its way. */
export function isOutOfDate(state: State): boolean {
  return !current(state, 'result') && (state.history.present.problem !== undefined || isStopped(state));
}

export type Stage = 'opening' | 'reading' | 'solving' | 'layout';

/** What the page is waiting for before it can draw the present document, if anything. */
export function stageOf(state: State): Stage | undefined {
  if (state.opening) return 'opening';
  const unlessStopped = (stage: Stage, name: keyof Values): Stage | undefined =>
    state.isHalted || hasFailed(state, name) ? undefined : stage;
  if (state.history.present.isUnread) return unlessStopped('reading', 'reading');
  if (!lastGood(state.history)) return undefined;
  if (!upToDate(state, 'result')) return unlessStopped('solving', 'result');
  return upToDate(state, 'layout') ? undefined : unlessStopped('layout', 'layout');
}

/** The layout that the user chose, or else the one that suits the last good network. */
export function layoutOf({ history, view }: State): LayoutKind {
  const drawn = lastGood(history);
  return layoutFor(drawn?.network, view.layout ?? (drawn === history.present ? undefined : drawn?.opensAs));
}

/** The text that the checker judges. Undefined while a watched program has yet to answer for this network. */
export function checkedOutput({ history, programOutput }: State): string | undefined {
  if (!programOutput) return answerOf(history.present);
  return programOutput.network === lastGood(history)?.network ? programOutput.text : undefined;
}

/** The selected point's number in the present draft. */
export function selectedPoint({ history, view }: State): number {
  return pointWithKey(history.present.keys, view.selectedKey);
}

/** The key of a point in a result. NONE if the result belongs to another document, whose keys are unrelated. */
export function keyOfPoint(
  { history }: State,
  result: Pick<Result, 'documentId' | 'keys'> | undefined,
  point: number,
): number {
  return result?.documentId === history.present.id ? (result.keys[point] ?? NONE) : NONE;
}
