import type { ReadOptions } from '../../formats/reading';
import { type Edit, canApply } from '../../network/edits';
import { NONE, isOneBasin } from '../../network/network';
import type { Core } from '../core';
import { type State, selectedPoint } from '../state';
import { withSelection } from '../view/view';
import {
  type Draft,
  type DraftWithNetwork,
  draftOfText,
  hasCurrentNetwork,
  lastGood,
  withAnswer,
  withInput,
  withoutInput,
} from './draft';
import { conversionToast, converted, withEdit } from './handEdits';
import { stepBack, stepForward } from './history';
import { pointWithKey } from './keys';
import { withMarksFitted, withMarksMoved } from './marks';
import { afterAmending, afterStep, afterTravel } from './steps';

/** Keystrokes this close together are one step. */
const TYPING_PAUSE_MS = 900;

export interface TextChange {
  readonly text: string;
  /** A cut or a drop counts as pasted. */
  readonly entry: 'typed' | 'pasted';
  /** Whether it took the place of the text before, so that it is another document. */
  readonly replacesAll: boolean;
}

export interface Editing {
  changeText(change: TextChange): void;
  changeReadOptions(options: ReadOptions): void;
  /** Undefined goes back to the answer in the text. */
  changeAnswer(answer: string | undefined, entry: TextChange['entry']): void;
  /** Goes back from faulty text to the last good network, or else converts the text to the judge's. */
  dropInput(): void;
  edit(edit: Edit): void;
  undo(): void;
  redo(): void;
}

/** Hand edits wait while the text is faulty, since they would replace it. */
export function mayEdit(draft: Draft, edit: Edit): draft is DraftWithNetwork {
  return hasCurrentNetwork(draft) && canApply(draft.network, edit);
}

export function createEditing({ get, set, clock }: Core): Editing {
  const present = (): Draft => get().history.present;
  let typing: { place: 'text' | 'answer'; at: number; revision: symbol } | undefined;

  function write(draft: Draft, place: 'text' | 'answer', entry: TextChange['entry']): void {
    const before = present();
    const followsOn =
      typing?.place === place && typing.revision === before.revision && draft.id === before.id;
    const isSameStep = entry === 'typed' && followsOn && clock.now() - (typing?.at ?? 0) < TYPING_PAUSE_MS;
    typing = entry === 'typed' ? { place, at: clock.now(), revision: draft.revision } : undefined;
    take(draft, isSameStep ? afterAmending : afterStep);
  }

  /** A text that the user changes before a worker has written an edit into it is taken as it stands. */
  function take(draft: Draft, step: typeof afterStep): void {
    const { id, input } = present();
    const losesEdits = draft.id === id && input?.edits !== undefined && !draft.input?.edits;
    set({ ...step(get(), draft), ...(losesEdits && { toast: { message: (m) => m.editLeftOut } }) });
  }

  return {
    changeText({ text, entry, replacesAll }) {
      const draft = replacesAll
        ? draftOfText({ text, entry, options: {} })
        : withInput(present(), { text, entry, options: present().input?.options ?? {} });
      write(draft, 'text', entry);
    },
    changeReadOptions(options) {
      const { input, title } = present();
      if (!input) return;
      const changed = { ...input, options: { ...input.options, ...options }, edits: undefined };
      // Another case is another network, with no claim to this one's names, answer or view.
      const isOtherCase = changed.options.case !== input.options.case;
      take(
        isOtherCase ? draftOfText({ ...changed, entry: 'opened' }, title) : withInput(present(), changed),
        afterStep,
      );
    },
    changeAnswer(answer, entry) {
      if (answer !== present().givenAnswer) write(withAnswer(present(), answer), 'answer', entry);
    },
    dropInput() {
      const good = lastGood(get().history);
      if (!good) return;
      const keepsText = good !== present() && hasCurrentNetwork(good);
      const draft = keepsText ? good : withTextDropped(good);
      set({ ...afterStep(get(), draft), ...conversionToast(good, draft, 'onRequest') });
    },
    edit(edit) {
      const draft = present();
      if (!mayEdit(draft, edit)) return;
      const edited = withEdit(draft, edit);
      const state = { ...afterStep(get(), edited), ...conversionToast(draft, edited, 'byEdit') };
      const view = withSelection(state.view, selectionAfter(get(), draft, edited));
      const isNew = edited.keys.length > draft.keys.length;
      const ready = isNew && ({ isSelectionNew: true, field: { name: 'order', isUnasked: true } } as const);
      set(withMarksFitted({ ...state, view: { ...view, ...ready } }, get(), 'edit'));
    },
    undo() {
      const state = afterTravel(get(), stepBack);
      const marks = get().history.past.length > 0 ? present().marks : undefined;
      set({ ...state, view: withMarksMoved(state.view, marks?.after, marks?.before) });
    },
    redo() {
      const state = afterTravel(get(), stepForward);
      const { marks } = get().history.future.at(-1) ?? {};
      set({ ...state, view: withMarksMoved(state.view, marks?.before, marks?.after) });
    },
  };
}

function withTextDropped(draft: DraftWithNetwork): Draft {
  if (draft.goodInput) return withInput(draft, draft.goodInput);
  return draft.otherFormat || !isOneBasin(draft.network) ? converted(draft) : withoutInput(draft);
}

/** A new point gets the selection. From one that has gone it passes downstream, or else to a mouth. */
function selectionAfter(state: State, before: DraftWithNetwork, { keys, network }: Draft): number {
  const { selectedKey } = state.view;
  if (keys.length > before.keys.length) return keys[keys.length - 1];
  const selected = selectedPoint(state);
  if (selected === NONE || pointWithKey(keys, selectedKey) !== NONE) return selectedKey;
  return before.keys[before.network.downstream[selected]] ?? keys[network?.downstream.indexOf(NONE) ?? 0];
}
