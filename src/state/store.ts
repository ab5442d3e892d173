import { createStore } from 'zustand/vanilla';
import type { Problem } from '../formats/problems';
import type { Layout } from '../layout/layout';
import type { Messages } from '../messages/messages';
import { type Plan, NONE } from '../network/network';
import type { Bill } from '../solver/bill';
import { type Draft, emptyDraft } from './draft';
import { type History, startHistory } from './history';
import { pointWithKey } from './keys';
import type { Result } from './result';

/** A sentence that is put into words when shown, so that it follows the language. */
export type Saying = (messages: Messages) => string;

export type Tool = 'table' | 'shortcuts' | 'player' | 'check' | 'generate';
export type Stage = 'opening' | 'reading' | 'solving' | 'layout';

/** Another plan, shown on the river in place of the optimum for as long as `result` is the one drawn. */
export interface Lens {
  readonly result: Result;
  readonly caption: Saying;
  readonly plan: Plan;
  readonly bill?: Bill;
  readonly faded?: Uint8Array;
  readonly changed?: ArrayLike<number>;
  readonly faulty?: ArrayLike<number>;
  readonly faultySegments?: ArrayLike<number>;
  readonly focus?: number;
}

export interface State {
  readonly history: History<Draft>;
  /** These two follow the present draft as the workers answer. */
  readonly result?: Result;
  readonly picture?: { result: Result; layout: Layout };
  readonly isOpening: boolean;
  /** Work was given up after crashes, or cancelled with nothing to go back to. */
  readonly isHalted: boolean;

  /** Why a file or link was not opened. The draft is as it was. */
  readonly refusal?: Problem;
  readonly warning?: Saying;
  readonly toast?: { saying: Saying; offersFile?: boolean };

  readonly selectedKey: number;
  /** Set by finding a point, which also asks the camera to go there. */
  readonly sought?: { key: number };
  /** The root of a branch that is waiting for its new downstream point. */
  readonly movingKey: number;
  readonly highlightedBeer: number;
  readonly tool?: Tool;
  readonly toolLens?: Lens;
  readonly previewLens?: Lens;
}

export const store = createStore<State>(() => ({
  history: startHistory(emptyDraft()),
  isOpening: false,
  isHalted: false,
  selectedKey: NONE,
  movingKey: NONE,
  highlightedBeer: NONE,
}));

export const presentDraft = (): Draft => store.getState().history.present;

/** The selected point's number in the present draft. */
export function selectedPoint({ history, selectedKey }: State): number {
  return pointWithKey(history.present.keys, selectedKey);
}

export function lensOf({ previewLens, toolLens, picture }: State): Lens | undefined {
  return [previewLens, toolLens].find((lens) => lens && lens.result === picture?.result);
}

export function stageOf({
  history: { present },
  result,
  picture,
  isOpening,
  isHalted,
}: State): Stage | undefined {
  if (isOpening) return 'opening';
  if (isHalted) return undefined;
  if (present.isUnread) return 'reading';
  if (!present.network) return undefined;
  if (result?.network !== present.network) return 'solving';
  return picture?.result === result && picture.layout.kind === present.layout ? undefined : 'layout';
}

export function say(saying: Saying, offersFile = false): void {
  store.setState({ toast: { saying, offersFile } });
}
