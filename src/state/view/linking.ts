import type { LinkedView } from '../../formats/link/view';
import { NONE } from '../../network/network';
import type { Draft } from '../document/draft';
import { pointWithKey } from '../document/keys';
import { type State, checkedOutput, upToDate } from '../state';
import type { View } from './view';

/**
 * The part of the view that a link carries; undefined if there is none. Of the tools' settings, only the open one's.
 */
export function linkedViewOf(state: State): LinkedView | undefined {
  const { view } = state;
  const draft = state.history.present;
  const pointOf = (key: number): number => pointWithKey(draft.keys, key);
  const { tool } = view;
  const isChecking = tool === 'check';
  const linked: LinkedView = {
    tool,
    step: tool === 'player' ? Math.min(view.step, 2 * draft.keys.length - 1) : 0,
    fault: isChecking
      ? Math.max(0, Math.min(upToDate(state, 'fault')?.index ?? view.fault, draft.keys.length - 1))
      : 0,
    heuristic: tool === 'heuristics' ? view.heuristic : undefined,
    showsOptimum: isChecking && view.checkShows === 'optimum',
    isWhyOpen: view.isWhyOpen,
    selected: pointOf(view.selectedKey),
    focus: pointOf(view.focusKey),
    folded: view.foldedKeys.map(pointOf),
    answer: isChecking ? (checkedOutput(state) ?? '') : '',
  };
  return tool || linked.selected !== NONE || linked.focus !== NONE || linked.folded.length > 0
    ? linked
    : undefined;
}

/** The view that a link asks for. The document has just opened, so its keys still equal its points' numbers. */
export function viewFrom(linked: LinkedView): Partial<View> {
  const { tool, step, fault, heuristic, isWhyOpen, selected } = linked;
  return {
    tool,
    step,
    fault,
    heuristic,
    isWhyOpen,
    checkShows: linked.showsOptimum ? 'optimum' : 'answer',
    selectedKey: selected,
    sought: selected === NONE ? undefined : { key: selected, isOnlyIfCrowded: true },
    focusKey: linked.focus,
    foldedKeys: linked.folded,
  };
}

export function openingWith(draft: Draft, view: LinkedView | undefined): Draft {
  return view
    ? { ...draft, opensWith: viewFrom(view), givenAnswer: view.answer || draft.givenAnswer }
    : draft;
}
