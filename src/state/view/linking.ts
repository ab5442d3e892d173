import { type LinkedView, NO_VIEW } from '../../formats/link/view';
import { NONE } from '../../network/network';
import type { Draft } from '../document/draft';
import { handAnswerOf } from '../document/handPlan';
import { pointWithKey } from '../document/keys';
import { type State, checkedOutput, upToDate } from '../state';
import { hasSteps, stepIndex } from './playing';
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
    step: hasSteps(view) ? stepIndex(state) : 0,
    fault:
      isChecking || tool === 'heuristics'
        ? Math.max(0, Math.min(upToDate(state, 'fault')?.index ?? view.fault, draft.keys.length - 1))
        : 0,
    heuristic: tool === 'heuristics' ? view.heuristic : undefined,
    showsOptimum: (isChecking || tool === 'try') && view.checkShows === 'optimum',
    isWhyOpen: view.isWhyOpen,
    selected: pointOf(view.selectedKey),
    focus: pointOf(view.focusKey),
    folded: view.foldedKeys.map(pointOf),
    answer: tool === 'try' ? handAnswerOf(draft) : isChecking ? (checkedOutput(state) ?? '') : '',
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
    ...(hasSteps(linked) && { step }),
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

export function withLinkedAnswer(draft: Draft, view: LinkedView | undefined): Draft {
  if (!view?.answer) return draft;
  return {
    ...draft,
    givenAnswer: view.answer,
    openedAnswer: view.answer,
    isAnswerByHand: view.tool === 'try',
  };
}

export function openingWith(draft: Draft, view: LinkedView | undefined): Draft {
  return view ? { ...withLinkedAnswer(draft, view), opensWith: viewFrom(view) } : draft;
}

/** The view as an exercise: the same part of the river, with no beers and nothing given away. */
export function exerciseOf({ focus, folded }: LinkedView = NO_VIEW): LinkedView {
  return { ...NO_VIEW, tool: 'try', focus, folded };
}
