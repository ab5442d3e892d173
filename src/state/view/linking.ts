import type { LinkedView } from '../../formats/link/view';
import { NONE } from '../../network/network';
import { type Draft, answerOf } from '../document/draft';
import { pointWithKey } from '../document/keys';
import { type State, upToDate } from '../state';
import type { View } from './view';

/** What a link should carry beside the network; undefined if that is nothing. Each tool brings only its own settings. */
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
    answer: isChecking ? answerOf(draft) : '',
  };
  return tool || linked.selected !== NONE || linked.focus !== NONE || linked.folded.length > 0
    ? linked
    : undefined;
}

/** For a document that has just opened, whose keys are still its points' numbers. */
export function viewFrom({
  tool,
  step,
  fault,
  heuristic,
  showsOptimum,
  isWhyOpen,
  selected,
  focus,
  folded,
}: LinkedView): Partial<View> {
  return {
    tool,
    step,
    fault,
    heuristic,
    isWhyOpen,
    checkShows: showsOptimum ? 'optimum' : 'answer',
    selectedKey: selected,
    sought: selected === NONE ? undefined : { key: selected, isOnlyIfCrowded: true },
    focusKey: focus,
    foldedKeys: folded,
  };
}

export function openingWith(draft: Draft, view: LinkedView | undefined): Draft {
  return view
    ? { ...draft, opensWith: viewFrom(view), givenAnswer: view.answer || draft.givenAnswer }
    : draft;
}
