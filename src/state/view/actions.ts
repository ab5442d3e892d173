import { BEFORE_FIRST_STEP } from '../../formats/link/view';
import { NONE } from '../../network/network';
import { mouthsOf } from '../../network/topology';
import type { WorkspaceContext } from '../context';
import type { Result } from '../derived/result';
import { type Editing, mayEdit } from '../document/editing';
import { pointWithKey } from '../document/keys';
import { current, keyOfPoint, latest, selectedPoint } from '../state';
import { steppingFaults } from '../tools/faults';
import { openToolOf } from '../tools/tools';
import { goingToStep, isPlaying, isSteppingGreedy, stepCount, stepIndex } from './playing';
import { type Settings, type View, isSolutionHidden, withSelection } from './view';
import { type Direction, pointToward } from './walking';

export interface ViewActions {
  updateView(settings: Partial<Settings>): void;
  /** Goes to the open tool's next or previous step, fault or shortcut. */
  stepTool(by: 1 | -1): void;
  stepFault(by: 1 | -1): void;
  goToStep(step: number): void;
  togglePlay(): void;
  clearMarks(): void;
  select(key: number): void;
  /** Selects a result's point and takes the camera there. */
  seek(result: Pick<Result, 'documentId' | 'keys'>, point: number): void;
  walk(direction: Direction | 'mouth'): void;
  showField(field: View['field']): void;
  startMove(key: number): void;
  cancelMove(): void;
  /** Joins the branch that is being moved to this point. If that is not allowed, the move goes on. */
  finishMove(targetKey: number): void;
}

export function createViewActions({ get, set }: WorkspaceContext, { edit }: Editing): ViewActions {
  const change = (parts: Partial<View>): void => set({ view: { ...get().view, ...parts } });
  const select = (key: number): void => set({ view: withSelection(get().view, key) });
  return {
    updateView(settings) {
      if (!('tool' in settings)) return change(settings);
      const { view } = get();
      // Any other tool, or none, would show the optimum. A panel that has failed has no button to ask for it with.
      if (isSolutionHidden(view) && settings.tool !== 'try' && !view.hasToolFailed)
        return change({ heldBack: { tool: settings.tool } });
      // Changing the tool ends playing and presenting, and dismisses the toast.
      const left = settings.tool === view.tool ? view : withToolLeft(view);
      set({ view: { ...left, isPlaying: false, isPresenting: false, ...settings }, toast: undefined });
    },
    stepTool: (by) => change(openToolOf(get()).stepBy?.(get(), by) ?? {}),
    stepFault: (by) => change(steppingFaults(get(), by)),
    goToStep: (step) => change(goingToStep(get(), step)),
    togglePlay() {
      const isAtEnd = stepIndex(get()) === stepCount(get()) - 1;
      change({ step: isAtEnd ? BEFORE_FIRST_STEP : get().view.step, isPlaying: !isPlaying(get()) });
    },
    clearMarks() {
      // Clashes are what the user has to mend, so they stay marked.
      if (isSolutionHidden(get().view)) return change({ hint: undefined, pressedBeerKey: NONE });
      const clearedMarks = latest(get(), 'shown')?.marked?.points ?? get().view.clearedMarks;
      change({ clearedMarks, pressedBeerKey: NONE });
    },
    select,
    seek(result, point) {
      const key = keyOfPoint(get(), result, point);
      if (key !== NONE) set({ view: { ...withSelection(get().view, key), sought: { key } } });
    },
    walk(direction) {
      const { network, keys } = get().history.present;
      if (!network) return;
      const { downstream } = network;
      const point = selectedPoint(get());
      const { focusKey } = get().view;
      if (point === NONE && direction !== 'mouth' && focusKey !== NONE) select(focusKey);
      else if (point === NONE || direction === 'mouth') select(keys[mouthsOf(downstream)[0]]);
      else select(keys[pointToward(downstream, current(get(), 'layout'), point, direction)] ?? keys[point]);
    },
    showField: (field) => change({ field: selectedPoint(get()) === NONE ? undefined : field }),
    startMove: (movingKey) => change({ movingKey }),
    cancelMove() {
      const { view } = get();
      if (view.movingKey !== NONE) set({ view: { ...withSelection(view, view.movingKey), movingKey: NONE } });
    },
    finishMove(targetKey) {
      const { history, view } = get();
      const point = pointWithKey(history.present.keys, view.movingKey);
      const target = pointWithKey(history.present.keys, targetKey);
      const move = { kind: 'moveBranch', point, target } as const;
      if (point === NONE || target === NONE || !mayEdit(history.present, move)) return;
      edit(move);
      select(view.movingKey);
    },
  };
}

/** Several tools use the step, the fault and the side of a comparison, and one's values would mislead another. */
function withToolLeft(view: View): View {
  return {
    ...view,
    ...(isSteppingGreedy(view) && { heuristic: 'greedy', step: BEFORE_FIRST_STEP }),
    fault: 0,
    checkShows: 'answer',
    heldBack: undefined,
  };
}
